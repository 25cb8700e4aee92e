#include "io/blockwise.h"

#include "base/memory.h"
#include "grid/team.h"

sw_box sw_block_owned(const sw_block *block, sw_field field)
{
    const sw_field_info *about = sw_field_about(field);
    sw_box box = about->is_map ? sw_box_slice(block->cells, SW_Z, 0, 1) : block->cells;
    SW_FOR_AXES (a, block)
        box.hi[a] += about->on_faces[a] && block->part[a] == block->parts[a] - 1;
    return box;
}

static double team_checksum(const sw_block *block, sw_box box, const sw_real *dense)
{
    double checksum = sw_checksum(dense, sw_block_in_grid(block, box));
    sw_team_sum(&checksum, 1);
    return checksum;
}

bool sw_block_read(const sw_block *block, const sw_case *file, sw_field field, sw_real *values,
                   bool *edited)
{
    const sw_box box = sw_block_owned(block, field);
    sw_real *dense = SW_NEW(sw_real, sw_box_size(box));
    const bool ok = sw_team_agree(sw_case_read(file, field, sw_block_in_grid(block, box), dense));
    sw_field_unpack(block, values, box, dense);
    if (edited)
        *edited = sw_case_was_edited(file, field, team_checksum(block, box, dense));
    free(dense);
    return ok;
}

/* What goes in the file. In 2-D, v has two faces there and one in memory. */
static sw_box written(const sw_block *block, sw_field field)
{
    sw_box box = sw_block_owned(block, field);
    box.hi[SW_Y] += !block->ghosts[SW_Y] && sw_field_about(field)->on_faces[SW_Y];
    return box;
}

void sw_block_write(const sw_block *block, sw_writer *writer, sw_field field, const sw_real *values)
{
    const sw_box box = written(block, field);
    const sw_box tall = sw_box_slice(box, SW_Z, 0, sw_field_extent(field, writer->grid).hi[SW_Z]);
    sw_real *dense = SW_NEW(sw_real, sw_box_size(tall));
    sw_field_pack(block, values, box, dense);
    sw_writer_put(writer, field, sw_block_in_grid(block, tall), dense);
    free(dense);
}

double sw_block_checksum(const sw_block *block, sw_field field, const sw_real *values)
{
    const sw_box box = sw_block_owned(block, field);
    sw_real *dense = SW_NEW(sw_real, sw_box_size(box));
    sw_field_pack(block, values, box, dense);
    const double checksum = team_checksum(block, box, dense);
    free(dense);
    return checksum;
}
