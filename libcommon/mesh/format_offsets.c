/* A table of offsets, lofted into a closed hull. */
#include "base/report.h"
#include "mesh/outlines.h"
#include "mesh/reader.h"
#include "offsets/loft.h"
#include "offsets/offsets.h"
#include "offsets/split.h"

/* An index beyond the net gives the point on the centreplane beside the last, which closes the
 * bottom, the deck and the ends. */
static sw_vector point_of(const sw_net *net, int station, int row)
{
    const int i = sw_imax(0, sw_imin(station, (int)net->x.count - 1)),
              k = sw_imax(0, sw_imin(row, (int)net->rows - 1));
    const size_t at = (size_t)i * net->rows + (size_t)k;
    return (sw_vector){{net->x.items[i], i == station && k == row ? net->y[at] : 0, net->z[at]}};
}

/* The part of a triangle that has breadth. */
static void add_clipped(sw_mesh *mesh, sw_vector a, sw_vector b, sw_vector c)
{
    const sw_vector corner[3] = {a, b, c};
    sw_vector kept[4];
    int count = 0;
    for (int k = 0; k < 3; k++) {
        const sw_vector own = corner[k], next = corner[(k + 1) % 3];
        const bool is_inside = own.e[SW_Y] > 0;
        const sw_vector inside = is_inside ? own : next, outside = is_inside ? next : own;
        if (own.e[SW_Y] >= 0)
            kept[count++] = own;
        if (inside.e[SW_Y] > 0 && outside.e[SW_Y] < 0) {
            kept[count] =
                sw_between(inside, outside, inside.e[SW_Y] / (inside.e[SW_Y] - outside.e[SW_Y]));
            kept[count++].e[SW_Y] = 0;
        }
    }
    for (int k = 2; k < count; k++)
        sw_mesh_add_off_centre(mesh, kept[0], kept[k - 1], kept[k]);
}

static void cover(const sw_net *net, sw_mesh *mesh)
{
    for (int i = -1; i < (int)net->x.count; i++)
        for (int k = -1; k < (int)net->rows; k++) {
            const sw_vector p[4] = {point_of(net, i, k), point_of(net, i, k + 1),
                                    point_of(net, i + 1, k + 1), point_of(net, i + 1, k)};
            add_clipped(mesh, p[0], p[1], p[2]);
            add_clipped(mesh, p[0], p[2], p[3]);
        }
    sw_mesh_mirror(mesh, SW_Y);
}

static sw_word text_of(const sw_scanner *scanner)
{
    return (sw_word){scanner->next, (size_t)(scanner->end - scanner->next)};
}

static bool recognise(sw_scanner scanner)
{
    return sw_worksheet_is_likely(text_of(&scanner));
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    sw_offsets table;
    const bool ok = sw_offsets_read(&table, scanner->name, text_of(scanner));
    file->unit = table.unit ? table.unit->factor : 0;
    if (table.has_heading) /* otherwise another reader's complaint is the likelier one */
        scanner->next = scanner->end;
    if (ok && table.sections.kind == SW_OUTLINES) {
        sw_mesh_of_outlines(&file->mesh, &table.sections, true);
    } else if (ok) {
        sw_net net = sw_net_of(&table.sections);
        cover(&net, &file->mesh);
        sw_net_destroy(&net);
    }
    for (size_t n = 0; ok && n < table.notices.count; n++) {
        const sw_notice *notice = &table.notices.items[n];
        (notice->is_warning ? sw_warn_and_keep : sw_note)("%s: %s", scanner->name, notice->text);
    }
    sw_offsets_destroy(&table);
    return ok;
}

const sw_format_reader SW_OFFSETS = {"offsets", recognise, read};
