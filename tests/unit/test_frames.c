/* Random hulls, turned and shifted into wrong frames. GSL_RNG_SEED picks other trials. */
#include "fleet.h"

#include <string.h>

#include "base/report.h"
#include "hull/frame.h"
#include "io/temporary.h"
#include "mesh/format_stl.h"

enum { HULLS_OF_A_KIND = 30 };

typedef enum { STERN_FIRST, BROADSIDE, UPSIDE_DOWN, Y_UP, AT_KEEL, SUNK, HALF, ASIDE, RIGHT } frame;

static const struct {
    const char *name, *option;
} FRAMES[] = {{"stern first", "--bow -x"},
              {"broadside", "--bow"},
              {"upside down", "--up -z"},
              {"y up", "--up"},
              {"z = 0 at keel", "--waterline"},
              {"sunk", "--waterline"},
              {"half", "--mirror"},
              {"to one side", "--mirror"}};

static gsl_rng *dice;

/* Some frames are as right as the first: a double-ender goes either way, and a box any way up. */
static bool is_wrong_for(frame f, hull_kind kind)
{
    return !(f == STERN_FIRST && kind >= DOUBLE_ENDER) && !(f == BROADSIDE && kind == PLATFORM) &&
           !(f == UPSIDE_DOWN && kind == BARGE);
}

/* The repair closes the cut, if it is off the centreplane; and otherwise it must be given a lid. */
static void keep_half(sw_mesh *mesh, bool with_lid)
{
    sw_mesh half = {0};
    for (size_t t = 0; t < mesh->count; t++) {
        const sw_clipped part = sw_triangle_clip(&mesh->items[t], SW_Y, 0);
        for (int c = 2; c < part.corners; c++)
            sw_mesh_add(&half, part.corner[0], part.corner[c - 1], part.corner[c]);
    }
    const double away = with_lid ? 1 : uniform(dice, 0.05, 1);
    for (size_t t = 0; t < half.count; t++)
        for (int c = 0; c < 3; c++)
            half.items[t].corner[c].e[SW_Y] += away;
    sw_repairs repairs;
    sw_parts parts;
    if (with_lid) {
        sw_repair(&half, true, 0, &repairs, &parts);
        sw_parts_destroy(&parts);
        for (size_t t = 0; t < half.count; t++)
            for (int c = 0; c < 3; c++)
                half.items[t].corner[c].e[SW_Y] -= away;
    }
    sw_mesh_destroy(mesh);
    *mesh = half;
}

static sw_vector moved(sw_vector p, frame f, double sign, sw_vector shift)
{
    const double x = p.e[SW_X], y = p.e[SW_Y], z = p.e[SW_Z];
    const sw_vector turned[] = {{{-x, -y, z}},
                                {{-sign * y, sign * x, z}},
                                {{x, -y, -z}},
                                sign > 0 ? (sw_vector){{x, z, -y}} : (sw_vector){{y, z, x}}};
    return sw_plus(f <= Y_UP ? turned[f] : p, shift);
}

static void put_in_frame(sw_mesh *mesh, frame f)
{
    const sw_bounds b = sw_mesh_bounds(mesh);
    const double height = b.high.e[SW_Z] - b.low.e[SW_Z], scale = pow(10, uniform(dice, 0, 5));
    const double sign = gsl_rng_uniform_int(dice, 2) ? 1 : -1;
    const sw_vector shift = {{f == BROADSIDE || f == Y_UP ? 0 : uniform(dice, -1, 1),
                              f == ASIDE ? sign * b.high.e[SW_Y] * uniform(dice, 1, 4) : 0,
                              f == AT_KEEL ? -b.low.e[SW_Z] - uniform(dice, 0, 0.02) * height
                              : f == SUNK  ? -b.high.e[SW_Z] - uniform(dice, 0.1, 1) * height
                                           : 0}};
    if (f == HALF)
        keep_half(mesh, sign > 0);
    for (size_t t = 0; t < mesh->count; t++)
        for (sw_vector *p = mesh->items[t].corner; p < mesh->items[t].corner + 3; p++)
            *p = sw_times(scale, moved(*p, f, sign, shift));
}

/* What is said of one hull, by way of a file, until the next. */
static const char *warnings_of(hull_kind kind, frame f, const sw_placing *placing)
{
    sw_mesh mesh = {0};
    sw_temporary file;
    build_hull(&mesh, kind, dice);
    put_in_frame(&mesh, f);
    assert_true(sw_temporary_create(&file, NULL));
    FILE *out = fopen(file.path, "wb");
    sw_stl_write_binary(out, &mesh, "hull");
    fclose(out);
    sw_hull hull;
    sw_warnings_forget();
    assert_true(sw_hull_read(&hull, (sw_mesh_paths){(const char *[]){file.path}, 1}, placing));
    sw_hull_check_frame(&hull);
    sw_hull_destroy(&hull);
    sw_mesh_destroy(&mesh);
    sw_temporary_remove(&file);
    return sw_kept_warnings();
}

TEST(wrong_frames_are_noticed)
{
    const sw_placing unset = sw_placing_unset();
    int all = 0, all_noticed = 0, all_named = 0;
    for (frame f = 0; f < RIGHT; f++) {
        int tried = 0, noticed = 0;
        for (int n = 0; n < KINDS * HULLS_OF_A_KIND / 3; n++)
            if (is_wrong_for(f, n % KINDS)) {
                const char *warnings = warnings_of(n % KINDS, f, &unset);
                tried++;
                noticed += warnings[0] != '\0';
                all_named += strstr(warnings, FRAMES[f].option) != NULL;
            }
        printf("# %s: %d of %d noticed\n", FRAMES[f].name, noticed, tried);
        assert_below(0.75 * tried, noticed);
        all += tried;
        all_noticed += noticed;
    }
    printf("# wrong frames: %d of %d noticed, %d with their option\n", all_noticed, all, all_named);
    assert_below(0.9 * all, all_named);
}

TEST(right_frames_draw_no_warning)
{
    const sw_placing unset = sw_placing_unset();
    int alarms = 0;
    for (int n = 0; n < KINDS * HULLS_OF_A_KIND; n++)
        alarms += warnings_of(n % KINDS, RIGHT, &unset)[0] != '\0';
    printf("# right frames: %d false alarms in %d\n", alarms, KINDS * HULLS_OF_A_KIND);
    assert_below(alarms, 0.02 * KINDS * HULLS_OF_A_KIND);
}

TEST(a_stated_frame_draws_no_warning)
{
    sw_placing stated = sw_placing_unset();
    stated.bow = (sw_direction){SW_X, 1};
    stated.up = (sw_direction){SW_Z, 1};
    stated.waterline = 0;
    stated.mirror = INFINITY;
    for (frame f = 0; f < RIGHT; f++)
        assert_string_equal(warnings_of(MERCHANT, f, &stated), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(wrong_frames_are_noticed),
                                       cmocka_unit_test(right_frames_draw_no_warning),
                                       cmocka_unit_test(a_stated_frame_draws_no_warning)};
    sw_hush(SW_SILENT);
    dice = gsl_rng_alloc(gsl_rng_env_setup());
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    gsl_rng_free(dice);
    return failed;
}
