/* The surfaces of a CAD file, as OpenCASCADE holds them. */
#ifndef SW_CAD_MODEL_H
#define SW_CAD_MODEL_H

#include <vector>

#include <Interface_Check.hxx>
#include <Interface_InterfaceModel.hxx>
#include <TopoDS_Shape.hxx>
#include <Transfer_TransientProcess.hxx>

#include "mesh/cad_report.h"

struct model {
    std::vector<TopoDS_Shape> shapes; /* in millimetres, each in its place */
    sw_cad_report report = {};
};

/* Whether an entity's record could not be read, or its translation failed. */
inline bool has_error(const Transfer_TransientProcess &process,
                      const Handle(Standard_Transient) & e)
{
    const Handle(Interface_Check) check = process.Check(e);
    return (!check.IsNull() && check->HasFailed()) ||
           process.Model()->IsErrorEntity(process.Model()->Number(e));
}

/* Each is false if the file cannot be parsed at all. */
bool read_iges(const char *path, bool with_hidden, model &result);
bool read_step(const char *path, bool with_hidden, model &result);

#endif
