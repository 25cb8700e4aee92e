#include "io/temporary.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/error.h"
#include "base/real.h"

enum { MOST_AT_ONCE = 8 };

static sw_temporary live[MOST_AT_ONCE];

static void remove_all(void)
{
    for (int i = 0; i < MOST_AT_ONCE; i++)
        if (live[i].path[0])
            unlink(live[i].path);
}

static void remove_all_and_die(int number)
{
    remove_all();
    signal(number, SIG_DFL);
    raise(number);
}

static void arrange_removal(void)
{
    static bool arranged;
    if (arranged)
        return;
    arranged = true;
    atexit(remove_all);
    const int fatal[] = {SIGHUP, SIGINT, SIGTERM};
    for (size_t i = 0; i < SW_COUNT(fatal); i++)
        if (signal(fatal[i], remove_all_and_die) == SIG_IGN)
            signal(fatal[i], SIG_IGN);
    /* A closed pipe or a file size limit becomes a failed write, which is reported. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

/* Replaces the entry for `old` in the list of live files. */
static void relist(const char *old, const sw_temporary *replacement)
{
    for (int i = 0; i < MOST_AT_ONCE; i++)
        if (strcmp(live[i].path, old) == 0) {
            live[i] = *replacement;
            return;
        }
}

bool sw_temporary_create(sw_temporary *file, const char *beside)
{
    const char *folder = getenv("TMPDIR");
    if (!folder || !folder[0])
        folder = "/tmp";
    size_t length = strlen(folder);
    if (beside) {
        const char *slash = strrchr(beside, '/');
        folder = slash ? beside : ".";
        length = slash ? (size_t)(slash - beside) : 1;
    }

    arrange_removal();
    snprintf(file->path, sizeof file->path, "%.*s/.shipwave-XXXXXX", (int)length, folder);
    const int descriptor = mkstemp(file->path);
    if (descriptor < 0) {
        file->path[0] = '\0';
        return sw_fail("cannot write in %.*s/: %s; %s", (int)length, folder, strerror(errno),
                       beside ? "name another folder" : "set TMPDIR to another folder");
    }
    close(descriptor);
    relist("", file);
    return true;
}

static void forget(sw_temporary *file)
{
    relist(file->path, &(sw_temporary){""});
    file->path[0] = '\0';
}

bool sw_temporary_rename(sw_temporary *file, const char *path)
{
    if (rename(file->path, path) != 0)
        return sw_fail("%s: %s", path, strerror(errno));
    forget(file);
    return true;
}

void sw_temporary_remove(sw_temporary *file)
{
    if (file->path[0]) {
        unlink(file->path);
        forget(file);
    }
}

bool sw_copy_stream(int from, const char *from_name, int to, const char *to_name)
{
    char buffer[1 << 16];
    for (;;) {
        const ssize_t size = read(from, buffer, sizeof buffer);
        if (size == 0)
            return true;
        if (size < 0 && errno != EINTR)
            return sw_fail("%s: %s", from_name, strerror(errno));
        for (ssize_t done = 0; done < size;) {
            const ssize_t written = write(to, buffer + done, (size_t)(size - done));
            if (written < 0 && errno != EINTR)
                return sw_fail("%s: %s", to_name, strerror(errno));
            done += written > 0 ? written : 0;
        }
    }
}
