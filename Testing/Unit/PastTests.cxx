// The past never shows: after any edits, a picture is that of a new view of the same state.

#include "Rendering/Scene/Processes.h"
#include "Testing/Support/EditedScene.h"
#include "Testing/Support/Messages.h"
#include "Testing/Support/Rewriting.h"

#include <vtkHardwareSelector.h>
#if VRTL_HAS_MPI
#include <vtkMPIController.h>
#endif

#include <cstdlib>

namespace vrtl::test
{
namespace
{

constexpr int Width = 120;
constexpr int Height = 90;
using Shown = std::map<const SourceState*, Tubes>;

/// The share of pixels at which the selector finds the actor and the line that brute force does.
double PickedLikeBruteForce(TestView& view, const EditedScene& scene, const Shown& shown)
{
  std::vector<std::pair<vtkProp*, vtkIdType>> lines;
  for (const SourceState& source : scene.sources)
  {
    for (vtkIdType line = 0; source.isVisible && line < source.data->GetNumberOfLines(); ++line)
    {
      lines.emplace_back(shown.at(&source).actor, line);
    }
  }
  vtkNew<vtkHardwareSelector> selector;
  selector->SetRenderer(view.renderer);
  selector->SetArea(0, 0, Width - 1, Height - 1);
  EXPECT_TRUE(selector->CaptureBuffers());
  auto entries = scene.BruteForce(view).Entries();
  const std::vector<PixelRay> rays = PixelRays(view);
  const vtkBoundingBox& owned = scene.conditions.ownedBox;
  double covered = 0;
  double right = 0;
  for (unsigned int index = 0; index < entries.size(); ++index)
  {
    while (owned.IsValid() && !entries[index].empty() &&
      !Contains(owned, rays[index].At(entries[index].front().t)))
    {
      entries[index].erase(entries[index].begin());
    }
    const std::array<unsigned int, 2> pixel = { index % Width, index / Width };
    const auto picked = selector->GetPixelInformation(pixel.data());
    covered += picked.Valid || !entries[index].empty();
    // Tubes may coincide, and then either is right.
    const auto isPicked = [&](const Reference::Entry& entry)
    {
      return entry.t < entries[index].front().t + 1e-6 &&
        lines[entry.set] == std::make_pair(picked.Prop, picked.AttributeID);
    };
    right += picked.Valid && std::any_of(entries[index].begin(), entries[index].end(), isPicked);
  }
  return right / covered;
}

/// Returns how many edits voxelized some segments, and less than half of them.
int EditAndCompare(const Shape& shape, const Conditions& conditions, int edits, unsigned int seed)
{
  // For a longer search than the tests have time for.
  const char* given = std::getenv("VRTL_EDIT_SEEDS");
  const unsigned int seeds = given ? std::strtoul(given, nullptr, 10) : 1;
  TestView view(Width, Height);
  TestView other(Width, Height);
  const auto hasFailed = [&]
  { return Processes(conditions.controller).Any(testing::Test::HasFailure()); };
  int partial = 0;
  for (unsigned int round = 0; round < seeds && !hasFailed(); ++round)
  {
    EditedScene scene(shape, conditions, seed + 100 * round);
    Shown shown;
    std::string history = "seed " + std::to_string(seed + 100 * round) + ":";
    scene.Show(view, shown);
    view.window->Render();
    for (int edit = 0; edit < edits && !hasFailed(); ++edit)
    {
      history += " " + scene.Edit();
      SCOPED_TRACE(history);
      scene.Show(view, shown);
      const Image edited = view.Render();
      Mapper* large = shown.at(&scene.Large()).mapper;
      const double voxelized = large->GetFrameStatistic("SegmentsVoxelized");
      partial += voxelized > 0 && 2 * voxelized < static_cast<double>(large->GetNumberOfSegments());
      EXPECT_LE(large->GetDeviceBytes(), vtkIdType{ conditions.memoryLimit } << 20);

      Shown fresh;
      scene.Show(other, fresh);
      EXPECT_TRUE(Same(edited, other.Render()));
      if (!conditions.isShaded)
      {
        EXPECT_TRUE(Match(edited, scene.BruteForce(view).Render()));
      }
      else if (!conditions.clears)
      {
        EXPECT_GT(PickedLikeBruteForce(view, scene, shown), 0.995);
      }
    }
  }
  return partial;
}

Conditions Plain()
{
  Conditions conditions;
  conditions.resolution = 40;
  conditions.takesEveryStyle = false;
  return conditions;
}

TEST(Past, NeverShowsInVoxelLightOrPicking)
{
  EXPECT_GT(EditAndCompare(Ball(), Plain(), 40, 1), 12);
}

TEST(Past, NeverShowsInTranslucentTubes)
{
  Conditions conditions = Plain();
  conditions.opacity = 0.3;
  conditions.isShaded = false;
  // The few opaque lines then go into the lists of tiles.
  conditions.resolution = 0;
  EXPECT_GT(EditAndCompare(Ball(), conditions, 30, 2), 8);
}

TEST(Past, NeverShowsInRayTracedLight)
{
  Conditions conditions = Plain();
  conditions.opacity = 0.5;
  conditions.lighting = Mapper::RAY_TRACED_LIGHTING;
  EXPECT_GT(EditAndCompare(Ball(), conditions, 12, 3), 2);
}

TEST(Past, NeverShowsInAnyStyle)
{
  Conditions conditions = Plain();
  conditions.takesEveryStyle = true;
  EXPECT_GT(EditAndCompare(Ball(), conditions, 30, 4), 6);
}

TEST(Past, NeverShowsInWidenedTubes)
{
  Conditions conditions = Plain();
  conditions.takesEveryStyle = true;
  conditions.minimumWidth = 2;
  conditions.opacity = 0.5;
  EXPECT_GT(EditAndCompare(Ball(), conditions, 12, 5), 2);
}

TEST(Past, NeverShowsInAClearedScene)
{
  Conditions conditions = Plain();
  conditions.clears = true;
  EXPECT_GT(EditAndCompare(Ball(), conditions, 24, 16), 6);
}

TEST(Past, NeverShowsUnderATightMemoryLimit)
{
  Conditions conditions = Plain();
  conditions.resolution = 128;
  conditions.memoryLimit = 4;
  EXPECT_EQ(EditAndCompare(Ball(), conditions, 8, 6), 0);
  conditions.opacity = 0.5;
  conditions.isShaded = false;
  EXPECT_EQ(EditAndCompare(Ball(), conditions, 7, 9), 0);
}

TEST(Past, NeverShowsInTheShapes)
{
  Conditions conditions = Plain();
  unsigned int seed = 10;
  int partial = 0;
  for (const Shape& shape : { Wake(), Clusters(), Corona(), Flow() })
  {
    partial += EditAndCompare(shape, conditions, 5, ++seed);
  }
  // Only then does a pipe get a row of boxes, and do few lines get none.
  conditions.resolution = 0;
  for (const Shape& shape : { Pipe(), Few() })
  {
    partial += EditAndCompare(shape, conditions, 4, ++seed);
  }
  EXPECT_GT(partial, 5);
}

#if VRTL_HAS_MPI
/// The driver of one process rejects a shader before the processes last meet, or after.
void FallBackTogether(vtkMultiProcessController* controller)
{
  const bool isBroken = controller->GetLocalProcessId() == 1;
  for (const char* title : { "// Voxelization", "// Ray tracing:" })
  {
    TestView view(Width, Height);
    const Tubes tubes = view.Add(MakeLines(RandomWalks(controller->GetLocalProcessId(), 20)), 0.3);
    tubes.mapper->Distribute(view.renderer, controller, nullptr);
    Ball().Aim(view);
    glDisable(GL_DEBUG_OUTPUT);
    const Rewriting driver([&](std::string& source)
      { source += isBroken && source.find(title) != std::string::npos ? "\n#error\n" : ""; });
    EXPECT_GT(view.Render().Covered(), 500) << title;
    const Image next = view.Render();
    EXPECT_EQ(TakeMessages().size(), isBroken ? 1 : 0) << title;
    tubes.LeaveToVTK();
    EXPECT_TRUE(Match(next, view.Render())) << title;
  }
}

// Each process draws its part, in the light of all.
TEST(Ranks, ThePastNeverShowsOnThree)
{
  vtkNew<vtkMPIController> controller;
  controller->Initialize(nullptr, nullptr);
  EXPECT_EQ(controller->GetNumberOfProcesses(), 3);
  Conditions conditions = Plain();
  conditions.controller = controller;
  EXPECT_GT(EditAndCompare(Ball(), conditions, 15, 7), 3);
  const std::array<double, 4> walls = { -1e9, -2, 2, 1e9 };
  const int rank = controller->GetLocalProcessId();
  conditions.ownedBox.SetBounds(-1e9, 1e9, -1e9, 1e9, walls.at(rank), walls.at(rank + 1));
  conditions.opacity = 0.5;
  EXPECT_GT(EditAndCompare(Ball(), conditions, 15, 8), 3);
  conditions.opacity = 1;
  conditions.clears = true;
  EXPECT_GT(EditAndCompare(Ball(), conditions, 8, 9), 1);
  FallBackTogether(controller);
  controller->Finalize();
}
#endif

}
}
