/* The command line: one table gives both the parsing and the help. */
#ifndef SW_BASE_OPTIONS_H
#define SW_BASE_OPTIONS_H

#include <stdbool.h>
#include <stdio.h>

#define SW_VERSION "0.1.0"

typedef bool sw_option_parser(const char *text, void *target);

typedef struct {
    const char *name;
    char letter;       /* or 0 */
    const char *value; /* its name in the help; NULL for a flag */
    sw_option_parser *parse;
    void *target;
    const char *help;
} sw_option;

/* A row of an option table that is no option, but starts a group of them in the help. */
// clang-format off
#define SW_HEADING(text) {.name = "", .help = (text)}
// clang-format on

enum { SW_MOST_OPERANDS = 2 };

typedef struct {
    const char *name, *usage, *purpose, *example;
    const sw_option *options; /* ends with a null name */
    int least_operands, most_operands;
    const char *operands[SW_MOST_OPERANDS]; /* filled in; "-" where absent */
    const char *const *all_operands;
    int given;
} sw_command;

/* Adds --help, --version and --quiet; the first two print and exit. */
bool sw_parse_command(sw_command *command, int argc, char **argv);

/* What an option was last given, by its full name: "" for a flag, and NULL if it was not. */
const char *sw_option_given(const char *name);

/* A new string: every name and letter of a table, as "--output -o --froude". */
char *sw_option_names(const sw_option *options);

/* Quoted if need be, so that a shell would read it back. */
void sw_write_shell_word(FILE *out, const char *word);

/* The command line, quoted so that a shell would read it back. */
const char *sw_command_line(void);

typedef struct {
    const char *const *names; /* ends with NULL */
    int index;
} sw_choice;

/* Parsers, with the type of their target. A double that starts as NAN shows if it was given. */
sw_option_parser sw_option_flag;            /* bool */
sw_option_parser sw_option_text;            /* const char * */
sw_option_parser sw_option_number;          /* double */
sw_option_parser sw_option_positive;        /* double */
sw_option_parser sw_option_not_negative;    /* double */
sw_option_parser sw_option_positive_or_inf; /* double */
sw_option_parser sw_option_count;           /* int, 0 or more */
sw_option_parser sw_option_duration;        /* double, in seconds */
sw_option_parser sw_option_length;          /* double, in metres, from 230m and the like */
sw_option_parser sw_option_speed;           /* double, in m/s, from 24kn and the like */
sw_option_parser sw_option_list;            /* sw_numbers */
sw_option_parser sw_option_range;           /* double[2], from LO:HI */
sw_option_parser sw_option_choice;          /* sw_choice */

#endif
