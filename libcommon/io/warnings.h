/* The warnings that stay with a case, in an attribute for each stage that can give them. */
#ifndef SW_IO_WARNINGS_H
#define SW_IO_WARNINGS_H

#include "io/writer.h"

/* Writes the warnings kept so far as those of this stage, and passes on those of earlier ones. */
void sw_warnings_write(sw_writer *writer, sw_stage stage);

/* Takes up the warnings of the run so far, which are then neither lost nor given again. */
bool sw_warnings_resume(const sw_case *file);

/* Gives every warning that the case holds. */
bool sw_warnings_repeat(const sw_case *file);

/* Calls `visit` with each, and says nothing. */
typedef void sw_warning_visitor(const sw_case *file, const char *line, void *context);
bool sw_warnings_visit(const sw_case *file, sw_warning_visitor *visit, void *context);

bool sw_warnings_count(const sw_case *file, int *count);

#endif
