/* Safe output: write to a temporary file, then rename it or stream it to standard output. */
#ifndef SW_IO_OUTPUT_H
#define SW_IO_OUTPUT_H

#include <stdio.h>

#include "io/path.h"
#include "io/temporary.h"

typedef struct {
    sw_temporary draft;    /* write here */
    char target[PATH_MAX]; /* with links resolved; empty for standard output */
    bool streamed;         /* a pipe or device, which cannot be renamed over */
    FILE *stream;          /* the draft, if opened by sw_output_open */
} sw_output;

/* Refuses at once what sw_output_begin would, and binary data bound for a terminal. */
bool sw_output_check_binary(const char *path);

/* Refuses an output of this size that its disk has no room for: one to come, or one begun. */
bool sw_output_check_room(const char *path, double bytes);
bool sw_output_has_room(const sw_output *output, double bytes);

/* Whether a path leads to standard output, a pipe or a device, which can be written only once. */
bool sw_output_is_stream(const char *path);

/* `path` is NULL or "-" for standard output. */
bool sw_output_begin(sw_output *output, const char *path);

/* As sw_output_begin, and opens the draft as `stream`. */
bool sw_output_open(sw_output *output, const char *path);

/* Takes room on the disk for the whole length of the draft, gaps included. */
bool sw_output_reserve(const sw_output *output);

/* Delivers the draft if `ok`, and otherwise leaves the target as it was. */
bool sw_output_end(sw_output *output, bool ok);

/* Closes a stream. False if any write to it has failed, which fclose alone does not tell. */
bool sw_close_written(FILE *stream);

const char *sw_output_name(const sw_output *output);

#endif
