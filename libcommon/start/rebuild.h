/* What sw-reinit does: rebuilds a case's phi as a distance. */
#ifndef SW_START_REBUILD_H
#define SW_START_REBUILD_H

#include "io/case.h"

typedef struct {
    bool from_fraction; /* from the reconstructed surface, and not from phi's own zero crossings */
    int band, degree;
    double thickness; /* of the sine profile given to F, in finest cells; NAN for a sharp F */
} sw_rebuild;

/* Each is before, and then after. */
typedef struct {
    double volume[2], gradient_error[2];
} sw_rebuild_report;

bool sw_rebuild_case(const sw_rebuild *how, const sw_case *file, const char *output,
                     sw_rebuild_report *report);

#endif
