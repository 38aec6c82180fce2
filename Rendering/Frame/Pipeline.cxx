#include "Pipeline.h"

#include "Common/Stopwatch.h"
#include "MemoryPlan.h"

#include <utility>

namespace vrtl
{

Pipeline::Pipeline(Device& owner, const Scene& shown)
  : device(owner)
  , scene(shown)
  , lines(owner)
  , styles(owner)
  , input{ shown, grid, lines, styles }
  , cellList(owner)
  , voxels(owner)
  , occupancy(owner)
  , culling(owner)
  , lists(owner, voxels)
  , shading(owner)
  , overlaps(owner)
  , tiles(owner)
  , tracer(owner)
  , wanted(owner, GL_RG32UI)
{
}

bool Pipeline::NeedsOccupancy() const
{
  return scene.hasOcclusion || scene.hasShadows || scene.settings.showsOccupancy ||
    scene.settings.culling;
}

void Pipeline::Prepare(std::size_t pixels)
{
  timer.Reset();
  report = {};
  viewPixels = pixels;
  device.traffic = {};

  int resolution = 0;
  scene.processes.Together(
    [&] { resolution = MemoryPlan(scene, pixels).Resolution(device.MaxBufferTexels()); });
  resolution = -static_cast<int>(scene.processes.Max(-resolution));
  grid = Grid::Fit(scene.bounds, scene.largestRadius, resolution);

  scene.processes.Together(
    [&]
    {
      const PassTimer::Scope scope(timer, Pass::Upload);
      lines.Run(scene, grid);
      styles.Run(scene, grid);
    });
  const bool changed = density.Replace(scene.Density().Add(grid.cells, grid.cellSize));
  if (scene.processes.Any(changed || (NeedsOccupancy() && !hasOccupancy)))
  {
    Voxelize();
  }
}

void Pipeline::Voxelize()
{
  const PassTimer::Scope scope(timer, Pass::Voxelize);
  ++report.voxelizations;
  lists.Drop();
  shading.Drop();
  overlaps.Drop();
  tracedSinceMove = false;
  hasOccupancy = NeedsOccupancy();
  scene.processes.Together([&] { voxels.Run(input, hasOccupancy); });
  if (hasOccupancy)
  {
    voxels.SumOccupancy(scene.processes);
    scene.processes.Together([&] { occupancy.Run(input, voxels, cellList); });
  }
}

double Pipeline::TraceSample(const View& view, const Rays& rays, const Picture& picture, bool more)
{
  const GridView gridView(view, grid);
  const bool tubes = !scene.settings.showsOccupancy;
  if (tubes)
  {
    PrepareLists(gridView, more);
  }
  ShadeCells(gridView, tubes ? lists.Resident() : voxels.Bricks(), !tubes || lists.AreComplete());

  const PassTimer::Scope scope(timer, Pass::Trace);
  const Stopwatch stopwatch;
  if (tubes)
  {
    TraceTubes(gridView, rays, picture);
  }
  else
  {
    TraceOccupancy(gridView, rays, picture);
  }
  return stopwatch.Seconds();
}

void Pipeline::TraceTubes(const GridView& view, const Rays& rays, const Picture& picture)
{
  const bool entersInside =
    rays.layer == LAYER_TRANSLUCENT || view.startsInside || !scene.straySegments.empty();
  if (entersInside && !overlaps.IsBuilt())
  {
    overlaps.Run(input);
  }
  tiles.Run(grid, view, voxels);
  const auto describe = [&](Kernel& kernel)
  {
    rays.Provide(kernel, view);
    input.ProvideOwnedBox(kernel);
    kernel.With(grid, lines, styles, lists, shading, overlaps, tiles, picture)
      .Switch("UNION", entersInside)
      .Switch("MIXED_LAYERS", !scene.IsAllInLayer(rays.layer))
      .Switch("COUNTING", scene.settings.countsWork)
      .Bind("wantedWords", wanted, GL_R32UI);
  };
  const auto refill = [&]
  {
    BuildLists(view, wanted);
    ShadeCells(view, lists.Resident(), lists.AreComplete());
  };
  tracer.Run(rays, describe, refill, report.work);
}

void Pipeline::PrepareLists(const GridView& view, bool more)
{
  const bool sketches = scene.settings.Uses(Sketches) && scene.HasLayer(LAYER_TRANSLUCENT);
  lists.Configure(MemoryPlan(scene, viewPixels).ListBytes(grid), sketches);
  // Culled lists serve one trace. Lines that stay for a second one get complete lists, once.
  const bool atRest = std::exchange(tracedSinceMove, true) || more;
  if (lists.AreComplete())
  {
    return;
  }
  wanted.Resize(grid.BrickCount());
  wanted.Zero();
  if (scene.settings.culling && !(atRest && lists.AllFit()))
  {
    {
      const PassTimer::Scope scope(timer, Pass::Cull);
      culling.Run(input, view, voxels, occupancy, cellList, wanted);
    }
    BuildLists(view, wanted);
  }
  else
  {
    BuildLists(view, voxels.Bricks());
  }
}

void Pipeline::BuildLists(const GridView& view, const Buffer& masks)
{
  const PassTimer::Scope scope(timer, Pass::FillLists);
  lists.Build(input, view, masks);
  wanted.Zero();
  ++report.listBuilds;
  report.listEntries += lists.EntryCount();
  report.visibleVoxels += lists.ResidentCount();
}

void Pipeline::ShadeCells(const GridView& view, const Buffer& masks, bool areAll)
{
  const PassTimer::Scope scope(timer, Pass::Shade);
  shading.Run(input, view, occupancy, cellList, masks, areAll);
}

void Pipeline::TraceOccupancy(const GridView& view, const Rays& rays, const Picture& picture)
{
  Kernel kernel(device, "Trace/volume.comp");
  rays.Provide(kernel, view);
  input.ProvideOwnedBox(kernel);
  kernel.With(grid, styles, shading, occupancy, picture)
    .Bind("bricks", voxels.Bricks())
    .Run(rays.Threads(), 4.0 * grid.Resolution()); // two samples a cell, along a diagonal
}

FrameReport Pipeline::Report()
{
  FrameReport result = report;
  result.segments = scene.segmentCount;
  result.grid = grid.cells;
  result.fragments = voxels.GetTotals().fragments;
  result.occupiedVoxels = voxels.GetTotals().occupiedCells;
  result.visibleVoxels = lists.AreComplete() ? result.occupiedVoxels : result.visibleVoxels;
  result.deviceBytes = device.Bytes();
  result.traffic = device.traffic;
  result.hostSeconds = lines.HostSeconds();
  for (int pass = 0; pass < PassCount; ++pass)
  {
    result.passSeconds[pass] = timer.Seconds(pass);
  }
  return result;
}

}
