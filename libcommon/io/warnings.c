#include "io/warnings.h"

#include <stdlib.h>
#include <string.h>

#include "base/report.h"

static const char *const ATTRIBUTES[SW_STAGE_USER] = {[SW_STAGE_GRID] = "",
                                                      [SW_STAGE_HULL] = "hull_warnings",
                                                      [SW_STAGE_FRACTIONS] = "fractions_warnings",
                                                      [SW_STAGE_FLOW] = "run_warnings"};

void sw_warnings_write(sw_writer *writer, sw_stage stage)
{
    for (sw_stage earlier = SW_STAGE_HULL; earlier < stage; earlier++) {
        char *text = NULL;
        if (sw_case_text(writer->source, ATTRIBUTES[earlier], &text) && text)
            sw_writer_text(writer, ATTRIBUTES[earlier], text);
        free(text);
    }
    if (sw_kept_warnings()[0])
        sw_writer_text(writer, ATTRIBUTES[stage], sw_kept_warnings());
}

/* The text may be anyone's, so nothing in it is left to steer a terminal. */
static bool visit_lines(const sw_case *file, sw_stage first, sw_warning_visitor *visit,
                        void *context)
{
    bool ok = true;
    for (sw_stage stage = first; ok && stage <= SW_STAGE_FLOW; stage++) {
        char *text = NULL, *rest = NULL;
        ok = sw_case_text(file, ATTRIBUTES[stage], &text);
        for (char *c = text; ok && c && *c; c++)
            if ((unsigned char)*c < ' ' && *c != '\n')
                *c = ' ';
        for (const char *line = ok && text ? strtok_r(text, "\n", &rest) : NULL; line;
             line = strtok_r(NULL, "\n", &rest))
            visit(file, line, context);
        free(text);
    }
    return ok;
}

static void keep(const sw_case *file, const char *line, void *context)
{
    (void)file, (void)context;
    sw_keep_warning(line);
}

bool sw_warnings_resume(const sw_case *file)
{
    return visit_lines(file, SW_STAGE_FLOW, keep, NULL);
}

static void repeat(const sw_case *file, const char *line, void *context)
{
    (void)context;
    if (sw_keep_warning(line)) /* once, for a series of cases */
        sw_warn("%s: %s", file->name, line);
}

bool sw_warnings_repeat(const sw_case *file)
{
    double unfinished = 0;
    if (!sw_case_number(file, "unfinished", &unfinished))
        return false;
    if (unfinished != 0)
        repeat(file, "is from a run that has not finished", NULL);
    return visit_lines(file, SW_STAGE_HULL, repeat, NULL);
}

bool sw_warnings_visit(const sw_case *file, sw_warning_visitor *visit, void *context)
{
    return visit_lines(file, SW_STAGE_HULL, visit, context);
}

static void count_one(const sw_case *file, const char *line, void *count)
{
    (void)file, (void)line;
    ++*(int *)count;
}

bool sw_warnings_count(const sw_case *file, int *count)
{
    *count = 0;
    return visit_lines(file, SW_STAGE_HULL, count_one, count);
}
