/* A plane through a box, after Scardovelli and Zaleski (2000).
 *
 * The liquid is where  slope . p + offset > 0,  with p running from -1/2 to 1/2 along each axis
 * of the box. If `slope` is the unit normal times the box's widths, `offset` is the signed
 * distance of the box's centre. */
#ifndef SW_SURFACE_PLANE_H
#define SW_SURFACE_PLANE_H

/* The share of the box that is liquid. */
double sw_plane_fraction(const double slope[3], double offset);

/* The offset that makes that share `fraction`. */
double sw_plane_offset(const double slope[3], double fraction);

#endif
