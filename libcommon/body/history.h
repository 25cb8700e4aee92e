/* The force and moment on the hull, and its attitude, at every step. */
#ifndef SW_BODY_HISTORY_H
#define SW_BODY_HISTORY_H

#include "flow/load.h"
#include "flow/restricted.h"

typedef struct {
    double time;
    sw_load load;
    double sinkage, trim, heel;
} sw_record;

#define SW_RECORD_COLUMNS "time,fx,fy,fz,mx,my,mz,sinkage,trim"

typedef struct {
    sw_record *items;
    size_t count, capacity;
    double parts_from; /* the pressure drag is split into its parts only after this time */
} sw_history;

/* Empty if the file has none. Release the items with free. */
bool sw_history_read(sw_history *history, const sw_case *file);
void sw_history_write(const sw_history *history, sw_writer *writer);

/* The mean between two times, with each record standing for the step that it ends. The last record
 * if the span holds none; the history must not be empty. */
sw_record sw_history_mean(const sw_history *history, double from, double to);

typedef struct {
    sw_load mean;
    double from; /* the mean spans this time to the end */
    /* Half the range of the drag's mean as its span slides back by a quarter of its length or more:
     * what is left of the transient. NAN if the history is too short to tell. */
    double scatter;
} sw_steady_load;

/* Over the whole periods that have passed since `average_from`; if that is NAN, over the last
 * period; and if not even that has passed since the start, at the last instant. */
sw_steady_load sw_history_steady(const sw_history *history, const sw_physics *physics,
                                 double average_from);

#endif
