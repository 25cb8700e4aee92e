#include "base/memory.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>

#include "base/error.h"

void sw_out_of_memory(double bytes)
{
    fprintf(stderr, "%s: out of memory, asking for %.3g GB more; use a smaller grid or mesh\n",
            sw_program_name(), bytes / 1e9);
    exit(SW_BAD_INPUT);
}

static void *checked(void *memory, size_t count, size_t size)
{
    if (!memory)
        sw_out_of_memory((double)count * (double)size);
    return memory;
}

void *sw_allocate(size_t count, size_t size)
{
    return checked(calloc(count ? count : 1, size), count, size);
}

void *sw_reserve(void *items, size_t *capacity, size_t count, size_t size)
{
    if (items && count <= *capacity)
        return items;
    *capacity = count > 2 * *capacity ? count + 16 : 2 * *capacity + 16;
    return checked(*capacity > SIZE_MAX / size ? NULL : realloc(items, *capacity * size), *capacity,
                   size);
}

char *sw_format(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);

    char *text = SW_NEW(char, size);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}
