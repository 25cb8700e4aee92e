/* Making a whole ship of one side of it. The half may come with parts that are whole already, such
 * as a rudder, or with a pair of bilge keels. */
#ifndef SW_REPAIR_MIRROR_H
#define SW_REPAIR_MIRROR_H

#include "repair/shell.h"

/* The side of y = 0, -1 or 1, that has plainly more of the skin than the other; or 0. */
int sw_shell_fuller_side(const sw_shell *shell);

/* The same, if that half is also open along y = 0 for half its length; or 0. */
int sw_shell_open_side(const sw_shell *shell);

/* Replaces `mesh` with the shell's triangles, and the image of each part on that side which has
 * none yet. The shell must be rebuilt from it. */
void sw_shell_mirror(sw_shell *shell, int side, sw_mesh *mesh);

#endif
