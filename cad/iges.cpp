/* Reads IGES surface by surface. OpenCASCADE translates each one, but groups, instances and
 * placements are followed here, since it drops in silence what is scaled, and counts nothing. */
#include "model.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <map>
#include <set>

#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <IGESBasic_Group.hxx>
#include <IGESBasic_SingularSubfigure.hxx>
#include <IGESBasic_SubfigureDef.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESData_BasicEditor.hxx>
#include <IGESData_IGESModel.hxx>
#include <IGESData_TransfEntity.hxx>
#include <IGESData_UndefinedEntity.hxx>
#include <IGESGeom_BSplineSurface.hxx>
#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <Interface_ReportEntity.hxx>
#include <Interface_UndefinedContent.hxx>
#include <TColStd_HArray1OfReal.hxx>
#include <TColStd_HArray2OfReal.hxx>
#include <TColgp_HArray2OfXYZ.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopExp_Explorer.hxx>
#include <TransferBRep.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>
#include <gp_GTrsf.hxx>

namespace
{

using entity = Handle(IGESData_IGESEntity);

/* Instances within instances could otherwise multiply without end. */
const int MOST_DEPTH = 64;
const long MOST_VISITS = 5000000;

enum { PLANE = 108, SUBFIGURE = 308, ASSOCIATIVITY = 402, INSTANCE = 408, FACE = 510 };

/* By the standard's numbers: whatever stands for a part of a body, whether or not OpenCASCADE knows
 * it. A plane of form 0, and the surfaces numbered from 190, have no bounds of their own. */
bool is_surface_or_solid(const entity &e)
{
    static const std::set<int> types = {114, 118, 120, 122, 128, 140, 143, 144, 150,
                                        152, 154, 156, 158, 160, 162, 164, 168, 180,
                                        184, 186, 412, 414, 416, 430, 510, 514};
    const int type = e->TypeNumber(), form = e->FormNumber();
    return types.count(type) > 0 || (type == PLANE && form != 0) ||
           (type == ASSOCIATIVITY && form == 9); /* a plane with holes */
}

/* Old versions of FreeShip end a B-spline surface before its range of parameters, the last four
 * numbers. The range is then that of its knots. */
void supply_range(IGESData_IGESModel &file, int number)
{
    const auto s = Handle(IGESGeom_BSplineSurface)::DownCast(file.Entity(number));
    if (s.IsNull() || !file.IsErrorEntity(number))
        return;
    const auto as_written =
        Handle(IGESData_UndefinedEntity)::DownCast(file.ReportEntity(number)->Content());
    const int last_u = s->UpperIndexU(), last_v = s->UpperIndexV();
    const int degree_u = s->DegreeU(), degree_v = s->DegreeV();
    const long knots = 4L + last_u + degree_u + last_v + degree_v;
    const long before_range = 9 + knots + 4 * (last_u + 1L) * (last_v + 1L);
    if (as_written.IsNull() || as_written->UndefinedContent()->NbParams() != before_range ||
        degree_u < 1 || degree_v < 1 || last_u < degree_u || last_v < degree_v)
        return;
    const Handle(Interface_Check) errors = file.Check(number, true);
    for (int e = 1; e <= errors->NbFails(); e++)
        if (!std::strstr(errors->CFail(e), "Starting Value") &&
            !std::strstr(errors->CFail(e), "Ending Value"))
            return;
    const Handle(TColStd_HArray1OfReal) knots_u = new TColStd_HArray1OfReal(-degree_u, last_u + 1);
    const Handle(TColStd_HArray1OfReal) knots_v = new TColStd_HArray1OfReal(-degree_v, last_v + 1);
    const Handle(TColStd_HArray2OfReal) weights = new TColStd_HArray2OfReal(0, last_u, 0, last_v);
    const Handle(TColgp_HArray2OfXYZ) poles = new TColgp_HArray2OfXYZ(0, last_u, 0, last_v);
    for (int i = -degree_u; i <= last_u + 1; i++)
        knots_u->SetValue(i, s->KnotU(i));
    for (int j = -degree_v; j <= last_v + 1; j++)
        knots_v->SetValue(j, s->KnotV(j));
    for (int i = 0; i <= last_u; i++)
        for (int j = 0; j <= last_v; j++) {
            weights->SetValue(i, j, s->Weight(i, j));
            poles->SetValue(i, j, s->Pole(i, j).XYZ());
        }
    s->Init(last_u, last_v, degree_u, degree_v, s->IsClosedU(), s->IsClosedV(),
            s->IsPolynomial(true), s->IsPeriodicU(), s->IsPeriodicV(), knots_u, knots_v, weights,
            poles, s->KnotU(0), s->KnotU(last_u + 1 - degree_u), s->KnotV(0),
            s->KnotV(last_v + 1 - degree_v));
    file.ClearReportEntity(number);
}

TopoDS_Shape placed(const TopoDS_Shape &shape, const gp_GTrsf &place)
{
    const gp_Mat &m = place.VectorialPart();
    const gp_XYZ &shift = place.TranslationPart();
    const gp_Mat squares = m.Transposed().Multiplied(m);
    bool stays = shift.Modulus() == 0, keeps_angles = true;
    for (int i = 1; i <= 3; i++)
        for (int j = 1; j <= 3; j++) {
            const double identity = i == j ? 1 : 0;
            stays = stays && m(i, j) == identity;
            keeps_angles =
                keeps_angles && std::fabs(squares(i, j) / squares(1, 1) - identity) < 1e-5;
        }
    if (stays)
        return shape;
    if (!keeps_angles)
        return BRepBuilderAPI_GTransform(shape, place, true).Shape();
    gp_Trsf similarity;
    similarity.SetValues(m(1, 1), m(1, 2), m(1, 3), shift.X(), m(2, 1), m(2, 2), m(2, 3), shift.Y(),
                         m(3, 1), m(3, 2), m(3, 3), shift.Z());
    return BRepBuilderAPI_Transform(shape, similarity, true).Shape();
}

class walk
{
  public:
    walk(IGESControl_Reader &source, bool all, model &target)
        : reader(source), graph(source.IGESModel()), with_hidden(all), result(target)
    {
    }

    bool visit_roots()
    {
        for (Interface_EntityIterator root = graph.RootEntities(); root.More(); root.Next())
            visit(entity::DownCast(root.Value()), gp_GTrsf(), false, 0);
        return visits <= MOST_VISITS;
    }

  private:
    /* One surface, or one solid with all its faces, before it is placed. */
    struct piece {
        TopoDS_Shape shape;
        gp_GTrsf place;
        long faces = 0, lost = 0;
        bool is_damaged = false;
    };

    IGESControl_Reader &reader;
    const Interface_Graph graph;
    const bool with_hidden;
    model &result;
    std::map<const IGESData_IGESEntity *, piece> pieces;
    long visits = 0;

    gp_GTrsf in_millimetres(gp_GTrsf place) const
    {
        place.SetTranslationPart(place.TranslationPart() * result.report.unit);
        return place;
    }

    gp_GTrsf place_of(const entity &e) const
    {
        return e->HasTransf() ? in_millimetres(e->CompoundLocation()) : gp_GTrsf();
    }

    bool is_unread(const Handle(Standard_Transient) & e) const
    {
        return graph.Model()->IsErrorEntity(graph.EntityNumber(e));
    }

    /* Looks through all that a piece is made of, for faces and for errors. */
    void audit(const entity &e, piece &p, std::set<int> &seen) const
    {
        const int type = e->TypeNumber();
        const bool is_annotation = (type >= 200 && type < 500) && !is_surface_or_solid(e);
        if (is_annotation || !seen.insert(graph.EntityNumber(e)).second)
            return;
        const Handle(Transfer_TransientProcess) process =
            reader.WS()->TransferReader()->TransientProcess();
        if (type == FACE) {
            p.faces++;
            if (TransferBRep::ShapeResult(process, e).IsNull()) {
                p.lost++;
                return;
            }
        }
        p.is_damaged = p.is_damaged || has_error(*process, e);
        for (Interface_EntityIterator part = graph.Shareds(e); part.More(); part.Next())
            audit(entity::DownCast(part.Value()), p, seen);
    }

    const piece &translated(const entity &e)
    {
        const auto known = pieces.find(e.get());
        if (known != pieces.end())
            return known->second;
        piece &p = pieces[e.get()];
        p.place = place_of(e);
        p.is_damaged = e->HasTransf() && is_unread(e->Transf());
        e->InitTransf(nullptr);
        if (reader.TransferEntity(e))
            p.shape = reader.Shape(reader.NbShapes());
        std::set<int> seen;
        audit(e, p, seen);
        p.faces = std::max(p.faces, 1L);
        if (p.shape.IsNull() || !TopExp_Explorer(p.shape, TopAbs_FACE).More())
            p.lost = p.faces;
        return p;
    }

    void add(const entity &e, const gp_GTrsf &outer)
    {
        const piece &p = translated(e);
        long lost = p.lost;
        try {
            if (lost < p.faces)
                result.shapes.push_back(placed(p.shape, outer.Multiplied(p.place)));
        } catch (const Standard_Failure &) {
            lost = p.faces;
        }
        result.report.surfaces += p.faces;
        result.report.lost += lost;
        result.report.damaged += p.is_damaged && lost < p.faces;
    }

    void visit(const entity &e, const gp_GTrsf &outer, bool is_hidden, int depth)
    {
        if (e.IsNull() || ++visits > MOST_VISITS)
            return;
        is_hidden = is_hidden || (e->BlankStatus() != 0 && !with_hidden);
        if (is_surface_or_solid(e)) {
            if (is_hidden)
                result.report.hidden++;
            else
                add(e, outer);
            return;
        }
        const auto group = Handle(IGESBasic_Group)::DownCast(e);
        const auto instance = Handle(IGESBasic_SingularSubfigure)::DownCast(e);
        if (group.IsNull() && e->TypeNumber() != SUBFIGURE && e->TypeNumber() != INSTANCE)
            return;
        if ((is_unread(e) || depth == MOST_DEPTH) && !is_hidden) {
            result.report.surfaces++; /* one at least */
            result.report.lost++;
        }
        if (depth == MOST_DEPTH)
            return;
        gp_GTrsf place = outer.Multiplied(place_of(e));
        if (!instance.IsNull()) {
            const double scale = instance->HasScaleFactor() ? instance->ScaleFactor() : 1;
            place.Multiply(in_millimetres(
                gp_GTrsf(gp_Mat(scale, 0, 0, 0, scale, 0, 0, 0, scale), instance->Translation())));
            visit(instance->Subfigure(), place, is_hidden, depth + 1);
        }
        const auto subfigure = Handle(IGESBasic_SubfigureDef)::DownCast(e);
        for (int m = 1; !subfigure.IsNull() && m <= subfigure->NbEntities(); m++)
            visit(subfigure->AssociatedEntity(m), place, is_hidden, depth + 1);
        for (int m = 1; !group.IsNull() && m <= group->NbEntities(); m++)
            visit(group->Entity(m), place, is_hidden, depth + 1);
    }
};

/* In millimetres; 0 if the name is missing or not known. */
double named_unit(const IGESData_GlobalSection &header)
{
    if (header.UnitName().IsNull())
        return 0;
    TCollection_AsciiString name = header.UnitName()->String();
    name.UpperCase();
    name.RemoveAll(' ');
    const int flag = IGESData_BasicEditor::UnitNameFlag(name.ToCString());
    /* OpenCASCADE 7.5 gives these values in metres, and later versions in millimetres. */
    const double millimetre = IGESData_BasicEditor::UnitFlagValue(2);
    return flag > 0 ? IGESData_BasicEditor::UnitFlagValue(flag) / millimetre : 0;
}

} // namespace

bool read_iges(const char *path, bool with_hidden, model &result)
{
    IGESControl_Reader reader;
    reader.SetReadVisible(!with_hidden);
    if (reader.ReadFile(path) != IFSelect_RetDone)
        return false;
    IGESData_IGESModel &file = *reader.IGESModel();
    for (int number = 1; number <= file.NbEntities(); number++)
        supply_range(file, number);
    result.report.unit = file.GlobalSection().UnitValue();
    result.report.named_unit = named_unit(file.GlobalSection());
    return walk(reader, with_hidden, result).visit_roots();
}
