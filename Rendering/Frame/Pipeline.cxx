#include "Pipeline.h"

#include "Common/Stopwatch.h"
#include "MemoryPlan.h"
#include "Rendering/Passes/SurfaceShadePass.h"

#include <utility>

namespace vrtl
{

Pipeline::Pipeline(Device& owner, const Scene& shown)
  : device(owner)
  , scene(shown)
  , grid(nest.Storage())
  , boxes(owner, nest)
  , lines(owner)
  , styles(owner)
  , input{ shown, nest, grid, boxes, lines, styles }
  , cellList(owner)
  , voxels(owner)
  , occupancy(owner)
  , culling(owner)
  , lists(owner, voxels)
  , splits(owner, voxels, lists)
  , shading(owner, voxels, occupancy, cellList)
  , overlaps(owner)
  , tiles(owner)
  , tileLists(owner)
  , squares(owner)
  , tracer(owner, squares)
  , lightRays(owner, squares)
  , wanted(owner, GL_RG32UI)
  , timer(owner)
  , progress(owner.Window(), shown)
{
}

bool Pipeline::NeedsOccupancy() const
{
  return scene.hasOcclusion || scene.hasShadows || scene.settings.showsOccupancy ||
    (scene.settings.culling && nest.IsPlain());
}

void Pipeline::Prepare(const View& view)
{
  progress.BeginFrame();
  timer.BeginFrame();
  lists.ResetTally();
  report = {};
  viewPixels = static_cast<std::size_t>(view.size[0]) * view.size[1];
  device.traffic = {};
  planningSeconds = 0;
  if (!scene.tracesLight)
  {
    lightRays.Release();
  }
  Focus(view);
}

void Pipeline::Focus(const View& view)
{
  const Stopwatch stopwatch;
  widening.Update(scene, view);
  planner.Update(scene, widening, viewPixels, device.MaxBufferTexels(), nest);
  planningSeconds += stopwatch.Seconds();
  device.isRoomy = MemoryPlan(scene, viewPixels).IsRoomy(grid, voxels.GetTotals().fragments);
  // Processes sum their occupancy cell by cell, and cannot agree on more in the midst of a frame.
  // Light that is found pixel by pixel comes from the boxes out of sight too.
  nest.Focus(view, scene, scene.processes.AreSeveral() || scene.tracesLight || scene.surfaceShader);
  scene.processes.Together(
    [&]
    {
      const PassTimer::Scope scope(timer, Pass::Upload);
      boxes.Run();
      lines.Run(scene, nest);
      styles.Run(scene, grid, widening);
    });
  progress.Reach(Progress::Uploaded);
  const bool changed = density.Replace(
    scene.Density().Add(nest.Layout(), scene.settings.showsOccupancy, widening.ListedPixelSize()));
  if (scene.processes.Any(changed || (NeedsOccupancy() && !hasOccupancy)))
  {
    Voxelize();
  }
  progress.Reach(Progress::Voxelized);
}

void Pipeline::Voxelize()
{
  const PassTimer::Scope scope(timer, Pass::Voxelize);
  ++report.voxelizations;
  lists.Drop();
  shading.Drop();
  scene.HasLayer(LAYER_TRANSLUCENT) ? overlaps.Drop() : overlaps.Release();
  preparedView = {};
  tracedSinceMove = false;
  hasOccupancy = NeedsOccupancy();
  scene.processes.Together([&] { voxels.Run(input, hasOccupancy); });
  if (hasOccupancy)
  {
    voxels.SumOccupancy(scene.processes);
    scene.processes.Together([&] { occupancy.Run(input, voxels); });
  }
}

double Pipeline::TraceSample(
  const View& view, Rays rays, const Picture& picture, bool more, RayClock* clock)
{
  if (nest.See(view) && !scene.processes.AreSeveral())
  {
    Focus(view);
  }
  const GridView gridView(view, grid, nest.Anchor());
  const bool tubes = !scene.settings.showsOccupancy;
  const bool surfaces = rays.layer == LAYER_SURFACES;
  rays.tracesLight = rays.tracesLight && tubes && !scene.processes.AreSeveral();
  if (tubes && (!surfaces || rays.tracesLight))
  {
    PrepareView(view, gridView, more, rays.tracesLight);
  }
  progress.Reach(Progress::Listed);
  if (!surfaces)
  {
    ShadeCells(gridView);
  }
  progress.Reach(Progress::Shaded);
  lacksListsForLight = rays.tracesLight ? !lists.AreComplete() : lacksListsForLight;
  rays.tracesLight = rays.tracesLight && lists.AreComplete();

  const PassTimer::Scope scope(timer, Pass::Trace);
  const Stopwatch stopwatch;
  const auto trace = [&]
  {
    if (surfaces)
    {
      ShadeSurfaces(gridView, rays, picture);
    }
    else if (tubes)
    {
      TraceTubes(view, gridView, rays, picture);
    }
    else
    {
      TraceOccupancy(gridView, rays, picture);
    }
  };
  clock ? clock->Time(trace, rays.stride * rays.stride) : trace();
  if (rays.tracesLight && !surfaces)
  {
    TraceLight(gridView, rays, picture);
  }
  const double seconds = stopwatch.Seconds();
  progress.Reach(Progress::Traced);
  return seconds;
}

void Pipeline::Describe(Kernel& kernel, const GridView& view, const Rays& rays) const
{
  rays.Provide(kernel, view);
  input.ProvideOwnedBox(kernel);
  kernel.With(boxes, lines, styles, lists, splits, shading, overlaps, tiles, tileLists, lightRays)
    .Switch("NESTED", !nest.IsPlain() || splits.MayPay(input))
    .Switch("MIXED_LAYERS", !scene.IsAllInLayer(rays.layer))
    .Switch("COUNTING", scene.settings.countsWork)
    .Switch("TRACED_LIGHT", rays.tracesLight)
    .Set("marksLists", marchesAny && !lists.AreComplete())
    .Bind("Wanted", wanted);
}

void Pipeline::DescribeForLight(Kernel& kernel, const GridView& view, const Rays& rays) const
{
  Describe(kernel, view, rays);
  kernel.Switch("TRANSLUCENT", scene.HasLayer(LAYER_TRANSLUCENT))
    .Set("boxesMarched", WordsOf(~std::uint64_t{ 0 } >> (MAX_BOXES - nest.All().size())))
    .Set("keyLight", view.KeyLight());
}

void Pipeline::TraceLight(const GridView& view, const Rays& rays, const Picture& picture)
{
  const std::array<bool, 2> traced = { scene.hasOcclusion,
    scene.hasShadows && !view.lights.empty() };
  lightRays.Run([&](Kernel& kernel) { DescribeForLight(kernel, view, rays); }, traced);
  const Rays surrounded = rays.Surrounded();
  squares.List(surrounded, [&](Kernel& kernel) { Describe(kernel, view, surrounded); });
  Kernel relight(device, "Light/relight.comp");
  Describe(relight, view, surrounded);
  squares.Run(relight.With(picture).Set("areTraced", traced), 32 + MAX_BOXES);
}

void Pipeline::ShadeSurfaces(const GridView& view, const Rays& rays, const Picture& picture)
{
  const SurfaceShadePass pass(device, input, view, rays, picture);
  if (rays.tracesLight)
  {
    pass.RunRays(squares, lightRays, [&](Kernel& kernel) { DescribeForLight(kernel, view, rays); });
  }
  else
  {
    pass.RunCones(occupancy);
  }
}

void Pipeline::TraceTubes(
  const View& camera, const GridView& view, const Rays& rays, const Picture& picture)
{
  if (rays.layer == LAYER_TRANSLUCENT && !overlaps.IsBuilt())
  {
    overlaps.Run(input);
  }
  if (rays.tracesLight)
  {
    lightRays.Clear(rays);
  }
  const auto describe = [&](Kernel& kernel) { Describe(kernel.With(picture), view, rays); };
  const auto refill = [&](bool isAhead)
  {
    BuildLists(view, wanted, isAhead);
    ShadeCells(view);
  };
  const auto trace = [&]
  {
    const bool mayRefillAhead = marchesAny && !lists.AreComplete() && lists.CanBuildAhead();
    tracer.Run(rays, describe, refill, mayRefillAhead, report.work);
  };
  trace();
  if (tileLists.HaveOverflowed())
  {
    picture.Erase(rays.rect);
    PrepareLists(camera, view, Binning(nest), true);
    ShadeCells(view);
    trace();
  }
}

bool Pipeline::WantsSketches() const
{
  // Opaque rays gain from them only in long lists, and not enough to be short of memory for it.
  const VoxelizePass::Totals& totals = voxels.GetTotals();
  const bool payWhenOpaque = nest.IsPlain() &&
    totals.fragments > (lists.HasSketches() ? 6 : 8) * totals.occupiedCells &&
    32 * totals.fragments < scene.settings.memoryLimit;
  return scene.settings.Uses(Sketches) && (payWhenOpaque || scene.HasLayer(LAYER_TRANSLUCENT));
}

void Pipeline::PrepareView(const View& view, const GridView& gridView, bool more, bool forLight)
{
  const Settings& settings = scene.settings;
  const bool sketches = WantsSketches();
  const std::size_t bytes = MemoryPlan(scene, viewPixels).ListBytes(grid);
  lists.Configure(bytes, sketches);
  // Culled lists serve one trace. Lines that stay for a second one get complete lists, once.
  const bool atRest = std::exchange(tracedSinceMove, true) || more || forLight;
  if (!preparedView.Replace(view.Camera().Add(bytes, sketches, settings.resolution, forLight)) &&
    (lists.AreComplete() || !marchesAny))
  {
    return;
  }
  // Whoever chooses the grid or the voxelizer wants to see them at work.
  // Light rays leave the view, and so need the lists of every cell.
  const bool mayBin = !forLight && settings.Uses(TileLists) &&
    settings.traversal == TRAVERSAL_CAPSULE && (settings.resolution == 0 || nest.All().size() > 1);
  const Binning binning = mayBin ? Binning(nest, view, TileListPass::TilesOf(view)) : Binning(nest);
  const bool bins =
    binning.listsAny && lists.MakeRoomForTiles(TileListPass::RoomFor(view), binning.marched != 0);
  PrepareLists(view, gridView, bins ? binning : Binning(nest), atRest);
  PrepareForOtherViews(mayBin);
}

void Pipeline::PrepareForOtherViews(bool mayBin)
{
  lists.Prepare(input);
  if (scene.settings.culling && nest.IsPlain())
  {
    culling.Prepare();
  }
  if (mayBin)
  {
    tileLists.Prepare(input, lists);
  }
  if (splits.MayPay(input))
  {
    splits.Prepare(input);
  }
}

void Pipeline::PrepareLists(
  const View& view, const GridView& gridView, const Binning& binning, bool atRest)
{
  marchesAny = binning.marched != 0;
  if (marchesAny && !lists.AreComplete())
  {
    wanted.Resize(grid.BrickCount());
    wanted.Zero();
    const bool wantsAll = lists.AllFit() && (atRest || splits.MayPay(input));
    const bool culls = scene.settings.culling && nest.IsPlain() && !wantsAll;
    if (culls)
    {
      const PassTimer::Scope scope(timer, Pass::Cull);
      culling.Run(input, gridView, voxels, occupancy, cellList, wanted);
    }
    BuildLists(gridView, culls ? wanted : voxels.Bricks(), culls && lists.CanBuildAhead());
  }
  {
    const PassTimer::Scope scope(timer, Pass::Trace);
    tiles.Run(input, gridView, voxels, binning.marched);
  }
  SplitCells(gridView, binning.marched);
  tileLists.Drop();
  if (binning.listsAny)
  {
    const PassTimer::Scope scope(timer, Pass::FillLists);
    tileLists.Run(input, view, gridView, binning, lists);
  }
}

void Pipeline::BuildLists(const GridView& view, const Buffer& masks, bool isAhead)
{
  const PassTimer::Scope scope(timer, Pass::FillLists);
  isAhead ? lists.BuildAhead(input, view, masks) : lists.Build(input, view, masks);
  splits.Drop();
  wanted.Zero();
}

void Pipeline::SplitCells(const GridView& view, std::uint64_t marched)
{
  if (!lists.AreComplete() || !splits.MayPay(input))
  {
    splits.Release();
    return;
  }
  if (!splits.MayPay(input, marched))
  {
    return;
  }
  const PassTimer::Scope scope(timer, Pass::FillLists);
  const std::size_t bytes = MemoryPlan(scene, viewPixels).ListBytes(grid);
  splits.Run(input, view, tiles, bytes - std::min(bytes, lists.EntryCount() * lists.EntryBytes()),
    [&] { BuildLists(view, voxels.Bricks(), false); });
}

void Pipeline::ShadeCells(const GridView& view)
{
  const PassTimer::Scope scope(timer, Pass::Shade);
  // Light is also read from boxes in which no ray needs a list.
  const bool shadesAll =
    scene.settings.showsOccupancy || lists.AreComplete() || !nest.IsPlain() || !marchesAny;
  shading.Run(input, view, shadesAll ? voxels.Bricks() : lists.Resident());
}

void Pipeline::TraceOccupancy(const GridView& view, const Rays& rays, const Picture& picture)
{
  Kernel kernel(device, "Trace/volume.comp");
  rays.Provide(kernel, view);
  input.ProvideOwnedBox(kernel);
  kernel.With(boxes, styles, shading, occupancy, picture)
    .Set("boxesMarched", WordsOf(nest.InView()))
    .Bind("bricks", voxels.Bricks())
    .Run(rays.Threads(), nest.IsPlain() ? 4.0 * grid.Resolution() : VOLUME_BUDGET);
}

FrameReport Pipeline::Report(bool withPassTimes)
{
  FrameReport result = report;
  result.segments = scene.segmentCount;
  result.grid = nest.Main().grid.cells;
  result.boxes = nest.All().size();
  result.splitCells = splits.NodeCount();
  result.tileEntries = tileLists.EntryCount();
  result.splitEntries = splits.EntryCount();
  result.fragments = voxels.GetTotals().fragments;
  result.occupiedVoxels = voxels.GetTotals().occupiedCells;
  result.listBuilds = lists.GetTally().builds;
  result.listEntries = lists.GetTally().entries;
  result.visibleVoxels = lists.AreComplete() ? result.occupiedVoxels : lists.GetTally().cells;
  result.deviceBytes = device.Bytes();
  result.traffic = device.traffic;
  result.hostSeconds = planningSeconds + lines.HostSeconds();
  result.seconds = timer.HostSeconds();
  for (int pass = 0; withPassTimes && pass < PassCount; ++pass)
  {
    result.passSeconds[pass] = timer.Read(pass);
  }
  return result;
}

}
