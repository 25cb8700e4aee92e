#include "io/terminal.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "grid/launcher.h"

typedef struct {
    char text[64];
} destination;

static destination destination_of(long process, int descriptor)
{
    char link[64];
    destination found = {""};
    snprintf(link, sizeof link, "/proc/%ld/fd/%d", process, descriptor);
    if (readlink(link, found.text, sizeof found.text - 1) < 0)
        found.text[0] = '\0';
    return found;
}

static bool starts_with(destination d, const char *start)
{
    return strncmp(d.text, start, strlen(start)) == 0;
}

/* Open MPI gives a rank a pipe to read and a pseudo-terminal to write, wherever its own streams
 * lead, so look at the launcher's; unless a script between us has led the stream elsewhere. */
bool sw_is_terminal(int descriptor)
{
    const long rank = sw_launcher_child();
    const destination own = destination_of(getpid(), descriptor);
    if (!rank || strcmp(own.text, destination_of(rank, descriptor).text) != 0 ||
        !(starts_with(own, "/dev/pts/") ||
          (descriptor == STDIN_FILENO && starts_with(own, "pipe:"))))
        return isatty(descriptor);
    const destination outer = destination_of(sw_parent_of(rank), descriptor);
    return starts_with(outer, "/dev/pts/") || starts_with(outer, "/dev/tty");
}
