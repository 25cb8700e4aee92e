#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): for madvise
#include "base/memory.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/mman.h>

#include "base/report.h"

static void *checked(void *memory, size_t count, size_t size)
{
    if (memory)
        return memory;
    fprintf(stderr, "%s: out of memory, asking for %.3g GB more; use a smaller grid or mesh\n",
            sw_program_name(), (double)count * (double)size / 1e9);
    exit(SW_BAD_INPUT);
}

/* A kernel walks a dozen fields at once, more than the processor has entries for small pages. */
static void ask_for_huge_pages(char *memory, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    enum { PAGE = 4096, LEAST = 2 << 20 };
    const size_t skipped = PAGE - (uintptr_t)memory % PAGE;
    if (bytes >= LEAST)
        madvise(memory + skipped, bytes - skipped - (bytes - skipped) % PAGE, MADV_HUGEPAGE);
#endif
}

void *sw_allocate(size_t count, size_t size)
{
    char *memory = checked(calloc(count ? count : 1, size), count, size);
    ask_for_huge_pages(memory, count * size);
    return memory;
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
