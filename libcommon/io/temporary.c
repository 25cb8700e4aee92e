#include "io/temporary.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>
#include <zlib.h>

#include "base/memory.h"
#include "base/real.h"
#include "io/path.h"

enum { MOST_AT_ONCE = 8 };

static sw_temporary live[MOST_AT_ONCE];

static void remove_all(void)
{
    for (int i = 0; i < MOST_AT_ONCE; i++)
        if (live[i].path[0])
            unlink(live[i].path);
}

void sw_temporaries_remove_and_die(int number)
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
    const int fatal[] = {SIGHUP, SIGINT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU};
    for (size_t i = 0; i < SW_COUNT(fatal); i++) {
        struct sigaction old;
        if (sigaction(fatal[i], NULL, &old) == 0 && old.sa_handler == SIG_DFL)
            signal(fatal[i], sw_temporaries_remove_and_die);
    }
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

/* A temporary file is named after the one that it lies beside, so that it can be found again. */
static char *prefix_beside(const char *beside)
{
    const char *name = sw_base_name(beside);
    return sw_format("%.*s.shipwave-%08lx-", (int)(name - beside), beside,
                     crc32(0, (const Bytef *)name, (uInt)strlen(name)));
}

bool sw_temporary_create(sw_temporary *file, const char *beside)
{
    const char *folder = getenv("TMPDIR");
    char *prefix = beside ? prefix_beside(beside)
                          : sw_format("%s/.shipwave-", folder && folder[0] ? folder : "/tmp");
    arrange_removal();
    snprintf(file->path, sizeof file->path, "%sXXXXXX", prefix);
    const int descriptor = mkstemp(file->path), error = errno;
    if (descriptor < 0) {
        file->path[0] = '\0';
        char *where = sw_folder_of(prefix);
        sw_error_set(SW_BAD_INPUT, "cannot write in %s: %s; %s", where, strerror(error),
                     beside ? "name another folder" : "set TMPDIR to another folder");
        free(where);
    } else {
        close(descriptor);
        relist("", file);
    }
    free(prefix);
    return descriptor >= 0;
}

static char *prefix_beside_target(const char *beside)
{
    char target[PATH_MAX];
    return prefix_beside(realpath(beside, target) ? target : beside);
}

static const char MARK[] = "mark";

void sw_temporaries_sweep(const char *beside)
{
    char *prefix = prefix_beside_target(beside);
    const char *start = sw_base_name(prefix);
    char *path = sw_folder_of(prefix);
    DIR *folder = opendir(path);
    for (const struct dirent *entry = NULL; folder && (entry = readdir(folder));)
        if (strncmp(entry->d_name, start, strlen(start)) == 0 &&
            strcmp(entry->d_name + strlen(start), MARK) != 0)
            unlinkat(dirfd(folder), entry->d_name, 0);
    if (folder)
        closedir(folder);
    free(path);
    free(prefix);
}

/* The lock goes with the process, however that ends. A file system without locks has no guard. */
bool sw_temporaries_claim(sw_temporary *mark, const char *beside)
{
    char *prefix = prefix_beside_target(beside);
    snprintf(mark->path, sizeof mark->path, "%s%s", prefix, MARK);
    free(prefix);
    arrange_removal();
    const int descriptor = open(mark->path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor >= 0 && flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        close(descriptor);
        mark->path[0] = '\0';
        return sw_fail("%s: another sw-run is writing it; name another output, or if a launcher "
                       "started both, use one that joins them as MPI ranks",
                       beside);
    }
    if (descriptor >= 0)
        relist("", mark);
    sw_temporaries_sweep(beside);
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

bool sw_copy_stream(int from, const char *from_name, int to, const char *to_name, size_t most)
{
    char buffer[1 << 16];
    while (most > 0) {
        const ssize_t size = read(from, buffer, most < sizeof buffer ? most : sizeof buffer);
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
        most -= size > 0 ? (size_t)size : 0;
    }
    return true;
}
