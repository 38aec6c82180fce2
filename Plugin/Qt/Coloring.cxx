#include "Coloring.h"

#include "Common/Groups.h"
#include "Compatibility/ColorMaps.h"
#include "Presets.h"
#include "TubeProxies.h"
#include "vtkPVLinesInformation.h"

#include <pqDataRepresentation.h>
#include <pqPipelineSource.h>
#include <pqView.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMTrace.h>
#include <vtkSMTransferFunctionManager.h>
#include <vtkSMTransferFunctionProxy.h>

namespace vrtl
{
namespace
{

/// Returns the map that is then in use, if any.
vtkSMProxy* UseOwnColorMap(pqDataRepresentation* display, bool isOwn)
{
  vtkSMProxy* proxy = display->getProxy();
  vtkSMPropertyHelper(proxy, "UseSeparateColorMap").Set(isOwn ? 1 : 0);
  const std::string array = ColorArrayOf(proxy).toStdString();
  if (array.empty())
  {
    return nullptr;
  }
  ColorMaps::SetScalarColoring(
    proxy, array.c_str(), vtkSMPropertyHelper(proxy, "ColorArrayName").GetInputArrayAssociation());
  ColorMaps::RescaleTransferFunctionToDataRange(proxy, true, false);
  vtkNew<vtkSMTransferFunctionManager>()->UpdateScalarBars(
    display->getView()->getProxy(), vtkSMTransferFunctionManager::HIDE_UNUSED_SCALAR_BARS);
  return vtkSMPropertyHelper(proxy, "LookupTable").GetAsProxy();
}

void ShowLegend(pqDataRepresentation* display, bool shows)
{
  ColorMaps::SetScalarBarVisibility(display->getProxy(), display->getView()->getProxy(), shows);
}

void ShowGroupsByName(pqDataRepresentation* display)
{
  vtkNew<vtkPVLinesInformation> lines;
  display->getInput()->getProxy()->GatherInformation(lines);
  const std::vector<std::string>& names = lines->GetGroupNames();
  // Each file numbers its groups from 0.
  vtkSMProxy* map = names.empty() ? nullptr : UseOwnColorMap(display, true);
  if (!map)
  {
    return;
  }
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", map);
  vtkSMPropertyHelper annotations(map, "Annotations");
  if (annotations.GetNumberOfElements() == 0)
  {
    for (unsigned int id = 0; id < names.size(); ++id)
    {
      annotations.Set(2 * id, std::to_string(id).c_str());
      annotations.Set(2 * id + 1, names[id].c_str());
    }
    const std::vector<double>& colors = lines->GetGroupColors();
    vtkSMPropertyHelper(map, "IndexedColors").Set(colors.data(), colors.size());
    vtkSMPropertyHelper(map, "IndexedOpacities")
      .Set(std::vector<double>(names.size(), 1).data(), names.size());
    const double grey = groups::Grey[0] / 255.0;
    vtkSMPropertyHelper(map, "NanColor").Set(Vec3{ grey, grey, grey }.data(), 3);
    vtkSMPropertyHelper(map, "AnnotationsInitialized", true).Set(1);
    vtkSMPropertyHelper(map, "IndexedLookup").Set(1);
    map->UpdateVTKObjects();
  }
  ShowLegend(display, true);
}

}

QString ColorArrayOf(vtkSMProxy* display)
{
  return display->GetProperty("ColorArrayName")
    ? vtkSMPropertyHelper(display, "ColorArrayName").GetInputArrayNameToProcess()
    : QString();
}

bool IsColoredByDirection(vtkSMProxy* display)
{
  const QString mode = vtkSMPropertyHelper(display, "TubeColorMode").GetAsString();
  const bool isAutomatic = mode == "Automatic" &&
    vtkSMPropertyHelper(display, "DiffuseColor").GetDoubleArray() == std::vector<double>(3, 1);
  return ColorArrayOf(display).isEmpty() &&
    (isAutomatic || mode == "Direction" || mode == "Endpoints");
}

void SetSolidColor(vtkSMProxy* display, const Vec3& color)
{
  for (const char* name : { "AmbientColor", "DiffuseColor" })
  {
    vtkSMPropertyHelper(display, name).Set(color.data(), 3);
  }
}

void SuitColorsToArray(pqDataRepresentation* display, const QString& before)
{
  vtkSMProxy* proxy = display->getProxy();
  const QString array = ColorArrayOf(proxy);
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", proxy);
  if (array == groups::ColorArray || before == groups::ColorArray)
  {
    vtkSMPropertyHelper(proxy, "MapScalars").Set(array == groups::ColorArray ? 0 : 1);
  }
  if (array == groups::IdArray)
  {
    ShowGroupsByName(display);
  }
  else if (before == groups::IdArray && UseOwnColorMap(display, false))
  {
    ShowLegend(display, true);
  }
  if (array == groups::ColorArray)
  {
    ShowLegend(display, false);
  }
  SuitKeyToColors(proxy);
  SuitGlossToColors(proxy);
  proxy->UpdateVTKObjects();
}

void SuitKeyToColors(vtkSMProxy* display)
{
  if (QString(vtkSMPropertyHelper(display, "TubeDirectionKeyLabels").GetAsString()) == "Anatomical")
  {
    vtkSMPropertyHelper(display, "TubeDirectionKey").Set(IsColoredByDirection(display) ? 1 : 0);
  }
}

void SuitGlossToColors(vtkSMProxy* display)
{
  const auto isAsIn = [display](const presets::Setting& setting, std::size_t preset)
  { return vtkSMPropertyHelper(display, setting.name).GetAsDouble() == setting.values[preset]; };
  for (std::size_t preset = 0; preset < presets::Names.size(); ++preset)
  {
    if (TubesOf(display) && !ColorArrayOf(display).isEmpty() && isAsIn(presets::Specular, preset) &&
      isAsIn(presets::SpecularPower, preset))
    {
      vtkSMPropertyHelper(display, presets::Specular.name).Set(0);
    }
  }
}

void ShowAsAnatomy(pqDataRepresentation* display)
{
  vtkSMProxy* proxy = display->getProxy();
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", proxy);
  if (vtkSMProxy* map = UseOwnColorMap(display, true))
  {
    vtkSMTransferFunctionProxy::ApplyPreset(map, "Grayscale", true);
    ShowLegend(display, false);
  }
  vtkSMPropertyHelper(proxy, "Ambient").Set(1);
  vtkSMPropertyHelper(proxy, "Diffuse").Set(0);
  proxy->UpdateVTKObjects();
}

}
