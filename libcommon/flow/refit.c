#include "flow/refit.h"

#include "cut/recut.h"
#include "flow/boundary.h"
#include "flow/flow.h"
#include "flow/follow.h"
#include "flow/levelset.h"
#include "flow/project.h"
#include "flow/terms.h"

/* Air that was in the hull or beside it may have the water's pressure, or one of its size. That
 * would throw it about, now that it is light. */
static void release_air(sw_flow *flow, const sw_real *volume_before)
{
    SW_FOR_ROWS (row, &flow->block, flow->cut.near)
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
            if (volume_before[p] < 1 && flow->surface.fraction[p] < 0.5F)
                flow->pressure[p] = 0;
    sw_halo_fill(&flow->block, flow->pressure, &flow->pressure_edges, 1);
}

static void cut_again(sw_flow *flow, const sw_solid *hull)
{
    sw_cut_again(&flow->cut, hull);
    sw_flow_follow_cut(flow, hull);
    sw_surface_follow_cut(&flow->surface);
}

void sw_flow_cut_again(sw_flow *flow, const sw_mesh *hull)
{
    sw_solid solid = sw_solid_of(hull);
    cut_again(flow, &solid);
    sw_solid_destroy(&solid);
}

/* F and phi already are. */
static void extend_flow(sw_flow *flow)
{
    const sw_block *block = &flow->block;
    sw_extension pressure;
    sw_extension_create(&pressure, &flow->cut, -1, 0, block->cells, &flow->pressure_edges,
                        SW_EXTEND_ALONG_NORMAL);
    sw_extend(&pressure, flow->pressure, 1);
    sw_extension_destroy(&pressure);
    sw_extend_velocity(flow, 1);
}

void sw_flow_move_hull(sw_flow *flow, const sw_solid *hull)
{
    const sw_block *block = &flow->block;
    extend_flow(flow);
    sw_real *volume_before = flow->work[2];
    SW_FOR_ROWS (row, block, sw_near_hull(&flow->cut, 2, block->cells))
        for (ptrdiff_t p = row.at; p < row.at + row.n; p++)
            volume_before[p] = flow->cut.volume[p];
    for (size_t c = 0; c < flow->cut.cut_cells.count && flow->advection.capacity; c++)
        flow->advection.capacity[flow->cut.cut_cells.items[c].at] = 1;

    cut_again(flow, hull);
    sw_surface_extend(&flow->surface);
    release_air(flow, volume_before);
    if (sw_uses_level_set(&flow->methods))
        sw_level_set_mollify(flow);
    sw_follow_surface(flow);
}

void sw_flow_reproject(sw_flow *flow)
{
    /* The impulse that fits the flow to the new wall is no pressure. If this solve fails, so will
     * the next step's, which reports it. */
    sw_impose_boundaries(flow, flow->time, 0);
    sw_accelerate(flow, 0);
    sw_project(flow, flow->previous_dt, 0);
    sw_flow_forget_trend(flow);
    sw_time_task(&flow->stopwatch, SW_TASK_OUTSIDE);
}
