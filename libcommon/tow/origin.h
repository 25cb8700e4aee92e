/* What the runs in a folder were made from, by the cases themselves.
 *
 * The Makefile trusts the record NAME.settings beside each run. But a run from release 0.1.0 has
 * none, and one that was copied in has another's. */
#ifndef SW_TOW_ORIGIN_H
#define SW_TOW_ORIGIN_H

#include "tow/plan.h"

/* Gives a record to each of these runs that lacks one and is what the Makefile would make, and
 * marks each that is not as stale. */
bool sw_check_origins(const sw_tow_plan *plan, const sw_texts *names);

#endif
