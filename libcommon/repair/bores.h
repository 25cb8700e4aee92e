/* Small holes through a skin that has a thickness, for a shaft, a rudder stock or a sea cock. By
 * the mesh alone they would flood the hull, though they are too small for a grid to let water in.
 */
#ifndef SW_REPAIR_BORES_H
#define SW_REPAIR_BORES_H

#include "repair/shell.h"

/* Plugs the holes narrower than `widest`, if that keeps a space dry with the water at `level`, and
 * returns how many they are. The shell is closed and wound outward, and `mesh` holds its triangles;
 * both are changed. The hollow that is left is for sw_shell_drop_basins. */
size_t sw_shell_plug_bores(sw_shell *shell, sw_mesh *mesh, double widest, double level);

#endif
