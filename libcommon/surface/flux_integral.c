#include "surface/flux_integral.h"

/* Air may exceed the Courant limit; it then moves by no more than this share of a cell (by
 * trial). */
static const sw_real MOST_COURANT = 0.6F;

/* The Gauss points along the flow, as shares of the step. */
static const sw_real EARLY = 0.21132486540518713F, LATE = 0.78867513459481287F;

const sw_runge_kutta_stage SW_RUNGE_KUTTA[3] = {{0, 0}, {1, 0.75}, {0.5, 1.0 / 3}};

void sw_mix_in(const sw_block *block, sw_real *field, const sw_real *start, double share)
{
    const sw_real weight = (sw_real)share;
    SW_VECTORISE
    for (size_t p = 0; p < block->size; p++)
        field[p] += weight * (start[p] - field[p]);
}

void sw_flux_integral_create(sw_flux_integral *work, const sw_block *block)
{
    *work =
        (sw_flux_integral){block,
                           {sw_field_create(block), sw_field_create(block), sw_field_create(block)},
                           sw_field_create(block)};
}

void sw_flux_integral_destroy(sw_flux_integral *work)
{
    for (int a = 0; a < 3; a++)
        sw_array_destroy(work->courant[a]);
    sw_array_destroy(work->at_face);
    *work = (sw_flux_integral){0};
}

/* The Lagrange weights of the cells behind and ahead, summed over Gauss points whose positions have
 * this mean and mean square. The middle cell has the rest. */
typedef struct {
    sw_real behind, ahead;
} weights;

static inline weights lagrange(sw_real mean, sw_real mean_square)
{
    return (weights){(mean_square - mean) / 2, (mean_square + mean) / 2};
}

static inline sw_real blend(weights w, sw_real behind, sw_real middle, sw_real ahead)
{
    return middle + w.behind * (behind - middle) + w.ahead * (ahead - middle);
}

/* Across the flow: the face, traced back by `age` of the step at its two sides' velocities. */
static inline weights across(sw_real low, sw_real high, sw_real age)
{
    const sw_real mean = -age * (low + high) / 2, half_width = (1 - age * (high - low)) / 2;
    return lagrange(mean, mean * mean + half_width * half_width * (1.0F / 3));
}

/* Along the flow: the weights of two cells on each side, at a distance from the face. */
typedef struct {
    sw_real far_low, low, high, far_high;
} four_weights;

static inline four_weights along(sw_real position, sw_real share_of_low)
{
    const sw_real from_low = position + 0.5F, from_high = position - 0.5F;
    const sw_real bend =
        from_low * from_high / 2; /* both quadratics share the line between the two */
    const sw_real a = share_of_low * bend, b = bend - a;
    return (four_weights){a, b - 2 * a - from_high, a - 2 * b + from_low, b};
}

static inline sw_real line_value(four_weights w, const sw_real *q, ptrdiff_t s)
{
    return w.far_low * q[-2 * s] + w.low * q[-s] + w.high * q[0] + w.far_high * q[s];
}

static inline sw_real sheet_value(four_weights w, weights wb, const sw_real *q, ptrdiff_t s,
                                  ptrdiff_t sb)
{
    return blend(wb, line_value(w, q - sb, s), line_value(w, q, s), line_value(w, q + sb, s));
}

/* What the velocity along the flow alone would add to the upwind cell's value, bounded so that it
 * makes no new extremes. Returns the amount to take back. */
static inline sw_real overshoot(sw_real value, const sw_real *q, ptrdiff_t s, sw_real courant)
{
    const sw_real low = q[-s], high = q[0], far_low = q[-2 * s], far_high = q[s];
    const bool forward = courant > 0;
    const sw_real donor = forward ? low : high, behind = donor - (forward ? far_low : far_high);
    const sw_real ahead = (forward ? high : low) - donor;
    const sw_real most = behind * ahead > 0 ? sw_min(sw_abs(behind), sw_abs(ahead)) : 0;
    return value - donor - sw_clamp(value - donor, -most, most);
}

static void face_means(const sw_flux_integral *work, int a, sw_box faces, const sw_real *field,
                       sw_interpolant stencil, sw_real swept)
{
    const sw_block *block = work->block;
    const int b = (a + 1) % 3, c = (a + 2) % 3;
    const ptrdiff_t s = block->stride[a], sb = block->stride[b], sc = block->stride[c];
    const sw_real *ca = work->courant[a], *cb = work->courant[b], *cc = work->courant[c];
    const sw_real bias = stencil == SW_UPWIND_LIMITED ? 1 : 0, early = swept * EARLY,
                  late = swept * LATE;
    sw_real *at_face = work->at_face;
    SW_FOR_ROWS (row, block, faces) {
        SW_VECTORISE
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++) {
            const sw_real *q = field + p, courant = ca[p];
            /* The velocities across the flow are the upwind cell's. */
            const sw_real from_low = courant > 0 ? 1 : 0, from_high = 1 - from_low;
            const sw_real b0 = from_low * cb[p - s] + from_high * cb[p],
                          b1 = from_low * cb[p - s + sb] + from_high * cb[p + sb];
            const sw_real c0 = from_low * cc[p - s] + from_high * cc[p],
                          c1 = from_low * cc[p - s + sc] + from_high * cc[p + sc];
            const sw_real share_of_low = 0.5F + bias * (from_low - 0.5F);
            const four_weights w1 = along(-early * courant, share_of_low),
                               w2 = along(-late * courant, share_of_low);
            const weights b_1 = across(b0, b1, early), b_2 = across(b0, b1, late);
            const sw_real first =
                blend(across(c0, c1, early), sheet_value(w1, b_1, q - sc, s, sb),
                      sheet_value(w1, b_1, q, s, sb), sheet_value(w1, b_1, q + sc, s, sb));
            const sw_real second =
                blend(across(c0, c1, late), sheet_value(w2, b_2, q - sc, s, sb),
                      sheet_value(w2, b_2, q, s, sb), sheet_value(w2, b_2, q + sc, s, sb));
            /* The Jacobian: the swept volume's cross-section at each of the two points. */
            const sw_real j1 = (1 - early * (b1 - b0)) * (1 - early * (c1 - c0));
            const sw_real j2 = (1 - late * (b1 - b0)) * (1 - late * (c1 - c0));
            const sw_real straight = (line_value(w1, q, s) + line_value(w2, q, s)) / 2;
            at_face[p] = first + (second - first) * j2 / (j1 + j2) -
                         bias * overshoot(straight, q, s, courant);
        }
    }
}

/* On the faces of the field's own control volumes. */
static void set_courant(sw_flux_integral *work, const sw_flux_step *step, int axis)
{
    const sw_block *block = work->block;
    const ptrdiff_t shift = axis < 0 ? 0 : block->stride[axis];
    const sw_real dt = (sw_real)step->dt;
    SW_FOR_AXES (a, block) {
        const sw_real *u = step->velocity[a];
        sw_real *courant = work->courant[a];
        SW_FOR_ROWS (row, block, sw_block_grown(block, 1)) {
            const sw_real *per_width = sw_along(&block->per_gap[a], row);
            SW_VECTORISE
            for (int i = 0; i < row.n; i++) {
                const ptrdiff_t p = row.at + i;
                courant[p] = sw_clamp((u[p] + u[p - shift]) / 2 * dt * per_width[i], -MOST_COURANT,
                                      MOST_COURANT);
            }
        }
    }
}

/* The differences from the field's own value leave out the field times the divergence, which is
 * zero but in and next to the hull. */
static void add_fluxes(const sw_flux_integral *work, int a, sw_box box, const sw_real *field,
                       sw_real *result)
{
    const ptrdiff_t s = work->block->stride[a];
    const sw_real *courant = work->courant[a], *at_face = work->at_face;
    SW_FOR_ROWS (row, work->block, box) {
        SW_VECTORISE
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
            result[p] +=
                courant[p] * (at_face[p] - field[p]) - courant[p + s] * (at_face[p + s] - field[p]);
    }
}

/* The paper advects velocity with no regard to density, which lets the air's speed into the water
 * and is unstable in violent flow. So each flux is weighted by the density at its face, a geometric
 * mean, over that of the volume it enters. In one fluid this changes nothing. */
static void add_weighted_fluxes(const sw_flux_integral *work, int a, int axis, sw_box box,
                                const sw_real *density, const sw_real *field, sw_real *result)
{
    const ptrdiff_t s = work->block->stride[a], c = work->block->stride[axis];
    const sw_real *courant = work->courant[a], *at_face = work->at_face;
    SW_FOR_ROWS (row, work->block, box) {
        SW_VECTORISE
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++) {
            const sw_real per_own = 1 / (density[p] + density[p - c]);
            const sw_real low =
                courant[p] * sw_sqrt((density[p - s] + density[p - s - c]) * per_own);
            const sw_real high =
                courant[p + s] * sw_sqrt((density[p + s] + density[p + s - c]) * per_own);
            /* Bounded, so that water entering air replaces its velocity and no more. */
            result[p] +=
                sw_clamp(low, -2 * sw_abs(courant[p]), MOST_COURANT) * (at_face[p] - field[p]) -
                sw_clamp(high, -MOST_COURANT, 2 * sw_abs(courant[p + s])) *
                    (at_face[p + s] - field[p]);
        }
    }
}

void sw_add_flux_integral(sw_flux_integral *work, const sw_flux_step *step, sw_interpolant stencil,
                          int axis, sw_box box, const sw_real *field, sw_real *result)
{
    set_courant(work, step, axis);
    SW_FOR_AXES (a, work->block) {
        face_means(work, a, sw_box_stretch(box, a, 0, 1), field, stencil,
                   step->instantaneous ? 0 : 1);
        if (step->density)
            add_weighted_fluxes(work, a, axis, box, step->density, field, result);
        else
            add_fluxes(work, a, box, field, result);
    }
}
