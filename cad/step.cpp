/* Reads STEP, leaves out the bodies that it marks invisible, and counts the faces that are lost. */
#include "model.h"

#include <map>
#include <set>
#include <string>

#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <STEPControl_Reader.hxx>
#include <StepBasic_ExternalIdentificationAssignment.hxx>
#include <StepShape_ConnectedFaceSet.hxx>
#include <StepShape_FaceSurface.hxx>
#include <StepVisual_ContextDependentOverRidingStyledItem.hxx>
#include <StepVisual_Invisibility.hxx>
#include <StepVisual_InvisibleItem.hxx>
#include <StepVisual_LayeredItem.hxx>
#include <StepVisual_PresentationLayerAssignment.hxx>
#include <StepVisual_PresentationStyleByContext.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <TCollection_AsciiString.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopExp_Explorer.hxx>
#include <TransferBRep.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

namespace
{

using entity = Handle(Standard_Transient);
using face_set = std::set<const TopoDS_TShape *>; /* a face, wherever it is placed */

/* The entities that are invisible, with all that they are made of. A part of an assembly may be so
 * in only one of the places where it is used. */
struct invisible {
    std::set<int> everywhere, in_one_place;
};

void include(const Interface_Graph &graph, const entity &e, std::set<int> &numbers)
{
    if (e.IsNull() || !numbers.insert(graph.EntityNumber(e)).second)
        return;
    for (Interface_EntityIterator part = graph.Shareds(e); part.More(); part.Next())
        include(graph, part.Value(), numbers);
}

bool is_for_one_place(const Handle(StepVisual_StyledItem) & styled)
{
    bool is = styled->IsKind(STANDARD_TYPE(StepVisual_ContextDependentOverRidingStyledItem));
    for (int s = 1; !styled->Styles().IsNull() && s <= styled->NbStyles(); s++)
        is = is || !Handle(StepVisual_PresentationStyleByContext)::DownCast(styled->StylesValue(s))
                        .IsNull();
    return is;
}

/* An item is hidden through its style, or through its layer. */
void hide(const Interface_Graph &graph, const entity &e, invisible &hidden)
{
    const auto styled = Handle(StepVisual_StyledItem)::DownCast(e);
    const auto layer = Handle(StepVisual_PresentationLayerAssignment)::DownCast(e);
    if (!layer.IsNull()) {
        for (int i = 1; !layer->AssignedItems().IsNull() && i <= layer->NbAssignedItems(); i++)
            hide(graph, layer->AssignedItemsValue(i).Value(), hidden);
    } else if (!styled.IsNull()) {
        const entity item = styled->ItemAP242().Value();
        const bool is_placed = !item.IsNull() && item->IsKind("StepRepr_MappedItem");
        include(graph, item,
                is_placed || is_for_one_place(styled) ? hidden.in_one_place : hidden.everywhere);
    } else if (!e.IsNull() && !e->IsKind("StepVisual_PresentationRepresentation") &&
               !e->IsKind("StepVisual_DraughtingModel")) { /* those are views of the bodies */
        include(graph, e,
                e->IsKind("StepRepr_MappedItem") ? hidden.in_one_place : hidden.everywhere);
    }
}

invisible find_invisible(const Interface_Graph &graph)
{
    invisible hidden;
    for (int number = 1; number <= graph.Size(); number++) {
        const auto list = Handle(StepVisual_Invisibility)::DownCast(graph.Entity(number));
        if (list.IsNull() || list->InvisibleItems().IsNull())
            continue;
        for (int i = 1; i <= list->NbInvisibleItems(); i++)
            hide(graph, list->InvisibleItemsValue(i).Value(), hidden);
    }
    return hidden;
}

face_set faces_of(const Handle(Transfer_TransientProcess) & process, const std::set<int> &numbers)
{
    face_set faces;
    for (const int number : numbers) {
        const TopoDS_Shape shape =
            number > 0 ? TransferBRep::ShapeResult(process, process->Model()->Value(number))
                       : TopoDS_Shape();
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
            faces.insert(face.Current().TShape().get());
    }
    return faces;
}

/* A solid is left out only if all of it is hidden. */
void add_visible(const TopoDS_Shape &all, face_set hidden, const face_set &in_one_place,
                 model &result)
{
    std::map<const TopoDS_TShape *, long> uses;
    for (TopExp_Explorer face(all, TopAbs_FACE); face.More(); face.Next())
        uses[face.Current().TShape().get()]++;
    for (const TopoDS_TShape *face : in_one_place)
        if (uses[face] == 1)
            hidden.insert(face);
        else if (uses[face] > 1 && hidden.count(face) == 0)
            result.report.unhidden++;

    const auto add = [&](const TopoDS_Shape &body) {
        long faces = 0, shown = 0;
        for (TopExp_Explorer face(body, TopAbs_FACE); face.More(); face.Next(), faces++)
            shown += hidden.count(face.Current().TShape().get()) == 0;
        if (shown > 0)
            result.shapes.push_back(body);
        else
            result.report.hidden += faces;
    };
    for (TopExp_Explorer solid(all, TopAbs_SOLID); solid.More(); solid.Next())
        add(solid.Current());
    for (TopExp_Explorer face(all, TopAbs_FACE, TopAbs_SOLID); face.More(); face.Next())
        add(face.Current());
}

/* A face whose own record cannot be read shows only as a gap in its shell's list. */
void count_faces(const Interface_Graph &graph, const Handle(Transfer_TransientProcess) & process,
                 const invisible &hidden, sw_cad_report &report)
{
    for (int number = 1; number <= graph.Size(); number++) {
        if (hidden.everywhere.count(number) > 0)
            continue;
        const entity &e = graph.Entity(number);
        const auto shell = Handle(StepShape_ConnectedFaceSet)::DownCast(e);
        const bool has_list = !shell.IsNull() && !shell->CfsFaces().IsNull();
        for (int f = 1; has_list && f <= shell->NbCfsFaces(); f++)
            if (shell->CfsFacesValue(f).IsNull()) {
                report.surfaces++;
                report.lost++;
            }
        if (!e->IsKind(STANDARD_TYPE(StepShape_FaceSurface)))
            continue;
        report.surfaces++;
        if (TransferBRep::ShapeResult(process, e).IsNull()) {
            report.lost++;
            continue;
        }
        std::set<int> parts;
        bool is_damaged = false;
        include(graph, e, parts);
        for (const int part : parts)
            is_damaged = is_damaged || (part > 0 && has_error(*process, graph.Entity(part)));
        report.damaged += is_damaged;
    }
}

long count_other_files(const Interface_Graph &graph)
{
    std::set<std::string> files;
    for (int number = 1; number <= graph.Size(); number++) {
        const auto link =
            Handle(StepBasic_ExternalIdentificationAssignment)::DownCast(graph.Entity(number));
        if (link.IsNull() || link->AssignedId().IsNull())
            continue;
        TCollection_AsciiString name = link->AssignedId()->String();
        name.LowerCase();
        if (name.Search(".stp") > 0 || name.Search(".step") > 0)
            files.insert(name.ToCString());
    }
    return static_cast<long>(files.size());
}

/* In millimetres; 0 if the file has none, several, or one that is not known. */
double unit_of(STEPControl_Reader &reader)
{
    static const std::map<std::string, double> units = {
        {"millimetre", 1},  {"millimeter", 1}, {"mm", 1},       {"centimetre", 10},
        {"centimeter", 10}, {"metre", 1000},   {"meter", 1000}, {"inch", 25.4},
        {"foot", 304.8},    {"feet", 304.8}};
    TColStd_SequenceOfAsciiString lengths, angles, solid_angles;
    reader.FileUnits(lengths, angles, solid_angles);
    std::set<double> found;
    for (TCollection_AsciiString name : lengths) {
        name.LowerCase();
        const auto unit = units.find(name.ToCString());
        found.insert(unit == units.end() ? 0 : unit->second);
    }
    return found.size() == 1 ? *found.begin() : 0;
}

} // namespace

bool read_step(const char *path, bool with_hidden, model &result)
{
    STEPControl_Reader reader;
    if (reader.ReadFile(path) != IFSelect_RetDone)
        return false;
    reader.TransferRoots();
    const Interface_Graph &graph = reader.WS()->Graph();
    const Handle(Transfer_TransientProcess) process =
        reader.WS()->TransferReader()->TransientProcess();
    const invisible hidden = with_hidden ? invisible() : find_invisible(graph);
    add_visible(reader.OneShape(), faces_of(process, hidden.everywhere),
                faces_of(process, hidden.in_one_place), result);
    count_faces(graph, process, hidden, result.report);
    result.report.other_files = count_other_files(graph);
    result.report.unit = unit_of(reader);
    return true;
}
