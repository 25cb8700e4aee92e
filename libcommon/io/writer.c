#include "io/writer.h"

#include <errno.h>
#include <string.h>

#include "base/memory.h"
#include "base/options.h"
#include "grid/team.h"
#include "io/netcdf_support.h"
#include "io/text.h"

static bool laying_out(const sw_writer *writer)
{
    return writer->ok && writer->is_open;
}

static void check(sw_writer *writer, int code)
{
    /* HDF5 hides the system's reason behind its own, but leaves it in errno. */
    const bool no_room = errno == ENOSPC || errno == EFBIG || errno == EDQUOT;
    if (code != NC_NOERR && writer->ok)
        writer->ok = sw_fail("%s: cannot write: %s", sw_output_name(&writer->output),
                             no_room ? strerror(errno) : nc_strerror(code));
}

static void annotate(sw_writer *writer, int variable, const char *name, const char *text)
{
    check(writer, nc_put_att_text(writer->id, variable, name, strlen(text), text));
}

static int dimension(sw_writer *writer, const char *name, size_t length)
{
    int id = 0;
    if (nc_inq_dimid(writer->id, name, &id) != NC_NOERR)
        check(writer, nc_def_dim(writer->id, name, length, &id));
    return id;
}

static int axis_dimension(sw_writer *writer, int axis, bool on_faces)
{
    return dimension(writer, sw_dimension_name(axis, on_faces),
                     (size_t)writer->grid->axis[axis].n + on_faces);
}

/* Defines a variable, which keeps any attributes that a user gave the one it replaces. */
static int define(sw_writer *writer, const char *name, nc_type type, int rank,
                  const int *dimensions, const char *meaning)
{
    int variable = 0, old = 0;
    check(writer, nc_def_var(writer->id, name, type, rank, dimensions, &variable));
    if (meaning)
        annotate(writer, variable, "long_name", meaning);
    if (writer->source && nc_inq_varid(writer->source->id, name, &old) == NC_NOERR)
        check(writer, sw_netcdf_copy_notes(writer->source->id, old, writer->id, variable));
    return variable;
}

/* No coordinate gets an `axis` attribute: VTK would wrap the grid round a sphere. */
static void write_axis(sw_writer *writer, int a)
{
    const sw_axis *axis = &writer->grid->axis[a];
    double *centres = SW_NEW(double, axis->n), *bounds = SW_NEW(double, 2 * axis->n);
    for (size_t i = 0; i < (size_t)axis->n; i++) {
        centres[i] = sw_axis_centre(axis, (int)i);
        bounds[2 * i] = axis->face[i];
        bounds[2 * i + 1] = axis->face[i + 1];
    }
    const int cells[2] = {axis_dimension(writer, a, false), dimension(writer, "side", 2)};
    const int faces = axis_dimension(writer, a, true);
    char bounds_name[] = "?_bounds";
    bounds_name[0] = "xyz"[a];

    int variable = define(writer, sw_dimension_name(a, false), NC_DOUBLE, 1, cells, "cell centre");
    annotate(writer, variable, "bounds", bounds_name);
    if (a == SW_Z)
        annotate(writer, variable, "positive", "up");
    check(writer, nc_put_var_double(writer->id, variable, centres));
    variable = define(writer, sw_dimension_name(a, true), NC_DOUBLE, 1, &faces, "cell face");
    if (a == SW_Z)
        annotate(writer, variable, "positive", "up");
    check(writer, nc_put_var_double(writer->id, variable, axis->face));
    variable = define(writer, bounds_name, NC_DOUBLE, 2, cells, NULL);
    check(writer, nc_put_var_double(writer->id, variable, bounds));
    free(centres);
    free(bounds);
}

/* The staggering, in the SGRID convention, where a cell is a "volume". */
static void write_topology(sw_writer *writer)
{
    const int variable = define(writer, "staggering", NC_INT, 0, NULL, NULL), three = 3;
    annotate(writer, variable, "cf_role", "grid_topology");
    check(writer, nc_put_att_int(writer->id, variable, "topology_dimension", NC_INT, 1, &three));
    annotate(writer, variable, "node_dimensions", "xf yf zf");
    annotate(writer, variable, "volume_dimensions",
             "x: xf (padding: none) y: yf (padding: none) z: zf (padding: none)");
    check(writer, nc_put_var_int(writer->id, variable, &three));
}

static void write_provenance(sw_writer *writer)
{
    char *old = NULL, *conventions = NULL;
    if (writer->source)
        writer->ok = writer->ok && sw_case_text(writer->source, "history", &old) &&
                     sw_case_text(writer->source, "Conventions", &conventions);
    char *history = sw_format("%s%s%s", old ? old : "", old ? "\n" : "", sw_command_line());
    sw_writer_text(writer, "history", old && writer->source->is_own ? old : history);
    if (!conventions)
        sw_writer_text(writer, "Conventions", "CF-1.8 SGRID-0.3");
    const int version = SW_FORMAT_VERSION;
    check(writer, nc_put_att_int(writer->id, NC_GLOBAL, "sw_format_version", NC_INT, 1, &version));
    free(history);
    free(conventions);
    free(old);
}

static void carry_over(sw_writer *writer, sw_stage stage)
{
    const int code = sw_netcdf_carry_over(writer->source->id, writer->id, stage);
    if (code == NC_EBADTYPE && writer->ok)
        writer->ok = sw_fail("%s: holds a user-defined type, which cannot be copied; remove that "
                             "variable with `ncks -x -v`",
                             writer->source->name);
    check(writer, code);
}

void sw_writer_begin(sw_writer *writer, const char *path, const sw_grid *grid,
                     const sw_case *source, sw_stage stage)
{
    *writer = (sw_writer){.source = source, .grid = grid, .ok = true};
    if (sw_team_rank() > 0)
        return;
    writer->ok = sw_output_begin(&writer->output, path);
    errno = 0;
    if (writer->ok)
        check(writer, sw_netcdf_create(writer->output.draft.path, &writer->id));
    writer->is_open = writer->ok;
    if (!writer->ok)
        return;
    nc_set_fill(writer->id, NC_NOFILL, NULL);
    for (int a = 0; a < 3; a++)
        write_axis(writer, a);
    write_topology(writer);
    if (source)
        carry_over(writer, stage);
    write_provenance(writer);
}

void sw_writer_numbers(sw_writer *writer, const char *name, const double *values, size_t count)
{
    if (laying_out(writer))
        check(writer, nc_put_att_double(writer->id, NC_GLOBAL, name, NC_DOUBLE, count, values));
}

void sw_writer_number(sw_writer *writer, const char *name, double value)
{
    sw_writer_numbers(writer, name, &value, 1);
}

void sw_writer_text(sw_writer *writer, const char *name, const char *text)
{
    char *decoded = sw_text_as_utf8(text);
    if (laying_out(writer))
        annotate(writer, NC_GLOBAL, name, decoded);
    free(decoded);
}

void sw_writer_enclose(sw_writer *writer, const sw_case *coarse)
{
    if (laying_out(writer))
        check(writer, sw_netcdf_enclose(coarse->id, writer->id, SW_COARSE_RUN));
}

void sw_writer_checksum(sw_writer *writer, sw_field field, double checksum)
{
    char *name = sw_format("checksum_%s", sw_field_about(field)->name);
    sw_writer_number(writer, name, checksum);
    free(name);
}

void sw_writer_time(sw_writer *writer, double time)
{
    sw_writer_number(writer, "written_time", time);
    if (laying_out(writer))
        check(writer, nc_put_var_double(writer->id,
                                        define(writer, "time", NC_DOUBLE, 0, NULL, "time"), &time));
}

static void write_corners(sw_writer *writer, const char *name, const char *meaning,
                          const double *corners, size_t count)
{
    const int dimensions[] = {dimension(writer, "triangle", count), dimension(writer, "corner", 3),
                              dimension(writer, "xyz", 3)};
    const int variable = define(writer, name, NC_DOUBLE, 3, dimensions, meaning);
    check(writer, nc_put_var_double(writer->id, variable, corners));
}

void sw_writer_level_triangles(sw_writer *writer, const double *corners, size_t count)
{
    if (laying_out(writer))
        write_corners(writer, "level_triangles", "a moving hull, upright and on its own waterline",
                      corners, count);
}

void sw_writer_triangles(sw_writer *writer, const double *corners, size_t count)
{
    if (!laying_out(writer))
        return;
    write_corners(writer, "triangles", "the placed hull", corners, count);
    const int dimensions[] = {0, dimension(writer, "corner", 3), dimension(writer, "xyz", 3)};
    /* These two show whether another program has reversed them. */
    for (int d = 1; d < 3; d++)
        check(writer, nc_put_var_int(writer->id,
                                     define(writer, d == 1 ? "corner" : "xyz", NC_INT, 1,
                                            &dimensions[d], NULL),
                                     (int[]){0, 1, 2}));
}

void sw_writer_history(sw_writer *writer, const char *columns, const double *rows, size_t count,
                       size_t width)
{
    if (!laying_out(writer))
        return;
    const int dimensions[] = {dimension(writer, "load_record", count),
                              dimension(writer, "load_column", width)};
    const int variable =
        define(writer, "load_history", NC_DOUBLE, 2, dimensions, "loads on the hull at each step");
    annotate(writer, variable, "columns", columns);
    check(writer, nc_put_var_double(writer->id, variable, rows));
}

void sw_writer_column(sw_writer *writer, const char *name, const char *meaning,
                      const double *values, size_t count)
{
    if (!laying_out(writer))
        return;
    const int records = dimension(writer, "load_record", count);
    const int variable = define(writer, name, NC_DOUBLE, 1, &records, meaning);
    check(writer, nc_put_var_double(writer->id, variable, values));
}

static const char *sgrid_location(const sw_field_info *about)
{
    static const char *const faces[] = {"face1", "face2", "face3"};
    if (about->on_faces[SW_X] && about->on_faces[SW_Y])
        return "node";
    for (int a = 0; a < 3; a++)
        if (about->on_faces[a])
            return faces[a];
    return "volume";
}

void sw_writer_define(sw_writer *writer, sw_field field)
{
    if (!laying_out(writer))
        return;
    size_t values = 0;
    for (sw_field f = 0; f < SW_FIELD_COUNT; f++)
        if (f == field || writer->is_defined[f])
            values += sw_box_size(sw_field_extent(f, writer->grid));
    writer->ok = sw_output_has_room(&writer->output, (double)values * sizeof(sw_real));
    const sw_field_info *about = sw_field_about(field);
    const int rank = about->is_map ? 2 : 3;
    int dimensions[3];
    for (int a = 0; a < rank; a++)
        dimensions[rank - 1 - a] = axis_dimension(writer, a, about->on_faces[a]);
    const int variable = define(writer, about->name, SW_NC_REAL, rank, dimensions, about->meaning);
    if (about->is_map) {
        const sw_real missing = NAN;
        check(writer, nc_put_att(writer->id, variable, "_FillValue", SW_NC_REAL, 1, &missing));
    } else {
        annotate(writer, variable, "grid", "staggering");
        annotate(writer, variable, "location", sgrid_location(about));
    }
    writer->is_defined[field] = true;
}

static void put_box(sw_writer *writer, sw_field field, sw_box box, const sw_real *values)
{
    int variable = 0;
    check(writer, nc_inq_varid(writer->id, sw_field_about(field)->name, &variable));
    if (writer->is_shared)
        check(writer, sw_netcdf_make_collective(writer->id, variable));
    const sw_hyperslab slab = sw_hyperslab_of(field, box);
    check(writer, sw_nc_put_reals(writer->id, variable, slab.start, slab.count, values));
}

void sw_writer_keep(sw_writer *writer, sw_field field)
{
    sw_writer_define(writer, field);
    if (!laying_out(writer))
        return;
    double checksum = 0;
    sw_real *values = SW_NEW(sw_real, sw_box_size(sw_field_plane(field, writer->grid, 0)));
    sw_case alone = *writer->source; /* only this rank reads */
    alone.is_shared = false;
    for (int k = 0; writer->ok && k < sw_field_extent(field, writer->grid).hi[SW_Z]; k++) {
        const sw_box plane = sw_field_plane(field, writer->grid, k);
        writer->ok = sw_case_read(&alone, field, plane, values);
        put_box(writer, field, plane, values);
        checksum += sw_checksum(values, plane);
    }
    sw_writer_checksum(writer, field, checksum);
    writer->is_defined[field] = false; /* it is written, so no room need be reserved for it */
    free(values);
}

static void close_dataset(sw_writer *writer)
{
    if (writer->is_open)
        check(writer, nc_close(writer->id));
    writer->is_open = false;
}

/* MPI-IO can hang, or say nothing, when the disk fills under some ranks only. So the first rank
 * gives each field its place, by writing its last value, and has the disk set that room aside. */
static void reserve_and_close(sw_writer *writer)
{
    for (sw_field f = 0; f < SW_FIELD_COUNT && laying_out(writer); f++) {
        sw_box last = sw_field_extent(f, writer->grid);
        for (int a = 0; a < 3; a++)
            last.lo[a] = last.hi[a] - 1;
        if (writer->is_defined[f])
            put_box(writer, f, last, &(sw_real){0});
    }
    close_dataset(writer);
    writer->ok = writer->ok && sw_output_reserve(&writer->output);
}

void sw_writer_share(sw_writer *writer)
{
    sw_temporary draft = writer->output.draft;
    sw_team_broadcast(draft.path, sizeof draft.path);
    const bool can_share = sw_netcdf_can_share(draft.path);
    if (can_share && sw_team_rank() == 0)
        reserve_and_close(writer);
    writer->ok = sw_team_agree(writer->ok);
    if (!writer->ok || !can_share)
        return;
    check(writer, sw_netcdf_open_shared(draft.path, NC_WRITE, &writer->id));
    writer->is_open = writer->is_shared = writer->ok;
    writer->ok = sw_team_agree(writer->ok);
}

/* Without MPI-IO, the first rank writes another's box for it, a plane at a time. */
static void put_through_first(sw_writer *writer, sw_field field, int from, sw_box box,
                              const sw_real *values)
{
    sw_team_hand_to_first(from, &box, sizeof box);
    const size_t count = sw_box_size(sw_box_slice(box, SW_Z, 0, 1));
    sw_real *plane = SW_NEW(sw_real, count);
    for (int k = box.lo[SW_Z]; k < box.hi[SW_Z]; k++) {
        if (sw_team_rank() == from)
            memcpy(plane, values + (size_t)(k - box.lo[SW_Z]) * count, count * sizeof *plane);
        sw_team_hand_to_first(from, plane, count * sizeof *plane);
        if (laying_out(writer))
            put_box(writer, field, sw_box_slice(box, SW_Z, k, k + 1), plane);
    }
    free(plane);
}

void sw_writer_put(sw_writer *writer, sw_field field, sw_box box, const sw_real *values)
{
    if (!writer->ok)
        return;
    if (writer->is_open)
        put_box(writer, field, box, values);
    for (int from = 1; from < sw_team_size() && !writer->is_shared; from++)
        if (sw_team_rank() == 0 || sw_team_rank() == from)
            put_through_first(writer, field, from, box, values);
    writer->ok = sw_team_agree(writer->ok);
}

bool sw_writer_end(sw_writer *writer, bool ok)
{
    writer->ok = writer->ok && ok;
    close_dataset(writer);
    ok = sw_team_agree(writer->ok);
    return sw_team_agree(sw_team_rank() > 0 ? ok : sw_output_end(&writer->output, ok));
}
