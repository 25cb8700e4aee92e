/* Hollows that reach below the waterline but are shut off from the sea: a cockpit, a hold, or all
 * the inside of an open boat. A moonpool is not one, as its walls run on into the hull's bottom. */
#ifndef SW_REPAIR_BASINS_H
#define SW_REPAIR_BASINS_H

#include "repair/shell.h"

/* Removes the faces of each hollow that holds water at this level, up to where it would spill into
 * the sea, which leaves an opening to be closed. The shell is closed and wound outward. Returns how
 * many hollows there were. */
size_t sw_shell_drop_basins(sw_shell *shell, double level);

#endif
