// Says whether this machine's graphics driver draws right, and how fast, in a form for a bug
// report.
#include "Common/Stopwatch.h"
#include "Compatibility/OpenGL.h"
#include "Rendering/GL/Capabilities.h"
#include "Testing/Support/Messages.h"
#include "Testing/Support/Reference.h"
#include "vtkLineSetSource.h"

#include <vtkLightKit.h>
#include <vtkPlane.h>
#include <vtkPlaneSource.h>
#include <vtkPointData.h>
#include <vtkVersion.h>

#include <cstdio>

namespace vrtl::test
{
namespace
{

bool ReportDriver()
{
  const TestView view;
  const Capabilities& context = Capabilities::Of(view.window);
  std::printf("Voxel Ray Traced Lines %s, VTK %s\nDriver:  %s\nVersion: %s\n", VRTL_VERSION,
    vtkVersion::GetVTKVersion(), context.driver.c_str(), context.version.c_str());
  if (!context.CanTrace())
  {
    std::printf("%s\n", context.Complaint().c_str());
    return false;
  }
  std::printf("\nLimits\n");
  for (const auto& [name, limit] :
    { std::pair{ "texels of a buffer texture", GL_MAX_TEXTURE_BUFFER_SIZE },
      { "samplers of a compute shader", GL_MAX_COMPUTE_TEXTURE_IMAGE_UNITS },
      { "images of a compute shader", GL_MAX_COMPUTE_IMAGE_UNIFORMS },
      { "bytes of a storage block", GL_MAX_SHADER_STORAGE_BLOCK_SIZE },
      { "side of a 3D texture", GL_MAX_3D_TEXTURE_SIZE },
      { "layers of an array texture", GL_MAX_ARRAY_TEXTURE_LAYERS } })
  {
    GLint64 value = 0;
    glGetInteger64v(limit, &value);
    std::printf("  %-44s %lld\n", name, static_cast<long long>(value));
  }
  return true;
}

bool Judge(const char* name, double share, bool right)
{
  std::printf("  %-44s %6.2f%%  %s\n", name, 100 * share, right ? "ok" : "WRONG");
  return right;
}

bool Compare(const char* name, const Image& actual, const Image& expected)
{
  const double share = Agreement(actual, expected, 4);
  return Judge(name, share, share >= 0.995);
}

bool CheckPictures()
{
  std::printf("\nTube pixels within 4/255 of brute force (99.5%% passes)\n");
  const Data data = Generated(vtkLineSetSource::TURBULENCE, 600, 2);
  TestView view(240, 150);
  const Tubes tubes = view.Add(data, 0.3);
  Reference::Set set{ data, 0.3 };
  bool right = true;
  const auto check = [&](const char* name, double opacity)
  {
    set.opacity = opacity;
    tubes.actor->GetProperty()->SetOpacity(opacity);
    right = Compare(name, view.Render(), Reference(view).Add(set).Render()) && right;
  };
  view.Look({ -200, 170, 60 });
  check("opaque, with culled lists", 1);
  view.Camera()->Azimuth(30);
  check("opaque, at rest", 1);
  check("opacity 0.2", 0.2);

  vtkNew<vtkPlaneSource> sheet;
  vtkActor* surface = view.AddSurface(sheet, { 1, 1, 1 }, 0.5);
  surface->SetScale(3000);
  view.Peel();
  view.Look({ 30, 40, 270 });
  right = Compare("cut by a translucent surface", view.Render(),
            Reference(view).Add(set).AddPlane({ 0, 0, 1, 0 }, { 1, 1, 1, 0.5 }).Render()) &&
    right;
  view.renderer->RemoveActor(surface);

  view.Look({ -22, -12, 14 }, { 20, 0, 0 }, 70);
  view.Camera()->SetClippingRange(1.5, 300);
  check("from inside, opaque", 1);
  check("from inside, opacity 0.5", 0.5);

  view.Look({ -200, 170, 60 });
  Dice dice(1);
  set.radii.resize(data->GetNumberOfPoints());
  std::generate(set.radii.begin(), set.radii.end(), [&] { return dice.Real(0.2, 0.6); });
  AddArray(data->GetPointData(), "radius", set.radii);
  tubes.mapper->SetRadiusArray(vtkDataObject::FIELD_ASSOCIATION_POINTS, "radius");
  tubes.mapper->SetRadiusMode(Mapper::RADIUS_ABSOLUTE);
  vtkNew<vtkPlane> plane;
  tubes.mapper->AddClippingPlane(plane);
  set.planes = { { 0, 0, 1, 0 } };
  check("tapered and clipped", 1);
  return right;
}

/// Voxel light has no brute force. Each kind must darken a ball of lines, and not to black.
bool CheckLight()
{
  std::printf("\nLight left in a ball of lines (30%% to 95%% passes)\n");
  TestView view(160, 120);
  const Tubes tubes = view.Add(MakeLines(RandomWalks(1, 1500)), 0.1);
  vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
  view.Frame();
  const auto darkens = [&](const char* name, void (Mapper::*setStrength)(double))
  {
    const double plain = view.Render().Brightness();
    std::invoke(setStrength, tubes.mapper.Get(), 1);
    const double share = view.Render().Brightness() / plain;
    std::invoke(setStrength, tubes.mapper.Get(), 0);
    return Judge(name, share, share > 0.3 && share < 0.95);
  };
  const bool occludes = darkens("by occlusion", &Mapper::SetAmbientOcclusion);
  tubes.Shade().mapper->SetAmbientOcclusion(0);
  tubes.mapper->SetShadows(0);
  return darkens("by shadows", &Mapper::SetShadows) && occludes;
}

void ReportTimes()
{
  const Data data = Generated(vtkLineSetSource::BUNDLES, 24000, 3.5);
  TestView view(1920, 1080);
  const Tubes tubes = view.Add(data, 0.2).Shade();
  vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
  view.Look({ -200, 170, 60 });
  view.window->Render();
  std::printf("\nMilliseconds a frame, %lld segments at 1920 x 1080 (median of three)\n",
    static_cast<long long>(tubes.mapper->GetNumberOfSegments()));
  for (const auto& [name, opacity, moves] : { std::tuple{ "the camera moves", 1.0, false },
         { "the lines move", 1.0, true }, { "the lines move, opacity 0.3", 0.3, true } })
  {
    tubes.actor->GetProperty()->SetOpacity(opacity);
    std::array<double, 4> seconds{};
    for (double& taken : seconds)
    {
      view.Camera()->Azimuth(1);
      if (moves)
      {
        data->GetPoints()->Modified();
      }
      const Stopwatch stopwatch;
      view.window->Render();
      view.window->WaitForCompletion();
      taken = stopwatch.Seconds();
    }
    // The first compiles shaders.
    std::sort(seconds.begin() + 1, seconds.end());
    std::printf("  %-44s %.1f\n", name, 1000 * seconds[2]);
  }
}

}
}

int main()
{
  using namespace vrtl::test;
  std::setvbuf(stdout, nullptr, _IONBF, 0);
  CollectMessages();
  bool right = ReportDriver();
  if (right)
  {
    right = CheckPictures();
    right = CheckLight() && right;
    ReportTimes();
  }
  for (const std::string& message : TakeMessages())
  {
    std::printf("\n%s\n", message.c_str());
    right = false;
  }
  std::printf("\n%s\n", right ? "This driver draws right." : "This driver does NOT draw right.");
  return right ? 0 : 1;
}
