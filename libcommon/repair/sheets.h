/* Planes that were drawn with a hull and are no part of it: the water, the centreplane, stations.
 */
#ifndef SW_REPAIR_SHEETS_H
#define SW_REPAIR_SHEETS_H

#include "repair/shell.h"

/* Removes each loose flat sheet that reaches past the rest of the mesh at both ends, as a plate of
 * the skin, a fin or a rudder does not. Returns how many there were. */
size_t sw_shell_drop_sheets(sw_shell *shell);

#endif
