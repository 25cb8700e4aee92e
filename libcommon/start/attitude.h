/* Giving the hull of a case the sinkage and trim that it has in another run. */
#ifndef SW_START_ATTITUDE_H
#define SW_START_ATTITUDE_H

#include "body/body.h"
#include "io/temporary.h"

/* Level, if the case does not say. */
bool sw_attitude_of(sw_attitude *attitude, const sw_case *file);

/* If the case's hull is level and the other's is not, replaces the open case with one in `store`,
 * whose hull is moved and cut again. A hull that the user has sunk or trimmed stays as it is. */
bool sw_take_attitude(sw_case *file, const sw_case *other, sw_temporary *store);

#endif
