#include "base/report.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "base/advice.h"

static const double TERMINAL_INTERVAL = 0.25; /* seconds between progress lines */
static const double LOG_INTERVAL = 5;

static sw_verbosity verbosity = SW_NORMAL;
static char kept[8192];
static struct {
    sw_warning_taker *take;
    void *context;
} diversion;
static bool is_carefree;
static bool line_open; /* a progress line is waiting to be overwritten */

void sw_hush(sw_verbosity level)
{
    if (level < verbosity)
        verbosity = level;
}

sw_verbosity sw_set_verbosity(sw_verbosity level)
{
    const sw_verbosity old = verbosity;
    verbosity = level;
    return old;
}

bool sw_speaks(sw_verbosity level)
{
    return verbosity >= level;
}

/* One write for the whole line, so that the stages of a pipeline do not interleave. */
static void say(const char *label, bool stay, const char *format, va_list arguments)
{
    char text[sizeof(sw_error)];
    vsnprintf(text, sizeof text, format, arguments);
    char *fitted = sw_fit_advice(text);
    fprintf(stderr, "%s%s: %s%s%s", line_open ? "\r\033[K" : "", sw_program_name(), label, fitted,
            stay ? "" : "\n");
    free(fitted);
    line_open = stay;
}

void sw_note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (sw_speaks(SW_NORMAL))
        say("", false, format, arguments);
    va_end(arguments);
}

void sw_divert_warnings(sw_warning_taker *take, void *context)
{
    diversion.take = take;
    diversion.context = context;
}

void sw_warn(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (diversion.take) {
        char text[sizeof(sw_error)];
        vsnprintf(text, sizeof text, format, arguments);
        diversion.take(text, diversion.context);
    } else if (sw_speaks(SW_QUIET)) {
        say("warning: ", false, format, arguments);
    }
    va_end(arguments);
}

/* Whether two lines differ only in their figures. */
static bool same_words(const char *a, const char *b)
{
    static const char figures[] = "0123456789.+-e";
    for (;; a++, b++) {
        a += strspn(a, figures);
        b += strspn(b, figures);
        const bool a_ends = *a == '\0' || *a == '\n', b_ends = *b == '\0' || *b == '\n';
        if (a_ends || b_ends || *a != *b)
            return a_ends && b_ends;
    }
}

bool sw_keep_warning(const char *text)
{
    for (const char *line = kept; *line; line += strspn(line, "\n")) {
        if (same_words(line, text))
            return false;
        line += strcspn(line, "\n");
    }
    const size_t used = strlen(kept);
    snprintf(kept + used, sizeof kept - used, "%s%.*s", used ? "\n" : "", (int)strcspn(text, "\n"),
             text);
    return true;
}

void sw_warn_and_keep(const char *format, ...)
{
    char text[sizeof(sw_error)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (!is_carefree && sw_keep_warning(text))
        sw_warn("%s", text);
}

void sw_warnings_ignore(bool ignore)
{
    is_carefree = ignore;
}

const char *sw_kept_warnings(void)
{
    return kept;
}

void sw_warnings_forget(void)
{
    kept[0] = '\0';
}

void sw_progress(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (sw_speaks(SW_NORMAL))
        say("", isatty(STDERR_FILENO), format, arguments);
    va_end(arguments);
}

bool sw_progress_due(void)
{
    static double last = -1;
    const double now = sw_clock();
    if (last >= 0 && now - last < (isatty(STDERR_FILENO) ? TERMINAL_INTERVAL : LOG_INTERVAL))
        return false;
    last = now;
    return true;
}

double sw_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

int sw_finish(bool ok)
{
    if ((fflush(stdout) != 0 || ferror(stdout)) && ok)
        ok = sw_fail("standard output: %s", strerror(errno));
    if (ok)
        return SW_DONE;
    char *fitted = sw_fit_advice(sw_last_error()->message);
    if (sw_speaks(SW_QUIET))
        fprintf(stderr, "%s%s: %s\n", line_open ? "\n" : "", sw_program_name(), fitted);
    free(fitted);
    return (int)sw_last_error()->status;
}
