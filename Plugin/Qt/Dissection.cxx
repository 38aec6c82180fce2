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
#include <array>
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

Context KindOf(vtkSMProxy* display)
{
  return vtkSMPropertyHelper(display, "TubeClearing").GetAsDouble() > 0 ? Context::Cleared
                                                                        : Context::Faint;
}

void StyleContext(vtkSMProxy* display, vtkSMProxy* kept, Context kind)
{
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", display);
  // How many lines a ray meets grows about as the root of their number.
  const auto lines = static_cast<double>(InputInformation(display)->GetNumberOfCells());
  const double radius = RadiusInUse(kept);
  // For a faint context, and for a cleared one.
  const std::map<std::string, std::array<double, 2>> settings = {
    { "TubeRadius", { 0.75 * radius, 0.9 * radius } },
    { "Opacity", { std::clamp(3 / std::sqrt(lines + 1), 0.005, 0.15), 1 } },
    { "TubeClearing", { 0, 1 } }, { "Ambient", { 1, 0 } }, { "Diffuse", { 0, 1 } },
    { "TubeAmbientOcclusion", { 0, 0.85 } }, { "TubeShadows", { 0, 0.5 } },
    { "TubeFillLight", { 0, 0.4 } }, { "TubeBrightness", { 0, 0.5 } }
  };
  for (const auto& [name, values] : settings)
  {
    vtkSMPropertyHelper(display, name.c_str()).Set(values[kind == Context::Cleared ? 1 : 0]);
  }
  for (const char* name : { "Specular", "TubeHalo", "TubeMinimumWidth", "TubeDirectionKey",
         "TubeShadowsOnSurfaces", "TubeImportance", "TubePattern", "Pickable" })
  {
    vtkSMPropertyHelper(display, name).Set(0);
  }
  vtkSMPropertyHelper(display, "TubeImportanceArray").SetInputArrayToProcess(0, "None");
  ColorMaps::SetScalarColoring(display, nullptr, 0);
  vtkSMPropertyHelper(display, "TubeColorMode").Set("Solid");
  vtkSMPropertyHelper(display, "TubeLighting").Set("Voxel");
  // It shows on black and on white.
  SetSolidColor(display, { 0.7, 0.7, 0.7 });
  display->UpdateVTKObjects();
}

/// Later steps take the look of their input, and so this too.
void MakeImportant(pqPipelineSource* lines, pqView* view)
{
  for (pqPipelineSource* step : ChainUpTo(lines))
  {
    if (pqDataRepresentation* display = step->getRepresentation(0, view);
        display && TubesOf(display->getProxy()))
    {
      SM_SCOPED_TRACE(PropertiesModified).arg("proxy", display->getProxy());
      vtkSMPropertyHelper(display->getProxy(), "TubeImportance").Set(1);
      display->getProxy()->UpdateVTKObjects();
    }
  }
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

Context ShownContext(pqPipelineSource* lines)
{
  pqPipelineSource* context = ContextOf(lines);
  pqView* view = ViewOfLines();
  pqDataRepresentation* display = context && view ? context->getRepresentation(0, view) : nullptr;
  return display && display->isVisible() ? KindOf(display->getProxy()) : Context::Hidden;
}

void ShowContext(pqPipelineSource* lines, Context wanted)
{
  pqView* view = ViewOfLines();
  pqPipelineSource* active = pqActiveObjects::instance().activeSource();
  pqPipelineSource* context = ContextOf(lines);
  const bool shows = wanted != Context::Hidden;
  if (!view || (!context && !shows))
  {
    return;
  }
  BEGIN_UNDO_SET(shows ? "Show What Is Left Out" : "Hide What Is Left Out");
  const bool isNew = !context || !context->getRepresentation(0, view);
  context = context ? context : AddFilter("DissectionContext", ChainUpTo(lines).front());
  vtkSMProxy* display = vtkNew<vtkSMParaViewPipelineControllerWithRendering>()->SetVisibility(
    context->getSourceProxy(), 0, view->getViewProxy(), shows);
  if (shows && display && (isNew || KindOf(display) != wanted))
  {
    pqDataRepresentation* kept = lines->getRepresentation(0, view);
    StyleContext(display, kept && TubesOf(kept->getProxy()) ? kept->getProxy() : display, wanted);
  }
  if (wanted == Context::Cleared)
  {
    MakeImportant(lines, view);
  }
  END_UNDO_SET();
  pqActiveObjects::instance().setActiveSource(active);
  view->render();
}

}
