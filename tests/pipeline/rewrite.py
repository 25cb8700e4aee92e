"""Saves a case again from xarray, in several ways.

usage: rewrite.py CASE     writes xarray-KIND.nc
"""
import sys

import numpy
import xarray

case = xarray.load_dataset(sys.argv[1])
case.to_netcdf("xarray-plain.nc")
case.transpose(*reversed(list(case.dims))).sortby("z", ascending=False).to_netcdf("xarray-turned.nc")
case.to_netcdf("xarray-filled.nc", encoding={"mean_elevation": {"_FillValue": -999.0}})
case.to_netcdf("xarray-grouped.nc", group="run")

# Unsigned 16-bit packing, as a classic file must hold it.
packed = case.copy()
for name in ["liquid_fraction", "cell_fraction", "mean_elevation", "u"]:
    low, high = float(case[name].min()), float(case[name].max())
    scale = (high - low) / 65534
    steps = ((case[name] - low) / scale).round().fillna(65535).astype("uint16")
    packed[name] = (steps.dims, steps.values.view("int16"),
                    {"_Unsigned": "true", "scale_factor": scale, "add_offset": low, "_FillValue": numpy.int16(-1)})
packed.to_netcdf("xarray-unsigned.nc", format="NETCDF3_64BIT")
