/* Allocation. Running out of memory ends the program with a message, so callers need no check. */
#ifndef SW_BASE_MEMORY_H
#define SW_BASE_MEMORY_H

#include <stddef.h>
#include <stdlib.h>

#include "base/error.h"

_Noreturn void sw_out_of_memory(double bytes);

/* Zeroed memory, to be released with free. */
void *sw_allocate(size_t count, size_t size) __attribute__((returns_nonnull));
#define SW_NEW(type, count) ((type *)sw_allocate((size_t)(count), sizeof(type)))

/* Returns `items` with room for at least `count` of them, growing `*capacity` by doubling. */
void *sw_reserve(void *items, size_t *capacity, size_t count, size_t size)
    __attribute__((returns_nonnull));

/* Appends to a list: any struct with the members items, count and capacity. */
#define SW_APPEND(list, item)                                                                      \
    ((list)->items = (list)->count < (list)->capacity                                              \
                         ? (list)->items                                                           \
                         : sw_reserve((list)->items, &(list)->capacity, (list)->count + 1,         \
                                      sizeof *(list)->items),                                      \
     (list)->items[(list)->count++] = (item))

/* A new string, as printf would write it. */
char *sw_format(const char *format, ...) SW_PRINTF(1) __attribute__((returns_nonnull));

#endif
