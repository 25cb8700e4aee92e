#include "hull/info.h"

#include "base/report.h"

static void print_form(FILE *out, const sw_hull *hull, const sw_hydrostatics *h,
                       const sw_placing *placing)
{
    sw_placing level = *placing;
    level.sinkage = level.trim = level.heel = level.drift = 0;
    fprintf(out, "block_coefficient %.5g\nlcb %.5g\n",
            h->volume / (placing->length * h->beam * h->draught),
            sw_placed_point(&level, h->centre_of_buoyancy).e[SW_X]);
    fprintf(out, "prismatic_coefficient %.5g\nkb %.7g\n",
            h->volume / (placing->length * h->largest_section),
            h->draught + h->centre_of_buoyancy.e[SW_Z]);
    if (sw_mesh_bounds(&hull->mesh).high.e[SW_Z] > 0)
        fprintf(out, "bm %.7g\nbml %.7g\nlcf %.5g\n", h->waterplane_inertia[SW_Y] / h->volume,
                h->waterplane_inertia[SW_X] / h->volume,
                sw_placed_point(&level, h->centre_of_flotation).e[SW_X]);
    else
        fputs("bm 0\nbml 0\n", out);
    fprintf(out, "frontal_area %.5g\nwaterline %.8g\nreference_length %.8g\n",
            sw_frontal_area(&hull->mesh), placing->waterline, placing->length);
}

void sw_hull_print_info(FILE *out, const sw_hull *hull)
{
    const sw_repairs *r = &hull->repairs;
    fprintf(out, "format %s\ntriangles %zu\nparts %zu\n", hull->files.format, hull->files.triangles,
            hull->parts.count);
    for (int a = 0; a < 3; a++)
        fprintf(out, "%c_min %.7g\n%c_max %.7g\n", "xyz"[a], hull -> files.bounds.low.e[a],
                "xyz"[a], hull -> files.bounds.high.e[a]);
    fprintf(
        out,
        "open_edges %zu\nmerged_vertices %zu\ncollapsed_triangles %zu\nduplicate_triangles %zu\n",
        r->open_edges, r->weld.merged, r->weld.collapsed, r->weld.duplicates);
    fprintf(out,
            "inner_triangles %zu\nflipped_triangles %zu\nstitched_vertices %zu\nclosed_holes %zu\n",
            r->bulkheads + r->lid, r->turned, r->stitched, r->holes);
    fprintf(out, "decked_hollows %zu\nplugged_holes %zu\ndropped_sheets %zu\n", r->basins, r->plugs,
            r->sheets);
    fprintf(out, "mirrored %d\nraised %d\nsymmetric %d\n", r->mirrored || hull->files.is_mirrored,
            r->raised_to > 0, sw_hull_is_symmetric(hull));

    const sw_hydrostatics h = sw_hydrostatics_of(&hull->mesh, &hull->overlaps);
    fprintf(out,
            "length %.7g\nbeam %.7g\ndraught %.7g\nvolume %.7g\nwetted_area %.7g\nwaterplane_area "
            "%.7g\n",
            h.length, h.beam, h.draught, h.volume, h.wetted_area, h.waterplane_area);
    sw_placing placing = hull->placing;
    if (!sw_hull_check_wet(hull) || !sw_placing_complete(&placing, &hull->mesh))
        sw_warn("%s", sw_last_error()->message);
    else if (h.volume > 0)
        print_form(out, hull, &h, &placing);
}
