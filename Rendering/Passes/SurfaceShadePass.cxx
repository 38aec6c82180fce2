#include "SurfaceShadePass.h"

namespace vrtl
{

SurfaceShadePass::SurfaceShadePass(Device& owner, const DeviceScene& shown, const GridView& seen,
  const Rays& traced, const Picture& result)
  : device(owner)
  , input(shown)
  , view(seen)
  , rays(traced)
  , picture(result)
{
  const Material& material = input.scene.sources[input.scene.surfaceShader.value_or(0)].material;
  strengths = { material.occlusion, view.lights.empty() ? 0 : material.shadows };
}

Kernel SurfaceShadePass::MakeKernel(const char* shader) const
{
  Kernel kernel(device, shader);
  rays.Provide(kernel, view);
  if (rays.tubes)
  {
    kernel.Set("hasTubes", true).Bind("tubeHits", rays.tubes->firstHits);
  }
  return kernel.With(picture).Set("strengths", strengths).Set("keyLight", view.KeyLight());
}

void SurfaceShadePass::RunCones(const OccupancyPass& occupancy) const
{
  Kernel kernel = MakeKernel("Light/surface_cones.comp");
  if (rays.earlier)
  {
    kernel.Set("hasEarlier", true).Bind("earlierHits", rays.earlier->firstHits);
  }
  // Each step of a cone lies a fixed share farther out than the last.
  const double finest = input.hierarchy.All().front().grid.cellSize;
  const double octaves = std::log2(input.hierarchy.ModelBox().GetDiagonalLength() / finest);
  const double steps = octaves * (10 + 2 * SURFACE_CONES);
  kernel.With(input.boxes, occupancy)
    .Set("finestCell", finest / input.grid.cellSize)
    .Run(rays.Threads(),
      std::min<double>(RAY_BUDGET, steps * static_cast<double>(3 + input.hierarchy.All().size())));
}

void SurfaceShadePass::RunRays(
  RayGroups& groups, LightRayPass& lightRays, const std::function<void(Kernel&)>& describe) const
{
  constexpr double StepsEach = 128;
  lightRays.Clear(rays);
  Kernel kernel = MakeKernel("Light/surface_rays.comp").With(lightRays);
  kernel.Run(rays.Threads(), StepsEach);
  groups.List(rays, nullptr);
  lightRays.Run(describe, { strengths[0] > 0, strengths[1] > 0 });
  const Rays surrounded = rays.Surrounded();
  surrounded.Provide(kernel, view);
  kernel.Set("storesShade", true).Run(surrounded.Threads(), StepsEach);
}

}
