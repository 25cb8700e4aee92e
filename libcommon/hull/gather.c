#include "hull/gather.h"

#include "base/memory.h"
#include "hull/halves.h"
#include "hull/units.h"
#include "io/path.h"
#include "mesh/format.h"

/* Squares and cubes of lengths must fit a double with room to spare. */
static const double LEAST_SIZE = 1e-30, MOST_SIZE = 1e30;

const char *sw_mesh_name(const char *path)
{
    return sw_is_standard(path) ? "standard input" : path;
}

static bool read_turned(const char *path, sw_placing *placing, sw_mesh *mesh, sw_gathered *found)
{
    sw_mesh_file file;
    const bool ok = sw_mesh_read(path, placing->unit, &file);
    *mesh = file.mesh;
    if (!ok || (file.is_cad &&
                !sw_settle_cad_unit(sw_mesh_name(path), sw_cad_last_units(), placing, mesh)))
        return false;
    found->format = found->format ? found->format : file.format;
    found->triangles += mesh->count;
    found->has_cad |= file.is_cad;
    found->unit = found->unit > 0 ? found->unit : file.unit;
    if (found->triangles > SW_MOST_TRIANGLES)
        return sw_fail("the files hold over %d triangles together; export coarser meshes",
                       SW_MOST_TRIANGLES);
    for (int a = 0; a < 2; a++)
        if (file.mirror[a])
            found->is_mirrored |= sw_mirror_by_flag(mesh, a, sw_mesh_name(path));
    const sw_bounds own = sw_mesh_bounds(mesh);
    sw_bounds_include(&found->bounds, own.low);
    sw_bounds_include(&found->bounds, own.high);

    sw_orient(mesh, placing);
    const sw_bounds turned = sw_mesh_bounds(mesh);
    const double size = sw_norm(sw_minus(turned.high, turned.low));
    return (size > LEAST_SIZE && sw_norm(turned.low) + size < MOST_SIZE) ||
           sw_fail(
               "%s: the mesh's size, %g, is out of range; check its coordinates and --waterline",
               sw_mesh_name(path), size);
}

/* An appendage may be whole although the hull is a half. */
static bool mirror_as_told(sw_mesh_paths files, sw_mesh *meshes)
{
    for (int f = 0; f < files.count; f++)
        if ((f == 0 || sw_half_side(&meshes[f])) &&
            !sw_mirror_half(&meshes[f], sw_mesh_name(files.paths[f])))
            return false;
    return true;
}

/* Once joined to a whole appendage, a half would no longer look like one. But halves on both sides
 * make a whole by themselves. */
static bool mirror_open_halves(sw_mesh *meshes, int count)
{
    int *side = SW_NEW(int, count);
    bool has[3] = {false};
    for (int f = 0; f < count; f++) {
        side[f] = sw_open_half_side(&meshes[f]);
        has[side[f] + 1] = true;
    }
    const bool mirrors = has[0] != has[2];
    for (int f = 0; f < count && mirrors; f++)
        if (side[f])
            sw_mirror_half(&meshes[f], "");
    free(side);
    return mirrors;
}

bool sw_gather(sw_mesh_paths files, sw_placing *placing, sw_mesh *mesh, sw_gathered *found)
{
    *found = (sw_gathered){.bounds = sw_bounds_empty()};
    sw_mesh *meshes = SW_NEW(sw_mesh, files.count);
    bool ok = true;
    for (int f = 0; ok && f < files.count; f++) {
        for (int other = 0; ok && other < f; other++)
            ok = !sw_same_file(files.paths[f], files.paths[other]) ||
                 sw_fail("%s is given twice; for two such hulls give --twin",
                         sw_mesh_name(files.paths[f]));
        ok = ok && read_turned(files.paths[f], placing, &meshes[f], found);
    }
    if (ok && !isnan(placing->file_unit) && !found->has_cad)
        ok = sw_fail("--file-unit is for IGES and STEP, and a mesh states no unit; drop it");
    if (ok && isfinite(placing->mirror))
        ok = found->is_mirrored = mirror_as_told(files, meshes);
    else if (ok && files.count > 1)
        found->is_mirrored |= mirror_open_halves(meshes, files.count);

    *mesh = meshes[0];
    for (int f = 1; f < files.count; f++) {
        for (size_t t = 0; t < meshes[f].count; t++)
            SW_APPEND(mesh, meshes[f].items[t]);
        sw_mesh_destroy(&meshes[f]);
    }
    free(meshes);
    return ok;
}
