/* Noticing spaces within a mesh that the repair cannot judge. */
#ifndef SW_HULL_SPACES_H
#define SW_HULL_SPACES_H

#include "hull/hull.h"

/* Gives a warning if it shuts in water, or if one part is a box round the others. The hull has been
 * read, and not yet placed. */
void sw_hull_check_spaces(const sw_hull *hull);

#endif
