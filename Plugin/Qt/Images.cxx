#include "Images.h"

#include "Chains.h"
#include "Coloring.h"
#include "Common/Tractography.h"
#include "TubeProxies.h"

#include <pqActiveObjects.h>
#include <pqRenderView.h>
#include <vtkCamera.h>
#include <vtkSMParaViewPipelineControllerWithRendering.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMRenderViewProxy.h>
#include <vtkSMSourceProxy.h>

namespace vrtl
{
namespace
{

bool IsImage(pqPipelineSource* source)
{
  return IsA(source, "NIfTIAnatomyReader");
}

bool IsSliceOfImage(pqPipelineSource* source)
{
  return IsA(source, "Cut") && IsImage(InputOf(source));
}

}

void NameImageArray(pqPipelineSource* reader)
{
  if (IsImage(reader))
  {
    const char* file = vtkSMPropertyHelper(reader->getProxy(), "FileNames").GetAsString(0);
    vtkSMPropertyHelper(reader->getProxy(), "ArrayName")
      .Set(StemOf(std::filesystem::u8path(file ? file : "")).c_str());
    reader->getProxy()->UpdateVTKObjects();
  }
}

void FaceCamera(pqPipelineSource* slice)
{
  auto* view = qobject_cast<pqRenderView*>(pqActiveObjects::instance().activeView());
  vtkSMProxy* plane = view && IsSliceOfImage(slice)
    ? vtkSMPropertyHelper(slice->getProxy(), "CutFunction").GetAsProxy()
    : nullptr;
  if (plane && plane->GetProperty("Normal"))
  {
    vtkCamera* camera = view->getRenderViewProxy()->GetActiveCamera();
    vtkSMPropertyHelper(plane, "Normal")
      .Set(NearestAxis(ToVec3(camera->GetViewPlaneNormal())).data(), 3);
    plane->UpdateVTKObjects();
  }
}

void GreyIfSlice(pqDataRepresentation* display)
{
  pqPipelineSource* source = display->getInput();
  if (IsSliceOfImage(source))
  {
    ShowAsAnatomy(display);
    // Its outline would only be in the way.
    vtkNew<vtkSMParaViewPipelineControllerWithRendering>()->Hide(
      InputOf(source)->getSourceProxy(), 0, display->getView()->getViewProxy());
  }
  else if (IsImage(source) &&
    QString(vtkSMPropertyHelper(display->getProxy(), "Representation", true).GetAsString()) ==
      "Slice")
  {
    ShowAsAnatomy(display);
  }
}

}
