#include "io/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "grid/launcher.h"
#include "io/resources.h"
#include "io/terminal.h"

const char *sw_output_name(const sw_output *output)
{
    return output->target[0] ? output->target : "standard output";
}

bool sw_output_check_binary(const char *path)
{
    if (sw_is_standard(path) && sw_is_terminal(STDOUT_FILENO))
        return sw_fail("the output is binary, and standard output is a terminal; "
                       "give -o FILE, or pipe it to the next stage");
    return sw_output_check_room(path, 0);
}

bool sw_output_check_room(const char *path, double bytes)
{
    sw_output trial;
    const bool ok = sw_output_begin(&trial, path) && sw_output_has_room(&trial, bytes);
    sw_temporary_remove(&trial.draft);
    return ok;
}

bool sw_output_has_room(const sw_output *output, double bytes)
{
    return sw_check_disk(output->draft.path, bytes) ||
           sw_fail_at("%s%s", sw_output_name(output), output->streamed ? ", by way of TMPDIR" : "");
}

bool sw_output_is_stream(const char *path)
{
    struct stat status;
    return sw_is_standard(path) || (stat(path, &status) == 0 && !S_ISREG(status.st_mode));
}

bool sw_output_begin(sw_output *output, const char *path)
{
    *output = (sw_output){.streamed = true};
    if (sw_is_standard(path))
        return sw_temporary_create(&output->draft, NULL);

    struct stat status;
    const bool exists = stat(path, &status) == 0;
    if (exists && S_ISDIR(status.st_mode))
        return sw_fail("%s: is a folder; name a file", path);
    if (exists ? access(path, W_OK) != 0 : errno == ENAMETOOLONG)
        return sw_fail("%s: %s", path, strerror(errno));
    output->streamed = sw_output_is_stream(path);
    if (output->streamed || !realpath(path, output->target))
        snprintf(output->target, sizeof output->target, "%s", path);
    return sw_temporary_create(&output->draft, output->streamed ? NULL : output->target) ||
           sw_fail_at("%s", path);
}

bool sw_output_open(sw_output *output, const char *path)
{
    if (!sw_output_begin(output, path))
        return false;
    output->stream = fopen(output->draft.path, "wb");
    return output->stream || sw_fail("%s: %s", sw_output_name(output), strerror(errno));
}

bool sw_output_reserve(const sw_output *output)
{
    struct stat status;
    const int draft = open(output->draft.path, O_RDWR);
    const int code =
        draft < 0 || fstat(draft, &status) != 0 ? errno : posix_fallocate(draft, 0, status.st_size);
    if (draft >= 0)
        close(draft);
    return code == 0 || code == EINVAL || code == EOPNOTSUPP ||
           sw_fail("%s: cannot write: %s", sw_output_name(output), strerror(code));
}

static bool stream_draft(const sw_output *output, int draft)
{
    if (!output->target[0] && sw_launcher_holds_output(draft))
        return true;
    const char *name = sw_output_name(output);
    const int target = output->target[0] ? open(output->target, O_WRONLY) : dup(STDOUT_FILENO);
    if (target < 0)
        return sw_fail("%s: %s", name, strerror(errno));
    const bool ok = sw_copy_stream(draft, output->draft.path, target, name, SIZE_MAX);
    const bool is_closed = close(target) == 0; /* a network's disk may fail only now */
    return ok && (is_closed || sw_fail("%s: %s", name, strerror(errno)));
}

/* Makes a new name survive a power cut. Not every file system can, so a failure is let pass. */
static void sync_folder_of(const char *path)
{
    char *name = sw_folder_of(path);
    const int folder = open(name, O_RDONLY);
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
    free(name);
}

static bool rename_draft(sw_output *output, int draft)
{
    const mode_t mask = umask(0);
    umask(mask);
    struct stat old;
    fchmod(draft, stat(output->target, &old) == 0 ? old.st_mode & 0777 : 0666 & ~mask);
    if (fsync(draft) != 0 && errno != EINVAL)
        return sw_fail("%s: %s", output->target, strerror(errno));
    if (!sw_temporary_rename(&output->draft, output->target))
        return false;
    sync_folder_of(output->target);
    return true;
}

static bool deliver(sw_output *output)
{
    const int draft = open(output->draft.path, O_RDONLY);
    if (draft < 0)
        return sw_fail("%s: %s", output->draft.path, strerror(errno));
    const bool ok = output->streamed ? stream_draft(output, draft) : rename_draft(output, draft);
    close(draft);
    return ok;
}

bool sw_close_written(FILE *stream)
{
    const bool has_failed = ferror(stream);
    return fclose(stream) == 0 && !has_failed;
}

bool sw_output_end(sw_output *output, bool ok)
{
    if (output->stream && !sw_close_written(output->stream) && ok)
        ok = sw_fail("%s: %s", sw_output_name(output), strerror(errno));
    output->stream = NULL;
    ok = ok && deliver(output);
    sw_temporary_remove(&output->draft);
    return ok;
}
