#include "start/rebuild.h"

#include "flow/physics.h"
#include "flow/totals.h"
#include "io/blockwise.h"
#include "io/resources.h"
#include "surface/redistance.h"
#include "surface/reinit.h"

/* The coupled method's own reset is exact to this many cells; the planes carry it further. */
enum { EXACT_CELLS = 2 };

static void rebuild(const sw_rebuild *how, sw_surface *surface, sw_rebuild_report *report)
{
    const double finest = sw_grid_finest(surface->block->grid);
    sw_reinit reinit;
    sw_reinit_create(&reinit, surface->block, how->band, how->degree);
    report->volume[0] = sw_liquid_volume(surface);
    if (how->from_fraction)
        sw_surface_phi_from_fraction(surface);
    sw_reinitialise(&reinit, surface, how->from_fraction ? EXACT_CELLS * finest : 0);
    sw_surface_extend_phi(surface, SW_GHOSTS);
    if (!isnan(how->thickness))
        sw_surface_mollify(surface, how->thickness * finest);
    else if (!how->from_fraction)
        sw_fraction_from_phi(surface, surface->fraction);
    report->volume[1] = sw_liquid_volume(surface);
    report->gradient_error[1] = sw_gradient_error(surface);
    sw_reinit_destroy(&reinit);
}

static bool write_surface(const sw_surface *surface, const sw_case *file, const char *output)
{
    const sw_real *const values[] = {surface->phi, surface->fraction};
    sw_writer writer;
    sw_writer_begin(&writer, output, &file->grid, file, SW_STAGE_SURFACE);
    for (sw_field f = SW_PHI; f <= SW_LIQUID_FRACTION; f++) {
        sw_writer_define(&writer, f);
        sw_writer_checksum(&writer, f, sw_block_checksum(surface->block, f, values[f - SW_PHI]));
        sw_block_write(surface->block, &writer, f, values[f - SW_PHI]);
    }
    return sw_writer_end(&writer, true);
}

bool sw_rebuild_case(const sw_rebuild *how, const sw_case *file, const char *output,
                     sw_rebuild_report *report)
{
    sw_physics physics = sw_physics_unset();
    enum { FIELDS = 6 };
    if (!sw_physics_read(&physics, file) || !sw_case_check_fields(file, SW_VELOCITY, SW_PRESSURE) ||
        !sw_check_memory(FIELDS * sw_grid_cells(&file->grid) * sizeof(sw_real),
                         "use a coarser grid"))
        return false;
    sw_block block;
    sw_cut cut;
    sw_surface surface = {0};
    bool periodic[3], new_phi = false, new_fraction = false;
    sw_physics_periodic(&physics, periodic);
    sw_block_create(&block, &file->grid, periodic);
    sw_cut_create(&cut, &block);
    bool ok = sw_cut_load(&cut, file, true);
    if (ok) {
        const sw_surroundings surroundings = sw_physics_surroundings(&physics, &file->grid);
        sw_surface_create(&surface, &cut, &surroundings);
        ok = sw_surface_read(&surface, file, &new_phi, &new_fraction);
    }
    if (ok) {
        report->gradient_error[0] = sw_gradient_error(&surface);
        if (new_phi && !new_fraction && !how->from_fraction)
            sw_fraction_from_phi(&surface, surface.fraction);
        rebuild(how, &surface, report);
        ok = write_surface(&surface, file, output);
    }
    sw_surface_destroy(&surface);
    sw_cut_destroy(&cut);
    sw_block_destroy(&block);
    return ok;
}
