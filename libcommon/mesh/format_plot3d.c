/* Plot3D surfaces in ASCII: perhaps a count of blocks; each block's three sizes, one of them 1;
 * and then all of a block's x, all its y and all its z. */
#include "base/memory.h"
#include "mesh/reader.h"

static bool are_counts(const double *row, int length)
{
    for (int i = 0; i < length; i++)
        if (row[i] < 1 || row[i] != floor(row[i]))
            return false;
    return true;
}

/* Leaves the scanner before the sizes. */
static bool find_sizes(sw_scanner *scanner, size_t *blocks)
{
    double row[3];
    scanner->free_format = true;
    sw_scanner ahead = *scanner;
    int length = sw_scan_row(&ahead, row, 3);
    if (length == 0) { /* a title */
        *scanner = ahead;
        length = sw_scan_row(&ahead, row, 3);
    }
    *blocks = 1;
    if (length == 1 && are_counts(row, 1) && sw_scan_count(scanner, blocks))
        length = sw_scan_row(&ahead, row, 3);
    return length >= 3 && length % 3 == 0 && (size_t)length <= 3 * *blocks && are_counts(row, 3);
}

static bool recognise(sw_scanner scanner)
{
    size_t blocks = 0;
    return find_sizes(&scanner, &blocks);
}

/* Gives the two sizes that are not 1, in the order of the data. */
static bool read_size(sw_scanner *scanner, size_t size[2])
{
    size_t n[3];
    for (int a = 0; a < 3; a++)
        if (!sw_scan_count(scanner, &n[a]))
            return false;
    if (n[0] != 1 && n[1] != 1 && n[2] != 1)
        return sw_scan_fail(
            scanner, "a block of %zu x %zu x %zu is a volume grid; export the hull's surface", n[0],
            n[1], n[2]);
    size[0] = n[0] == 1 ? n[1] : n[0];
    size[1] = n[0] == 1 || n[1] == 1 ? n[2] : n[1];
    return (double)size[0] * (double)size[1] <= SW_MOST_TRIANGLES ||
           sw_scan_fail(scanner, "over the limit of %d triangles", SW_MOST_TRIANGLES);
}

static bool read_block(sw_scanner *scanner, const size_t size[2], sw_mesh_file *file)
{
    file->vertices.count = 0;
    for (int a = 0; a < 3; a++)
        for (size_t p = 0; p < size[0] * size[1]; p++) {
            if (a == 0)
                SW_APPEND(&file->vertices, (sw_vector){{0}});
            if (!sw_scan_number(scanner, &file->vertices.items[p].e[a]))
                return false;
        }
    for (size_t j = 1; j < size[1]; j++)
        for (size_t i = 1; i < size[0]; i++) {
            const size_t last = j * size[0] + i;
            const size_t corner[4] = {last - size[0] - 1, last - size[0], last, last - 1};
            for (int c = 0; c < 4; c++)
                SW_APPEND(&file->corners, file->vertices.items[corner[c]]);
            if (!sw_face_end(scanner, file))
                return false;
        }
    return true;
}

static bool read(sw_scanner *scanner, sw_mesh_file *file)
{
    size_t blocks = 0, size[2];
    find_sizes(scanner, &blocks);
    sw_scanner sizes = *scanner;
    for (size_t b = 0; b < blocks; b++)
        if (!read_size(scanner, size))
            return false;
    for (size_t b = 0; b < blocks; b++)
        if (!read_size(&sizes, size) || !read_block(scanner, size, file))
            return false;
    return sw_scan_end(scanner);
}

const sw_format_reader SW_PLOT3D = {"plot3d", recognise, read};
