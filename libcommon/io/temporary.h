/* Temporary files, which are removed on exit and on a fatal signal. */
#ifndef SW_IO_TEMPORARY_H
#define SW_IO_TEMPORARY_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char path[PATH_MAX]; /* empty when there is none */
} sw_temporary;

/* Makes an empty file in the folder of `beside`, or in $TMPDIR if that is NULL. */
bool sw_temporary_create(sw_temporary *file, const char *beside);

/* Gives the file a lasting name. */
bool sw_temporary_rename(sw_temporary *file, const char *path);

void sw_temporary_remove(sw_temporary *file);

/* Removes what killed programs have left beside a file. No other program may be writing that. */
void sw_temporaries_sweep(const char *beside);

/* For a signal handler: ends the program as the signal would have. */
void sw_temporaries_remove_and_die(int number);

/* Copies what is left of one descriptor to another, up to `most` bytes. The names are for messages.
 */
bool sw_copy_stream(int from, const char *from_name, int to, const char *to_name, size_t most);

/* Marks a file as this program's to write, until the mark is removed. Refuses one that a living
 * program has marked, and sweeps one that none has. */
bool sw_temporaries_claim(sw_temporary *mark, const char *beside);

#endif
