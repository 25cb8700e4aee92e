/* Putting lids on the openings of a shell. */
#ifndef SW_REPAIR_HOLES_H
#define SW_REPAIR_HOLES_H

#include "repair/shell.h"

/* Replaces `mesh` with the shell's triangles and the lids, and returns how many those are. The
 * shell gets them too. */
size_t sw_shell_close(sw_shell *shell, sw_mesh *mesh);

#endif
