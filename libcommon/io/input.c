#include "io/input.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "base/memory.h"
#include "io/terminal.h"

/* A mesh or table is read whole. Ten million triangles in ASCII STL are about 2.5 GB. */
static const size_t MOST_BYTES = (size_t)4 << 30;

static bool spool(sw_input *input, int from, const char *beside)
{
    if (!sw_temporary_create(&input->spool, beside))
        return false;
    snprintf(input->path, sizeof input->path, "%s", input->spool.path);
    const int to = open(input->path, O_WRONLY);
    if (to < 0)
        return sw_fail("%s: %s", input->path, strerror(errno));
    const bool ok = sw_copy_stream(from, input->name, to, input->path);
    close(to);
    return ok;
}

static bool open_named(sw_input *input, const char *path, const char *beside)
{
    struct stat status;
    const int file = open(path, O_RDONLY);
    if (file < 0)
        return sw_fail("%s: %s", path, strerror(errno));
    /* NetCDF would take a name that looks like a URL for one; an absolute path never does. */
    const bool regular = fstat(file, &status) == 0 && S_ISREG(status.st_mode);
    const bool ok = (regular && realpath(path, input->path)) || spool(input, file, beside);
    close(file);
    return ok;
}

bool sw_input_open(sw_input *input, const char *path, const char *beside)
{
    const bool standard = sw_is_standard(path);
    *input = (sw_input){.name = standard ? "standard input" : path};
    if (standard && sw_is_terminal(STDIN_FILENO))
        return sw_fail("no input: standard input is a terminal; name a file, or pipe one in");
    if (!(standard ? spool(input, STDIN_FILENO, beside) : open_named(input, path, beside)))
        return false;

    struct stat status;
    if (stat(input->path, &status) == 0 && status.st_size > 0)
        return true;
    return sw_fail("%s is empty%s", input->name, standard ? "; did an earlier stage fail?" : "");
}

void sw_input_close(sw_input *input)
{
    sw_temporary_remove(&input->spool);
}

bool sw_input_is_netcdf(const sw_input *input)
{
    unsigned char magic[4] = {0};
    FILE *file = fopen(input->path, "rb");
    if (!file)
        return false;
    const bool whole = fread(magic, sizeof magic, 1, file) == 1;
    fclose(file);
    return whole &&
           (memcmp(magic, "\211HDF", 4) == 0 || (memcmp(magic, "CDF", 3) == 0 && magic[3] <= 5));
}

bool sw_input_read(const sw_input *input, sw_bytes *bytes)
{
    enum { CHUNK = 1 << 20 };
    *bytes = (sw_bytes){0};
    gzFile file = gzopen(input->path, "rb");
    if (!file)
        return sw_fail("%s: %s", input->name, strerror(errno));

    size_t capacity = 0;
    for (int got = CHUNK; got == CHUNK && bytes->size <= MOST_BYTES;) {
        bytes->data = sw_reserve(bytes->data, &capacity, bytes->size + CHUNK + 1, 1);
        got = gzread(file, bytes->data + bytes->size, CHUNK);
        bytes->size += got > 0 ? (size_t)got : 0;
        bytes->data[bytes->size] = '\0';
    }
    int code = Z_OK;
    gzerror(file, &code);
    gzclose(file);
    if (code == Z_ERRNO)
        return sw_fail("%s: %s", input->name, strerror(errno));
    if (code != Z_OK)
        return sw_fail("%s: the gzipped data are damaged or cut short", input->name);
    return bytes->size <= MOST_BYTES ||
           sw_fail("%s: larger than the limit of %zu GB", input->name, MOST_BYTES >> 30);
}
