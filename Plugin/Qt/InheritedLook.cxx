#include "InheritedLook.h"

#include "Chains.h"
#include "Coloring.h"
#include "Common/Tractography.h"
#include "Compatibility/ColorMaps.h"
#include "TubeProxies.h"
#include "vtkPVLinesInformation.h"

#include <pqDataRepresentation.h>
#include <pqOutputPort.h>
#include <pqPipelineFilter.h>
#include <pqView.h>
#include <vtkDataObject.h>
#include <vtkPVDataInformation.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMPropertyIterator.h>
#include <vtkSMRepresentationProxy.h>
#include <vtkSMTrace.h>
#include <vtkSMTransferFunctionManager.h>
#include <vtkSMVectorProperty.h>

namespace vrtl
{
namespace
{

vtkSMProxy* TubesBefore(pqDataRepresentation* display)
{
  auto* filter = qobject_cast<pqPipelineFilter*>(display->getInput());
  for (pqOutputPort* port : filter ? filter->getAllInputs() : QList<pqOutputPort*>())
  {
    pqDataRepresentation* input = port->getRepresentation(display->getView());
    if (input && TubesOf(input->getProxy()))
    {
      return input->getProxy();
    }
  }
  return nullptr;
}

bool HasArray(vtkSMProxy* display, const char* name, int association)
{
  return name && InputInformation(display)->GetArrayInformation(name, association);
}

bool IsOfTheLook(const QString& name)
{
  static const QStringList OfSurfaces = { "Opacity", "Ambient", "Diffuse", "Specular",
    "SpecularPower", "AmbientColor", "DiffuseColor", "SpecularColor", "Interpolation", "Position",
    "Translation", "Scale", "Orientation", "Origin" };
  return name.startsWith("Tube") || name.startsWith("Voxel") || OfSurfaces.contains(name);
}

void CopyProperties(vtkSMProxy* from, vtkSMProxy* to)
{
  const auto properties = vtk::TakeSmartPointer(from->NewPropertyIterator());
  for (properties->Begin(); !properties->IsAtEnd(); properties->Next())
  {
    const QString name = properties->GetKey();
    auto* source = vtkSMVectorProperty::SafeDownCast(properties->GetProperty());
    vtkSMProperty* target = to->GetProperty(properties->GetKey());
    if (!source || !target || source->GetInformationOnly() || !IsOfTheLook(name))
    {
      continue;
    }
    const vtkSMPropertyHelper value(source);
    // Copying a colour that is the same would cut its link to the palette.
    const bool isSame = name.endsWith("Color") &&
      value.GetDoubleArray() == vtkSMPropertyHelper(target).GetDoubleArray();
    const bool lacksArray = name.endsWith("Array") &&
      !HasArray(to, value.GetInputArrayNameToProcess(), value.GetInputArrayAssociation());
    if (!isSame && !lacksArray)
    {
      target->Copy(source);
    }
  }
  const auto functionOf = [](vtkSMProxy* display)
  { return vtkSMPropertyHelper(display, "TubeOpacityFunction").GetAsProxy(); };
  if (functionOf(from) && functionOf(to))
  {
    functionOf(to)->Copy(functionOf(from));
    functionOf(to)->UpdateVTKObjects();
  }
}

/// ParaView colours by the scalars of the output. That is right only if they are new.
void KeepColoring(vtkSMProxy* from, pqDataRepresentation* display)
{
  vtkSMProxy* to = display->getProxy();
  const vtkSMPropertyHelper own(to, "ColorArrayName");
  const vtkSMPropertyHelper given(from, "ColorArrayName");
  const bool areNew = !ColorArrayOf(to).isEmpty() &&
    !HasArray(from, own.GetInputArrayNameToProcess(), own.GetInputArrayAssociation());
  if (areNew)
  {
    SuitKeyToColors(to);
    SuitGlossToColors(to);
    return;
  }
  const bool isColored =
    HasArray(to, given.GetInputArrayNameToProcess(), given.GetInputArrayAssociation());
  if (ColorArrayOf(to) != (isColored ? ColorArrayOf(from) : QString()))
  {
    ColorMaps::SetScalarColoring(to, isColored ? given.GetInputArrayNameToProcess() : nullptr,
      given.GetInputArrayAssociation());
  }
  if (isColored)
  {
    to->GetProperty("MapScalars")->Copy(from->GetProperty("MapScalars"));
    SuitColorsToArray(display, {});
  }
  vtkNew<vtkSMTransferFunctionManager>()->UpdateScalarBars(
    display->getView()->getProxy(), vtkSMTransferFunctionManager::HIDE_UNUSED_SCALAR_BARS);
}

/// The median of a Transform filter's scales, and 1 for any other.
double ScaleOf(pqPipelineSource* filter)
{
  vtkSMProxy* transform = IsA(filter, "TransformFilter")
    ? vtkSMPropertyHelper(filter->getProxy(), "Transform").GetAsProxy()
    : nullptr;
  Vec3 scales = { 1, 1, 1 };
  if (transform && transform->GetProperty("Scale"))
  {
    vtkSMPropertyHelper(transform, "Scale").Get(scales.data(), 3);
  }
  std::sort(scales.begin(), scales.end(), [](double a, double b) { return a * a < b * b; });
  return std::isnormal(scales[1]) ? std::abs(scales[1]) : 1;
}

}

void InheritLook(pqDataRepresentation* display)
{
  vtkSMProxy* from = TubesBefore(display);
  auto* to = vtkSMRepresentationProxy::SafeDownCast(display->getProxy());
  if (!from || !to || !to->GetProperty("TubeRadius"))
  {
    return;
  }
  vtkNew<vtkPVLinesInformation> lines;
  display->getInput()->getProxy()->GatherInformation(lines);
  if (!lines->GetHasLines() && !TubesOf(to))
  {
    return;
  }
  SM_SCOPED_TRACE(PropertiesModified).arg("proxy", to);
  to->SetRepresentationType(TubesName);
  CopyProperties(from, to);
  // The lines that a filter keeps would otherwise grow thinner as they grow fewer.
  vtkSMPropertyHelper(to, "TubeRadius").Set(ScaleOf(display->getInput()) * RadiusInUse(from));
  // Some filters drop the field array by which a tractogram gets its colours.
  if (vtkSMPropertyHelper mode(to, "TubeColorMode"); QString(mode.GetAsString()) == "Automatic" &&
      HasArray(from, FormatArray, vtkDataObject::FIELD) &&
      !HasArray(to, FormatArray, vtkDataObject::FIELD) &&
      vtkSMPropertyHelper(to, "DiffuseColor").GetDoubleArray() == std::vector<double>(3, 1))
  {
    mode.Set("Direction");
  }
  KeepColoring(from, display);
  to->UpdateVTKObjects();
}

}
