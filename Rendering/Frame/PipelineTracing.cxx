// The half of the pipeline that depends on the view: lists, light and rays.

#include "Pipeline.h"

#include "Common/Stopwatch.h"
#include "MemoryPlan.h"
#include "Rendering/Passes/SurfaceShadePass.h"

namespace vrtl
{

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
  rays.isReduced = rays.isReduced && device.isRoomy;
  rays.clears = rays.clears && scene.clearing && !surfaces;
  shading.TakeLights(scene, gridView);
  if (tubes && (!surfaces || rays.tracesLight))
  {
    lists.Configure(MemoryPlan(scene, viewPixels).ListBytes(grid, device.isRoomy));
    if (!surfaces && device.IsCompiling())
    {
      PreparePrograms(gridView, rays);
    }
    lists.Prepare(view, gridView, rays, more || rays.isReduced);
  }
  // Lines that are few enough for tiles alone are traced exactly.
  rays.isReduced = rays.isReduced && lists.AreMarched() && lists.AreComplete();
  if (rays.isReduced)
  {
    const PassTimer::Scope scope(timer, Pass::FillLists);
    levelOfDetail.Run(input, Look());
  }
  progress.Reach(Progress::Listed);
  const bool shadesAfter = tubes && ShadesAfterTrace(view, rays, more);
  if (!surfaces && !shadesAfter)
  {
    ShadeCells(gridView);
  }
  if (rays.clears)
  {
    const PassTimer::Scope scope(timer, Pass::Shade);
    clearing.March(gridView);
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
    levelOfDetail.Prepare(input);
    prepare("Detail/preview.comp");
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
  clearing.Provide(kernel, rays, voxels.GetTotals().longestList);
  // A layer that has no set of its own is the opening, which takes all.
  kernel.With(boxes, lines, styles, lists, shading, overlaps, lightRays)
    .Switch("MIXED_LAYERS",
      !scene.IsAllInLayer(rays.layer) &&
        (rays.layer != LAYER_TRANSLUCENT || scene.HasLayer(LAYER_TRANSLUCENT)))
    .Switch("COUNTING", scene.settings.countsWork)
    .Switch("TRACED_LIGHT", rays.tracesLight);
}

void Pipeline::TracePreview(const Rays& rays, const std::function<void(Kernel&)>& describe)
{
  Kernel preview(device, "Detail/preview.comp");
  describe(preview);
  groups.List(rays, describe);
  groups.RunUntilDone({ preview.With(levelOfDetail).Set("layer", rays.layer) });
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
  rays.isReduced ? TracePreview(rays, describe) : trace();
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

bool Pipeline::ShadesAfterTrace(const View& view, const Rays& rays, bool more) const
{
  // In pixels that could be come back to in the same time. Cells out of sight are not shaded either
  // way.
  const double costOfCell = shading.IsBlank() ? 8 : shading.LacksShadows() ? 3 : 0;
  const auto cells = static_cast<double>(voxels.GetTotals().occupiedCells);
  return scene.settings.Uses(ShadingAfterTrace) && rays.layer == LAYER_OPAQUE && !more &&
    !rays.tracesLight && costOfCell > 0 &&
    costOfCell * cells * hierarchy.ShareInView(view) > static_cast<double>(rays.Threads());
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

}
