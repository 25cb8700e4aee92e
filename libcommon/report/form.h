/* Telling one hull from another, by figures that do not depend on the attitude that a run left. */
#ifndef SW_REPORT_FORM_H
#define SW_REPORT_FORM_H

#include "hull/place.h"
#include "io/case.h"

typedef enum {
    SW_FORM_VOLUME,
    SW_FORM_WETTED_AREA,
    SW_FORM_DRAUGHT,
    SW_FORM_KB,
    SW_FORM_BM,
    SW_FORM_BML,
    SW_FORM_LCB,     /* from the waterline's forward end */
    SW_FORM_LCB_LCF, /* how far the centre of buoyancy is aft of the centre of flotation */
    SW_FORM_FIGURES
} sw_form_figure;

/* Of the hull when it is level and at rest, over powers of L. A figure that is not known is NAN. */
typedef struct {
    double figure[SW_FORM_FIGURES];
    double whole_area; /* with the topsides and the deck */
} sw_form;

sw_form sw_form_unknown(void);

/* Of a mesh that lies at the attitude of this placing. */
sw_form sw_form_of_mesh(const sw_mesh *mesh, const sw_placing *attitude);

/* Unknown if the case holds no triangles. */
bool sw_form_of_case(sw_form *form, const sw_case *file);

/* From what sw-hull --info printed. */
sw_form sw_form_of_info(const char *info);

/* A row of that text, in the mesh's unit; NAN if it has none, or is NULL. */
double sw_info_figure(const char *info, const char *name);

/* NULL if the two agree under water, as far as both are known. Otherwise a new string, such as "its
 * draught is 0.05 L, against 0.0625". */
char *sw_form_difference(const sw_form *form, const sw_form *other);

bool sw_topsides_differ(const sw_form *form, const sw_form *other);

#endif
