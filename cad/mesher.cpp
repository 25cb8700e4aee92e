/* Turns IGES or STEP into triangles, through OpenCASCADE, for libcommon/mesh/cad.c.
 *
 *     cad-mesher iges|step FILE TRIANGLES
 *
 * libcommon/mesh/cad_report.h says what is written. The exit status is 0 if that was done. */
#include "model.h"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <fstream>

#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepGProp.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Face.hxx>

namespace
{

/* Over the hull's size: how far a triangle may stray from its surface, and the widest gap between
 * patches that is sewn. The repair of the mesh closes wider ones. */
const double DEFLECTION = 4e-5, GAP = 2e-4;
const double MOST_TURN = 0.35; /* in radians, from one triangle to the next */

/* Over the size squared: a smaller face may be lost without a word. */
const double SLIVER = 1e-6;

/* Hidden entities are construction geometry, such as the untrimmed originals of the faces, unless
 * there is nothing else. */
bool load(const char *format, const char *path, model &result)
{
    const auto read = std::strcmp(format, "step") == 0 ? read_step : read_iges;
    if (!read(path, false, result))
        return false;
    const long hidden = result.report.hidden;
    if (hidden == 0 || result.report.lost > 0 || !result.shapes.empty())
        return true;
    result = model();
    result.report.unhidden = hidden;
    return read(path, true, result);
}

TopoDS_Shape joined(const std::vector<TopoDS_Shape> &shapes)
{
    TopoDS_Compound all;
    BRep_Builder().MakeCompound(all);
    for (const TopoDS_Shape &shape : shapes)
        BRep_Builder().Add(all, shape);
    return all;
}

/* Loose faces that are flat along an axis count only if there is nothing else. A drawn water plane
 * may be so large that the hull would be meshed coarsely. */
double size_of(const TopoDS_Shape &shape)
{
    Bnd_Box planes, hull;
    for (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More(); solid.Next())
        BRepBndLib::Add(solid.Current(), hull);
    for (TopExp_Explorer face(shape, TopAbs_FACE, TopAbs_SOLID); face.More(); face.Next()) {
        Bnd_Box own;
        BRepBndLib::Add(face.Current(), own);
        const double flat = GAP * std::sqrt(own.SquareExtent());
        (own.IsXThin(flat) || own.IsYThin(flat) || own.IsZThin(flat) ? planes : hull).Add(own);
    }
    return std::sqrt((hull.IsVoid() ? planes : hull).SquareExtent());
}

/* Patches that share an edge then share its vertices. Solids are whole already, and may touch. */
TopoDS_Shape sewn(const TopoDS_Shape &shape, double gap)
{
    std::vector<TopoDS_Shape> bodies, patches;
    for (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More(); solid.Next())
        bodies.push_back(solid.Current());
    for (TopExp_Explorer face(shape, TopAbs_FACE, TopAbs_SOLID); face.More(); face.Next())
        patches.push_back(face.Current());
    if (!patches.empty()) {
        BRepBuilderAPI_Sewing sewing(gap);
        sewing.Add(joined(patches));
        sewing.Perform();
        bodies.push_back(sewing.SewedShape());
    }
    return joined(bodies);
}

bool write_face(std::ofstream &out, const TopoDS_Face &face)
{
    TopLoc_Location place;
    const Handle(Poly_Triangulation) mesh = BRep_Tool::Triangulation(face, place);
    for (int t = 1; !mesh.IsNull() && t <= mesh->NbTriangles(); t++) {
        int node[3];
        mesh->Triangle(t).Get(node[0], node[1], node[2]);
        if (face.Orientation() == TopAbs_REVERSED)
            std::swap(node[1], node[2]);
        for (const int n : node) {
            const gp_XYZ point = mesh->Node(n).Transformed(place).XYZ();
            out.write(reinterpret_cast<const char *>(point.GetData()), 3 * sizeof(double));
        }
    }
    return !mesh.IsNull() && mesh->NbTriangles() > 0;
}

double area_of(const TopoDS_Shape &face)
{
    GProp_GProps properties;
    BRepGProp::SurfaceProperties(face, properties);
    return std::fabs(properties.Mass());
}

bool convert(const char *format, const char *from, const char *to)
{
    model file;
    if (!load(format, from, file))
        return false;
    TopoDS_Shape shape = joined(file.shapes);
    const double size = size_of(shape);
    std::ofstream out(to, std::ios::binary);
    out.seekp(sizeof file.report);
    if (size > 0) {
        shape = sewn(shape, GAP * size);
        const BRepMesh_IncrementalMesh mesher(shape, DEFLECTION * size, false, MOST_TURN);
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
            if (!write_face(out, TopoDS::Face(face.Current())) &&
                area_of(face.Current()) > SLIVER * size * size)
                file.report.lost++;
    }
    file.report.surfaces = std::max(file.report.surfaces, file.report.lost);
    out.seekp(0);
    out.write(reinterpret_cast<const char *>(&file.report), sizeof file.report);
    out.close();
    return !out.fail();
}

} // namespace

int main(int argc, char **argv)
{
    if (argc != 4) {
        std::fputs("usage: cad-mesher iges|step FILE TRIANGLES\n", stderr);
        return 2;
    }
    try {
        return convert(argv[1], argv[2], argv[3]) ? 0 : 2;
    } catch (...) {
        return 2;
    }
}
