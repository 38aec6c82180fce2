#include "ShadingPass.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// In samples, which lie a quarter farther out each, across the largest grid.
constexpr int LongestShadowCone = 32;

}

ShadingPass::ShadingPass(Device& owner)
  : device(owner)
  , illumination(owner, GL_TEXTURE_3D, GL_RG8)
  , shaded(owner, GL_RG32UI)
{
}

void ShadingPass::Run(const DeviceScene& input, const GridView& view,
  const OccupancyPass& occupancy, CellList& cellList, const Buffer& masks, bool areAll)
{
  lights = view.lights;
  const bool hasShadows = input.scene.hasShadows && !lights.empty();
  active = input.scene.hasOcclusion || hasShadows;
  if (!active)
  {
    return;
  }
  const Vec4 light = hasShadows ? lights.front().position : Vec4{};
  const bool lightMoved = keyLight.Replace(Signature().Add(light));
  const bool startsOver = effects.Replace(Signature().Add(input.scene.hasOcclusion, hasShadows));
  if (startsOver)
  {
    illumination.Resize(occupancy.Levels().Size());
    const std::array<std::uint8_t, 2> fullLight = { 255, 255 };
    illumination.Fill(GL_RG, GL_UNSIGNED_BYTE, fullLight.data());
    shadedAll = false;
  }
  if (shadedAll && !lightMoved)
  {
    return;
  }
  if (startsOver || lightMoved)
  {
    shaded.Resize(input.grid.BrickCount());
    shaded.Zero();
  }
  const std::size_t cells = cellList.ListRing(input.grid, masks, shaded);
  Kernel(device, "Shading/shade.comp")
    .With(input.grid, cellList, occupancy)
    .Switch("OCCLUSION", input.scene.hasOcclusion && !shadedAll)
    .Switch("SHADOWS", hasShadows)
    .Set("keyLight", light)
    .Bind("illuminationOut", illumination)
    .Run(cells, 12 * occupancy.Levels().Levels() + LongestShadowCone);
  shadedAll = areAll;
}

void ShadingPass::Provide(Kernel& kernel) const
{
  const auto gather = [this](auto field)
  {
    std::vector<double> values;
    for (const Light& light : lights)
    {
      values.insert(values.end(), (light.*field).begin(), (light.*field).end());
    }
    return values;
  };
  const bool positional = std::any_of(
    lights.begin(), lights.end(), [](const Light& light) { return light.position[3] != 0; });
  kernel.Switch("ILLUMINATION", active)
    .Switch("LIGHTS", static_cast<int>(lights.size()))
    .Switch("POSITIONAL_LIGHTS", positional)
    .Bind("illumination", illumination)
    .Set("illuminationScale", ScaleOf(illumination))
    .Set("lightColors", gather(&Light::color))
    .Set("lightPositions", gather(&Light::position))
    .Set("lightCones", gather(&Light::cone))
    .Set("lightAttenuations", gather(&Light::attenuation));
}

}
