/* Errors. A function that can fail returns false after recording why; main prints the record. */
#ifndef SW_BASE_ERROR_H
#define SW_BASE_ERROR_H

#include <stdbool.h>

#define SW_PRINTF(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* The exit statuses. */
typedef enum { SW_DONE = 0, SW_FELL_SHORT = 1, SW_BAD_INPUT = 2 } sw_status;

typedef struct {
    sw_status status;
    char message[2048];
} sw_error;

/* The name that starts every message. */
void sw_set_program_name(const char *name);
const char *sw_program_name(void);

/* The latest failure. */
sw_error *sw_last_error(void);

void sw_error_set(sw_status status, const char *format, ...) SW_PRINTF(2);
void sw_error_prefix(const char *format, ...) SW_PRINTF(1);

/* Each is false, to be returned. A message reads "cause; what to do". */
#define sw_fail(...) (sw_error_set(SW_BAD_INPUT, __VA_ARGS__), sw_false())
/* A run that broke down, or a comparison outside its tolerance. */
#define sw_fall_short(...) (sw_error_set(SW_FELL_SHORT, __VA_ARGS__), sw_false())
/* Puts a place, such as a file and line, before the latest message. */
#define sw_fail_at(...) (sw_error_prefix(__VA_ARGS__), sw_false())

static inline bool sw_false(void)
{
    return false;
}

#endif
