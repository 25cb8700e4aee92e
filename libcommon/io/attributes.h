/* The numbers of a struct, kept as global attributes of the same names. */
#ifndef SW_IO_ATTRIBUTES_H
#define SW_IO_ATTRIBUTES_H

#include "io/writer.h"

/* One double in the struct, which is NAN when it has no value. A list ends with a null name. */
typedef struct {
    const char *name;
    size_t offset;
    double least, most;
    bool optional;
} sw_attribute;

#define SW_ATTRIBUTE(type, name, least, most, optional)                                            \
    {                                                                                              \
#name, offsetof(type, name), least, most, optional                                         \
    }

void sw_attributes_unset(const sw_attribute *list, void *record);

/* Refuses a number out of range, and a missing one unless it is optional. */
bool sw_attributes_check(const sw_attribute *list, const void *record);

/* Fills in the numbers that have no value yet, from the file. */
bool sw_attributes_read(const sw_attribute *list, void *record, const sw_case *file);

void sw_attributes_write(const sw_attribute *list, const void *record, sw_writer *writer);

#endif
