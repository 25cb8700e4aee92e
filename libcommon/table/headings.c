#include "table/headings.h"

#include <ctype.h>
#include <string.h>

#include "base/real.h"

enum { LONGEST_HEADING = 96 };

/* In lower case, without spacing or ornament, and with Greek letters spelt out. */
static void simplify(sw_word text, char plain[LONGEST_HEADING])
{
    static const struct {
        const char *from, *to;
    } spelt[] = {{"\u03B7", "eta"}, {"\u0397", "eta"}, {"\u03B6", "zeta"}, {"\u00B2", "2"},
                 {"\u00B7", ""},    {"\u221E", ""},    {"[", "("},         {"]", ")"}};
    size_t length = 0;
    for (size_t i = 0; i < text.length && length + 5 < LONGEST_HEADING;) {
        size_t s = 0;
        while (s < SW_COUNT(spelt) &&
               strncmp(text.text + i, spelt[s].from, strlen(spelt[s].from)) != 0)
            s++;
        if (s < SW_COUNT(spelt)) {
            memcpy(plain + length, spelt[s].to, strlen(spelt[s].to));
            length += strlen(spelt[s].to);
            i += strlen(spelt[s].from);
        } else if (!strchr(" \t\"'_*^\\$", text.text[i++])) {
            plain[length++] = (char)tolower((unsigned char)text.text[i - 1]);
        }
    }
    plain[length] = '\0';
}

static bool is_one_of(const char *text, const char *choices)
{
    for (const char *choice = choices; *choice; choice += strspn(choice, " ")) {
        const size_t length = strcspn(choice, " ");
        if (length == strlen(text) && strncmp(choice, text, length) == 0)
            return true;
        choice += length;
    }
    return false;
}

/* What follows the quantity's name: a divisor or a unit. */
static sw_heading with_scale(sw_column_role role, const char *prefix, const char *rest)
{
    char unit[LONGEST_HEADING] = "";
    size_t length = 0;
    for (const char *c = rest; *c; c++)
        if (!strchr("()/-,", *c))
            unit[length++] = *c;
    const bool over_length = is_one_of(unit, "l lpp lwl lbp overl overlpp");
    sw_heading heading = {role, SW_SCALE_UNKNOWN, 0};
    if (strchr(prefix, 'g') && is_one_of(unit, "u2 v2 u02"))
        heading.scale = prefix[0] == '2' ? SW_SCALE_HEAD : SW_SCALE_TWICE_HEAD;
    else if (over_length && !strchr(prefix, 'g'))
        heading.scale = prefix[0] ? SW_SCALE_HALF_LENGTH : SW_SCALE_SHIP_LENGTH;
    else if (!prefix[0] && length == 0)
        heading.scale = SW_SCALE_UNSTATED;
    for (const sw_unit *known = SW_LENGTH_UNITS; known->name && !prefix[0]; known++)
        if (strcmp(unit, known->name) == 0)
            heading = (sw_heading){role, SW_SCALE_METRES, known->factor};
    /* "year" is no y, but "y (furlongs)" is one in a unit that we do not know. */
    if (heading.scale == SW_SCALE_UNKNOWN && !strchr("(/", rest[0]))
        heading = (sw_heading){SW_COLUMN_OTHER, SW_SCALE_UNSTATED, 0};
    return heading;
}

sw_heading sw_heading_of(sw_word text)
{
    static const struct {
        const char *name;
        sw_column_role role;
    } names[] = {{"x", SW_COLUMN_X},
                 {"y", SW_COLUMN_Y},
                 {"eta", SW_COLUMN_ETA},
                 {"zeta", SW_COLUMN_ETA},
                 {"elevation", SW_COLUMN_ETA},
                 {"waveelevation", SW_COLUMN_ETA},
                 {"waveheight", SW_COLUMN_ETA},
                 {"height", SW_COLUMN_ETA},
                 {"z", SW_COLUMN_ETA},
                 {"h", SW_COLUMN_ETA}};
    static const char *const prefixes[] = {"", "2g", "2", "g"};
    char plain[LONGEST_HEADING] = "";
    simplify(text, plain);
    for (size_t p = 0; p < SW_COUNT(prefixes); p++)
        for (size_t n = 0; n < SW_COUNT(names); n++) {
            const size_t skipped = strlen(prefixes[p]), length = strlen(names[n].name);
            if (strncmp(plain, prefixes[p], skipped) != 0 ||
                strncmp(plain + skipped, names[n].name, length) != 0)
                continue;
            const sw_heading heading =
                with_scale(names[n].role, prefixes[p], plain + skipped + length);
            if (heading.role != SW_COLUMN_OTHER)
                return heading;
        }
    /* A column chosen by an option may still state its unit. */
    const char *bracket = strchr(plain, '(');
    const sw_heading other = with_scale(SW_COLUMN_OTHER, "", bracket ? bracket : "");
    return other.scale == SW_SCALE_METRES ? other
                                          : (sw_heading){SW_COLUMN_OTHER, SW_SCALE_UNSTATED, 0};
}

bool sw_heading_is_known(sw_word text)
{
    return sw_heading_of(text).role != SW_COLUMN_OTHER;
}
