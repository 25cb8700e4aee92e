/* What the CAD mesher tells libcommon/mesh/cad.c. It writes this report, and then each triangle as
 * nine doubles, in millimetres. */
#ifndef SW_MESH_CAD_REPORT_H
#define SW_MESH_CAD_REPORT_H

struct sw_cad_report {
    /* In millimetres, or 0 if not known: the unit that the file's numbers were taken to be in. IGES
     * states its unit twice, by a flag and by a name, and the second member is that of the name. */
    double unit, named_unit;
    long surfaces;    /* all that the file shows */
    long lost;        /* of those: not translated, or not meshed */
    long damaged;     /* translated, but with an error in an edge or a placement */
    long hidden;      /* left out, because the file marks them so */
    long unhidden;    /* marked so, but kept */
    long other_files; /* that an assembly names for its parts, which are not read */
};

#endif
