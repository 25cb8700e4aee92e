#include "tow/origin.h"

#include <string.h>

#include "base/memory.h"
#include "tow/folder.h"
#include "tow/make.h"

/* The parts of a record, which end in semicolons: the mesh's checksum, and each program's options.
 */
enum { MESH, PLACING, STARTING, RUNNING, PARTS };

/* Whether a line of the history is this program, with just these options before `next`. */
static bool was_run(const char *history, const char *program, const char *options, const char *next)
{
    char *start = sw_format("%s -q%s %s", program, strcmp(options, " ") == 0 ? "" : options, next);
    const char *found = strstr(history, start);
    const bool was = found && (found == history || found[-1] == '\n') &&
                     strncmp(found + strlen(start), "--", 2) != 0;
    free(start);
    return was;
}

/* Release 0.1.0 ran each calm run on the grid for a wavelength of 1, and such a run is still good.
 */
static bool was_placed(const char *history, const char *name, const char *options)
{
    const char *waves = strstr(options, "regular:"), *wavelength = strchr(name, '_');
    if (was_run(history, "sw-panel2sdf", options, ""))
        return true;
    if (!waves || !wavelength || strcmp(wavelength, "_0") != 0)
        return false;
    char *former = sw_format("%.*sregular:1%s", (int)(waves - options), options,
                             strchr(waves + strlen("regular:"), ':'));
    const bool was = was_run(history, "sw-panel2sdf", former, "");
    free(former);
    return was;
}

/* Returns how many parts the record has. */
static int split(char *record, const char *part[PARTS])
{
    int count = 0;
    char *rest = NULL;
    for (const char *next = strtok_r(record, ";", &rest); next && count < PARTS;
         next = strtok_r(NULL, ";", &rest))
        part[count++] = next;
    return count;
}

static bool is_made_from(const sw_tow_plan *plan, const char *name, const char *record)
{
    char *path = sw_format("%s/%s.nc", plan->request->folder, name), *history = NULL;
    char *words = sw_format("%s", record), *difference = NULL;
    const char *part[PARTS];
    double unfinished = 0;
    sw_form form;
    sw_case file;
    const bool is =
        sw_case_open(&file, path, NULL) && sw_form_of_case(&form, &file) &&
        !isnan(form.whole_area) && !sw_topsides_differ(&form, &plan->form) &&
        !(difference = sw_form_difference(&form, &plan->form)) &&
        sw_case_number(&file, "unfinished", &unfinished) && unfinished == 0 &&
        sw_case_text(&file, "history", &history) && history &&
        (split(words, part) < PARTS || (was_placed(history, name, part[PLACING]) &&
                                        was_run(history, "sw-init", part[STARTING], "-o ") &&
                                        was_run(history, "sw-run", part[RUNNING], "--log ")));
    sw_case_close(&file);
    free(difference);
    free(history);
    free(words);
    free(path);
    return is;
}

/* A record that does not end in a semicolon is of a run in waves, when none is asked for now. */
static bool check_origin(const sw_tow_plan *plan, const char *name, const char *record)
{
    const char *folder = plan->request->folder;
    char *file = sw_format("%s.settings", name), *line = sw_format("%s\n", record);
    bool ok = true;
    if (!is_made_from(plan, name, record))
        ok = sw_folder_write(folder, file, "another hull, or other options\n");
    else if (!sw_folder_has(folder, file) && record[strlen(record) - 1] == ';')
        ok = sw_folder_write(folder, file, line);
    free(file);
    free(line);
    return ok;
}

bool sw_check_origins(const sw_tow_plan *plan, const sw_texts *names)
{
    if (names->count == 0)
        return true;
    char *asked = sw_format("%s", ""), *records = NULL, *rest = NULL;
    for (size_t n = 0; n < names->count; n++) {
        char *longer = sw_format("%s %s", asked, names->items[n]);
        free(asked);
        asked = longer;
    }
    bool ok = sw_make_describe(plan->request->folder, asked, &records);
    for (size_t n = 0; ok && n < names->count; n++) {
        const char *record = strtok_r(n == 0 ? records : NULL, "\n", &rest);
        ok = !record || check_origin(plan, names->items[n], record);
    }
    free(records);
    free(asked);
    return ok;
}
