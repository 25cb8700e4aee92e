/* The liquid in a case file, read a slice at a time so that no whole field is ever held. */
#ifndef SW_ANALYSIS_LAYERS_H
#define SW_ANALYSIS_LAYERS_H

#include "io/case.h"

/* Receives F and V on a box of cells that spans all of x and z, as dense arrays. */
typedef void sw_liquid_visitor(void *context, sw_box cells, const sw_real *fraction,
                               const sw_real *volume);

/* If a user has given the file a new phi and left F, then F is taken from phi, as sw-run would. */
bool sw_visit_liquid(const sw_case *file, sw_liquid_visitor *visit, void *context);

#endif
