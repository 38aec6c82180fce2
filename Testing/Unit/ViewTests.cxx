// Other things in the view, and the ways that VTK renders one.
#include "Testing/Support/Reference.h"

#include <vtkCellData.h>
#include <vtkColorTransferFunction.h>
#include <vtkCubeSource.h>
#include <vtkGPUVolumeRayCastMapper.h>
#include <vtkGlyph3DMapper.h>
#include <vtkImageData.h>
#include <vtkLightKit.h>
#include <vtkPiecewiseFunction.h>
#include <vtkPlaneSource.h>
#include <vtkPointData.h>
#include <vtkSphereSource.h>
#include <vtkTextActor.h>
#include <vtkUnsignedCharArray.h>
#include <vtkVolume.h>
#include <vtkVolumeProperty.h>

namespace vrtl::test
{
namespace
{

class InView : public testing::Test
{
protected:
  InView() { tubes.mapper->SetVoxelResolution(40); }

  /// Planes at these heights, a little tilted, against the reference.
  testing::AssertionResult MatchesWithPlanes(double tubeOpacity, double planeOpacity,
    const std::vector<double>& heights, double share = 0.995)
  {
    tubes.actor->GetProperty()->SetOpacity(tubeOpacity);
    Reference reference(view);
    reference.Add({ data, Radius, tubeOpacity });
    std::vector<vtkActor*> actors;
    for (const double height : heights)
    {
      vtkNew<vtkPlaneSource> plane;
      plane->SetOrigin(-40, -40, height - 4);
      plane->SetPoint1(40, -40, height + 4);
      plane->SetPoint2(-40, 40, height - 4);
      const Vec3 color = { height > 0 ? 1.0 : 0.0, 0.2, height > 0 ? 0.0 : 1.0 };
      actors.push_back(view.AddSurface(plane, color, planeOpacity));
      reference.AddPlane({ 0.1, 0, -1, height }, ToVec4(color, planeOpacity));
    }
    view.Look({ 2, 3, 45 });
    // The planes cover every pixel, so count only those with a tube.
    Image actual = view.Render();
    Image expected = reference.Render();
    const Image alone = Expected(view, data, Radius);
    meanError = 0;
    for (std::size_t i = 0; i < alone.pixels.size(); ++i)
    {
      actual.pixels[i] = alone.pixels[i] == Vec3{} ? Vec3{} : actual.pixels[i];
      expected.pixels[i] = alone.pixels[i] == Vec3{} ? Vec3{} : expected.pixels[i];
      meanError += 255 * LargestGap(actual.pixels[i], expected.pixels[i]);
    }
    std::for_each(
      actors.begin(), actors.end(), [&](vtkActor* actor) { view.renderer->RemoveActor(actor); });
    meanError /= static_cast<double>(alone.Covered());
    return Match(actual, expected, share) << ", mean error " << meanError << " / 255";
  }

  vtkSmartPointer<vtkVolume> AddFog(TestView& target) const
  {
    vtkNew<vtkImageData> image;
    image->SetDimensions(3, 3, 3);
    image->SetSpacing(6, 6, 6);
    image->SetOrigin(-6, -6, -6);
    image->AllocateScalars(VTK_UNSIGNED_CHAR, 1);
    image->GetPointData()->GetScalars()->Fill(100);
    vtkNew<vtkGPUVolumeRayCastMapper> mapper;
    mapper->SetInputData(image);
    mapper->AutoAdjustSampleDistancesOff();
    mapper->SetSampleDistance(0.05F);
    auto volume = vtkSmartPointer<vtkVolume>::New();
    volume->SetMapper(mapper);
    volume->GetProperty()->GetScalarOpacity()->AddSegment(0, 0.1, 1024, 0.1);
    volume->GetProperty()->GetRGBTransferFunction()->AddRGBSegment(0, 0, 1, 0, 1024, 0, 1, 0);
    target.renderer->AddVolume(volume);
    return volume;
  }

  static constexpr double Radius = 0.25;
  Data data = MakeLines(RandomWalks(1, 120));
  TestView view;
  Tubes tubes = view.Add(data, Radius);
  double meanError = 0;
};

TEST_F(InView, OpaqueGeometryCutsTubesUnderBothTranslucentPasses)
{
  EXPECT_TRUE(MatchesWithPlanes(1, 1, { 1 }));
  EXPECT_TRUE(MatchesWithPlanes(0.4, 1, { 1 }));
  view.Peel();
  EXPECT_TRUE(MatchesWithPlanes(0.4, 1, { 1 }));
}

TEST_F(InView, MultisampledWindow)
{
  view.window->SetMultiSamples(4);
  // The plane's depth is then that of a sample off the pixel's centre.
  EXPECT_TRUE(MatchesWithPlanes(0.4, 1, { 1 }, 0.99));
}

TEST_F(InView, OpaqueTubesAmongTranslucentSurfaces)
{
  EXPECT_TRUE(MatchesWithPlanes(1, 0.5, { 1 }));
  view.Peel();
  EXPECT_TRUE(MatchesWithPlanes(1, 0.5, { 14, 3, -2, -14 }));
}

TEST_F(InView, TranslucentSurfacesBeforeBehindAndAround)
{
  view.Peel();
  EXPECT_TRUE(MatchesWithPlanes(0.4, 0.5, { 14 }));
  EXPECT_TRUE(MatchesWithPlanes(0.4, 0.5, { -14 }));
  EXPECT_TRUE(MatchesWithPlanes(0.4, 0.5, { 16, 14, -14, -16 }));
}

TEST_F(InView, TwoTranslucentSurfacesMayCutThrough)
{
  view.Peel();
  EXPECT_TRUE(MatchesWithPlanes(0.4, 0.5, { 1 }));
  EXPECT_TRUE(MatchesWithPlanes(0.4, 0.5, { 3, -2 }));
  // What is left over, as docs/limits.md states it.
  std::cout << "Three cutting: " << MatchesWithPlanes(0.4, 0.5, { 4, 0.5, -3 }).message() << "\n";
  EXPECT_LT(meanError, 3);
  view.renderer->UseDepthPeelingOff();
  std::cout << "One, no peeling: " << MatchesWithPlanes(0.4, 0.5, { 1 }).message() << "\n";
  EXPECT_LT(meanError, 30);
}

TEST_F(InView, OpaqueTubesInAVolumeLookAsSurfacesDo)
{
  // Spheres, which VTK can draw too.
  const Data centres = MakeLines(RandomWalks(2, 12, 1));
  centres->GetCellData()->Initialize();
  tubes.mapper->SetInputData(centres);
  tubes.mapper->SetRadius(2);
  TestView expected;
  vtkNew<vtkSphereSource> sphere;
  sphere->SetRadius(2);
  sphere->SetThetaResolution(120);
  sphere->SetPhiResolution(120);
  for (const Polyline& centre : LinesOf(centres))
  {
    expected.AddSurface(sphere, { 1, 1, 1 })->SetPosition(centre[0][0], centre[0][1], centre[0][2]);
  }
  for (TestView* target : { &view, &expected })
  {
    AddFog(*target);
    target->Look({ 35, 25, 10 });
    target->Camera()->SetClippingRange(10, 90);
  }
  EXPECT_TRUE(Match(view.Render(), expected.Render()));
}

TEST_F(InView, NoStateLeaksToVolumesGlyphsOrText)
{
  tubes.Shade().actor->SetPosition(0, 40, 0);
  view.Add(data, Radius, 0.5).Shade().actor->SetPosition(0, 42, 0);
  TestView without;
  for (TestView* target : { &view, &without })
  {
    AddFog(*target);
    vtkNew<vtkGlyph3DMapper> glyphs;
    glyphs->SetInputData(MakeLines(RandomWalks(3, 4)));
    glyphs->SetSourceConnection(vtkNew<vtkCubeSource>()->GetOutputPort());
    glyphs->ScalarVisibilityOff();
    vtkNew<vtkActor> actor;
    actor->SetMapper(glyphs);
    target->renderer->AddActor(actor);
    target->AddSurface(vtkNew<vtkSphereSource>(), { 1, 0, 0 }, 0.5)->SetScale(16);
    vtkNew<vtkTextActor> text;
    text->SetInput("Tubes");
    target->renderer->AddViewProp(text);
    target->Peel();
    target->Look({ 90, 20, 0 }, { 0, 20, 0 });
    target->Camera()->SetClippingRange(50, 130);
  }
  view.Render();
  Image actual = view.Render();
  EXPECT_GT(actual.Covered(), without.Render().Covered() + 1000);
  for (std::size_t i = 0; i < actual.pixels.size(); ++i)
  {
    actual.pixels[i] = i % 240 < 120 ? actual.pixels[i] : Vec3{};
  }
  EXPECT_TRUE(Same(actual, without.Render()));
}

TEST_F(InView, GradientAndTransparentBackgrounds)
{
  tubes.actor->GetProperty()->SetOpacity(0.4);
  view.Frame();
  const auto entries = Reference(view).Add({ data, Radius, 0.4 }).Entries();
  Image expected = Reference::Blend(view, entries, 1);
  view.renderer->SetBackgroundAlpha(0);
  view.Peel();
  view.Render();
  vtkNew<vtkUnsignedCharArray> rgba;
  view.window->GetRGBACharPixelData(0, 0, 239, 179, 0, rgba);

  view.renderer->GradientBackgroundOn();
  view.renderer->SetBackground2(0.2, 0.4, 1);
  tubes.actor->VisibilityOff();
  const Image background = view.Render();
  int wrongAlphas = 0;
  for (std::size_t i = 0; i < entries.size(); ++i)
  {
    const double light = std::pow(0.6, entries[i].size());
    expected.pixels[i] = expected.pixels[i] + light * background.pixels[i];
    wrongAlphas +=
      std::abs(rgba->GetComponent(static_cast<vtkIdType>(i), 3) - 255 * (1 - light)) > 3;
  }
  EXPECT_LT(wrongAlphas, 20);
  tubes.actor->VisibilityOn();
  EXPECT_TRUE(Match(view.Render(), expected, 0.999));
}

TEST_F(InView, FXAASmoothsAndSSAODarkensAsForASurface)
{
  const Data pair = MakeLines({ { { 0, 0, 0 } }, { { 0, 1.5, 0 } } });
  pair->GetCellData()->Initialize();
  tubes.mapper->SetInputData(pair);
  tubes.mapper->SetRadius(1);
  TestView expected;
  vtkNew<vtkSphereSource> sphere;
  sphere->SetRadius(1);
  sphere->SetThetaResolution(300);
  sphere->SetPhiResolution(300);
  for (const double y : { 0.0, 1.5 })
  {
    vtkActor* actor = expected.AddSurface(sphere, {});
    actor->SetProperty(tubes.actor->GetProperty());
    actor->SetPosition(0, y, 0);
  }
  for (TestView* target : { &view, &expected })
  {
    target->Look({ 6, 0.75, 0 }, { 0, 0.75, 0 });
    target->renderer->UseFXAAOn();
  }
  const Image smoothed = view.Render();
  EXPECT_TRUE(Match(smoothed, expected.Render(), 0.99));
  for (TestView* target : { &view, &expected })
  {
    target->renderer->UseSSAOOn();
    target->renderer->SetSSAORadius(1);
  }
  EXPECT_LT(view.Render().Brightness(), 0.995 * smoothed.Brightness());
  EXPECT_TRUE(Match(view.Render(), expected.Render(), 0.95, 12));
}

TEST_F(InView, TiledScreenshotHasNoSeams)
{
  tubes.Shade();
  vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
  view.Frame();
  for (const double opacity : { 1.0, 0.4 })
  {
    tubes.actor->GetProperty()->SetOpacity(opacity);
    const Image tiled = view.RenderInTiles(3);
    EXPECT_TRUE(Match(tiled, view.Render(), 0.999, 2)) << opacity;
  }
}

TEST_F(InView, EachEyeOfAStereoPairIsExact)
{
  view.Frame();
  view.Camera()->SetEyeAngle(6);
  view.window->StereoRenderOn();
  std::vector<Image> eyes;
  for (const int type : { VTK_STEREO_LEFT, VTK_STEREO_RIGHT })
  {
    view.window->SetStereoType(type);
    eyes.push_back(view.Render());
    EXPECT_TRUE(Match(eyes.back(), Expected(view, data, Radius))) << type;
  }
  EXPECT_LT(Agreement(eyes[0], eyes[1], 4), 0.5);
  view.window->SetStereoTypeToInterlaced();
  const Image both = view.Render();
  Image expected = both;
  for (std::size_t i = 0; i < both.pixels.size(); ++i)
  {
    expected.pixels[i] = eyes[i / 240 % 2].pixels[i];
  }
  EXPECT_TRUE(Same(both, expected));
}

}
}
