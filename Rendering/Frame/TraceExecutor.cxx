#include "TraceExecutor.h"

namespace vrtl
{
namespace
{

/// Of a pass that shades one hit in each pixel.
constexpr double StepsOfHit = 32 + MAX_BOXES;

}

TraceExecutor::TraceExecutor(Passes& all, const TracePlan& planned, const View& camera,
  const GridView& inGrid, const Rays& traced, const Picture& result)
  : passes(all)
  , input(all.input)
  , scene(all.input.scene)
  , plan(planned)
  , view(camera)
  , gridView(inGrid)
  , rays(traced)
  , picture(result)
{
}

void TraceExecutor::RunBeforeRays(const Signature& look, Progress& progress)
{
  if (plan.readsLists)
  {
    passes.lists.SetFormat(plan.format);
    if (passes.device.IsCompiling() && plan.tracer == Tracer::Tubes)
    {
      PreparePrograms();
    }
    BuildLists();
  }
  if (plan.usesLevelOfDetail.value)
  {
    const PassTimer::Scope scope(passes.timer, Pass::FillLists);
    passes.levelOfDetail.Run(look);
  }
  progress.Reach(Progress::Listed);
  ShadeCells();
  if (plan.clears)
  {
    const PassTimer::Scope scope(passes.timer, Pass::Shade);
    passes.clearing.March(gridView, plan.skipsCleared.value);
  }
  progress.Reach(Progress::Shaded);
}

TraceOutcome TraceExecutor::RunRays(RayClock* clock)
{
  const PassTimer::Scope scope(passes.timer, Pass::Trace);
  const auto trace = [this]
  {
    plan.tracer == Tracer::Tubes         ? TraceTubes()
      : plan.tracer == Tracer::Occupancy ? TraceOccupancy()
                                         : ShadeSurfaces();
  };
  clock ? clock->Time(trace, rays.stride * rays.stride) : trace();
  outcome.requestedEntries = passes.lists.TakeRequestedEntries();
  outcome.tilesOverflowed = plan.readsLists && passes.tileLists.HaveOverflowed();
  if (outcome.tilesOverflowed)
  {
    picture.Erase(rays.rect);
    return outcome;
  }
  if (plan.shading == Shading::HitCells)
  {
    ShadeHits();
  }
  if (plan.tracesLight.value && plan.tracer == Tracer::Tubes)
  {
    Relight();
  }
  return outcome;
}

void TraceExecutor::BuildLists()
{
  FragmentLists& lists = passes.lists;
  if (plan.lists.value == ListedCells::Visible)
  {
    const PassTimer::Scope scope(passes.timer, Pass::Cull);
    lists.BeginRequests();
    passes.culling.CullCells(
      gridView, passes.occupancy, plan.cullingDepth, lists.Occupied(), lists.Requests());
    BuildSomeLists(lists.Requests(), plan.visibleCapacity);
  }
  else
  {
    passes.culling.Release();
  }
  if (plan.lists.value == ListedCells::Nearest)
  {
    lists.BeginRequests();
    BuildSomeLists(lists.Occupied(), 0);
  }
  const PassTimer::Scope scope(passes.timer, Pass::FillLists);
  if (plan.lists.value == ListedCells::All)
  {
    lists.FillAll();
  }
  passes.tileLists.Run(view, gridView, plan.binning.value);
  const PassTimer::Scope ofRays(passes.timer, Pass::Trace);
  passes.tileDepths.Run(gridView, lists, plan.binning.value.marched);
}

void TraceExecutor::BuildSomeLists(const Buffer& cells, std::size_t capacity)
{
  FragmentLists& lists = passes.lists;
  if (plan.countsLate)
  {
    const PassTimer::Scope scope(passes.timer, Pass::Voxelize);
    passes.culling.CullSegments(cells);
    lists.CountRequested();
  }
  const PassTimer::Scope scope(passes.timer, Pass::FillLists);
  lists.LayOut(gridView, cells, capacity);
  const bool culls = plan.lists.value == ListedCells::Visible;
  if (culls && !plan.countsLate)
  {
    passes.culling.CullSegments(lists.Listed());
  }
  lists.Fill(culls);
}

void TraceExecutor::ShadeCells()
{
  if (plan.shading == Shading::OccupiedCells || plan.shading == Shading::ListedCells)
  {
    const PassTimer::Scope scope(passes.timer, Pass::Shade);
    passes.shading.Run(gridView, plan.shading == Shading::ListedCells);
  }
}

void TraceExecutor::TraceTubes()
{
  if (plan.tracesLight.value)
  {
    passes.lightRays.Clear(rays);
  }
  ListGroups(rays);
  outcome.retries[CameraRays] = passes.rayQueue.Run(
    rays, [this] { return KernelOf("Trace/trace.comp"); }, plan.retries[CameraRays],
    [this](bool waits)
    {
      BuildSomeLists(passes.lists.Requests(), waits ? 0 : plan.visibleCapacity);
      ShadeCells();
    });
}

void TraceExecutor::TraceOccupancy()
{
  KernelOf("Trace/volume.comp")
    .With(passes.occupancy)
    .Set("boxesMarched", WordsOf(plan.boxesInView))
    .Run(rays.Threads(), input.hierarchy.IsPlain() ? 4.0 * input.grid.Resolution() : VOLUME_BUDGET);
}

void TraceExecutor::ShadeSurfaces()
{
  const Material& material = scene.sources[scene.surfaceShader.value_or(0)].material;
  const std::array<double, 2> strengths = { material.occlusion,
    view.lights.empty() ? 0 : material.shadows };
  if (!plan.tracesLight.value)
  {
    // Each step of a cone lies a fixed share farther out than the last.
    const double finest = input.hierarchy.All().front().grid.cellSize;
    const double octaves = std::log2(input.hierarchy.ModelBox().GetDiagonalLength() / finest);
    const double steps =
      octaves * (10 + 2 * SURFACE_CONES) * static_cast<double>(3 + plan.boxCount);
    KernelOf("Light/surface_cones.comp")
      .With(passes.occupancy)
      .Set("strengths", strengths)
      .Set("finestCell", finest / input.grid.cellSize)
      .Run(rays.Threads(), std::min<double>(RAY_BUDGET, steps));
    return;
  }
  constexpr double StepsEach = 128;
  passes.lightRays.Clear(rays);
  Kernel kernel = KernelOf("Light/surface_rays.comp").Set("strengths", strengths);
  kernel.Run(rays.Threads(), StepsEach);
  ListGroups(rays);
  TraceLight(strengths[0] > 0, strengths[1] > 0);
  const Rays surrounded = rays.Surrounded();
  surrounded.Provide(kernel, gridView);
  kernel.Set("storesShade", true).Run(surrounded.Threads(), StepsEach);
}

void TraceExecutor::ShadeHits()
{
  const PassTimer::Scope scope(passes.timer, Pass::Shade);
  passes.shading.RunForSeen(gridView,
    [&](const Buffer& seen)
    { passes.groups.Run(KernelOf("Light/seen_cells.comp").Bind("Requests", seen), StepsOfHit); });
  passes.groups.Run(KernelOf("Light/color_hits.comp"), StepsOfHit);
}

void TraceExecutor::TraceLight(bool toSky, bool toKeyLight)
{
  for (const RayKind kind : { SkyRays, ShadowRays })
  {
    if (kind == SkyRays ? toSky : toKeyLight)
    {
      // All cells have lists, so there is nothing to refill.
      outcome.retries[kind] = passes.rayQueue.Run(
        rays, [&] { return LightRayKernel().Set("isShadow", kind == ShadowRays); },
        plan.retries[kind], [](bool) {});
    }
  }
}

void TraceExecutor::Relight()
{
  const std::array<bool, 2> traced = { scene.hasOcclusion,
    scene.hasShadows && !view.lights.empty() };
  TraceLight(traced[0], traced[1]);
  const Rays surrounded = rays.Surrounded();
  ListGroups(surrounded);
  Kernel relight = KernelOf("Light/relight.comp");
  surrounded.Provide(relight, gridView);
  passes.groups.Run(relight.Set("areTraced", traced), StepsOfHit);
}

void TraceExecutor::ListGroups(const Rays& some)
{
  Kernel listing = KernelOf("Trace/ray_groups.comp");
  some.Provide(listing, gridView);
  passes.groups.List(some, listing);
}

Kernel TraceExecutor::KernelOf(const char* shader) const
{
  Kernel kernel = passes.lists.MakeKernel(shader);
  rays.Provide(kernel, gridView);
  passes.clearing.Provide(kernel, plan);
  passes.shading.Provide(kernel, gridView);
  // A translucent layer that has no set of its own is the opening, which takes all sets.
  const bool takesAllSets = scene.IsAllInLayer(plan.layer) ||
    (plan.layer == LAYER_TRANSLUCENT && !scene.HasLayer(LAYER_TRANSLUCENT));
  kernel.With(passes.overlaps, passes.tileDepths, passes.tileLists, passes.lightRays, picture)
    .Switch("MIXED_LAYERS", !takesAllSets)
    .Switch("COUNTING", scene.settings.countsWork)
    .Switch("TRACED_LIGHT", plan.tracesLight.value)
    .Set("leastLight", LEAST_LIGHT)
    .Set("lacksLists",
      plan.lists.value == ListedCells::Visible || plan.lists.value == ListedCells::Nearest);
  return plan.usesLevelOfDetail.value ? kernel.With(passes.levelOfDetail) : kernel;
}

Kernel TraceExecutor::LightRayKernel() const
{
  // Light is stopped by all tubes at their true radius, however they are drawn.
  return KernelOf("Light/rays.comp")
    .Switch("HALO", 0)
    .Switch("MINIMUM_WIDTH", 0)
    .Switch("BLENDING", 0)
    .Switch("MIXED_LAYERS", 0)
    .Set("layer", LAYER_OPAQUE | LAYER_TRANSLUCENT)
    .Set("boxesMarched", WordsOf(~std::uint64_t{ 0 } >> (MAX_BOXES - plan.boxCount)));
}

void TraceExecutor::PreparePrograms() const
{
  const auto prepare = [this](bool mayBeNeeded, std::initializer_list<const char*> shaders)
  {
    for (const char* shader : mayBeNeeded ? shaders : decltype(shaders)())
    {
      KernelOf(shader).Prepare();
    }
  };
  // The driver builds them side by side, so the slowest goes first. Those that only a later frame
  // may need are among them, so that no frame stalls as the camera or the lines move.
  prepare(true,
    { "Trace/trace.comp", "Trace/ray_groups.comp", "FragmentList/fill_lists.comp",
      "FragmentList/list_layout.comp", "FragmentList/scan.comp", "Tile/tiles.comp",
      "CellList/cell_list.comp" });
  prepare(scene.settings.Uses(TileLists), { "Tile/tile_lists.comp" });
  passes.shading.Prepare(gridView);
  Kernel(passes.device, "Trace/accumulate.comp").Prepare();
  if (plan.tracesLight.value)
  {
    LightRayKernel().Prepare();
    KernelOf("Light/relight.comp").Prepare();
  }
  prepare(plan.layer == LAYER_OPAQUE && (scene.hasOcclusion || scene.hasShadows),
    { "Light/color_hits.comp", "Light/seen_cells.comp" });
  prepare(plan.layer == LAYER_TRANSLUCENT, { "LevelOfDetail/level_of_detail.comp" });
  prepare(input.hierarchy.IsPlain(),
    { "Culling/erode.comp", "Culling/visibility.comp", "Culling/windows.comp",
      "Culling/cull_segments.comp", "SegmentMask/compact.comp" });
  prepare(scene.sets.size() > 1 || scene.HasThreshold() || scene.Clipping() != 0,
    { "Edit/select.comp", "Edit/apply.comp", "Edit/remove_entries.comp", "Edit/grow_lists.comp",
      "SegmentMask/compact.comp" });
}

}
