/* A wake on a map: u in colour, and v and w as arrows. */
#ifndef SW_PLOT_CROSSFLOW_H
#define SW_PLOT_CROSSFLOW_H

#include "analysis/wake.h"
#include "plot/sheet.h"

/* A half ship's is `mirrored` for negative y. */
void sw_paint_crossflow(const sw_sheet *sheet, sw_map *map, const sw_wake *wake, bool mirrored);

#endif
