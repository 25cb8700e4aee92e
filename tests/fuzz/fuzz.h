/* What libFuzzer calls, and what the targets share. */
#ifndef SW_TESTS_FUZZ_H
#define SW_TESTS_FUZZ_H

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/report.h"
#include "io/temporary.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void require(bool holds)
{
    if (!holds)
        abort();
}

static inline void begin_trial(void)
{
    sw_hush(SW_SILENT);
    *sw_last_error() = (sw_error){SW_DONE, ""};
}

/* Whatever is refused must have a message, and the status of bad input. */
static inline bool accepted(bool ok)
{
    require(ok || (sw_last_error()->status == SW_BAD_INPUT && sw_last_error()->message[0]));
    return ok;
}

/* The path of a file that holds the data until the next call. */
static inline const char *as_file(const uint8_t *data, size_t size)
{
    static sw_temporary file;
    require(file.path[0] || sw_temporary_create(&file, NULL));
    FILE *stream = fopen(file.path, "wb");
    require(stream && fwrite(data, 1, size, stream) == size && fclose(stream) == 0);
    return file.path;
}

#endif
