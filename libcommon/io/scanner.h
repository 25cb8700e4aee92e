/* Reading decoded text word by word, with line numbers for messages. */
#ifndef SW_IO_SCANNER_H
#define SW_IO_SCANNER_H

#include <stdbool.h>
#include <stddef.h>

#include "base/error.h"

typedef struct {
    const char *text;
    size_t length; /* 0 at the end of the text or line */
} sw_word;

/* A word that starts with # or ! begins a comment. Copy a scanner to look ahead. */
typedef struct {
    const char *name; /* of the file */
    const char *next, *end;
    long line; /* of the latest word */
    /* Fortran's free format: commas separate too, and 3*0.5 is three numbers. */
    bool free_format;
    bool joins_lines; /* a backslash at the end of a line continues it */
    size_t repeats;
    double repeated;
} sw_scanner;

sw_scanner sw_scanner_of(const char *name, const char *text, size_t size);

/* The next word, on this line or a later one. */
sw_word sw_scan_word(sw_scanner *scanner);

/* The next word on this line. */
sw_word sw_scan_word_in_line(sw_scanner *scanner);

sw_word sw_scan_rest_of_line(sw_scanner *scanner);

/* Drops the rest of the line. */
void sw_scan_skip_line(sw_scanner *scanner);

/* The next word, which must be a finite number. */
bool sw_scan_number(sw_scanner *scanner, double *value);

/* The next word, which must be a whole number from 0 to `most`. */
bool sw_scan_whole(sw_scanner *scanner, size_t most, size_t *value);

/* A count of things still to come, which is refused if the rest of the text is too short. */
bool sw_scan_count(sw_scanner *scanner, size_t *count);

/* Reads the next line that is not blank. Returns how many numbers it starts with, of which up to
 * `most` are stored; or -1 at the end of the text. */
int sw_scan_row(sw_scanner *scanner, double *values, int most);

/* The same, after passing over up to `most_text` lines that start with no number. */
int sw_scan_next_row(sw_scanner *scanner, double *values, int most, int most_text);

/* Compares in any letter case. */
bool sw_word_is(sw_word word, const char *keyword);

/* Fails with the file and line before the message. */
#define sw_scan_fail(scanner, ...)                                                                 \
    (sw_error_set(SW_BAD_INPUT, __VA_ARGS__),                                                      \
     sw_fail_at("%s:%ld", (scanner)->name, (scanner)->line))

/* Fails, saying that `expected` should stand where `word` does. */
bool sw_scan_unexpected(const sw_scanner *scanner, sw_word word, const char *expected);

#endif
