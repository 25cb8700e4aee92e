/* What a tool says on standard error. */
#ifndef SW_BASE_REPORT_H
#define SW_BASE_REPORT_H

#include "base/error.h"

/* SW_SILENT is for every MPI rank but the first, so that each message appears once. */
typedef enum { SW_SILENT, SW_QUIET, SW_NORMAL } sw_verbosity;

/* Lowers the verbosity; never raises it. */
void sw_hush(sw_verbosity level);

/* Returns what it was. */
sw_verbosity sw_set_verbosity(sw_verbosity level);

bool sw_speaks(sw_verbosity level);

/* A summary line, which --quiet drops. */
void sw_note(const char *format, ...) SW_PRINTF(1);

/* A warning, which --quiet keeps. */
void sw_warn(const char *format, ...) SW_PRINTF(1);

/* Hands each warning to a function, in place of printing it, until this is called with NULL. */
typedef void sw_warning_taker(const char *text, void *context);
void sw_divert_warnings(sw_warning_taker *take, void *context);

/* A warning about the data, which is kept to go with them. Each kind is given once. */
void sw_warn_and_keep(const char *format, ...) SW_PRINTF(1);

/* Keeps a line without a word. False if one like it is already kept. */
bool sw_keep_warning(const char *text);

/* For work whose result is only a first guess. */
void sw_warnings_ignore(bool ignore);

/* Those kept, a line each. */
const char *sw_kept_warnings(void);
void sw_warnings_forget(void);

/* A line that replaces the previous one on a terminal. */
void sw_progress(const char *format, ...) SW_PRINTF(1);

/* Whether a new progress line is due: often on a terminal, seldom in a log. */
bool sw_progress_due(void);

/* Seconds on a clock that never steps back. */
double sw_clock(void);

/* Flushes standard output, prints the latest error unless `ok`, and gives the exit status. */
int sw_finish(bool ok);

#endif
