#include "base/options.h"

#include <getopt.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/real.h"
#include "base/report.h"

enum { MOST_OPTIONS = 48, FIRST_LONG_CODE = 256, HELP_COLUMN = 32 };

static char *command_line;
static struct {
    const char *name, *text;
} given_options[MOST_OPTIONS];

const char *sw_option_given(const char *name)
{
    for (int i = 0; i < MOST_OPTIONS; i++)
        if (given_options[i].name && strcmp(given_options[i].name, name) == 0)
            return given_options[i].text;
    return NULL;
}

static bool is_heading(const sw_option *option)
{
    return option->name[0] == '\0';
}

char *sw_option_names(const sw_option *options)
{
    char *names = sw_format("%s", "--help --quiet -q");
    for (const sw_option *option = options; option->name; option++) {
        if (is_heading(option))
            continue;
        char *longer = option->letter
                           ? sw_format("%s --%s -%c", names, option->name, option->letter)
                           : sw_format("%s --%s", names, option->name);
        free(names);
        names = longer;
    }
    return names;
}

const char *sw_command_line(void)
{
    return command_line ? command_line : sw_program_name();
}

void sw_write_shell_word(FILE *out, const char *word)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                "0123456789+-_=.,:/@%";
    if (word[0] && word[strspn(word, plain)] == '\0') {
        fputs(word, out);
        return;
    }
    fputc('\'', out);
    for (const char *c = word; *c; c++)
        if (*c == '\'')
            fputs("'\\''", out);
        else
            fputc(*c, out);
    fputc('\'', out);
}

static void record_command_line(int argc, char **argv)
{
    size_t size = 0;
    free(command_line);
    FILE *line = open_memstream(&command_line, &size);
    if (!line)
        return;
    fputs(sw_program_name(), line);
    for (int i = 1; i < argc; i++) {
        fputc(' ', line);
        sw_write_shell_word(line, argv[i]);
    }
    fclose(line);
}

static void print_rows(const sw_option *options)
{
    for (const sw_option *option = options; option->name; option++) {
        if (is_heading(option)) {
            printf("\n%s:\n", option->help);
            continue;
        }
        int width = option->letter ? printf("  -%c, ", option->letter) : printf("      ");
        width += printf("--%s %s", option->name, option->value ? option->value : "");
        printf("%*s%s\n", width < HELP_COLUMN ? HELP_COLUMN - width : 1, "", option->help);
    }
}

/* The options that every tool has go on from the last group of its own. */
static void print_help(const sw_command *command, const sw_option *common)
{
    printf("Usage: %s %s\n%s\n", command->name, command->usage, command->purpose);
    if (!command->options->name || !is_heading(command->options))
        printf("\nOptions:\n");
    print_rows(command->options);
    print_rows(common);
    printf("\nDefaults are in brackets. The manual is `man %s`. Example:\n  %s\n", command->name,
           command->example);
}

static int code_of(const sw_option *options, int index)
{
    return options[index].letter ? options[index].letter : FIRST_LONG_CODE + index;
}

/* Words that mean something of their own, here or in another tool, and so stand for no longer one.
 */
static const struct {
    const char *word, *advice;
} OWN_MEANINGS[] = {{"density", "the water's density is given by sw-init --water"},
                    {"viscosity", "the water's viscosity is given by sw-init --water"},
                    {"water", "the kind of water is given by sw-init --water"},
                    {"free", "a hull is set free by sw-run --free"},
                    {"re", "the Reynolds number is given by sw-init --reynolds"}};

/* An abbreviation must not mean something else. So it reaches into the last word of a name, since
 * that may change the sense of the first: a --density-ratio is no density. */
static bool check_spelling(const char *given, const char *name)
{
    const size_t length = strcspn(given, "=");
    const char *hyphen = strrchr(name, '-');
    if (length == strlen(name))
        return true;
    if (length == 0)
        return sw_fail("unknown option --%s; see --help", given);
    const bool lacks_last_word = hyphen && length <= (size_t)(hyphen - name);
    for (size_t m = 0; m < SW_COUNT(OWN_MEANINGS); m++) {
        const char *word = OWN_MEANINGS[m].word;
        if (strncmp(given, word, length) == 0 && (lacks_last_word || length == strlen(word)) &&
            strcmp(name, "reynolds") != 0)
            return sw_fail("--%.*s is not short for --%s; %s", (int)length, given, name,
                           OWN_MEANINGS[m].advice);
    }
    return !lacks_last_word || sw_fail("unknown option --%.*s; if --%s is meant, write it in full",
                                       (int)length, given, name);
}

/* One that is short for several options may be refused for a better reason. */
static bool refuse_unknown(const sw_option *options, const char *given)
{
    for (const sw_option *option = options; option->name && strncmp(given, "--", 2) == 0; option++)
        if (strncmp(given + 2, option->name, strcspn(given + 2, "=")) == 0 &&
            !check_spelling(given + 2, option->name))
            return false;
    return sw_fail("unknown option %s; see --help", given);
}

static bool parse_options(const sw_option *options, int argc, char **argv)
{
    struct option names[MOST_OPTIONS] = {{0}};
    char letters[2 * MOST_OPTIONS] = ":";
    size_t used = 1;
    for (int i = 0; options[i].name; i++) {
        names[i] = (struct option){.name = options[i].name,
                                   .has_arg = options[i].value ? required_argument : no_argument,
                                   .val = code_of(options, i)};
        if (options[i].letter)
            letters[used++] = options[i].letter;
        if (options[i].letter && options[i].value)
            letters[used++] = ':';
    }

    opterr = 0;
    optind = 0;
    for (int code = 0, named = -1; (code = getopt_long(argc, argv, letters, names, &named)) != -1;
         named = -1) {
        if (code == ':')
            return sw_fail("%s needs a value; see --help", argv[optind - 1]);
        if (code == '?' && optopt > 0 && optopt < FIRST_LONG_CODE && !strchr(letters, optopt))
            return sw_fail("unknown option -%c; see --help", optopt);
        if (code == '?')
            return refuse_unknown(options, argv[optind - 1]);
        const bool is_apart = optarg && optarg == argv[optind - 1];
        if (named >= 0 && !check_spelling(argv[optind - 1 - is_apart] + 2, options[named].name))
            return false;
        int i = 0;
        while (code_of(options, i) != code)
            i++;
        given_options[i].name = options[i].name;
        given_options[i].text = optarg ? optarg : "";
        if (!options[i].parse(optarg, options[i].target))
            return sw_fail_at("--%s", options[i].name);
    }
    return true;
}

bool sw_parse_command(sw_command *command, int argc, char **argv)
{
    sw_set_program_name(command->name);
    record_command_line(argc, argv);

    bool quiet = false, help = false, version = false;
    const sw_option common[] = {
        {"quiet", 'q', NULL, sw_option_flag, &quiet, "print only warnings and errors"},
        {"help", 'h', NULL, sw_option_flag, &help, "print this help"},
        {"version", 0, NULL, sw_option_flag, &version, "print the version"},
        {0}};
    sw_option options[MOST_OPTIONS] = {{0}};
    int count = 0;
    for (const sw_option *option = command->options; option->name; option++)
        if (!is_heading(option))
            options[count++] = *option;
    memcpy(options + count, common, sizeof common);

    if (!parse_options(options, argc, argv))
        return false;
    if (help || version) {
        if (sw_speaks(SW_QUIET) && help)
            print_help(command, common);
        else if (sw_speaks(SW_QUIET))
            printf("%s (shipwave) %s\n", command->name, SW_VERSION);
        exit(sw_finish(true));
    }
    if (quiet)
        sw_hush(SW_QUIET);

    const int given = argc - optind;
    if (given < command->least_operands)
        return sw_fail("an operand is missing; usage: %s %s", command->name, command->usage);
    if (given > command->most_operands)
        return sw_fail("unexpected operand '%s'; usage: %s %s",
                       argv[optind + command->most_operands], command->name, command->usage);
    command->all_operands = (const char *const *)argv + optind;
    command->given = given;
    for (int i = 0; i < SW_MOST_OPERANDS; i++)
        command->operands[i] = i < given ? argv[optind + i] : "-";
    return true;
}

bool sw_option_flag(const char *text, void *target)
{
    (void)text;
    *(bool *)target = true;
    return true;
}

bool sw_option_text(const char *text, void *target)
{
    *(const char **)target = text;
    return text[0] != '\0' || sw_fail("the value is empty");
}

bool sw_option_number(const char *text, void *target)
{
    return sw_parse_number(text, target);
}

bool sw_option_positive(const char *text, void *target)
{
    return sw_parse_number(text, target) &&
           (*(double *)target > 0 || sw_fail("%s is not above zero", text));
}

bool sw_option_not_negative(const char *text, void *target)
{
    return sw_parse_number(text, target) &&
           (*(double *)target >= 0 || sw_fail("%s is below zero", text));
}

bool sw_option_positive_or_inf(const char *text, void *target)
{
    double *value = target;
    return (sw_is_number(text, strlen(text), value) && *value > 0) ||
           sw_option_positive(text, target);
}

bool sw_option_count(const char *text, void *target)
{
    double value = 0;
    if (!sw_option_not_negative(text, &value))
        return false;
    if (value != floor(value) || value > INT_MAX)
        return sw_fail("%s is not a whole number up to %d", text, INT_MAX);
    *(int *)target = (int)value;
    return true;
}

bool sw_option_duration(const char *text, void *target)
{
    return sw_parse_duration(text, target);
}

bool sw_option_speed(const char *text, void *target)
{
    static const sw_unit units[] = {{"kn", 1852.0 / 3600}, {"kt", 1852.0 / 3600}, {"m/s", 1},
                                    {"km/h", 1 / 3.6},     {"ft/s", 0.3048},      {0}};
    return sw_parse_quantity(text, units, target);
}

bool sw_option_length(const char *text, void *target)
{
    return sw_parse_quantity(text, SW_LENGTH_UNITS, target);
}

bool sw_option_list(const char *text, void *target)
{
    return sw_parse_list(text, target);
}

bool sw_option_range(const char *text, void *target)
{
    double *range = target;
    return sw_parse_fields(text, 2, range, "LO:HI") &&
           (range[0] < range[1] || sw_fail("'%s' is empty; put the lower end first", text));
}

bool sw_option_choice(const char *text, void *target)
{
    sw_choice *choice = target;
    char names[128] = "";
    for (int i = 0; choice->names[i]; i++) {
        if (strcasecmp(text, choice->names[i]) == 0) {
            choice->index = i;
            return true;
        }
        snprintf(names + strlen(names), sizeof names - strlen(names), "%s%s", i ? " or " : "",
                 choice->names[i]);
    }
    return sw_fail("'%s' is not known; choose %s", text, names);
}
