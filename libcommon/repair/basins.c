#include "repair/basins.h"

#include "base/memory.h"

/* Of the cube of the mesh's size. Anything smaller is a wrinkle. */
static const double LEAST_VOLUME = 1e-7;

/* The skin below a rising level falls into patches, which join as it rises. */
typedef struct {
    int joined_to;
    enum { DRY, WET, BASIN } kind;
    double volume; /* between the patch and the first level: negative for a hollow */
    double spill;  /* the height at which a basin met the sea */
} patch;

static int root_of(patch *patches, int v)
{
    while (patches[v].joined_to != v)
        v = patches[v].joined_to = patches[patches[v].joined_to].joined_to;
    return v;
}

/* A side is covered when the level has passed both its ends. */
typedef struct {
    double height;
    int end[2];
} link;

static int by_height(const void *a, const void *b)
{
    const link *p = a, *q = b;
    return (p->height > q->height) - (p->height < q->height);
}

static link link_of(const sw_shell *shell, size_t side)
{
    return (link){
        fmax(sw_side_point(shell, side, 0).e[SW_Z], sw_side_point(shell, side, 1).e[SW_Z]),
        {sw_side_vertex(shell, side, 0), sw_side_vertex(shell, side, 1)}};
}

static size_t find_basins(const sw_shell *shell, double level, patch *patches)
{
    for (size_t s = 0; s < 3 * shell->faces.count; s++) {
        const link l = link_of(shell, s);
        if (l.height < level)
            patches[root_of(patches, l.end[0])].joined_to = root_of(patches, l.end[1]);
    }
    for (size_t f = 0; f < shell->faces.count; f++) {
        const sw_triangle face = sw_shell_triangle(shell, f);
        size_t low = 0;
        while (low < 2 && face.corner[low].e[SW_Z] >= level)
            low++;
        patches[root_of(patches, sw_side_vertex(shell, 3 * f, low))].volume +=
            sw_triangle_volume_below(&face, level);
    }
    size_t basins = 0;
    const double least = LEAST_VOLUME * pow(shell->size, 3);
    for (patch *p = patches; p < patches + shell->vertices.count; p++) {
        p->kind = p->volume < -least ? BASIN : p->volume > 0 ? WET : DRY;
        basins += p->kind == BASIN;
    }
    return basins;
}

static bool is_sea(const patch *p)
{
    return p->kind == WET || !isnan(p->spill);
}

/* A basin takes in what it meets until that is the sea, of which it then counts as a part. The
 * first patch is of the later kind. */
static void meet(patch *first, patch *second, int number_of_first, double height)
{
    if (first->kind != BASIN || (!is_sea(first) && !is_sea(second))) {
        second->joined_to = number_of_first;
        return;
    }
    first->spill = fmin(first->spill, height);
    if (second->kind == BASIN)
        second->spill = fmin(second->spill, height);
    else
        second->kind = WET;
}

static void raise_level(const sw_shell *shell, double level, patch *patches)
{
    link *links = SW_NEW(link, 3 * shell->faces.count);
    size_t count = 0;
    for (size_t s = 0; s < 3 * shell->faces.count; s++)
        if (link_of(shell, s).height >= level)
            links[count++] = link_of(shell, s);
    qsort(links, count, sizeof *links, by_height);
    for (const link *l = links; l < links + count; l++) {
        int own = root_of(patches, l->end[0]), other = root_of(patches, l->end[1]);
        if (patches[own].kind < patches[other].kind) {
            own = other;
            other = root_of(patches, l->end[0]);
        }
        if (own != other)
            meet(&patches[own], &patches[other], own, l->height);
    }
    free(links);
}

size_t sw_shell_drop_basins(sw_shell *shell, double level)
{
    patch *patches = SW_NEW(patch, shell->vertices.count);
    for (size_t v = 0; v < shell->vertices.count; v++)
        patches[v] = (patch){.joined_to = (int)v, .spill = NAN};
    size_t basins = 0;
    if (find_basins(shell, level, patches))
        raise_level(shell, level, patches);
    for (size_t v = 0; v < shell->vertices.count; v++)
        basins += isnan(patches[v].spill) ? 0 : 1;
    const double rounding = 1e-6 * shell->size;
    for (size_t s = 0; basins && s < 3 * shell->faces.count; s++)
        if (sw_side_point(shell, s, 0).e[SW_Z] <
            patches[root_of(patches, sw_side_vertex(shell, s, 0))].spill - rounding)
            sw_shell_discard(shell, s / 3);
    free(patches);
    if (basins)
        sw_shell_connect(shell, &(sw_weld_report){0});
    return basins;
}
