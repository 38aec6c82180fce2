#include "LightRayPass.h"

namespace vrtl
{

LightRayPass::LightRayPass(Device& owner, RayGroups& listed)
  : device(owner)
  , groups(listed)
  , litHits(owner, GL_TEXTURE_2D, GL_RGBA32UI)
  , reaching(owner, GL_TEXTURE_2D, GL_RG16F)
{
}

void LightRayPass::Clear(const Rays& rays)
{
  for (Texture* texture : { &litHits, &reaching })
  {
    texture->Resize({ rays.pictureSize[0], rays.pictureSize[1], 1 });
  }
  const std::array<std::uint32_t, 4> none = { 0, 0, 0, NO_LIT_RADIUS };
  litHits.Fill(GL_RGBA_INTEGER, GL_UNSIGNED_INT, none.data(), rays.rect);
}

void LightRayPass::Release()
{
  litHits.Release();
  reaching.Release();
}

void LightRayPass::Provide(Kernel& kernel) const
{
  kernel.Bind("litHits", litHits)
    .Bind("litHitsOut", litHits)
    .Bind("reaching", reaching)
    .Bind("reachingOut", reaching);
}

Kernel LightRayPass::MakeKernel(const std::function<void(Kernel&)>& describe) const
{
  Kernel kernel(device, "Light/rays.comp");
  describe(kernel);
  // Light is stopped by the tubes as they are, however they are drawn.
  return kernel.With(*this)
    .Switch("HALO", 0)
    .Switch("MINIMUM_WIDTH", 0)
    .Switch("BLENDING", 0)
    .Switch("MIXED_LAYERS", 0)
    .Set("layer", LAYER_OPAQUE | LAYER_TRANSLUCENT);
}

void LightRayPass::Run(
  const std::function<void(Kernel&)>& describe, const std::array<bool, 2>& traced)
{
  std::vector<Kernel> kernels;
  for (std::size_t kind = 0; kind < traced.size(); ++kind)
  {
    if (traced[kind])
    {
      kernels.push_back(MakeKernel(describe).Set("isShadow", kind));
    }
  }
  groups.RunUntilDone(std::move(kernels));
}

}
