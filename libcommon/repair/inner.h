/* What lies within a hull, where the sea cannot see it: bulkheads, decks, and the lids of panel
 * codes. */
#ifndef SW_REPAIR_INNER_H
#define SW_REPAIR_INNER_H

#include "mesh/tree.h"
#include "repair/shell.h"

/* Whether some level or falling ray from a point gets clear of the mesh. A hull may be open above.
 */
bool sw_sees_the_sea(const sw_tree *tree, sw_vector point);

/* Removes the walls that only divide the inside, and returns how many triangles they had. */
size_t sw_shell_drop_inner_walls(sw_shell *shell);

#endif
