#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static const char *program = "shipwave";

void sw_set_program_name(const char *name)
{
    program = name;
}

const char *sw_program_name(void)
{
    return program;
}

sw_error *sw_last_error(void)
{
    static sw_error error;
    return &error;
}

void sw_error_set(sw_status status, const char *format, ...)
{
    sw_error *error = sw_last_error();
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->status = status;
}

void sw_error_prefix(const char *format, ...)
{
    const sw_error cause = *sw_last_error();
    char place[sizeof cause.message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place, sizeof place, format, arguments);
    va_end(arguments);
    sw_error_set(cause.status, "%s: %s", place, cause.message);
}
