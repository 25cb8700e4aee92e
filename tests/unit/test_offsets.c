/* One hull is written as tables of offsets in random layouts, labels and units, some with a fault.
 * Each must be read rightly or refused. GSL_RNG_SEED picks other tables. */
#include "check.h"

#include <stdio.h>
#include <string.h>

#include "base/report.h"
#include "mesh/format.h"

enum { TABLES = 500, STATIONS = 11, WATERLINES = 7, MOST_CELLS = 16, LONGEST_CELL = 48 };

static gsl_rng *dice;

/* In metres. It is 30 long, 3 deep and 5.625 broad, and holds 1000/9 below z = 2. */
static double half_breadth(double x, double z)
{
    return 3 * (1 - pow((x - 12) / 18, 2)) * (1 - pow(1 - z / 4, 2));
}

static int roll(int sides)
{
    return (int)gsl_rng_uniform_int(dice, (unsigned long)sides);
}

#define ANY(...) ((const char *[]){__VA_ARGS__}[roll(SW_COUNT(((const char *[]){__VA_ARGS__})))])

typedef struct {
    const char *name;
    double metres;
} unit;

static const unit UNITS[] = {{"m", 1}, {"mm", 0.001}, {"cm", 0.01}, {"ft", 0.3048}, {"in", 0.0254}};

typedef enum { NOWHERE, IN_CELLS, IN_HEADINGS, IN_NOTE } unit_place;

typedef struct {
    unit unit[3];
    unit_place stated;
    const char *foot_form; /* for feet, inches and eighths; or NULL */
    const char *blank;     /* for a zero */
    char separator;
    bool has_decimal_commas, is_faulty;
    int rows, columns;
    char cell[STATIONS * WATERLINES + 4][MOST_CELLS][LONGEST_CELL];
} table;

typedef struct {
    char text[LONGEST_CELL];
} figure;

static figure figure_of(const table *t, int axis, double metres, bool with_unit)
{
    figure f;
    const double value = metres / t->unit[axis].metres;
    const int eighths = (int)lround(metres / 0.0254 * 8);
    if (t->foot_form)
        snprintf(f.text, sizeof f.text, t->foot_form, eighths / 96, eighths / 8 % 12, eighths % 8);
    else
        snprintf(f.text, sizeof f.text, "%.6g%s%s", value, with_unit ? " " : "",
                 with_unit ? t->unit[axis].name : "");
    char *point = strchr(f.text, '.');
    if (point && t->has_decimal_commas)
        *point = ',';
    return f;
}

#define PUT(t, row, column, ...) snprintf((t)->cell[row][column], LONGEST_CELL, __VA_ARGS__)

static void put_heading(table *t, int row, int column, const char *name, int axis)
{
    if (t->stated == IN_HEADINGS)
        PUT(t, row, column, roll(2) ? "%s (%s)" : "%s [%s]", name, t->unit[axis].name);
    else
        PUT(t, row, column, "%s", name);
}

static void write_list(table *t)
{
    const int first = roll(3), way = 1 + roll(2), by_waterline = roll(2);
    const char *names[3] = {ANY("x", "X", "Distance"), ANY("y", "Half-breadth", "HB"),
                            ANY("z", "Height", "Z")};
    t->rows = 1 + STATIONS * WATERLINES;
    t->columns = 3;
    for (int a = 0; a < 3; a++) {
        const int column = (first + way * a) % 3;
        put_heading(t, 0, column, names[a], a);
        for (int p = 0; p + 1 < t->rows; p++) {
            const int station = by_waterline ? p % STATIONS : p / WATERLINES,
                      level = by_waterline ? p / STATIONS : p % WATERLINES;
            const double at[3] = {3 * station, half_breadth(3 * station, 0.5 * level), 0.5 * level};
            PUT(t, p + 1, column, "%s", figure_of(t, a, at[a], t->stated == IN_CELLS).text);
        }
    }
}

static void add_other_columns(table *t, int top, bool is_backward)
{
    const int kind = roll(4), c = t->columns;
    if (kind > 1)
        return;
    put_heading(t, 0, c, kind ? "Deck half-breadth" : "Area", SW_Y);
    put_heading(t, 0, c + 1, kind ? "Deck height" : "Keel height", SW_Z);
    for (int s = 0; s < STATIONS; s++) {
        const double x = 3 * (is_backward ? STATIONS - 1 - s : s);
        PUT(t, top + s, c, "%s",
            figure_of(t, SW_Y, half_breadth(x, 3), t->stated == IN_CELLS).text);
        PUT(t, top + s, c + 1, "%s", figure_of(t, SW_Z, 3 * kind, t->stated == IN_CELLS).text);
    }
    t->columns += 2;
}

/* Stations go down, and either margin may have a layer of numbers beside its distances. */
static void write_cross_table(table *t)
{
    const int top = 1 + (t->stated == IN_HEADINGS || roll(3) == 0), left = 1 + (roll(3) == 0);
    const bool is_backward = roll(4) == 0, is_downward = roll(4) == 0,
               in_cells = t->stated == IN_CELLS;
    const char *station = ANY("%s", "%s", "x=%s", "x = %s", "X%s");
    const char *waterline = ANY("%s", "%s", "z=%s", "WL %s", "WL-%s", "%s WL", "H=%s", "W.L. %s",
                                "Waterline %s", "wl_%s");
    t->rows = top + STATIONS;
    t->columns = left + WATERLINES;
    put_heading(t, top - 1, left - 1,
                t->stated == IN_HEADINGS || left > 1 ? "x"
                                                     : ANY("x", "", "Station", "Spant", "x\\z"),
                SW_X);
    if (left > 1)
        PUT(t, top - 1, 0, "%s", ANY("No.", "Station", "Station no.", "Frame"));
    if (top > 1 && t->stated == IN_HEADINGS)
        put_heading(t, 0, 0, "z", SW_Z);
    for (int k = 0; k < WATERLINES; k++) {
        const int level = is_downward ? WATERLINES - 1 - k : k;
        PUT(t, 0, left + k, waterline, figure_of(t, SW_Z, 0.5 * level, in_cells).text);
        if (top > 1 && t->stated == IN_HEADINGS)
            put_heading(t, 1, left + k, "y", SW_Y);
        else if (top > 1)
            PUT(t, 1, left + k, "%d", level);
        for (int s = 0; s < STATIONS; s++) {
            const double y = half_breadth(3 * (is_backward ? STATIONS - 1 - s : s), 0.5 * level);
            PUT(t, top + s, left + k, "%s",
                y == 0 && t->blank ? t->blank : figure_of(t, SW_Y, y, in_cells).text);
        }
    }
    if (top > 1 && t->stated != IN_HEADINGS) {
        PUT(t, 0, 0, "%s", "z");
        PUT(t, 1, 0, "%s", "Waterline no.");
    }
    for (int s = 0; s < STATIONS; s++) {
        const int index = is_backward ? STATIONS - 1 - s : s;
        PUT(t, top + s, 0, "%d", index);
        PUT(t, top + s, left - 1, station, figure_of(t, SW_X, 3 * index, in_cells).text);
    }
    if (roll(4) == 0)
        PUT(t, top + (is_backward ? STATIONS - 1 : 0), 0, "%s", ANY("AP", "A.P."));
    add_other_columns(t, top, is_backward);
}

/* A garbled cell, a lost heading, a row with a cell too many, or stations that are only numbered.
 */
static void add_fault(table *t, bool is_list)
{
    const int kind = roll(is_list ? 2 : 4), row = roll(t->rows), column = roll(t->columns);
    t->is_faulty = true;
    if (kind == 0) {
        PUT(t, row, column, "%s", ANY("O.5", "1.2.3.4", "3-Jan", "approx", "1..5"));
    } else if (kind == 1) {
        memmove(t->cell[0], t->cell[1], (size_t)--t->rows * sizeof t->cell[0]);
    } else if (kind == 2 || t->rows > STATIONS + 1) {
        PUT(t, t->rows - 3, t->columns++, "%s", "1.5");
    } else {
        for (int s = 0; s < STATIONS; s++)
            for (int c = 0; c < 2; c++)
                PUT(t, t->rows - STATIONS + s, c, "%d", s);
        PUT(t, t->rows - STATIONS - 1, 0, "%s", "Station no.");
        PUT(t, t->rows - STATIONS - 1, 1, "%s", "Frame");
    }
}

static void print_cell(FILE *out, const table *t, const char *text, bool quotes_all)
{
    if (t->separator == ' ') {
        fprintf(out, "%24s", text[0] ? text : "-");
    } else if (quotes_all || strchr(text, t->separator) || strchr(text, '"')) {
        fputc('"', out);
        for (; *text; text++)
            fprintf(out, *text == '"' ? "%c\"" : "%c", *text);
        fputc('"', out);
    } else {
        fputs(text, out);
    }
}

static sw_bytes print(const table *t, bool is_transposed)
{
    sw_bytes bytes = {0};
    FILE *out = open_memstream(&bytes.data, &bytes.size);
    const char *end = ANY("\n", "\r\n", "\n\n");
    const bool quotes_all = roll(5) == 0;
    fprintf(out, "%s%s",
            ANY("", "", "Table of offsets", "Model 5415, 12 May 1998", "# hull 7", "Half-breadths"),
            end);
    if (t->stated == IN_NOTE)
        fprintf(out, "Stations in %s; half-breadths in %s; heights in %s%s", t->unit[0].name,
                t->unit[1].name, t->unit[2].name, end);
    const int rows = is_transposed ? t->columns : t->rows,
              columns = is_transposed ? t->rows : t->columns;
    for (int r = 0; r < rows; r++)
        for (int c = 0; c < columns; c++) {
            print_cell(out, t, is_transposed ? t->cell[c][r] : t->cell[r][c], quotes_all);
            fputs(c + 1 < columns ? (char[]){t->separator, '\0'} : end, out);
        }
    fprintf(out, "%s",
            ANY("", "", "Drawn by J. Smith", "LOA 30 m",
                "Note 1: offsets to the outside of the plank"));
    fclose(out);
    return bytes;
}

static sw_bytes random_table(table *t)
{
    memset(t, 0, sizeof *t);
    t->stated = (unit_place)roll(4);
    t->separator = ",,;\t| "[roll(6)];
    t->has_decimal_commas = roll(4) == 0;
    t->blank = ANY(NULL, NULL, "-", "", "--");
    const bool is_mixed = t->stated != NOWHERE && roll(2), is_list = roll(6) == 0;
    for (int a = 0; a < 3; a++)
        t->unit[a] = a == 0 || is_mixed ? UNITS[roll(SW_COUNT(UNITS))] : t->unit[0];
    if (t->stated == NOWHERE && roll(3) == 0) {
        t->foot_form = ANY("%d-%d-%d", "%d'%d-%d/8\"", "%d,%d,%d");
        t->unit[0] = t->unit[1] = t->unit[2] = UNITS[3];
    }
    if (is_list)
        write_list(t);
    else
        write_cross_table(t);
    if (roll(5) == 0)
        add_fault(t, is_list);
    return print(t, !is_list && roll(2));
}

/* In the unit of its stations, and the right way round. */
static bool is_the_hull(const sw_mesh *mesh, double metres)
{
    const sw_bounds box = sw_mesh_bounds(mesh);
    const double found[] = {box.low.e[SW_X], box.high.e[SW_X], box.high.e[SW_Y], box.low.e[SW_Z],
                            box.high.e[SW_Z]};
    const double right[] = {0, 30, 2.8125, 0, 3};
    bool is =
        fabs(sw_mesh_volume_below(mesh, 2 / metres) * pow(metres, 3) / (1000.0 / 9) - 1) < 0.003;
    for (size_t i = 0; i < SW_COUNT(right); i++)
        is &= fabs(found[i] * metres - right[i]) < 0.01;
    for (size_t t = 0; t < mesh->count; t++) { /* the bow is sharp */
        const sw_vector corner = mesh->items[t].corner[0];
        is &= corner.e[SW_X] * metres < 29.9 || fabs(corner.e[SW_Y]) * metres < 0.1;
    }
    return is;
}

TEST(a_table_is_read_rightly_or_refused)
{
    table *t = SW_NEW(table, 1);
    int read[2] = {0}, refused[2] = {0}, misread = 0;
    for (int trial = 0; trial < TABLES; trial++) {
        sw_bytes bytes = random_table(t);
        char *text = sw_format("%s", bytes.data);
        sw_mesh_file file;
        const bool is_read = sw_mesh_parse("table", &bytes, &file);
        (is_read ? read : refused)[t->is_faulty]++;
        if (is_read && !is_the_hull(&file.mesh, t->unit[SW_X].metres)) {
            fprintf(stderr, "misread:\n%s\n%s\n", text, sw_kept_warnings());
            misread++;
        }
        sw_warnings_forget();
        sw_mesh_destroy(&file.mesh);
        free(bytes.data);
        free(text);
    }
    free(t);
    print_message("# sound tables: %d read, %d refused; faulty ones: %d read, %d refused\n",
                  read[0], refused[0], read[1], refused[1]);
    assert_int_equal(misread, 0);
    assert_below(refused[0], 0.02 * read[0]);
}

int main(void)
{
    gsl_rng_env_setup();
    dice = gsl_rng_alloc(gsl_rng_default);
    sw_hush(SW_SILENT);
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_table_is_read_rightly_or_refused)};
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    gsl_rng_free(dice);
    return failed;
}
