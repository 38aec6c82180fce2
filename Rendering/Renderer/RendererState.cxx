#include "RendererState.h"

#include "Compatibility/OpenGL.h"
#include "Shaders/constants.h"

#include <vtkCollectionRange.h>
#include <vtkInformation.h>
#include <vtkLight.h>
#include <vtkLightCollection.h>
#include <vtkMath.h>
#include <vtkOpenGLCamera.h>
#include <vtkOpenGLRenderPass.h>
#include <vtkProp.h>
#include <vtkRenderer.h>

#include <algorithm>

namespace vrtl
{
namespace
{

Light LightOf(vtkLight* lamp)
{
  const Vec3 position = ToVec3(lamp->GetTransformedPosition());
  const Vec3 direction = Normalized(ToVec3(lamp->GetTransformedFocalPoint()) - position);
  Light light{ lamp->GetIntensity() * ToVec3(lamp->GetDiffuseColor()), ToVec4(-1.0 * direction, 0),
    ToVec4(direction, -1), { 1, 0, 0, 0 } };
  if (lamp->GetPositional())
  {
    light.position = ToVec4(position, 1);
    light.attenuation = ToVec4(ToVec3(lamp->GetAttenuationValues()), lamp->GetExponent());
    const double angle = lamp->GetConeAngle();
    light.cone[3] = angle < 90 ? std::cos(vtkMath::RadiansFromDegrees(angle)) : -1;
  }
  return light;
}

/// The brightest first. A headlight casts no shadow that can be seen, so it comes last.
std::vector<Light> LightsOf(vtkRenderer* renderer)
{
  std::vector<vtkLight*> lamps;
  for (vtkLight* light : vtk::Range(renderer->GetLights()))
  {
    if (light->GetSwitch())
    {
      lamps.push_back(light);
    }
  }
  const auto rank = [](vtkLight* light)
  {
    return std::make_pair(!light->LightTypeIsHeadlight(),
      light->GetIntensity() * Dot(ToVec3(light->GetDiffuseColor()), { 1, 1, 1 }));
  };
  std::stable_sort(
    lamps.begin(), lamps.end(), [&](vtkLight* a, vtkLight* b) { return rank(a) > rank(b); });
  std::vector<Light> lights(std::min<std::size_t>(lamps.size(), MAX_LIGHTS));
  std::transform(lamps.begin(), lamps.begin() + static_cast<std::ptrdiff_t>(lights.size()),
    lights.begin(), LightOf);
  return lights;
}

}

PixelRect CurrentViewport()
{
  PixelRect viewport{};
  glGetIntegerv(GL_VIEWPORT, viewport.data());
  return viewport;
}

View ViewOf(vtkRenderer* renderer)
{
  vtkMatrix4x4* viewFromWorld = nullptr;
  vtkMatrix3x3* normals = nullptr;
  vtkMatrix4x4* clipFromView = nullptr;
  vtkMatrix4x4* clipFromWorld = nullptr;
  vtkOpenGLCamera::SafeDownCast(renderer->GetActiveCamera())
    ->GetKeyMatrices(renderer, viewFromWorld, normals, clipFromView, clipFromWorld);
  const PixelRect viewport = CurrentViewport();
  return { Transposed(ToMatrix(viewFromWorld)), Transposed(ToMatrix(clipFromView)),
    { viewport[2], viewport[3] }, LightsOf(renderer),
    ToVec3(renderer->GetActiveCamera()->GetFocalPoint()) };
}

View ExpectedViewOf(vtkRenderer* renderer)
{
  vtkCamera* camera = renderer->GetActiveCamera();
  View view{ ToMatrix(camera->GetModelViewTransformMatrix()),
    ToMatrix(camera->GetProjectionTransformMatrix(renderer->GetTiledAspectRatio(), -1, 1)), {}, {},
    ToVec3(camera->GetFocalPoint()) };
  renderer->GetTiledSize(view.size.data(), &view.size[1]);
  return view;
}

std::vector<vtkOpenGLRenderPass*> PassesOf(vtkProp* prop)
{
  std::vector<vtkOpenGLRenderPass*> passes;
  vtkInformation* keys = prop->GetPropertyKeys();
  for (int i = 0; keys && i < keys->Length(vtkOpenGLRenderPass::RenderPasses()); ++i)
  {
    passes.push_back(
      vtkOpenGLRenderPass::SafeDownCast(keys->Get(vtkOpenGLRenderPass::RenderPasses(), i)));
  }
  return passes;
}

bool IsInPass(vtkProp* prop, const char* className)
{
  const std::vector<vtkOpenGLRenderPass*> passes = PassesOf(prop);
  return std::any_of(passes.begin(), passes.end(),
    [className](vtkOpenGLRenderPass* pass) { return pass->IsA(className); });
}

bool IsInDualDepthPeeling(vtkProp* prop)
{
  return IsInPass(prop, "vtkDualDepthPeelingPass");
}

}
