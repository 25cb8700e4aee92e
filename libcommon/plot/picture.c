#include "plot/picture.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "io/process.h"
#include "io/text.h"

static const double PIXELS_AN_INCH = 110;

bool sw_picture_check(const char *path)
{
    return sw_has_extension(path, ".png") || sw_has_extension(path, ".svg") ||
           sw_has_extension(path, ".pdf") ||
           sw_fail("%s: the name gives the picture's format; end it in .png, .svg or .pdf", path);
}

bool sw_picture_begin(sw_picture *picture, const char *path, int width, int height)
{
    *picture = (sw_picture){0};
    if (!sw_picture_check(path) || !sw_output_open(&picture->output, path) ||
        !sw_temporary_create(&picture->script_file, NULL))
        return false;
    picture->script = fopen(picture->script_file.path, "w");
    if (!picture->script)
        return sw_fail("%s: %s", picture->script_file.path, strerror(errno));

    fputs("set encoding utf8\n", picture->script);
    if (sw_has_extension(path, ".pdf"))
        fprintf(picture->script, "set terminal pdfcairo size %gin,%gin font 'sans,13'",
                width / PIXELS_AN_INCH, height / PIXELS_AN_INCH);
    else
        fprintf(picture->script, "set terminal %s size %d,%d background 'white' font 'sans,11'",
                sw_has_extension(path, ".png") ? "pngcairo" : "svg", width, height);
    fputs(" noenhanced\nset border linecolor 'gray40'\nset tics nomirror out scale 0.5\n",
          picture->script);
    return true;
}

void sw_picture_text(const sw_picture *picture, const char *text)
{
    /* Between double quotes an octal escape is just its character. Escaping everything but letters
     * and digits leaves gnuplot no quote, backtick, macro or line end to act on. */
    fputc('"', picture->script);
    char *decoded = sw_text_as_utf8(text);
    for (const unsigned char *c = (const unsigned char *)decoded; *c; c++)
        if (c[0] == 0xEF && c[1] == 0xBF && c[2] >= 0xBE) /* two codes that XML forbids */
            c += 2;
        else if (*c >= 0x80 || (*c >= 'a' && *c <= 'z') || (*c >= 'A' && *c <= 'Z'))
            fputc(*c, picture->script);
        else
            fprintf(picture->script, "\\%03o", *c < ' ' ? ' ' : *c);
    free(decoded);
    fputc('"', picture->script);
}

/* The picture goes to gnuplot's standard output, so the script never holds a file's name. We
 * write the file ourselves, because gnuplot takes no notice of a full disk. */
static bool run_gnuplot(const sw_picture *picture)
{
    setenv("LC_ALL", "C.UTF-8", 1); /* the script is UTF-8, whatever the user's locale */
    int status = 0;
    if (!sw_process_capture((const char *[]){"gnuplot", "--default-settings", "/dev/stdin", NULL},
                            picture->script_file.path, picture->output.stream, &status))
        return sw_fail(
            "cannot run gnuplot: it is not on the PATH; install it (gnuplot-nox on Debian)");
    return status == 0 || sw_fail("gnuplot could not draw %s; it needs version 5, with cairo",
                                  picture->output.target);
}

bool sw_picture_end(sw_picture *picture, bool ok)
{
    if (picture->script && !sw_close_written(picture->script) && ok)
        ok = sw_fail("%s: cannot write the script that draws it, in TMPDIR: %s",
                     picture->output.target, strerror(errno));
    ok = sw_output_end(&picture->output, ok && run_gnuplot(picture));
    sw_temporary_remove(&picture->script_file);
    return ok;
}
