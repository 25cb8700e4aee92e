#include "io/scanner.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/number.h"

enum { LONGEST_QUOTE = 40 };

static bool is_blank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

sw_scanner sw_scanner_of(const char *name, const char *text)
{
    return (sw_scanner){name, text, 1};
}

sw_word sw_scan_word(sw_scanner *scanner)
{
    for (; is_blank(*scanner->next); scanner->next++)
        scanner->line += *scanner->next == '\n' && scanner->next[1];
    const char *start = scanner->next;
    while (*scanner->next && !is_blank(*scanner->next))
        scanner->next++;
    return (sw_word){start, (size_t)(scanner->next - start)};
}

void sw_scan_skip_line(sw_scanner *scanner)
{
    scanner->next += strcspn(scanner->next, "\n");
}

bool sw_scan_number(sw_scanner *scanner, double *value)
{
    const sw_word word = sw_scan_word(scanner);
    return (sw_is_number(word.text, word.length, value) && isfinite(*value)) ||
           sw_scan_unexpected(scanner, word, "a finite number");
}

bool sw_word_is(sw_word word, const char *keyword)
{
    return word.length == strlen(keyword) && strncasecmp(word.text, keyword, word.length) == 0;
}

bool sw_scan_unexpected(const sw_scanner *scanner, sw_word word, const char *expected)
{
    if (word.length == 0)
        return sw_scan_fail(scanner, "the file ends before %s; is it whole?", expected);
    const bool comma = word.length > 1 && memchr(word.text, ',', word.length);
    return sw_scan_fail(scanner, "expected %s, found '%.*s'%s", expected,
                        word.length < LONGEST_QUOTE ? (int)word.length : LONGEST_QUOTE, word.text,
                        comma ? "; export it with decimal points" : "");
}
