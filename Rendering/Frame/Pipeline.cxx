#include "Pipeline.h"

#include "Common/Stopwatch.h"
#include "MemoryPlan.h"
#include "Rendering/Passes/SurfaceShadePass.h"

namespace vrtl
{

Pipeline::Pipeline(Device& owner, const Scene& shown)
  : device(owner)
  , scene(shown)
  , grid(hierarchy.Storage())
  , boxes(owner, hierarchy)
  , lines(owner)
  , styles(owner)
  , input{ shown, hierarchy, grid, boxes, lines, styles }
  , cellList(owner)
  , segmentList(owner)
  , voxels(owner)
  , occupancy(owner)
  , timer(owner)
  , lists(owner, input, voxels, occupancy, cellList, segmentList, timer)
  , editor(owner, input, voxels, lists, cellList, segmentList, timer)
  , shading(owner, voxels, occupancy, cellList)
  , overlaps(owner)
  , groups(owner)
  , tracer(owner, groups)
  , lightRays(owner, groups)
  , progress(owner.Window(), shown)
{
}

bool Pipeline::NeedsOccupancy() const
{
  return scene.hasOcclusion || scene.hasShadows || scene.settings.showsOccupancy ||
    (scene.settings.culling && hierarchy.IsPlain());
}

void Pipeline::Prepare(const View& view)
{
  progress.BeginFrame();
  timer.BeginFrame();
  lists.BeginFrame();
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

void Pipeline::JudgeRoom()
{
  device.isRoomy = MemoryPlan(scene, viewPixels).IsRoomy(grid, voxels.GetTotals().fragments);
}

void Pipeline::Focus(const View& view)
{
  const Stopwatch stopwatch;
  widening.Update(scene, view);
  const Replan replan = changes.OfBoxes(scene);
  planner.Update(scene, replan, widening, viewPixels, device.MaxBufferTexels(), hierarchy);
  planningSeconds += stopwatch.Seconds();
  JudgeRoom();
  // Processes sum their occupancy cell by cell, and cannot agree on more in the midst of a frame.
  // Light that is found pixel by pixel comes from the boxes out of sight too.
  hierarchy.Focus(
    view, scene, scene.processes.AreSeveral() || scene.tracesLight || scene.surfaceShader);
  widening.ChooseListedSize(scene, hierarchy, replan == Replan::AllSources);
  if (NeedsOccupancy() && !hasPyramid)
  {
    changes.ForgetVoxels();
  }
  const Stale stale =
    changes.Find(scene, hierarchy, widening, device.isRoomy && !lists.OfCells().HaveTakenSums());
  scene.processes.Together(
    [&]
    {
      if (stale.voxels == Stale::Voxels::Some)
      {
        editor.TakeOut(stale.edit, widening);
      }
      const PassTimer::Scope scope(timer, Pass::Upload);
      boxes.Run(widening);
      lines.Run(scene, hierarchy, stale);
      styles.Run(scene, grid, widening, stale);
    });
  overlaps.Drop(scene, stale);
  progress.Reach(Progress::Uploaded);
  if (scene.processes.Any(stale.voxels != Stale::Voxels::None))
  {
    Voxelize(stale);
    JudgeRoom();
  }
  progress.Reach(Progress::Voxelized);
}

void Pipeline::Voxelize(const Stale& stale)
{
  const PassTimer::Scope scope(timer, Pass::Voxelize);
  ++report.voxelizations;
  shading.Drop();
  scene.processes.Together(
    [&]
    {
      if (stale.voxels == Stale::Voxels::Some)
      {
        report.segmentsVoxelized += editor.PutIn(stale.edit);
      }
      else if (stale.voxels != Stale::Voxels::None || lists.OfCells().HaveTakenSums())
      {
        VoxelizeAll(stale);
      }
    });
  hasPyramid = NeedsOccupancy();
  if (hasPyramid)
  {
    voxels.SumOccupancy(scene.processes);
    scene.processes.Together([&] { occupancy.Run(input, voxels); });
  }
}

void Pipeline::VoxelizeAll(const Stale& stale)
{
  if (stale.voxels != Stale::Voxels::Occupancy)
  {
    lists.Drop(stale.linesRest);
  }
  editor.Release();
  if (device.IsCompiling())
  {
    voxels.Prepare(input, NeedsOccupancy());
    if (NeedsOccupancy())
    {
      occupancy.Prepare();
    }
  }
  voxels.Run(input, NeedsOccupancy());
  report.segmentsVoxelized += scene.segmentCount;
}

double Pipeline::TraceSample(
  const View& view, Rays rays, const Picture& picture, bool more, RayClock* clock)
{
  if (hierarchy.See(view) && !scene.processes.AreSeveral())
  {
    Focus(view);
  }
  const GridView gridView(view, grid, hierarchy.Anchor());
  const bool tubes = !scene.settings.showsOccupancy;
  const bool surfaces = rays.layer == LAYER_SURFACES;
  rays.tracesLight = rays.tracesLight && tubes && !scene.processes.AreSeveral();
  shading.TakeLights(scene, gridView);
  if (tubes && (!surfaces || rays.tracesLight))
  {
    lists.Configure(MemoryPlan(scene, viewPixels).ListBytes(grid, device.isRoomy));
    if (!surfaces && device.IsCompiling())
    {
      PreparePrograms(gridView, rays);
    }
    lists.Prepare(view, gridView, rays, more);
  }
  progress.Reach(Progress::Listed);
  const bool shadesAfter = tubes && ShadesAfterTrace(rays, more);
  if (!surfaces && !shadesAfter)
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
      TraceTubes(view, gridView, rays, picture, shadesAfter);
    }
    else
    {
      TraceOccupancy(gridView, rays, picture);
    }
  };
  clock ? clock->Time(trace, rays.stride * rays.stride) : trace();
  if (shadesAfter)
  {
    ShadeHits(gridView, rays, picture);
  }
  if (rays.tracesLight && !surfaces)
  {
    TraceLight(gridView, rays, picture);
  }
  const double seconds = stopwatch.Seconds();
  progress.Reach(Progress::Traced);
  return seconds;
}

void Pipeline::PreparePrograms(const GridView& view, const Rays& rays) const
{
  const auto prepare = [&](const char* shader)
  {
    Kernel kernel(device, shader);
    Describe(kernel, view, rays);
    kernel.Prepare();
  };
  // The slowest to build first.
  prepare("Trace/trace.comp");
  if (rays.tracesLight)
  {
    lightRays.Prepare([&](Kernel& kernel) { DescribeForLight(kernel, view, rays); });
    prepare("Light/relight.comp");
  }
  if (rays.layer == LAYER_OPAQUE && (scene.hasOcclusion || scene.hasShadows))
  {
    prepare("Light/color_hits.comp");
    prepare("Light/mark_seen.comp");
  }
  prepare("Trace/ray_groups.comp");
  Kernel(device, "Trace/accumulate.comp").Prepare();
  shading.Prepare(input);
  editor.Prepare();
  if (rays.layer == LAYER_TRANSLUCENT)
  {
    overlaps.Prepare(input);
  }
}

bool Pipeline::WorkAhead(const View& view)
{
  return !scene.settings.showsOccupancy &&
    lists.WorkAhead(GridView(view, grid, hierarchy.Anchor()));
}

void Pipeline::Describe(Kernel& kernel, const GridView& view, const Rays& rays) const
{
  rays.Provide(kernel, view);
  input.ProvideWorld(kernel);
  kernel.With(boxes, lines, styles, lists, shading, overlaps, lightRays)
    .Switch("MIXED_LAYERS", !scene.IsAllInLayer(rays.layer))
    .Switch("COUNTING", scene.settings.countsWork)
    .Switch("TRACED_LIGHT", rays.tracesLight);
}

void Pipeline::DescribeForLight(Kernel& kernel, const GridView& view, const Rays& rays) const
{
  Describe(kernel, view, rays);
  kernel.Switch("TRANSLUCENT", scene.HasLayer(LAYER_TRANSLUCENT))
    .Set("boxesMarched", WordsOf(~std::uint64_t{ 0 } >> (MAX_BOXES - hierarchy.All().size())))
    .Set("keyLight", view.KeyLight());
}

void Pipeline::TraceLight(const GridView& view, const Rays& rays, const Picture& picture)
{
  const std::array<bool, 2> traced = { scene.hasOcclusion,
    scene.hasShadows && !view.lights.empty() };
  lightRays.Run([&](Kernel& kernel) { DescribeForLight(kernel, view, rays); }, traced);
  const Rays surrounded = rays.Surrounded();
  groups.List(surrounded, [&](Kernel& kernel) { Describe(kernel, view, surrounded); });
  Kernel relight(device, "Light/relight.comp");
  Describe(relight, view, surrounded);
  groups.Run(relight.With(picture).Set("areTraced", traced), 32 + MAX_BOXES);
}

void Pipeline::ShadeSurfaces(const GridView& view, const Rays& rays, const Picture& picture)
{
  const SurfaceShadePass pass(device, input, view, rays, picture);
  if (rays.tracesLight)
  {
    pass.RunRays(groups, lightRays, [&](Kernel& kernel) { DescribeForLight(kernel, view, rays); });
  }
  else
  {
    pass.RunCones(occupancy);
  }
}

void Pipeline::TraceTubes(const View& camera, const GridView& view, const Rays& rays,
  const Picture& picture, bool shadesAfter)
{
  if (rays.layer == LAYER_TRANSLUCENT)
  {
    overlaps.Run(input);
  }
  if (rays.tracesLight)
  {
    lightRays.Clear(rays);
  }
  const auto describe = [&](Kernel& kernel) { Describe(kernel.With(picture), view, rays); };
  const auto shade = [&]
  {
    if (!shadesAfter)
    {
      ShadeCells(view);
    }
  };
  const auto refill = [&](bool isAhead)
  {
    lists.Refill(view, isAhead);
    shade();
  };
  const auto trace = [&]
  { tracer.Run(rays, describe, refill, lists.MayRefillAhead(), report.work); };
  trace();
  if (lists.HaveTilesOverflowed())
  {
    picture.Erase(rays.rect);
    lists.DoWithoutTiles(camera, view);
    shade();
    trace();
  }
}

void Pipeline::ShadeCells(const GridView& view)
{
  const PassTimer::Scope scope(timer, Pass::Shade);
  shading.Run(input, view, scene.settings.showsOccupancy ? voxels.Bricks() : lists.CellsToShade());
}

bool Pipeline::ShadesAfterTrace(const Rays& rays, bool more) const
{
  // Coming back to a pixel costs about an eighth as much as shading a cell.
  return rays.layer == LAYER_OPAQUE && !more && !rays.tracesLight && shading.IsBlank() &&
    8 * voxels.GetTotals().occupiedCells > rays.Threads();
}

void Pipeline::ShadeHits(const GridView& view, const Rays& rays, const Picture& picture)
{
  const PassTimer::Scope scope(timer, Pass::Shade);
  const auto kernelOf = [&](const char* shader)
  {
    Kernel kernel(device, shader);
    Describe(kernel, view, rays);
    return kernel.Set("layer", rays.layer).Bind("firstHits", picture.firstHits);
  };
  constexpr double StepsEach = 32 + MAX_BOXES;
  shading.RunForSeen(input, view,
    [&](const Buffer& seen)
    { groups.Run(kernelOf("Light/mark_seen.comp").Bind("Wanted", seen), StepsEach); });
  groups.Run(kernelOf("Light/color_hits.comp").With(picture), StepsEach);
}

void Pipeline::TraceOccupancy(const GridView& view, const Rays& rays, const Picture& picture)
{
  Kernel kernel(device, "Trace/volume.comp");
  rays.Provide(kernel, view);
  input.ProvideWorld(kernel);
  kernel.With(boxes, styles, shading, occupancy, picture)
    .Set("boxesMarched", WordsOf(hierarchy.InView()))
    .Bind("bricks", voxels.Bricks())
    .Run(rays.Threads(), hierarchy.IsPlain() ? 4.0 * grid.Resolution() : VOLUME_BUDGET);
}

FrameReport Pipeline::Report(bool withPassTimes)
{
  FrameReport result = report;
  result.segments = scene.segmentCount;
  result.grid = hierarchy.Main().grid.cells;
  result.boxes = hierarchy.All().size();
  result.fragments = voxels.GetTotals().fragments;
  result.occupiedVoxels = voxels.GetTotals().occupiedCells;
  lists.AddTo(result);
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
