// Each way in which rays find their tubes, against brute force.
#include "Cases.h"
#include "Compatibility/OpenGL.h"
#include "Testing/Support/EditedScene.h"
#include "Testing/Support/Overrides.h"

#include <vtkPlaneSource.h>

namespace vrtl::test
{
namespace
{

std::string AtOpacity(const std::string& what, double opacity)
{
  return (std::ostringstream() << what << ", opacity " << opacity).str();
}

void CompareAt(Findings& findings, const std::string& what, ShapeView& view,
  std::initializer_list<double> opacities)
{
  const auto entries = Reference(view).Add({ view.data, view.tubes.mapper->GetRadius() }).Entries();
  for (const double opacity : opacities)
  {
    view.tubes.actor->GetProperty()->SetOpacity(opacity);
    findings.Compare(
      AtOpacity(what, opacity), view.Render(), Reference::Blend(view, entries, opacity));
  }
}

void LookFromWithin(TestView& view)
{
  view.Look({ 1, 2, 0.5 }, { 5, 0, 0 }, 60);
  view.Camera()->SetClippingRange(0.1, 100);
}

void CheckOpaque(Findings& findings)
{
  ShapeView wall(SlittedWall(), 48);
  wall.Camera()->ParallelProjectionOn();
  wall.Camera()->SetParallelScale(9.1);
  CompareAt(findings, "through the slits of a wall", wall, { 1 });
  findings.Require("rays ask for lists that were culled", wall.Statistic("ListBuilds") > 1);

  ShapeView view(Ball(), 40);
  CompareAt(findings, "culled lists", view, { 1 });
  LookFromWithin(view);
  CompareAt(findings, "from within", view, { 1 });
  Ball().Aim(view);
  CompareAt(findings, "at rest", view, { 1 });
}

void CheckTranslucent(Findings& findings)
{
  ShapeView view(Ball(), 40);
  CompareAt(findings, "from outside", view, { 0.1, 0.5 });
  LookFromWithin(view);
  CompareAt(findings, "from within", view, { 0.3 });

  view.AddSurface(vtkNew<vtkPlaneSource>(), { 1, 1, 1 }, 0.5)->SetScale(3000);
  view.Peel();
  view.Look({ 4, 5, 36 });
  findings.Compare("cut by a translucent surface", view.Render(),
    Reference(view)
      .Add({ view.data, Ball().radius, 0.3 })
      .AddPlane({ 0, 0, 1, 0 }, { 1, 1, 1, 0.5 })
      .Render());
}

void CheckPausedRays(Findings& findings)
{
  const Variable limit("VRTL_SUBMISSION_STEPS", "131072");
  Dice dice(1);
  Shape star{ {}, 0.2, { -36, 30, 11 } };
  for (int line = 0; line < 4000; ++line)
  {
    const Vec3 way = 4 * Normalized(dice.InCube(1));
    star.lines.push_back({ way, -1.0 * way });
  }
  ShapeView view(star, 40, 96, 72);
  CompareAt(findings, "4,000 lines through one voxel", view, { 0.01 });
  findings.Require("rays are paused and resumed", view.Statistic("BlockingReads") > 4);
}

/// With 16 points a line. `atRest` are the opacities at which they are then seen from behind.
void CheckMoving(Findings& findings, int lines, std::initializer_list<double> atRest)
{
  // Brute force keeps every hit of every pixel.
  const int side = lines < 20000 ? 60 : lines < 200000 ? 40 : 20;
  ShapeView view(Crowd(lines), lines < 20000 ? 48 : 0, 4 * side, 3 * side);
  for (int frame = 0; frame < 3; ++frame)
  {
    view.window->Render();
    view.Camera()->Azimuth(frame < 2 ? 1 : 70);
    ShiftPoints(view.data, { 0.1, -0.05, 0.1 }, 4);
  }
  CompareAt(findings, "while they move", view, { 1 });
  findings.Require("there is one box, as late counts need", view.Statistic("Boxes") == 1);
  findings.Require("only what is seen is listed",
    view.Statistic("ListEntries") <
      0.7 * static_cast<double>(view.tubes.mapper->GetNumberOfFragments()));
  view.Camera()->Azimuth(170);
  if (atRest.size() > 0)
  {
    CompareAt(findings, "once they rest", view, atRest);
  }
}

void CheckEdits(Findings& findings)
{
  Conditions conditions;
  conditions.resolution = 40;
  conditions.isShaded = false;
  conditions.takesEveryStyle = false;
  EditedScene scene(Ball(), conditions, 1);
  TestView view(160, 120);
  std::map<const SourceState*, Tubes> shown;
  int partial = 0;
  for (int edit = 0; edit < 16; ++edit)
  {
    const std::string name = edit == 0 ? "the first picture" : scene.Edit();
    scene.Show(view, shown);
    findings.Compare(name, view.Render(), scene.BruteForce(view).Render());
    Mapper* large = shown.at(&scene.Large()).mapper;
    const double voxelized = large->GetFrameStatistic("SegmentsVoxelized");
    partial += voxelized > 0 && 2 * voxelized < static_cast<double>(large->GetNumberOfSegments());
  }
  findings.Require("edits voxelize only what changed", partial > 4);
}

void CheckBoxes(Findings& findings)
{
  for (const auto& [name, shape] :
    { std::pair{ "a pipe", Pipe() }, { "a core among far lines", Wake() } })
  {
    ShapeView view(shape);
    view.tubes.mapper->SetDisabledFeatures(Mapper::TILE_LISTS_FEATURE);
    CompareAt(findings, name, view, { 0.3, 1 });
    findings.Require("there are several boxes", view.Statistic("Boxes") > 1);
  }
}

void CheckTileLists(Findings& findings)
{
  ShapeView view(Few());
  view.Look(Few().lines[0][20] + Vec3{ 0, 0, 0.13 }, Few().lines[0][24], 70);
  view.Camera()->SetClippingRange(0.01, 100);
  CompareAt(findings, "beside a tube", view, { 1 });
  findings.Require("tiles have lists", view.Statistic("TileEntries") > 0);
  ShapeView funnel(Funnel());
  CompareAt(findings, "lines that converge", funnel, { 0.3, 1 });
  findings.Require("tiles have lists", funnel.Statistic("TileEntries") > 0);
}

void CheckCrowdedCells(Findings& findings)
{
  ShapeView view(Wool(), 16);
  CompareAt(findings, "crowded cells", view, { 1 });
}

void CheckMemoryLimit(Findings& findings)
{
  constexpr int Mebibytes = 7;
  ShapeView view({ RandomWalks(1, 2000), 0.4, { -36, 30, 11 } }, 48, 120, 90);
  view.tubes.mapper->SetVoxelMemoryLimit(Mebibytes);
  CompareAt(findings, "lists that do not fit", view, { 0.05 });
  findings.Require("they are traced in several passes", view.Statistic("ListBuilds") > 1);
  findings.Require("the limit is kept", view.tubes.mapper->GetDeviceBytes() <= Mebibytes << 20);
}

void CheckPagedLists(Findings& findings)
{
  // Long, thick segments have many fragments each, and cost brute force little.
  Dice dice(4);
  Shape sticks{ std::vector<Polyline>(100000), 0.1, { -36, 30, 11 } };
  std::generate(sticks.lines.begin(), sticks.lines.end(),
    [&] {
      return Polyline{ dice.InCube(9), dice.InCube(9) };
    });
  ShapeView view(sticks, 256, 64, 48);
  view.tubes.mapper->VoxelCullingOff();
  CompareAt(findings, "lists in pages", view, { 1 });
  findings.Require("they have more entries than most buffer textures hold",
    view.Statistic("ListEntries") > (1U << 27U));
}

void CheckGiven(const NamedLines& set, Findings& findings)
{
  const Data data = set.Load();
  ColorCells(data);
  const double radius = PaperRadius(data);
  TestView view(480, 270);
  const Tubes tubes = view.Add(data, radius);
  // The lines of a file are apart, as they are for brute force.
  tubes.mapper->JoinCellsOff();
  view.Frame();
  const auto entries = Reference(view).Add({ data, radius }).Entries();
  for (const double opacity : { 0.1, 1.0 })
  {
    tubes.actor->GetProperty()->SetOpacity(opacity);
    for (int frame = 0; frame < (opacity < 1 ? 1 : 2); ++frame)
    {
      data->GetPoints()->Modified();
      findings.Compare(AtOpacity(frame == 0 ? "a first frame" : "a next frame", opacity),
        view.Render(), Reference::Blend(view, entries, opacity));
    }
  }
}

}

Cases GeometryChecks()
{
  return { { "opaque", "Opaque tubes, with culled and complete lists", CheckOpaque },
    { "translucent", "Translucent tubes, also with depth peeling", CheckTranslucent },
    { "moving", "144,000 moving points, which are thinned and counted late",
      [](Findings& findings) { CheckMoving(findings, 9000, { 1 }); } },
    { "boxes", "Lines that need several boxes", CheckBoxes },
    { "tile-lists", "Sparse lines in the lists of tiles", CheckTileLists },
    { "crowded-cells", "Very long lists", CheckCrowdedCells },
    { "memory-limit", "A tight memory limit", CheckMemoryLimit },
    { "paused-rays", "Rays that outlast their dispatch, in short submissions", CheckPausedRays },
    { "edits", "Random edits of sources, thresholds and slabs", CheckEdits } };
}

Cases LargeChecks()
{
  return { { "moving-2m", "2.2 million moving points, which take several batches and dispatches",
             [](Findings& findings) {
               CheckMoving(findings, 140000, { 0.2, 1 });
             },
             Case::Kind::LargeCheck, 2.2e6, "moving" },
    { "moving-19m", "19 million moving points, whose numbers a float cannot hold",
      [](Findings& findings) { CheckMoving(findings, 1200000, {}); }, Case::Kind::LargeCheck, 19e6,
      "moving" },
    // It takes the time and the memory of so many ordinary segments.
    { "paged-lists", "Lists that outgrow a buffer texture", CheckPagedLists, Case::Kind::LargeCheck,
      17e6 } };
}

Case CheckOf(const NamedLines& set)
{
  return { set.key, set.name, [set](Findings& findings) { CheckGiven(set, findings); },
    Case::Kind::Check, set.segments };
}

}
