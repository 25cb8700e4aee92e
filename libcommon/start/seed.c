#include "start/seed.h"

#include "base/memory.h"
#include "flow/lid.h"
#include "grid/team.h"
#include "io/blockwise.h"
#include "surface/plane.h"

/* A point within the hull has only this weight, so it counts only where there is no other. */
static const sw_real SOLID_WEIGHT = 1e-6F;

bool sw_seed_of(sw_seed *seed, const sw_case *file)
{
    const sw_axis *z = &file->grid.axis[SW_Z];
    double lid = 0, level = 0;
    *seed = (sw_seed){.file = file};
    if (!sw_case_time(file, &seed->time) || !sw_case_number(file, "lid", &lid) ||
        !sw_case_number(file, "still_level", &level))
        return false;
    seed->ceiling =
        lid == 1 ? sw_axis_centre(z, sw_imax(sw_layers_under_lid(z, level) - 1, 0)) : INFINITY;
    return true;
}

/* The part of an old field that a box of the new grid lies in. */
typedef struct {
    sw_box box;
    sw_real *values, *weights;
    sw_bracket *at[3]; /* by axis, index in the new box, and LOW, OWN or HIGH */
} window;

enum { LOW, OWN, HIGH, PLACES };

static sw_bracket bracket_of(const sw_axis *axis, bool on_faces, double position)
{
    if (!on_faces)
        return sw_axis_bracket(axis, position);
    const int i = sw_axis_locate(axis, position);
    return (sw_bracket){{i, i + 1},
                        fmax(0, fmin(1, (position - axis->face[i]) / sw_axis_width(axis, i)))};
}

static void frame_axis(window *w, const sw_seed *seed, sw_field field, const sw_axis *axis,
                       sw_box box, int a)
{
    const bool on_faces = sw_field_about(field)->on_faces[a];
    const double top = a == SW_Z && field != SW_PHI && !on_faces ? seed->ceiling : INFINITY;
    sw_bracket *at = w->at[a] = SW_NEW(sw_bracket, PLACES * (box.hi[a] - box.lo[a]));
    w->box = sw_box_slice(w->box, a, INT_MAX, 0);
    for (int i = box.lo[a]; i < box.hi[a]; i++)
        for (int place = LOW; place < PLACES; place++, at++) {
            const double position =
                on_faces ? axis->face[i] : axis->face[i] + place * sw_axis_width(axis, i) / 2;
            *at = bracket_of(&seed->file->grid.axis[a], on_faces, fmin(position, top));
            for (int end = 0; end < 2; end++)
                w->box = sw_box_slice(w->box, a, sw_imin(w->box.lo[a], at->index[end]),
                                      sw_imax(w->box.hi[a], at->index[end] + 1));
        }
}

static bool is_integral(sw_field field)
{
    return field == SW_MOMENTUM_THICKNESS || field == SW_SHAPE_FACTOR;
}

/* psi and phi go on through the hull; the others mean nothing there. */
static bool read_weights(window *w, const sw_case *file, sw_field field)
{
    const size_t size = sw_box_size(w->box);
    const bool is_velocity = field >= SW_VELOCITY && field < SW_PRESSURE;
    const sw_field open =
        is_velocity ? sw_component(SW_FACE_FRACTION, (int)field - SW_VELOCITY) : SW_CELL_FRACTION;
    const bool is_weighted = field > SW_PHI && !is_integral(field) && sw_case_has(file, open);
    w->weights = SW_NEW(sw_real, size);
    if (is_weighted && !sw_case_read(file, open, w->box, w->weights))
        return false;
    for (size_t p = 0; p < size; p++)
        w->weights[p] =
            is_integral(field) ? (sw_real)(w->values[p] > 0) : w->weights[p] + SOLID_WEIGHT;
    return true;
}

/* `places` are the index of a bracket along each axis. */
static double sample(const window *w, const int places[3])
{
    const sw_box *box = &w->box;
    const sw_bracket *at[3] = {w->at[0] + places[0], w->at[1] + places[1], w->at[2] + places[2]};
    double sum = 0, total = 0;
    for (int c = 0; c < 8; c++) {
        ptrdiff_t p = 0;
        double weight = 1;
        for (int a = 2; a >= 0; a--) {
            p = p * (box->hi[a] - box->lo[a]) + at[a]->index[c >> a & 1] - box->lo[a];
            weight *= c >> a & 1 ? at[a]->weight : 1 - at[a]->weight;
        }
        sum += weight * w->weights[p] * w->values[p];
        total += weight * w->weights[p];
    }
    return total > 0 ? sum / total : 0;
}

static double fraction_at(const window *w, const sw_grid *grid, const int index[3], int places[3])
{
    const double phi = sample(w, places);
    double slope[3], reach = 0;
    for (int a = 0; a < 3; a++)
        reach += grid->axis[a].n > 1 ? sw_axis_width(&grid->axis[a], index[a]) : 0;
    if (fabs(phi) > reach)
        return phi > 0;
    for (int a = 0; a < 3; a++) {
        places[a] += HIGH - OWN;
        slope[a] = sample(w, places);
        places[a] += LOW - HIGH;
        slope[a] -= sample(w, places);
        places[a] += OWN - LOW;
    }
    return sw_plane_fraction(slope, phi);
}

bool sw_seed_box(const sw_seed *seed, sw_field field, const sw_grid *grid, sw_box box,
                 sw_real *values)
{
    const sw_field source = field == SW_LIQUID_FRACTION ? SW_PHI : field;
    sw_case alone = *seed->file; /* each rank reads what it needs, when it needs it */
    alone.is_shared = false;
    window w = {0};
    for (int a = 0; a < 3; a++)
        frame_axis(&w, seed, source, &grid->axis[a], box, a);
    w.values = SW_NEW(sw_real, sw_box_size(w.box));
    const bool ok =
        sw_case_read(&alone, source, w.box, w.values) && read_weights(&w, &alone, source);
    for (int k = box.lo[SW_Z]; ok && k < box.hi[SW_Z]; k++)
        for (int j = box.lo[SW_Y]; j < box.hi[SW_Y]; j++)
            for (int i = box.lo[SW_X]; i < box.hi[SW_X]; i++) {
                const int index[3] = {i, j, k};
                int places[3];
                for (int a = 0; a < 3; a++)
                    places[a] = PLACES * (index[a] - box.lo[a]) + OWN;
                *values++ = (sw_real)(field == source ? sample(&w, places)
                                                      : fraction_at(&w, grid, index, places));
            }
    for (int a = 0; a < 3; a++)
        free(w.at[a]);
    free(w.values);
    free(w.weights);
    return ok;
}

bool sw_seed_block(const sw_seed *seed, const sw_block *block, sw_field field, sw_real *values)
{
    const sw_box box = sw_block_owned(block, field);
    sw_real *dense = SW_NEW(sw_real, sw_box_size(box));
    const bool ok = sw_seed_box(seed, field, block->grid, sw_block_in_grid(block, box), dense);
    sw_field_unpack(block, values, box, dense);
    free(dense);
    return sw_team_agree(ok);
}
