/* Offsets as a list, with the x, y and z of one point in each row. */
#ifndef SW_OFFSETS_POINT_LIST_H
#define SW_OFFSETS_POINT_LIST_H

#include "offsets/matrix.h"

bool sw_is_point_list(const sw_reading *reading, const sw_matrix *matrix);

/* Adds its points to the reading, in the order of the rows. */
bool sw_point_list_read(sw_reading *reading, const sw_matrix *matrix);

#endif
