#include "mesh/cad.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/report.h"
#include "io/process.h"
#include "mesh/cad_report.h"

static const double MILLIMETRE = 1e-3;

/* An IGES record is 80 columns, the last eight of which give its section and its number. */
enum { RECORD = 80, SECTION_COLUMN = 72, NUMBER_COLUMNS = 7 };

static struct sw_cad_report last_report;

static bool continues_character(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

static bool is_record_end(const char *text)
{
    return text[0] && strchr("SGDPT", text[0]) && strspn(text + 1, " 0123456789") >= NUMBER_COLUMNS;
}

/* Makes one record plain ASCII, and returns how many bytes of the text it took, or 0 if it is no
 * record. The text is UTF-8 by now. A program that wrote it so has counted a column for each byte,
 * and one that wrote an 8-bit code has counted one for each character. */
static size_t plain_record(const char *text, char record[RECORD + 1])
{
    for (int by_characters = 0; by_characters < 2; by_characters++) {
        size_t used = 0, column = 0;
        for (; column < RECORD && text[used] && text[used] != '\n'; used++) {
            record[column++] = (char)((unsigned char)text[used] < 0x80 ? text[used] : '?');
            while (by_characters && continues_character(text[used + 1]))
                used++;
        }
        record[column] = '\0';
        if (column == RECORD && is_record_end(record + SECTION_COLUMN))
            return used;
    }
    return 0;
}

static bool starts_iges(const char *text)
{
    char record[RECORD + 1];
    return plain_record(text, record) && record[SECTION_COLUMN] == 'S' &&
           strspn(record + SECTION_COLUMN + 1, " 0") == NUMBER_COLUMNS - 1;
}

const char *sw_cad_format(const char *text)
{
    static const char step[] = "ISO-10303-21;";
    text += strspn(text, "\n");
    return starts_iges(text)                                                    ? "iges"
           : strncasecmp(text + strspn(text, " \t\n"), step, strlen(step)) == 0 ? "step"
                                                                                : NULL;
}

/* OpenCASCADE would mesh what there is of a file that was cut short. */
static bool is_whole(const char *format, const sw_bytes *text)
{
    enum { TAIL = 4096 };
    const char *tail = text->data + (text->size > TAIL ? text->size - TAIL : 0);
    if (strcmp(format, "step") == 0)
        return strstr(tail, "END-ISO-10303-21") != NULL;
    return strstr(tail, "T      1") || strstr(tail, "T0000001");
}

static void write_records(FILE *out, const char *text)
{
    while (*text) {
        char record[RECORD + 1];
        size_t used = plain_record(text, record);
        if (used) {
            fputs(record, out);
        } else {
            used = *text == '\n' ? 1 : strcspn(text, "\n");
            fwrite(text, 1, used, out);
        }
        text += used;
    }
}

static bool write_copy(sw_temporary *copy, const char *format, const sw_bytes *text)
{
    if (!sw_temporary_create(copy, NULL))
        return false;
    const char *start = text->data + strspn(text->data, "\n");
    FILE *out = fopen(copy->path, "w");
    if (out && strcmp(format, "iges") == 0)
        write_records(out, start);
    else if (out)
        fputs(start, out);
    const bool written = out && !ferror(out);
    return (out && fclose(out) == 0 && written) || sw_fail("%s: %s", copy->path, strerror(errno));
}

static bool read_result(const char *path, double scale, sw_mesh *mesh)
{
    FILE *in = fopen(path, "r");
    if (!in)
        return sw_fail("%s: %s", path, strerror(errno));
    const bool ok = fread(&last_report, sizeof last_report, 1, in) == 1;
    for (sw_triangle t; mesh->count <= SW_MOST_TRIANGLES && fread(&t, sizeof t, 1, in) == 1;)
        sw_mesh_add(mesh, sw_times(scale, t.corner[0]), sw_times(scale, t.corner[1]),
                    sw_times(scale, t.corner[2]));
    fclose(in);
    return ok || sw_fail("%s: the CAD mesher wrote nothing; is the disk full?", path);
}

static bool judge(const char *name, const struct sw_cad_report *r, const sw_mesh *mesh)
{
    if (mesh->count == 0 && r->lost > 0)
        return sw_fail("%s: OpenCASCADE could read none of its %ld surfaces, which are damaged or "
                       "of a kind that it lacks; export it again as trimmed surfaces, or as STL",
                       name, r->surfaces);
    if (mesh->count == 0 && r->other_files > 0)
        return sw_fail("%s: is an assembly whose parts are in other files; export it as one file",
                       name);
    if (mesh->count == 0)
        return sw_fail("%s: holds no surfaces; export the hull's faces, and not only its curves",
                       name);
    if (r->other_files > 0)
        sw_warn_and_keep(
            "%s: its parts in other files (%ld) are left out; export the assembly as one file",
            name, r->other_files);
    if (r->hidden > 0)
        sw_note("%s: left out %ld hidden surface%s", name, r->hidden, r->hidden > 1 ? "s" : "");
    if (r->unhidden > 0)
        sw_warn_and_keep(
            "%s: kept %ld surfaces that it marks as hidden, as it shows no others or shows "
            "them elsewhere; look at it with sw-hull --plot, and export only what is wanted",
            name, r->unhidden);
    if (r->lost > 0)
        sw_warn_and_keep(
            "%s: %ld of %ld surfaces could not be read, so a part of the hull may be missing "
            "or closed flat; look at it with sw-hull --plot, and export it again, or as STL",
            name, r->lost, r->surfaces);
    if (r->damaged > 0)
        sw_warn_and_keep(
            "%s: OpenCASCADE found errors in %ld of %ld surfaces, which may be wrongly "
            "trimmed or placed; look at it with sw-hull --plot",
            name, r->damaged, r->surfaces);
    return true;
}

sw_cad_units sw_cad_last_units(void)
{
    return (sw_cad_units){last_report.unit * MILLIMETRE, last_report.named_unit * MILLIMETRE};
}

bool sw_cad_read(const char *name, const sw_bytes *text, double unit, sw_mesh_file *file)
{
    *file =
        (sw_mesh_file){.format = sw_cad_format(text->data), .bytes = text->size, .is_cad = true};
    if (!is_whole(file->format, text))
        return sw_fail("%s: has no last record, so it has been cut short; copy or export it again",
                       name);
    char *mesher = sw_beside_program("../lib/shipwave/cad-mesher");
    sw_temporary copy = {""}, triangles = {""};
    int status = 0;
    const bool ok =
        (access(mesher, X_OK) == 0 ||
         sw_fail("%s: IGES and STEP need OpenCASCADE, which this build lacks; install "
                 "libocct-data-exchange-dev "
                 "and g++ (make deps) and build again, or export the hull as STL",
                 name)) &&
        write_copy(&copy, file->format, text) && sw_temporary_create(&triangles, NULL) &&
        sw_process_run((const char *[]){mesher, file->format, copy.path, triangles.path, NULL},
                       NULL, "/dev/null", &status) &&
        (status == 0 ||
         sw_fail("%s: OpenCASCADE could not read it; export it again, or as STL", name)) &&
        read_result(triangles.path, isnan(unit) ? 1 : MILLIMETRE / unit, &file->mesh) &&
        judge(name, &last_report, &file->mesh);
    sw_temporary_remove(&copy);
    sw_temporary_remove(&triangles);
    free(mesher);
    return ok;
}
