/* Temporary files, which are removed on exit and on a fatal signal. */
#ifndef SW_IO_TEMPORARY_H
#define SW_IO_TEMPORARY_H

#include <limits.h>
#include <stdbool.h>

typedef struct {
    char path[PATH_MAX]; /* empty when there is none */
} sw_temporary;

/* Makes an empty file in the folder of `beside`, or in $TMPDIR if that is NULL. */
bool sw_temporary_create(sw_temporary *file, const char *beside);

/* Gives the file a lasting name. */
bool sw_temporary_rename(sw_temporary *file, const char *path);

void sw_temporary_remove(sw_temporary *file);

/* Copies all that is left of one descriptor to another; the names are for messages. */
bool sw_copy_stream(int from, const char *from_name, int to, const char *to_name);

#endif
