#include "offsets/length.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/real.h"

enum { INCHES_IN_FOOT = 12, LONGEST_NUMBER = 64 };

static sw_word take_bytes(sw_word *text, size_t count)
{
    const sw_word taken = {text->text, count};
    *text = (sw_word){text->text + count, text->length - count};
    return taken;
}

bool sw_take(sw_word *text, const char *prefix)
{
    if (text->length == 0 || text->text[0] != prefix[0])
        return false;
    const size_t length = strlen(prefix);
    return text->length >= length && memcmp(text->text, prefix, length) == 0 &&
           take_bytes(text, length).length;
}

static sw_word take_run(sw_word *text, int (*belongs)(int))
{
    size_t count = 0;
    while (count < text->length && belongs((unsigned char)text->text[count]))
        count++;
    return take_bytes(text, count);
}

sw_word sw_take_letters(sw_word *text)
{
    return take_run(text, isalpha);
}

bool sw_word_among(sw_word word, const char *list)
{
    for (; *list; list += strspn(list, " ")) {
        const size_t length = strcspn(list, " ");
        if (length == word.length && strncasecmp(list, word.text, length) == 0)
            return true;
        list += length;
    }
    return false;
}

const sw_unit *sw_unit_named(sw_word word)
{
    static const char *const spellings[] = {
        "m metre metres meter meters", "cm centimetre centimetres centimeter centimeters",
        "mm millimetre millimetres millimeter millimeters", "ft foot feet", "in ins inch inches"};
    for (size_t s = 0; s < SW_COUNT(spellings); s++)
        if (sw_word_among(word, spellings[s]))
            for (const sw_unit *unit = SW_LENGTH_UNITS; unit->name; unit++)
                if (sw_word_is((sw_word){spellings[s], strcspn(spellings[s], " ")}, unit->name))
                    return unit;
    return NULL;
}

static const sw_unit *feet(void)
{
    return sw_unit_named((sw_word){"ft", 2});
}

static const sw_unit *inches(void)
{
    return sw_unit_named((sw_word){"in", 2});
}

static bool starts_with_digit(sw_word text)
{
    return text.length && isdigit((unsigned char)text.text[0]);
}

static double take_whole(sw_word *text)
{
    const sw_word digits = take_run(text, isdigit);
    double value = 0;
    return sw_is_number(digits.text, digits.length, &value) ? value : NAN;
}

/* With a decimal point or comma, and perhaps an exponent. */
static double take_decimal(sw_word *text)
{
    sw_word rest = *text;
    const size_t whole = take_run(&rest, isdigit).length;
    sw_word ahead = rest;
    if (sw_take(&ahead, ".") || (sw_take(&ahead, ",") && starts_with_digit(ahead))) {
        take_run(&ahead, isdigit);
        rest = ahead;
    }
    ahead = rest;
    if (sw_word_among(sw_take_letters(&ahead), "e d")) {
        if (!sw_take(&ahead, "-"))
            sw_take(&ahead, "+");
        if (take_run(&ahead, isdigit).length)
            rest = ahead;
    }
    char copy[LONGEST_NUMBER];
    const size_t length = text->length - rest.length;
    double value = NAN;
    if (length >= sizeof copy)
        return NAN;
    memcpy(copy, text->text, length);
    if (whole < length && copy[whole] == ',')
        copy[whole] = '.';
    if (!sw_is_number(copy, length, &value) || !isfinite(value))
        return NAN;
    *text = rest;
    return value;
}

/* Halves, quarters and so on. Other fractions are more likely to be dates. */
static double take_fraction(sw_word *text)
{
    static const char *const eighths[] = {"\u215B", "\u00BC", "\u215C", "\u00BD",
                                          "\u215D", "\u00BE", "\u215E"};
    for (size_t e = 0; e < SW_COUNT(eighths); e++)
        if (sw_take(text, eighths[e]))
            return (double)(e + 1) / 8;
    sw_word rest = *text;
    const double above = take_whole(&rest), below = sw_take(&rest, "/") ? take_whole(&rest) : NAN;
    if (!(above < below && below <= 64 && below == exp2(round(log2(below)))))
        return NAN;
    *text = rest;
    return above / below;
}

static double take_number(sw_word *text)
{
    double fraction = take_fraction(text);
    if (!isnan(fraction))
        return fraction;
    const double value = take_decimal(text);
    sw_word rest = *text;
    if (!sw_take(&rest, " "))
        sw_take(&rest, "-");
    fraction = value == floor(value) ? take_fraction(&rest) : NAN;
    if (isnan(fraction))
        return value;
    *text = rest;
    return value + fraction;
}

/* A loftsman's 2-6-3, in feet. A last + or - adds or takes off half of an eighth. */
static double take_feet_inches_eighths(sw_word *text, int inch_parts)
{
    sw_word rest = *text;
    const double foot = take_whole(&rest);
    if (isnan(foot) || rest.length == 0 || !strchr("-,. ", rest.text[0]))
        return NAN;
    const char mark[2] = {take_bytes(&rest, 1).text[0], '\0'};
    const double inch = take_whole(&rest);
    double part = sw_take(&rest, mark) ? take_whole(&rest) : NAN;
    if (!(foot < 1000 && inch < INCHES_IN_FOOT && part < inch_parts))
        return NAN;
    part += sw_take(&rest, "+") ? 0.5 : sw_take(&rest, "-") ? -0.5 : 0;
    *text = rest;
    return foot + (inch + part / inch_parts) / INCHES_IN_FOOT;
}

static const sw_unit *take_unit(sw_word *text)
{
    static const char *const inch_marks[] = {"\"\"", "\"", "''", "\u2033", "\u201D"};
    static const char *const foot_marks[] = {"'", "\u2032", "\u2019"};
    for (size_t m = 0; m < SW_COUNT(inch_marks); m++)
        if (sw_take(text, inch_marks[m]))
            return inches();
    for (size_t m = 0; m < SW_COUNT(foot_marks); m++)
        if (sw_take(text, foot_marks[m]))
            return feet();
    sw_word rest = *text;
    sw_take(&rest, " ");
    const sw_word letters = sw_take_letters(&rest);
    const sw_unit *unit = letters.length ? sw_unit_named(letters) : NULL;
    if (unit) {
        sw_take(&rest, ".");
        *text = rest;
    }
    return unit;
}

sw_length sw_take_length(sw_word *text, int inch_parts)
{
    sw_length length = {take_feet_inches_eighths(text, inch_parts), NULL};
    if (!isnan(length.value))
        return (sw_length){length.value, feet()};
    length.value = take_number(text);
    length.unit = isnan(length.value) ? NULL : take_unit(text);
    if (!length.unit || length.unit != feet())
        return length;

    sw_word rest = *text;
    sw_take(&rest, " ");
    sw_take(&rest, "-");
    sw_take(&rest, " ");
    const double inch = take_number(&rest);
    const sw_unit *unit = take_unit(&rest);
    if (inch < INCHES_IN_FOOT && (!unit || unit == inches())) {
        length.value += inch / INCHES_IN_FOOT;
        *text = rest;
    }
    return length;
}
