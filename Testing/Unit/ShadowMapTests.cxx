// VTK's shadow maps, against the shadow that VTK gives a mesh of the same shape.
#include "Testing/Support/Reference.h"

#include <vtkCameraPass.h>
#include <vtkLight.h>
#include <vtkPlaneSource.h>
#include <vtkRenderPassCollection.h>
#include <vtkSequencePass.h>
#include <vtkShadowMapBakerPass.h>
#include <vtkShadowMapPass.h>
#include <vtkSphereSource.h>

namespace vrtl::test
{
namespace
{

/// The share of pixels of the floor that two pictures have in shadow together, of those in either.
double SharedShadow(const Image& a, const Image& b)
{
  double both = 0;
  double either = 0;
  for (std::size_t i = 0; i < a.pixels.size(); ++i)
  {
    const auto isShadow = [i](const Image& image)
    { return image.pixels[i][1] > 0.1 && image.pixels[i][1] < 0.4 && image.pixels[i][0] < 0.01; };
    both += isShadow(a) && isShadow(b);
    either += isShadow(a) || isShadow(b);
  }
  EXPECT_GT(both, 300);
  return both / either;
}

/// A ball above a green floor, and a green shelf that lies between the ball and the light.
Image BallWithShadow(bool isTube, bool isSpot, int samples)
{
  TestView view;
  vtkNew<vtkSphereSource> sphere;
  sphere->SetCenter(0, 0, 4);
  sphere->SetRadius(1.5);
  sphere->SetThetaResolution(100);
  sphere->SetPhiResolution(100);
  if (isTube)
  {
    const Tubes tubes = view.Add(MakeLines({ { { 0, 0, 4 } } }), 1.5);
    tubes.mapper->ScalarVisibilityOff();
    tubes.mapper->SetSamples(samples);
  }
  else
  {
    // VTK's own shader does not compile in this pass without light.
    vtkProperty* property = view.AddSurface(sphere, { 1, 1, 1 })->GetProperty();
    property->LightingOn();
    property->SetAmbient(1);
    property->SetDiffuse(0);
  }
  for (const auto& [height, left, right] : { Vec3{ 0, -12, 12 }, Vec3{ 7, -6, -3 } })
  {
    vtkNew<vtkPlaneSource> plane;
    const double half = (right - left) / 2;
    plane->SetOrigin(left, -half, height);
    plane->SetPoint1(right, -half, height);
    plane->SetPoint2(left, half, height);
    vtkProperty* property = view.AddSurface(plane, { 0, 1, 0 })->GetProperty();
    property->LightingOn();
    property->SetAmbient(0.2);
    property->SetDiffuse(0.8);
  }
  vtkNew<vtkLight> light;
  light->SetPosition(-20, 0, 24);
  light->SetPositional(isSpot);
  light->SetConeAngle(45);
  light->SetExponent(0);
  view.renderer->RemoveAllLights();
  view.renderer->AddLight(light);

  vtkNew<vtkShadowMapPass> shadows;
  vtkNew<vtkRenderPassCollection> passes;
  passes->AddItem(shadows->GetShadowMapBakerPass());
  passes->AddItem(shadows);
  vtkNew<vtkSequencePass> sequence;
  sequence->SetPasses(passes);
  vtkNew<vtkCameraPass> camera;
  camera->SetDelegatePass(sequence);
  view.renderer->SetPass(camera);
  view.Look({ 0, -1, 40 });
  Image image = view.Render();
  camera->ReleaseGraphicsResources(view.window);
  return image;
}

TEST(ShadowMaps, TubesCastTheShadowThatAMeshDoes)
{
  for (const bool isSpot : { false, true })
  {
    const Image expected = BallWithShadow(false, isSpot, 1);
    for (const int samples : { 1, 4 })
    {
      const Image actual = BallWithShadow(true, isSpot, samples);
      EXPECT_GT(SharedShadow(actual, expected), 0.97) << isSpot << " " << samples;
      EXPECT_TRUE(Match(actual, expected, 0.99, 16)) << isSpot << " " << samples;
    }
  }
}

}
}
