/* The water's density and viscosity, for cases with dimensions. */
#ifndef SW_START_WATER_H
#define SW_START_WATER_H

#include "flow/physics.h"

sw_option_parser sw_option_water; /* sw_physics, from fresh[:T], sea[:T] or RHO:NU */

#endif
