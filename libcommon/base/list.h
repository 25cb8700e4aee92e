/* Lists that grow by SW_APPEND. The owner frees the items. */
#ifndef SW_BASE_LIST_H
#define SW_BASE_LIST_H

#include "base/memory.h"

// NOLINTBEGIN(bugprone-macro-parentheses): `type` is a type, and `item` is declared
#define SW_LIST(type)                                                                              \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

#define SW_FOR_EACH(type, item, list)                                                              \
    for (type *item = (list).items; item && item < (list).items + (list).count; item++)
// NOLINTEND(bugprone-macro-parentheses)

#endif
