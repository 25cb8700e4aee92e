#include "plot/picture.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/error.h"
#include "io/text.h"

extern char **environ;

static const double PIXELS_AN_INCH = 110;

static bool has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, extension) == 0;
}

bool sw_picture_check(const char *path)
{
    return has_extension(path, ".png") || has_extension(path, ".svg") ||
           has_extension(path, ".pdf") ||
           sw_fail("%s: the name gives the picture's format; end it in .png, .svg or .pdf", path);
}

bool sw_picture_begin(sw_picture *picture, const char *path, int width, int height)
{
    *picture = (sw_picture){0};
    if (!sw_picture_check(path) || !sw_output_begin(&picture->output, path) ||
        !sw_temporary_create(&picture->script_file, NULL))
        return false;
    picture->script = fopen(picture->script_file.path, "w");
    if (!picture->script)
        return sw_fail("%s: %s", picture->script_file.path, strerror(errno));

    fputs("set encoding utf8\n", picture->script);
    if (has_extension(path, ".pdf"))
        fprintf(picture->script, "set terminal pdfcairo size %gin,%gin font 'sans,13'",
                width / PIXELS_AN_INCH, height / PIXELS_AN_INCH);
    else
        fprintf(picture->script, "set terminal %s size %d,%d background 'white' font 'sans,11'",
                has_extension(path, ".png") ? "pngcairo" : "svg", width, height);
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

/* The picture goes to gnuplot's standard output, so the script never holds a file's name. */
static bool run_gnuplot(const sw_picture *picture)
{
    setenv("LC_ALL", "C.UTF-8", 1); /* the script is UTF-8, whatever the user's locale */
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_addopen(&streams, STDIN_FILENO, picture->script_file.path, O_RDONLY,
                                     0);
    posix_spawn_file_actions_addopen(&streams, STDOUT_FILENO, picture->output.draft.path, O_WRONLY,
                                     0);
    char program[] = "gnuplot", defaults[] = "--default-settings", script[] = "/dev/stdin";
    pid_t child = 0;
    const int error = posix_spawnp(&child, program, &streams, NULL,
                                   (char *[]){program, defaults, script, NULL}, environ);
    posix_spawn_file_actions_destroy(&streams);
    if (error)
        return sw_fail("cannot run gnuplot: %s; install it (gnuplot-nox on Debian)",
                       strerror(error));
    int status = 0;
    return (waitpid(child, &status, 0) == child && status == 0) ||
           sw_fail("gnuplot could not draw %s; it needs version 5, with cairo",
                   picture->output.target);
}

bool sw_picture_end(sw_picture *picture, bool ok)
{
    if (picture->script && fclose(picture->script) != 0 && ok)
        ok = sw_fail("%s: %s", picture->script_file.path, strerror(errno));
    ok = sw_output_end(&picture->output, ok && run_gnuplot(picture));
    sw_temporary_remove(&picture->script_file);
    return ok;
}
