#include "analysis/layers.h"

#include "base/memory.h"
#include "surface/plane.h"

enum { SLICE_CELLS = 1 << 20 };

static bool was_edited(const sw_case *file, sw_field field, bool *edited)
{
    sw_real *values = SW_NEW(sw_real, sw_box_size(sw_field_plane(field, &file->grid, 0)));
    double checksum = 0;
    bool ok = true;
    for (int k = 0; ok && k < file->grid.axis[SW_Z].n; k++) {
        const sw_box plane = sw_field_plane(field, &file->grid, k);
        ok = sw_case_read(file, field, plane, values);
        checksum += sw_checksum(values, plane);
    }
    free(values);
    *edited = sw_case_was_edited(file, field, checksum);
    return ok;
}

/* `phi` covers the box `around`, which holds the cells and their neighbours. */
static void fraction_from_phi(sw_box cells, sw_box around, const sw_real *phi, sw_real *fraction)
{
    const ptrdiff_t nx = around.hi[SW_X],
                    stride[3] = {1, nx, nx * (around.hi[SW_Y] - around.lo[SW_Y])};
    for (int k = 0; k < cells.hi[SW_Z]; k++)
        for (int j = cells.lo[SW_Y]; j < cells.hi[SW_Y]; j++)
            for (int i = 0; i < cells.hi[SW_X]; i++) {
                const int index[3] = {i, j, k};
                const sw_real *own =
                    phi + i + (j - around.lo[SW_Y]) * stride[SW_Y] + k * stride[SW_Z];
                double slope[3];
                for (int a = 0; a < 3; a++) {
                    const int back = index[a] > around.lo[a], on = index[a] < around.hi[a] - 1;
                    slope[a] = (own[on * stride[a]] - own[-back * stride[a]]) / fmax(1, back + on);
                }
                *fraction++ = (sw_real)sw_plane_fraction(slope, *own);
            }
}

static bool read_fraction(const sw_case *file, sw_box cells, bool from_phi, sw_real *fraction)
{
    if (!from_phi)
        return sw_case_read(file, SW_LIQUID_FRACTION, cells, fraction);
    const sw_box around =
        sw_box_stretch(cells, SW_Y, cells.lo[SW_Y] > 0, cells.hi[SW_Y] < file->grid.axis[SW_Y].n);
    sw_real *phi = SW_NEW(sw_real, sw_box_size(around));
    const bool ok = sw_case_read(file, SW_PHI, around, phi);
    fraction_from_phi(cells, around, phi, fraction);
    free(phi);
    return ok;
}

bool sw_visit_liquid(const sw_case *file, sw_liquid_visitor *visit, void *context)
{
    bool new_phi = false, new_fraction = false;
    if (sw_case_has_attribute(file, "hull_wetted_area") && sw_case_has(file, SW_LIQUID_FRACTION) &&
        !sw_case_has(file, SW_CELL_FRACTION))
        return sw_case_lacks(file, "cell_fraction", NULL);
    if ((sw_case_has(file, SW_PHI) && !was_edited(file, SW_PHI, &new_phi)) ||
        (new_phi && !was_edited(file, SW_LIQUID_FRACTION, &new_fraction)))
        return false;

    const sw_box all = sw_field_extent(SW_LIQUID_FRACTION, &file->grid);
    const size_t sheet = sw_box_size(sw_box_slice(all, SW_Y, 0, 1));
    const int thickness = sw_imin((int)(SLICE_CELLS / sheet) + 1, all.hi[SW_Y]);
    const size_t size = sheet * (size_t)thickness;
    sw_real *fraction = SW_NEW(sw_real, size), *volume = SW_NEW(sw_real, size);
    for (size_t p = 0; p < size; p++)
        volume[p] = 1;
    bool ok = true;
    for (int j = 0; ok && j < all.hi[SW_Y]; j += thickness) {
        const sw_box cells = sw_box_slice(all, SW_Y, j, sw_imin(j + thickness, all.hi[SW_Y]));
        ok = read_fraction(file, cells, new_phi && !new_fraction, fraction) &&
             (!sw_case_has(file, SW_CELL_FRACTION) ||
              sw_case_read(file, SW_CELL_FRACTION, cells, volume));
        if (ok)
            visit(context, cells, fraction, volume);
    }
    free(fraction);
    free(volume);
    return ok;
}
