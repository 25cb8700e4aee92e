#include "io/attributes.h"

#include "base/error.h"

static double *number_in(void *record, const sw_attribute *attribute)
{
    return (double *)((char *)record + attribute->offset);
}

static double number_of(const void *record, const sw_attribute *attribute)
{
    return *(const double *)((const char *)record + attribute->offset);
}

void sw_attributes_unset(const sw_attribute *list, void *record)
{
    for (; list->name; list++)
        *number_in(record, list) = NAN;
}

bool sw_attributes_check(const sw_attribute *list, const void *record)
{
    for (; list->name; list++) {
        const double value = number_of(record, list);
        if (isnan(value) && !list->optional)
            return sw_fail("has no attribute %s; run sw-init first", list->name);
        if (value < list->least || value > list->most)
            return sw_fail("%s is %g; it must be from %g to %g", list->name, value, list->least,
                           list->most);
    }
    return true;
}

bool sw_attributes_read(const sw_attribute *list, void *record, const sw_case *file)
{
    for (; list->name; list++)
        if (isnan(number_of(record, list)) &&
            !sw_case_number(file, list->name, number_in(record, list)))
            return false;
    return true;
}

void sw_attributes_write(const sw_attribute *list, const void *record, sw_writer *writer)
{
    for (; list->name; list++)
        if (!isnan(number_of(record, list)))
            sw_writer_number(writer, list->name, number_of(record, list));
}
