/* Closing the seams between patches that were panelled separately, whose corners nearly meet, or
 * lie part way along each other's edges. */
#ifndef SW_HULL_SEAMS_H
#define SW_HULL_SEAMS_H

#include "hull/shell.h"

/* Returns how many vertices were joined to a neighbouring vertex or edge. */
size_t sw_shell_stitch(sw_shell *shell);

#endif
