/* Closing the seams between patches that were panelled separately, whose corners nearly meet, or
 * lie part way along each other's edges. */
#ifndef SW_REPAIR_SEAMS_H
#define SW_REPAIR_SEAMS_H

#include "repair/shell.h"

/* Returns how many vertices were joined to a neighbouring vertex or edge. */
size_t sw_shell_stitch(sw_shell *shell);

#endif
