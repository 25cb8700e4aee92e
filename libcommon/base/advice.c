#include "base/advice.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "base/real.h"

static const char NAME_LETTERS[] = "abcdefghijklmnopqrstuvwxyz0123456789-";

/* Advice that starts with these words has a counterpart for the user of sw-tow. */
static const struct {
    const char *start, *counterpart;
    bool keeps_the_rest;
} COUNTERPARTS[] = {{"give sw-panel2sdf the same --waves, or a finer", "raise --resolution", false},
                    {"give --waves", "give --wavelength", true},
                    {"try lower --waves", "try a lower --wave-amplitude", true},
                    {"try a smaller --cfl", "try another --resolution", false},
                    {"try a larger --tolerance", "try another --resolution", false},
                    {"look at it with sw-hull --plot", "look at hull.png", true},
                    {"to go on, repeat the command", "to go on, repeat the command", false}};

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static bool is_option(const char *word)
{
    return word[0] == '-' && (word[1] == '-' ? islower((unsigned char)word[2])
                                             : islower((unsigned char)word[1]) &&
                                                   !strchr("xyz", word[1]) && /* a direction */
                                                   strspn(word + 1, NAME_LETTERS) == 1);
}

static bool is_listed(const char *option, const char *options)
{
    char *word = sw_format(" %.*s ", (int)strspn(option, NAME_LETTERS), option);
    char *list = sw_format(" %s ", options);
    const bool is = strstr(list, word) != NULL;
    free(word);
    free(list);
    return is;
}

static const char *next_word(const char *word)
{
    word += strcspn(word, " ");
    return word + strspn(word, " ");
}

/* How much of a piece of advice can be followed: the alternatives before the first that cannot. */
static size_t usable_length(const char *advice, const char *options)
{
    size_t usable = 0;
    for (const char *word = advice; *word; word = next_word(word)) {
        const size_t length = strcspn(word, " ");
        if (is_option(word) && !is_listed(word, options))
            return usable;
        if (length > 0 &&
            (starts_with(word + length - 1, ", or ") || starts_with(word + length - 1, ", and ")))
            usable = (size_t)(word - advice) + length - 1;
    }
    return strlen(advice);
}

static char *reworded(const char *advice)
{
    for (size_t c = 0; c < SW_COUNT(COUNTERPARTS); c++)
        if (starts_with(advice, COUNTERPARTS[c].start))
            return sw_format("%s%s", COUNTERPARTS[c].counterpart,
                             COUNTERPARTS[c].keeps_the_rest ? advice + strlen(COUNTERPARTS[c].start)
                                                            : "");
    return sw_format("%s", advice);
}

/* "give sw-panel2sdf --resolution 20" loses the program's name. */
static void write_advice(FILE *out, const char *original, const char *options)
{
    char *advice = reworded(original);
    const char *end = advice + usable_length(advice, options);
    fputs(end > advice ? "; " : "", out);
    for (const char *word = advice; word < end; word = next_word(word)) {
        const char *next = next_word(word);
        if (!(starts_with(word, "sw-") && is_option(next)))
            fwrite(word, 1, (size_t)((next < end ? next : end) - word), out);
    }
    free(advice);
}

/* A piece of advice ends at the next one, or with its sentence. */
static size_t advice_length(const char *advice)
{
    size_t length = 0;
    while (advice[length] && !starts_with(advice + length, "; ") &&
           !(starts_with(advice + length, ". ") && isupper((unsigned char)advice[length + 2])))
        length++;
    return length;
}

char *sw_fit_advice(const char *message)
{
    const char *options = getenv(SW_USER_OPTIONS);
    if (!options || !options[0])
        return sw_format("%s", message);
    char *fitted = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&fitted, &size);
    if (!out)
        sw_out_of_memory(0);
    for (const char *next = NULL; (next = strstr(message, "; "));) {
        char *advice = sw_format("%.*s", (int)advice_length(next + 2), next + 2);
        fwrite(message, 1, (size_t)(next - message), out);
        if (strstr(advice, ": ")) /* the semicolon was in a file's name, and this is the cause */
            fprintf(out, "; %s", advice);
        else
            write_advice(out, advice, options);
        message = next + 2 + strlen(advice);
        free(advice);
    }
    fputs(message, out);
    fclose(out);
    return fitted;
}
