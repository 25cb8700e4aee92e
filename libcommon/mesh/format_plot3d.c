/* Plot3D surfaces in ASCII: perhaps a count of blocks; each block's three sizes, one of them 1;
 * and then all of a block's x, all its y, all its z, and perhaps its blanking. The lines may break
 * anywhere, so only the count of numbers tells these forms apart. */
#include "base/memory.h"
#include "mesh/reader.h"

typedef struct {
    sw_scanner sizes, data;
    size_t blocks;
    double points;
} layout;

static void skip_title(sw_scanner *scanner)
{
    double row[1];
    scanner->free_format = true;
    sw_scanner ahead = *scanner;
    for (int line = 0; line < SW_MOST_TITLE_LINES && sw_scan_row(&ahead, row, 1) == 0; line++)
        *scanner = ahead;
}

static bool read_size(sw_scanner *scanner, size_t n[3])
{
    for (int a = 0; a < 3; a++)
        if (!sw_scan_count(scanner, &n[a]) || n[a] == 0)
            return false;
    return true;
}

static bool find_layout(sw_scanner scanner, bool is_counted, layout *l)
{
    *l = (layout){.blocks = 1};
    if (is_counted && !sw_scan_count(&scanner, &l->blocks))
        return false;
    l->sizes = scanner;
    for (size_t b = 0, n[3]; b < l->blocks; b++) {
        if (!read_size(&scanner, n))
            return false;
        l->points += (double)n[0] * (double)n[1] * (double)n[2];
    }
    l->data = scanner;
    return l->points >= 4;
}

static bool recognise(sw_scanner scanner)
{
    layout l;
    skip_title(&scanner);
    return find_layout(scanner, true, &l) || find_layout(scanner, false, &l);
}

static double count_numbers(sw_scanner scanner)
{
    double count = 0;
    for (double value = 0; sw_scan_number(&scanner, &value); scanner.repeats = 0)
        count += 1 + (double)scanner.repeats;
    return count;
}

/* If no form fits, the one that the first line suggests will say why. */
static layout choose_layout(sw_scanner scanner, bool *is_blanked)
{
    layout l[2];
    bool found[2];
    for (int counted = 1; counted >= 0; counted--) {
        found[counted] = find_layout(scanner, counted, &l[counted]);
        const double each = found[counted] ? count_numbers(l[counted].data) / l[counted].points : 0;
        *is_blanked = each == 4;
        if (each == 3 || each == 4)
            return l[counted];
    }
    double row[3];
    return l[found[1] && (!found[0] || sw_scan_row(&scanner, row, 3) != 3)];
}

/* A blanked point gets no x. */
static bool read_points(sw_scanner *scanner, size_t count, bool is_blanked, sw_vertices *points)
{
    points->count = 0;
    for (int a = 0; a < 3 + is_blanked; a++)
        for (size_t p = 0; p < count; p++) {
            double value = 0;
            if (!sw_scan_number(scanner, &value))
                return false;
            if (a == 0)
                SW_APPEND(points, (sw_vector){{0}});
            if (a < 3)
                points->items[p].e[a] = value;
            else if (value == 0)
                points->items[p].e[SW_X] = NAN;
        }
    return true;
}

static bool read_block(sw_scanner *scanner, const size_t n[3], bool is_blanked, sw_mesh_file *file)
{
    if (n[0] != 1 && n[1] != 1 && n[2] != 1)
        return sw_scan_fail(
            scanner, "a block of %zu x %zu x %zu is a volume grid; export the hull's surface", n[0],
            n[1], n[2]);
    const size_t along = n[0] == 1 ? n[1] : n[0], across = n[0] == 1 || n[1] == 1 ? n[2] : n[1];
    if ((double)along * (double)across > SW_MOST_TRIANGLES)
        return sw_scan_fail(scanner, "over the limit of %d triangles", SW_MOST_TRIANGLES);
    if (!read_points(scanner, along * across, is_blanked, &file->vertices))
        return false;
    for (size_t j = 1; j < across; j++)
        for (size_t i = 1; i < along; i++) {
            const size_t last = j * along + i;
            const size_t corner[4] = {last - along - 1, last - along, last, last - 1};
            for (int c = 0; c < 4; c++)
                if (!isnan(file->vertices.items[corner[c]].e[SW_X]))
                    SW_APPEND(&file->corners, file->vertices.items[corner[c]]);
            if (file->corners.count < 4)
                sw_remark_on(file, 1, "blanked cells");
            else if (!sw_face_end(scanner, file))
                return false;
            file->corners.count = 0;
        }
    return true;
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    bool is_blanked = false;
    skip_title(scanner);
    layout l = choose_layout(*scanner, &is_blanked);
    *scanner = l.data;
    for (size_t b = 0, n[3]; b < l.blocks; b++)
        if (!read_size(&l.sizes, n) || !read_block(scanner, n, is_blanked, file))
            return false;
    return sw_scan_end(scanner);
}

const sw_format_reader SW_PLOT3D = {"plot3d", recognise, read};
