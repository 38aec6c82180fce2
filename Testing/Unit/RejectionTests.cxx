// Drivers that reject a shader, or run one wrongly. ctest runs Rejected with Mesa silent.
#include "Rendering/GL/Kernel.h"
#include "Testing/Support/Messages.h"
#include "Testing/Support/Reference.h"
#include "Testing/Support/Rewriting.h"
#include "Testing/Support/Shapes.h"

#include <vtkLightKit.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkPlaneSource.h>
#include <vtkShaderProgram.h>

namespace vrtl::test
{
namespace
{

/// A driver that rejects every shader which holds all of some texts.
class Rejecting
{
public:
  explicit Rejecting(std::vector<std::string> given)
    : texts(std::move(given))
  {
    glDisable(GL_DEBUG_OUTPUT);
  }

  /// By which a shader's source is known.
  static std::string TitleOf(const std::string& shader)
  {
    const std::string& source = ShaderSource(shader);
    const std::size_t comment = source.find("// ");
    return source.substr(comment, source.find('\n', comment) - comment);
  }

  int tries = 0;

private:
  std::vector<std::string> texts;
  Rewriting rewriting{ [this](std::string& source)
    {
      const auto holds = [&](const std::string& text)
      { return source.find(text) != std::string::npos; };
      if (std::all_of(texts.begin(), texts.end(), holds))
      {
        source += "\n#error rejected\n";
        ++tries;
      }
    } };
};

struct Stage
{
  explicit Stage(const Shape& shape)
    : data(MakeLines(shape.lines))
    , tubes(view.Add(data, shape.radius).Shade())
  {
    vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
    tubes.mapper->SetVoxelResolution(24);
    shape.Aim(view);
  }

  TestView view{ 120, 90 };
  Data data;
  Tubes tubes;
};

struct OptionalShaders
{
  /// A shader, and perhaps the form of it, that is rejected.
  std::vector<std::pair<std::string, std::string>> rejected;
  const char* name;
  std::function<void(Stage&, bool isOn)> use;
  std::function<Shape()> shape = Ball;
};

std::function<void(Stage&, bool)> Mechanism(int feature, int resolution = 24)
{
  return [=](Stage& stage, bool isOn)
  {
    stage.tubes.mapper->SetDisabledFeatures(isOn ? 0 : feature);
    stage.tubes.mapper->SetVoxelResolution(resolution);
  };
}

template <typename Value>
std::function<void(Stage&, bool)> Property(void (Mapper::*set)(Value), double on)
{
  return [=](Stage& stage, bool isOn)
  { std::invoke(set, stage.tubes.mapper.Get(), static_cast<Value>(isOn ? on : 0)); };
}

void UseLight(Stage& stage, bool isOn)
{
  stage.tubes.mapper->SetAmbientOcclusion(isOn ? 1 : 0);
  stage.tubes.mapper->SetShadows(isOn ? 1 : 0);
}

void UseClearing(Stage& stage, bool isOn)
{
  stage.view.Add(MakeLines({ { { 0, 0, -4 }, { 0, 0, 4 } } }), 0.25).mapper->SetImportance(1);
  stage.tubes.mapper->SetClearing(isOn ? 1 : 0);
}

void UseShade(Stage& stage, bool isOn)
{
  stage.view.AddSurface(vtkNew<vtkPlaneSource>(), { 1, 1, 1 })->SetScale(30);
  stage.tubes.mapper->SetShadowsOnSurfaces(isOn);
}

std::vector<OptionalShaders> AllOptionalShaders()
{
  const auto crowd = [] { return Crowd(9000); };
  return {
    { { { "Key/key.frag", "" } }, "the direction key", Property(&Mapper::SetDirectionKey, 1) },
    { { { "Shading/shade.comp", "" }, { "Occupancy/occupancy.comp", "" } }, "occlusion and shadows",
      UseLight },
    { { { "Light/rays.comp", "" }, { "Trace/trace.comp", "#define TRACED_LIGHT 1" } },
      "ray-traced light", Property(&Mapper::SetLighting, 1) },
    { { { "Light/surface_cones.comp", "" } }, "shade on surfaces", UseShade },
    { { { "Clearing/march.comp", "" }, { "Trace/trace.comp", "#define CLEARING 1" } }, "clearing",
      UseClearing },
    { { { "Trace/accumulate.comp", "" } }, "smooth edges", Property(&Mapper::SetSamples, 4) },
    { { { "Trace/trace.comp", "#define HALO 1" } }, "halos", Property(&Mapper::SetHalo, 0.5) },
    { { { "Trace/trace.comp", "#define MINIMUM_WIDTH 1" } }, "a minimum width",
      Property(&Mapper::SetMinimumWidth, 3) },
    // In every shader, and so also in those that were handed over early.
    { { { "", "#define COLORINGS 72" } }, "patterns", Property(&Mapper::SetPattern, 1) },
    { { { "Culling/visibility.comp", "" }, { "Culling/cull_segments.comp", "" } }, "culling",
      Property(&Mapper::SetVoxelCulling, 1) },
    { { { "FragmentList/coarse_bricks.comp", "" } }, "late counts",
      Mechanism(Mapper::LATE_COUNTS_FEATURE, 48), crowd },
    { { { "Thinning/density.comp", "" } }, "thinning", Mechanism(Mapper::THINNING_FEATURE, 48),
      crowd },
    { { { "Edit/apply.comp", "" } }, "quick edits", Mechanism(Mapper::EDITS_FEATURE) },
    { { { "Tile/tile_lists.comp", "" } }, "tile lists", Mechanism(Mapper::TILE_LISTS_FEATURE, 0),
      Few },
    { { { "Light/color_hits.comp", "" } }, "shading after the trace",
      Mechanism(Mapper::SHADING_AFTER_TRACE_FEATURE) },
  };
}

/// A first frame, two in which all lines move, and one that shows a few more.
std::vector<Image> FramesOf(Stage& stage)
{
  std::vector<Image> frames = { stage.view.Render() };
  for (int move = 0; move < 2; ++move)
  {
    ShiftPoints(stage.data, { 0.01, 0, 0 }, 4);
    frames.push_back(stage.view.Render());
  }
  stage.view.Render();
  stage.view.Add(MakeLines(Placed(RandomWalks(3, 2), {}, 0.3)), stage.tubes.mapper->GetRadius());
  frames.push_back(stage.view.Render());
  return frames;
}

TEST(Rejected, OptionalShaderDropsItsFeatureWithinTheFrameAndWithOneMessage)
{
  for (const OptionalShaders& feature : AllOptionalShaders())
  {
    Stage without(feature.shape());
    feature.use(without, false);
    const std::vector<Image> expected = FramesOf(without);
    for (const auto& [shader, form] : feature.rejected)
    {
      SCOPED_TRACE(testing::Message() << shader << " " << form);
      Stage stage(feature.shape());
      feature.use(stage, true);
      const Rejecting driver({ shader.empty() ? "" : Rejecting::TitleOf(shader), form });
      const std::vector<Image> frames = FramesOf(stage);
      EXPECT_TRUE(OneMessageWith(std::string("goes on without ") + feature.name));
      for (std::size_t frame = 0; frame < frames.size(); ++frame)
      {
        EXPECT_TRUE(Same(frames[frame], expected[frame])) << frame;
      }
      const int tries = driver.tries;
      FramesOf(stage);
      EXPECT_EQ(driver.tries, tries);
    }
  }
}

TEST(Rejected, LevelOfDetailLeavesAnInteractiveFrameFewerRays)
{
  Stage stage(Ball());
  stage.tubes.actor->GetProperty()->SetOpacity(0.2);
  const Rejecting driver({ Rejecting::TitleOf("LevelOfDetail/level_of_detail.comp") });
  const Image moving = stage.view.RenderInMotion();
  EXPECT_TRUE(OneMessageWith("goes on without the level of detail"));
  EXPECT_NEAR(moving.Brightness() / stage.view.Render().Brightness(), 1, 0.1);
  stage.view.RenderInMotion();
  EXPECT_EQ(driver.tries, 1);
}

TEST(Rejected, SmoothingBetweenFramesLeavesTheTubesAndEndsRefining)
{
  Stage stage(Ball());
  const Rejecting driver({ Rejecting::TitleOf("Trace/accumulate.comp") });
  stage.tubes.mapper->RefineOn();
  const Image first = stage.view.Render();
  for (int frame = 0; frame < 3; ++frame)
  {
    EXPECT_TRUE(stage.tubes.mapper->RefineFor(1e3));
    EXPECT_TRUE(Same(stage.view.Render(), first));
  }
  EXPECT_TRUE(OneMessageWith("goes on without smooth edges"));
  EXPECT_EQ(driver.tries, 1);
}

TEST(Rejected, EssentialShaderIsTriedOnceAndTheSameFrameShowsVTKsTubes)
{
  for (const char* shader : { "Upload/place.comp", "Trace/trace.comp", "Composite/composite.frag" })
  {
    for (const double opacity : { 1.0, 0.5 })
    {
      SCOPED_TRACE(testing::Message() << shader << " at opacity " << opacity);
      Stage stage(Few());
      // Its own scene, which must not bring a second message.
      const Tubes second = stage.view.Add(MakeLines(RandomWalks(2, 9)), 0.1, opacity);
      second.mapper->SharedSceneOff();
      stage.tubes.actor->GetProperty()->SetOpacity(opacity);
      // Tracing then draws the translucent props again, in the midst of their pass.
      stage.view.AddSurface(vtkNew<vtkPlaneSource>(), { 1, 1, 1 }, 0.5)->SetScale(9);
      stage.view.Peel();
      const Rejecting driver({ Rejecting::TitleOf(shader) });
      const Image first = stage.view.Render();
      const Image next = stage.view.Render();
      EXPECT_TRUE(OneMessageWith(std::string("could not compile ") + shader + ". VTK's lines"));
      EXPECT_EQ(driver.tries, 1);
      EXPECT_EQ(stage.tubes.mapper->GetDeviceBytes(), 0);

      stage.tubes.LeaveToVTK();
      second.LeaveToVTK();
      const Image expected = stage.view.Render();
      EXPECT_TRUE(Match(first, expected));
      EXPECT_TRUE(Match(next, expected));
    }
  }
}

TEST(Rejected, ShaderLeavesAnotherWindowOfTheSameActorTraced)
{
  const Shape shape = Few();
  TestView healthy;
  const Data data = MakeLines(shape.lines);
  const Tubes tubes = healthy.Add(data, 0.5);
  shape.Aim(healthy);
  TestView broken;
  broken.renderer->AddActor(tubes.actor);
  shape.Aim(broken);
  {
    const Rejecting driver({ "#version 450" });
    EXPECT_GT(broken.Render().Covered(), 1000);
  }
  EXPECT_TRUE(OneMessageWith("#error rejected"));
  EXPECT_TRUE(Match(healthy.Render(), Expected(healthy, data, 0.5)));
}

/// Draws with a driver that puts `wrong` for `right` in every shader.
void ExpectNoProgress(
  const std::string& right, const std::string& wrong, const std::function<void(Stage&)>& draw)
{
  SCOPED_TRACE(right);
  Stage stage(Ball());
  const Rewriting driver(
    [&](std::string& source) { vtkShaderProgram::Substitute(source, right, wrong); });
  draw(stage);
  draw(stage);
  EXPECT_TRUE(OneMessageWith("make no progress"));
}

TEST(Stuck, RaysEndTheirFrameWithOneMessage)
{
  const auto render = [](Stage& stage) { stage.view.Render(); };
  // Paused rays, and blocked ones.
  ExpectNoProgress("state = traceRay(ray, course, progress);", "", render);
  ExpectNoProgress("atomicOr(requestWords[index >> 5], bit);", "", render);
  // Light rays.
  ExpectNoProgress("hasRay && !mayRun ? PAUSED", "hasRay ? PAUSED",
    [](Stage& stage)
    {
      stage.tubes.mapper->SetLighting(Mapper::RAY_TRACED_LIGHTING);
      stage.view.Render();
    });
}

TEST(Misspelt, InputOfAKernelThrows)
{
  const TestView view;
  Device device(vtkOpenGLRenderWindow::SafeDownCast(view.window));
  const Buffer buffer(device, GL_R32UI);
  Kernel kernel(device, "Common/fill.comp");
  kernel.Set("quadCount", 1).Bind("quadsOut", buffer).Switch("HALO", 1);
  EXPECT_THROW(kernel.Set("quadsCount", 1), std::logic_error);
  EXPECT_THROW(kernel.Bind("quadOut", buffer), std::logic_error);
  EXPECT_THROW(kernel.Switch("HALOS", 1), std::logic_error);
  EXPECT_THROW(kernel.Set("quadsOut", 1), std::logic_error);
  EXPECT_THROW(kernel.Bind("quadCount", buffer), std::logic_error);
}

}
}
