/* Drawing through gnuplot. The script holds all its data, and users' text only as quoted text. */
#ifndef SW_PLOT_PICTURE_H
#define SW_PLOT_PICTURE_H

#include "io/output.h"

typedef struct {
    FILE *script;
    sw_temporary script_file;
    sw_output output;
} sw_picture;

/* Refuses a name that does not end in .png, .svg or .pdf. */
bool sw_picture_check(const char *path);

/* The size is in pixels. Call sw_picture_end whether or not this succeeds. */
bool sw_picture_begin(sw_picture *picture, const char *path, int width, int height);

/* Writes a gnuplot string that shows `text` just as it is. */
void sw_picture_text(const sw_picture *picture, const char *text);

/* Runs gnuplot and delivers the file, if `ok`. */
bool sw_picture_end(sw_picture *picture, bool ok);

#endif
