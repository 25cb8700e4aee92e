#include "mesh/labelled.h"

#include "base/memory.h"

void sw_labelled_add(sw_mesh_file *file, sw_numbers *labels, const double row[4])
{
    SW_APPEND(labels, row[0]);
    SW_APPEND(&file->vertices, ((sw_vector){{row[1], row[2], row[3]}}));
}

bool sw_labelled_finish(sw_scanner *scanner, sw_mesh_file *file, sw_numbers *labels,
                        double highest_used)
{
    bool ok = true, in_order = true;
    for (size_t n = 0; n < labels->count; n++)
        in_order &= labels->items[n] == (double)n + 1;
    if (!in_order && highest_used > (double)labels->count) {
        sw_vector *rows = file->vertices.items;
        file->vertices = (sw_vertices){0};
        for (size_t n = 0; ok && n < labels->count; n++)
            ok = sw_numbered_vertex(scanner, file, labels->items[n], rows[n]);
        free(rows);
    } else if (!in_order) {
        sw_remark_on(file, 0,
                     "its nodes' labels are out of order; went by row, as its own program does");
    }
    free(labels->items);
    return ok;
}
