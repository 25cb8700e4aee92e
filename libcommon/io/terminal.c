#include "io/terminal.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "grid/team.h"

bool sw_is_terminal(int descriptor)
{
    if (!sw_team_launched())
        return isatty(descriptor);

    /* mpirun gives a rank a pipe to read and a pseudo-terminal to write, wherever its own streams
     * lead, so look at the launcher's. */
    char link[64], target[64] = "";
    snprintf(link, sizeof link, "/proc/%ld/fd/%d", (long)getppid(), descriptor);
    return readlink(link, target, sizeof target - 1) > 0 &&
           (strstr(target, "/dev/pts/") == target || strstr(target, "/dev/tty") == target);
}
