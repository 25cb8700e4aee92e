/* Reading decoded text word by word, with line numbers for messages. */
#ifndef SW_IO_SCANNER_H
#define SW_IO_SCANNER_H

#include <stdbool.h>
#include <stddef.h>

#include "base/error.h"

typedef struct {
    const char *name; /* of the file */
    const char *next;
    long line; /* of the latest word */
} sw_scanner;

typedef struct {
    const char *text;
    size_t length; /* 0 at the end of the text */
} sw_word;

sw_scanner sw_scanner_of(const char *name, const char *text);

/* The next word, on this line or a later one. */
sw_word sw_scan_word(sw_scanner *scanner);

/* Drops the rest of the line. */
void sw_scan_skip_line(sw_scanner *scanner);

/* The next word, which must be a finite number. */
bool sw_scan_number(sw_scanner *scanner, double *value);

/* Compares in any letter case. */
bool sw_word_is(sw_word word, const char *keyword);

/* Fails with the file and line before the message. */
#define sw_scan_fail(scanner, ...)                                                                 \
    (sw_error_set(SW_BAD_INPUT, __VA_ARGS__),                                                      \
     sw_fail_at("%s:%ld", (scanner)->name, (scanner)->line))

/* Fails, saying that `expected` should stand where `word` does. */
bool sw_scan_unexpected(const sw_scanner *scanner, sw_word word, const char *expected);

#endif
