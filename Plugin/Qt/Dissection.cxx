#include "Dissection.h"

#include "Chains.h"
#include "Coloring.h"
#include "Compatibility/ColorMaps.h"
#include "RegionPlacing.h"
#include "TubeProxies.h"
#include "ViewCursor.h"

#include <pqActiveObjects.h>
#include <pqRenderView.h>
#include <pqUndoStack.h>
#include <vtkPVDataInformation.h>
#include <vtkSMParaViewPipelineControllerWithRendering.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMTrace.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace vrtl
{
namespace
{

pqPipelineSource* ContextOf(pqPipelineSource* lines)
{
  for (pqPipelineSource* consumer : ChainUpTo(lines).front()->getAllConsumers())
  {
    if (IsA(consumer, "DissectionContext"))
    {
      return consumer;
    }
  }
  return nullptr;
}

void MakeFaint(vtkSMProxy* display, vtkSMProxy* kept)
{
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", display);
  // How many lines a ray meets grows about as the root of their number.
  const auto lines = static_cast<double>(InputInformation(display)->GetNumberOfCells());
  const std::map<std::string, double> settings = { { "TubeRadius", RadiusInUse(kept) / 2 },
    { "Opacity", std::clamp(3 / std::sqrt(lines + 1), 0.005, 0.15) }, { "Ambient", 1 },
    { "Diffuse", 0 }, { "Specular", 0 }, { "TubeAmbientOcclusion", 0 }, { "TubeShadows", 0 },
    { "TubeFillLight", 0 }, { "TubeHalo", 0 }, { "TubeMinimumWidth", 0 }, { "TubeDirectionKey", 0 },
    { "TubeShadowsOnSurfaces", 0 }, { "Pickable", 0 } };
  for (const auto& [name, value] : settings)
  {
    vtkSMPropertyHelper(display, name.c_str()).Set(value);
  }
  ColorMaps::SetScalarColoring(display, nullptr, 0);
  vtkSMPropertyHelper(display, "TubeColorMode").Set("Solid");
  vtkSMPropertyHelper(display, "TubeLighting").Set("Voxel");
  // It shows on black and on white.
  SetSolidColor(display, { 0.7, 0.7, 0.7 });
  display->UpdateVTKObjects();
}

}

void AddRegion(pqPipelineSource* lines, const char* shape, bool excludes, const ViewCursor& cursor)
{
  AddFilter("SelectLines", lines,
    [&](pqPipelineSource* filter)
    {
      if (pqRenderView* view = ViewOfLines())
      {
        PlaceRegionsInSight(filter, view, cursor.PlaceIn(view));
      }
      vtkSMPropertyHelper(filter->getProxy(), "Region").Set(RegionOf(filter, shape));
      vtkSMPropertyHelper(filter->getProxy(), "Mode").Set(excludes ? "Exclude" : "Include");
      // Such as Exclude1, in place of SelectLines3.
      int number = 0;
      QString name;
      do
      {
        name = QString(excludes ? "Exclude%1" : "Include%1").arg(++number);
      } while (filter->proxyManager()->GetProxy("sources", name.toUtf8().constData()));
      RenameActive(filter, name);
    });
}

bool ShowsContext(pqPipelineSource* lines)
{
  pqPipelineSource* context = ContextOf(lines);
  pqView* view = ViewOfLines();
  pqDataRepresentation* display = context && view ? context->getRepresentation(0, view) : nullptr;
  return display && display->isVisible();
}

void ShowContext(pqPipelineSource* lines, bool shows)
{
  pqView* view = ViewOfLines();
  pqPipelineSource* active = pqActiveObjects::instance().activeSource();
  pqPipelineSource* context = ContextOf(lines);
  if (!view || (!context && !shows))
  {
    return;
  }
  BEGIN_UNDO_SET(shows ? "Show What Is Left Out" : "Hide What Is Left Out");
  const bool isNew = !context || !context->getRepresentation(0, view);
  context = context ? context : AddFilter("DissectionContext", ChainUpTo(lines).front());
  vtkSMProxy* display = vtkNew<vtkSMParaViewPipelineControllerWithRendering>()->SetVisibility(
    context->getSourceProxy(), 0, view->getViewProxy(), shows);
  if (pqDataRepresentation* kept = lines->getRepresentation(0, view); isNew && display)
  {
    MakeFaint(display, kept && TubesOf(kept->getProxy()) ? kept->getProxy() : display);
  }
  END_UNDO_SET();
  pqActiveObjects::instance().setActiveSource(active);
  view->render();
}

}
