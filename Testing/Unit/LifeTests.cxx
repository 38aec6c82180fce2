// What is rebuilt, kept and freed over many frames; limits and faults.
#include "Compatibility/OpenGL.h"
#include "Rendering/Frame/MemoryBudget.h"
#include "Testing/Support/Messages.h"
#include "Testing/Support/Overrides.h"
#include "Testing/Support/Reference.h"
#include "vtkLineSetSource.h"

#include <vtkLightKit.h>
#include <vtkPlane.h>
#include <vtkPointData.h>

#include <malloc.h>

namespace vrtl::test
{
namespace
{

/// Names are small numbers in Mesa; another driver's may lie beyond this search.
int CountObjects()
{
  int count = 0;
  for (GLuint name = 1; name < 60000; ++name)
  {
    count += glIsBuffer(name) + glIsTexture(name) + glIsFramebuffer(name) + glIsVertexArray(name) +
      glIsProgram(name) + glIsQuery(name);
  }
  return count;
}

class Life : public testing::Test
{
protected:
  Life()
  {
    vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
    view.Frame();
  }

  double Statistic(const char* name) const { return tubes.mapper->GetFrameStatistic(name); }

  Data data = MakeLines(RandomWalks(1, 300));
  TestView view;
  Tubes tubes = view.Add(data, 0.15).Shade();
};

TEST_F(Life, OnlyWhatChangedIsRebuilt)
{
  view.Render();
  EXPECT_EQ(Statistic("Voxelizations"), 1);
  EXPECT_EQ(tubes.mapper->GetNumberOfSegments(), 300 * 15);
  EXPECT_GT(tubes.mapper->GetPassTime(Mapper::TRACE_PASS), 0);
  view.Camera()->Azimuth(5);
  view.Render();
  view.Camera()->Azimuth(5);
  view.Render();
  EXPECT_EQ(Statistic("Voxelizations") + Statistic("ListBuilds") + Statistic("UploadedBytes"), 0);

  ColorCells(data, 9);
  view.Render();
  EXPECT_EQ(Statistic("Voxelizations") + Statistic("ListBuilds"), 0);
  EXPECT_GT(Statistic("UploadedBytes"), 0);

  data->GetPoints()->SetPoint(0, 1, 1, 1);
  data->GetPoints()->Modified();
  view.Render();
  EXPECT_EQ(Statistic("Voxelizations"), 1);
  EXPECT_NEAR(Statistic("UploadedBytes"), 12 * 300 * 16, 512);
}

TEST_F(Life, SurvivesResizingAndAMoveToAnotherWindow)
{
  const Image expected = view.Render();
  view.window->SetSize(33, 401);
  view.Render();
  view.window->SetSize(240, 180);
  EXPECT_TRUE(Same(view.Render(), expected));

  TestView other;
  other.window->RemoveRenderer(other.renderer);
  view.window->RemoveRenderer(view.renderer);
  other.window->AddRenderer(view.renderer);
  EXPECT_TRUE(Same(other.Render(), expected));
  other.window->Finalize();
  EXPECT_EQ(tubes.mapper->GetDeviceBytes(), 0);
  other.window->RemoveRenderer(view.renderer);
  view.window->AddRenderer(view.renderer);
  EXPECT_TRUE(Same(view.Render(), expected));
}

TEST_F(Life, FreesWhatItHoldsWhenHiddenOrRemoved)
{
  // VTK keeps the programs that it compiled for compositing.
  view.Render();
  tubes.actor->VisibilityOff();
  view.Render();
  const int idle = CountObjects();
  EXPECT_EQ(tubes.mapper->GetDeviceBytes(), 0);
  tubes.actor->VisibilityOn();
  view.Render();
  EXPECT_GT(CountObjects(), idle + 30);
  view.renderer->RemoveActor(tubes.actor);
  EXPECT_EQ(CountObjects(), idle);
}

// On the plan alone, since lines and lists that fill a card take long to draw.
TEST(Limits, CardBoundsTheListsAndNeverRefusesLines)
{
  constexpr std::size_t Mebibyte = 1 << 20;
  const Grid grid{ {}, 1, { 64, 64, 64 } };
  const auto listBytes = [&](std::size_t points, std::size_t card, std::size_t limit = 4096)
  {
    Scene scene;
    scene.vertexCount = points;
    scene.settings.cardBytes = card * Mebibyte;
    scene.settings.memoryLimit = limit * Mebibyte;
    return 4 * MemoryBudget(scene, 10000).Left(grid, 0, ~std::size_t{ 0 }).entries;
  };
  EXPECT_GT(listBytes(1000, 0), 3600 * Mebibyte);
  EXPECT_LE(listBytes(1000, 800), 600 * Mebibyte);
  EXPECT_GT(listBytes(1000, 800), 500 * Mebibyte);
  EXPECT_GT(listBytes(1000, 800, 4097), 3600 * Mebibyte);

  // At 20 bytes each and more, these points alone exceed the card.
  constexpr std::size_t Points = 50000000;
  EXPECT_GT(listBytes(Points, 800), 18 * Points);
  EXPECT_LT(listBytes(Points, 800), listBytes(Points, 0));
  EXPECT_THROW(listBytes(Points, 0, 800), std::runtime_error);
}

TEST(Limits, ListsThatDoNotFitAreTracedInSeveralPasses)
{
  const Data data = Generated(vtkLineSetSource::BUNDLES, 3000, 12);
  for (const double opacity : { 1.0, 0.1, 0.03 })
  {
    TestView view(120, 90);
    const Tubes tubes = view.Add(data, 1.5, opacity).Shade();
    tubes.mapper->SetVoxelResolution(48);
    tubes.mapper->SetVoxelCulling(opacity < 1);
    view.Frame();
    const Image expected = view.Render();
    const int limit = opacity < 1 ? 7 : 6;
    tubes.mapper->SetVoxelMemoryLimit(limit);
    const Image inPasses = view.Render();
    EXPECT_TRUE(Same(inPasses, expected)) << opacity;
    // A ray loses no light by waiting for its lists.
    EXPECT_LT(MeanGap(inPasses, expected), 0.01) << opacity;
    EXPECT_GT(tubes.mapper->GetFrameStatistic("ListBuilds"), 1) << opacity;
    EXPECT_LE(tubes.mapper->GetDeviceBytes(), limit << 20);
  }
}

TEST_F(Life, LinesThatDoNotFitAreRefusedOnceWithTheSizeNeeded)
{
  tubes.mapper->SetVoxelResolution(16);
  const Image expected = view.Render();
  tubes.mapper->SetVoxelMemoryLimit(1);
  view.Render();
  EXPECT_EQ(view.Render().Covered(), 0);
  const std::vector<std::string> messages = TakeMessages();
  ASSERT_EQ(messages.size(), 1);
  EXPECT_NE(messages[0].find("VoxelMemoryLimit is 1 MiB"), std::string::npos);
  const std::string lead = "needs at least ";
  tubes.mapper->SetVoxelMemoryLimit(
    std::stoi(messages[0].substr(messages[0].find(lead) + lead.size())));
  EXPECT_TRUE(Same(view.Render(), expected));
}

TEST_F(Life, MovingCameraTracesFewerPixelsAndAStillOneAll)
{
  view.Render();
  view.window->SetDesiredUpdateRate(1e6);
  view.Camera()->Azimuth(3);
  const Image hurried = view.Render();
  EXPECT_GT(Statistic("PixelStride"), 1);
  const Image still = view.Render();
  EXPECT_EQ(Statistic("PixelStride"), 1);
  EXPECT_NEAR(hurried.Brightness() / still.Brightness(), 1, 0.15);

  view.window->SetDesiredUpdateRate(0.0001);
  view.Camera()->Azimuth(-3);
  view.Render();
  view.Camera()->Azimuth(3);
  EXPECT_TRUE(Match(view.Render(), still, 0.999, 2));
  EXPECT_EQ(Statistic("PixelStride"), 1);
}

/// This provokes OpenGL errors, so ctest runs it with Mesa silent.
using Faults = Life;

TEST_F(Faults, EachFailedAllocationIsOneErrorAndTheNextFrameRenders)
{
  tubes.mapper->SetVoxelResolution(16);
  const Image expected = view.Render();
  static const PFNGLNAMEDBUFFERSTORAGEPROC allocate = glNamedBufferStorage;
  static int allowed = 0;
  for (const int count : { 0, 3, 9, 15, 21, 27 })
  {
    tubes.mapper->ReleaseGraphicsResources(view.window);
    {
      const Hook<PFNGLNAMEDBUFFERSTORAGEPROC> hook(glNamedBufferStorage,
        [](GLuint buffer, GLsizeiptr size, const void* bytes, GLbitfield usage)
        { allocate(buffer, allowed-- > 0 ? size : -1, bytes, usage); });
      glDisable(GL_DEBUG_OUTPUT);
      for (int frame = 0; frame < 2; ++frame)
      {
        allowed = count;
        view.Render();
      }
      WatchOpenGL();
    }
    EXPECT_TRUE(OneMessageWith("could not allocate")) << count;
    EXPECT_TRUE(Same(view.Render(), expected)) << count;
  }
}

TEST_F(Life, WildValuesAreClampedOrIgnored)
{
  tubes.mapper->SetVoxelResolution(24);
  const Image expected = view.Render();
  tubes.mapper->SetRadius(NAN);
  tubes.mapper->SetShadows(NAN);
  tubes.mapper->SetAmbientOcclusion(NAN);
  vtkNew<vtkPlane> plane;
  plane->SetNormal(NAN, 0, 0);
  tubes.mapper->AddClippingPlane(plane);
  EXPECT_TRUE(Same(view.Render(), expected));

  for (const double value :
    { -1.0, 1e-300, 1e300, static_cast<double>(INFINITY), static_cast<double>(NAN) })
  {
    tubes.mapper->SetRadius(value);
    tubes.mapper->SetShadows(value);
    tubes.actor->GetProperty()->SetSpecularPower(value);
    EXPECT_TRUE(tubes.mapper->GetRadius() >= 0 && tubes.mapper->GetRadius() <= 1e15);
    EXPECT_TRUE(tubes.mapper->GetShadows() >= 0 && tubes.mapper->GetShadows() <= 1);
    view.Render();
    tubes.mapper->SetRadius(0.15);
    tubes.actor->SetScale(value);
    view.Render();
    tubes.actor->SetScale(1);
  }
  tubes.mapper->SetVoxelResolution(VTK_INT_MAX);
  EXPECT_EQ(tubes.mapper->GetVoxelResolution(), 512);
  tubes.mapper->SetVoxelResolution(3);
  EXPECT_EQ(tubes.mapper->GetVoxelResolution(), 16);
  tubes.mapper->SetVoxelResolution(24);
  tubes.mapper->SetSamples(-4);
  tubes.mapper->SetShadows(vtkNew<Mapper>()->GetShadows());
  EXPECT_TRUE(Same(view.Render(), expected));
}

/// One seeded change to a view of two actors.
void Disturb(
  Dice& dice, TestView& view, const std::array<Tubes, 2>& all, std::unique_ptr<TestView>& second)
{
  const Tubes& tubes = all[dice.Below(2)];
  switch (dice.Below(13))
  {
    case 0:
      tubes.mapper->SetInputData(MakeLines(RandomWalks(dice.Below(100), dice.Below(60))));
      break;
    case 1:
      tubes.mapper->SetRadius(dice.Real(0.05, 0.5));
      break;
    case 2:
      tubes.actor->GetProperty()->SetOpacity(dice.Below(2) == 0 ? 1 : dice.Real());
      break;
    case 3:
      tubes.actor->SetVisibility(dice.Below(4) > 0);
      break;
    case 4:
      view.window->SetSize(40 + dice.Below(40), 40 + dice.Below(40));
      break;
    case 5:
      tubes.mapper->SetVoxelResolution(16 + dice.Below(20));
      break;
    case 6:
      tubes.mapper->SetVoxelDisplayMode(dice.Below(5) == 0);
      break;
    case 7:
      tubes.mapper->SetVoxelCulling(dice.Below(2) == 0);
      break;
    case 8:
      tubes.actor->SetPosition(dice.InCube(2).data());
      break;
    case 9:
      tubes.mapper->SetSamples(1 + dice.Below(2));
      break;
    case 10:
      view.renderer->SetUseDepthPeeling(dice.Below(2));
      break;
    case 11:
      second = second ? nullptr : std::make_unique<TestView>(30, 30);
      if (second)
      {
        second->renderer->AddActor(tubes.actor);
        second->Frame();
        second->Render();
      }
      break;
    default:
      view.Camera()->Azimuth(dice.Real(-30, 30));
  }
}

TEST(LongUse, FiveHundredRandomFramesLeaveNoTrace)
{
  TestView view(64, 64);
  const std::array<Tubes, 2> all = { view.Add(MakeLines(RandomWalks(1, 40)), 0.2).Shade(),
    view.Add(MakeLines(RandomWalks(2, 40)), 0.3, 0.5).Shade() };
  for (const Tubes& tubes : all)
  {
    tubes.mapper->SetVoxelResolution(24);
  }
  view.Look({ 40, 20, 10 });
  view.Camera()->SetClippingRange(20, 80);
  std::unique_ptr<TestView> second;
  std::vector<std::pair<int, std::size_t>> held;
  // The same hundred changes five times over, so that each round ends in the same state.
  for (int round = 0; round < 5; ++round)
  {
    Dice dice(12);
    for (int frame = 0; frame < 100; ++frame)
    {
      Disturb(dice, view, all, second);
      view.window->Render();
    }
    second.reset();
    view.window->Render();
    const struct mallinfo2 heap = mallinfo2();
    held.emplace_back(CountObjects(), heap.uordblks + heap.hblkhd);
  }
  EXPECT_LE(held[4].first, held[2].first);
  EXPECT_LE(held[4].second, held[2].second + (4U << 20U));

  TestView fresh(view.window->GetSize()[0], view.window->GetSize()[1]);
  fresh.Camera()->DeepCopy(view.Camera());
  fresh.renderer->SetUseDepthPeeling(view.renderer->GetUseDepthPeeling());
  for (const Tubes& tubes : all)
  {
    tubes.actor->VisibilityOn();
    const Tubes copy = fresh.Add(nullptr, 0);
    copy.mapper->ShallowCopy(tubes.mapper);
    copy.actor->SetProperty(tubes.actor->GetProperty());
    copy.actor->SetPosition(tubes.actor->GetPosition());
  }
  EXPECT_TRUE(Same(view.Render(), fresh.Render()));
}

// ctest runs this with Mesa's version override.
TEST(Fallback, WarnsOnceAndDrawsLinesAsTubes)
{
  TestView view;
  GLint major = 0;
  GLint minor = 0;
  glGetIntegerv(GL_MAJOR_VERSION, &major);
  glGetIntegerv(GL_MINOR_VERSION, &minor);
  if (major * 10 + minor >= 45)
  {
    GTEST_SKIP() << "The driver ignores Mesa's override";
  }
  const Data data = MakeLines(RandomWalks(1, 30));
  const Tubes tubes = view.Add(data, 0.2).Shade();
  view.Frame();
  view.Render();
  const Image actual = view.Render();
  EXPECT_TRUE(OneMessageWith("OpenGL 4.5"));

  tubes.LeaveToVTK();
  EXPECT_TRUE(Match(actual, view.Render()));
}

}
}
