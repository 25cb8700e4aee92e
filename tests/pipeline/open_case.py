"""Opens cases in xarray and VTK, and saves each again from xarray.

usage: open_case.py FILE FIELD [FILE FIELD ...]     FIELD is one that both must show alike, or ""
"""
import sys

import numpy
import xarray
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIONetCDF import vtkNetCDFCFReader

for path, field in zip(sys.argv[1::2], sys.argv[2::2]):
    case = xarray.load_dataset(path)
    case.to_netcdf("xarray-" + path)

    reader = vtkNetCDFCFReader()
    errors = []
    reader.AddObserver("ErrorEvent", lambda *event: errors.append(event))
    reader.SetFileName(path)
    reader.Update()
    assert not errors, path
    if field:
        shown = reader.GetOutputDataObject(0)
        array = shown.GetCellData().GetArray(field) or shown.GetPointData().GetArray(field)
        assert numpy.array_equal(vtk_to_numpy(array), case[field].values.ravel()), path
        extent = [float(end(case[axis])) for axis in case[field].dims[::-1] for end in (min, max)]
        assert numpy.allclose(shown.GetBounds(), extent), (path, shown.GetBounds())
