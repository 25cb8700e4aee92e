#include "io/scanner.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/number.h"

enum { LONGEST_QUOTE = 40 };
static const double MOST_REPEATS = 1e7;

static bool is_blank(const sw_scanner *scanner, char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r') || (c == ',' && scanner->free_format);
}

sw_scanner sw_scanner_of(const char *name, const char *text, size_t size)
{
    return (sw_scanner){.name = name, .next = text, .end = text + size, .line = 1};
}

void sw_scan_skip_line(sw_scanner *scanner)
{
    const char *newline = memchr(scanner->next, '\n', (size_t)(scanner->end - scanner->next));
    scanner->next = newline ? newline : scanner->end;
}

/* The length of a backslash that continues a line, with the line's end; or zero. */
static size_t joint_length(const sw_scanner *scanner)
{
    if (*scanner->next != '\\' || !scanner->joins_lines)
        return 0;
    const size_t length = 1 + strspn(scanner->next + 1, " \t");
    return scanner->next[length] == '\n' ? length + 1 : 0;
}

sw_word sw_scan_word_in_line(sw_scanner *scanner)
{
    while (scanner->next < scanner->end && *scanner->next != '\n') {
        const size_t joint = joint_length(scanner);
        if (!joint && !is_blank(scanner, *scanner->next))
            break;
        scanner->next += joint ? joint : 1;
        scanner->line += joint > 0;
    }
    if (scanner->next < scanner->end && (*scanner->next == '#' || *scanner->next == '!'))
        sw_scan_skip_line(scanner);
    const char *start = scanner->next;
    while (scanner->next < scanner->end && !is_blank(scanner, *scanner->next) &&
           !joint_length(scanner))
        scanner->next++;
    return (sw_word){start, (size_t)(scanner->next - start)};
}

sw_word sw_scan_rest_of_line(sw_scanner *scanner)
{
    const char *start = scanner->next + strspn(scanner->next, " \t");
    sw_scan_skip_line(scanner);
    return (sw_word){start, start < scanner->next ? (size_t)(scanner->next - start) : 0};
}

sw_word sw_scan_word(sw_scanner *scanner)
{
    for (;;) {
        const sw_word word = sw_scan_word_in_line(scanner);
        if (word.length || scanner->next == scanner->end)
            return word;
        scanner->line += ++scanner->next < scanner->end;
    }
}

static bool is_finite_number(sw_word word, double *value)
{
    return sw_is_number(word.text, word.length, value) && isfinite(*value);
}

static bool start_repeats(sw_scanner *scanner, sw_word word)
{
    const char *star = scanner->free_format ? memchr(word.text, '*', word.length) : NULL;
    const size_t before = star ? (size_t)(star - word.text) : 0;
    double count = 0;
    if (!star || !sw_is_number(word.text, before, &count) ||
        !(count >= 1 && count <= MOST_REPEATS) ||
        !is_finite_number((sw_word){star + 1, word.length - before - 1}, &scanner->repeated))
        return false;
    scanner->repeats = (size_t)count;
    return true;
}

bool sw_scan_number(sw_scanner *scanner, double *value)
{
    if (scanner->repeats == 0) {
        const sw_word word = sw_scan_word(scanner);
        if (is_finite_number(word, value))
            return true;
        if (!start_repeats(scanner, word))
            return sw_scan_unexpected(scanner, word, "a finite number");
    }
    scanner->repeats--;
    *value = scanner->repeated;
    return true;
}

bool sw_scan_whole(sw_scanner *scanner, size_t most, size_t *value)
{
    double number = 0;
    if (!sw_scan_number(scanner, &number))
        return false;
    if (number < 0 || number > (double)most || number != floor(number))
        return sw_scan_fail(scanner, "expected a whole number from 0 to %zu, found %.15g", most,
                            number);
    *value = (size_t)number;
    return true;
}

bool sw_scan_count(sw_scanner *scanner, size_t *count)
{
    return sw_scan_whole(scanner, (size_t)1 << 52, count) &&
           (*count <= (size_t)(scanner->end - scanner->next) ||
            sw_scan_fail(scanner, "claims %zu items, more than the file can hold; is it whole?",
                         *count));
}

int sw_scan_row(sw_scanner *scanner, double *values, int most)
{
    sw_word word = sw_scan_word(scanner);
    if (word.length == 0)
        return -1;
    int count = 0;
    for (double value = 0; is_finite_number(word, &value); word = sw_scan_word_in_line(scanner))
        if (count++ < most)
            values[count - 1] = value;
    sw_scan_skip_line(scanner);
    return count;
}

int sw_scan_next_row(sw_scanner *scanner, double *values, int most, int most_text)
{
    int length = sw_scan_row(scanner, values, most);
    for (int line = 0; length == 0 && line < most_text; line++)
        length = sw_scan_row(scanner, values, most);
    return length;
}

bool sw_word_is(sw_word word, const char *keyword)
{
    return word.length == strlen(keyword) && strncasecmp(word.text, keyword, word.length) == 0;
}

bool sw_scan_unexpected(const sw_scanner *scanner, sw_word word, const char *expected)
{
    if (word.length == 0)
        return sw_scan_fail(scanner, "the %s ends before %s; is it whole?",
                            scanner->next == scanner->end ? "file" : "line", expected);
    const bool comma = word.length > 1 && memchr(word.text, ',', word.length);
    return sw_scan_fail(scanner, "expected %s, found '%.*s'%s", expected,
                        word.length < LONGEST_QUOTE ? (int)word.length : LONGEST_QUOTE, word.text,
                        comma ? "; export it with decimal points" : "");
}
