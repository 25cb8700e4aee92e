#include "ship/refit.h"

#include "cut/recut.h"
#include "flow/boundary.h"
#include "flow/flow.h"
#include "flow/follow.h"
#include "flow/levelset.h"
#include "flow/project.h"
#include "layer/integral.h"

/* Air that was in the hull or in a sliver has the water's pressure, or one of its size. That would
 * throw it about, now that it is light. */
static void release_air(sw_flow *flow, const sw_real *volume_before)
{
    SW_FOR_ROWS (row, &flow->block, flow->block.cells)
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
            if (volume_before[p] < 1 && flow->surface.fraction[p] < 0.5F)
                flow->pressure[p] = 0;
    sw_halo_fill(&flow->block, flow->pressure, &flow->pressure_edges, 1);
}

void sw_flow_cut_again(sw_flow *flow, const sw_mesh *hull)
{
    sw_solid solid = sw_solid_of(hull);
    sw_cut_again(&flow->cut, &solid);
    sw_flow_follow_cut(flow, &solid);
    sw_surface_follow_cut(&flow->surface);
    sw_solid_destroy(&solid);
}

void sw_flow_recut(sw_flow *flow, const sw_mesh *hull)
{
    /* Cells and faces that open take what was extended into them; F and phi already are. */
    const sw_block *block = &flow->block;
    sw_extension pressure;
    sw_extension_create(&pressure, &flow->cut, -1, 0, block->cells, &flow->pressure_edges,
                        SW_EXTEND_ALONG_NORMAL);
    sw_extend(&pressure, flow->pressure, 1);
    sw_extension_destroy(&pressure);
    sw_extend_velocity(flow->velocity_extension, flow->velocity, flow->surface.fraction, 1);

    sw_real *volume_before = sw_field_create(block);
    sw_field_copy(block, volume_before, flow->cut.volume);
    sw_flow_cut_again(flow, hull);
    if (sw_is_turbulent(&flow->methods))
        sw_hand_on_integrals(&flow->layer, flow->work);
    sw_surface_extend(&flow->surface);
    if (sw_uses_level_set(&flow->methods))
        sw_level_set_mollify(flow);
    else
        sw_field_fill(block, flow->advection.capacity, 1);
    sw_follow_surface(flow);
    release_air(flow, volume_before);
    sw_array_destroy(volume_before);

    /* The impulse that fits the flow to the new wall is no pressure. If this solve fails, so will
     * the next step's, which reports it. */
    sw_impose_boundaries(flow, flow->time, 0);
    sw_accelerate(flow, 0);
    sw_project(flow, flow->previous_dt, 0);
    sw_flow_forget_trend(flow);
    sw_enter_phase(&flow->stopwatch, SW_PHASE_OUTSIDE);
}
