#include "ShadingPass.h"

#include <algorithm>
#include <utility>

namespace vrtl
{
namespace
{

/// The steps of a shadow cone across the largest grid. Each is a quarter longer than the last.
constexpr int LongestShadowCone = 32;

/// For shade.comp.
void ProvideBox(Kernel& kernel, const DeviceScene& input, std::size_t index, const Vec4& light)
{
  const Hierarchy& hierarchy = input.hierarchy;
  const int outer = hierarchy.All()[index].outer;
  const std::size_t next = outer < 0 ? index : static_cast<std::size_t>(outer);
  const auto sizeOf = [&](std::size_t which)
  {
    const Box& box = hierarchy.All()[which];
    const int levels = OccupancyPass::LevelsFor(box.resolution);
    return std::array{ box.grid.cells[0], box.grid.cells[1], box.grid.cells[2],
      hierarchy.All().size() > 1 ? std::min(levels, Atlas::PyramidLevels + 1) : levels };
  };
  const Matrix4 outerFromOwn = hierarchy.BoxFromScene(next) * hierarchy.SceneFromBox(index);
  kernel.Switch("NESTED", hierarchy.All().size() > 1)
    .Set("keyLights",
      std::array{ hierarchy.BoxFromScene(index) * light, hierarchy.BoxFromScene(next) * light })
    .Set("boxPlaces", std::array{ hierarchy.PlaceOf(index), hierarchy.PlaceOf(next) })
    .Set("boxSizes", std::array{ sizeOf(index), sizeOf(next) })
    .Set("outerFromOwn", outerFromOwn)
    .Set("hasOuter", outer >= 0);
}

std::vector<Kernel> FormsOf(Kernel kernel, bool withOcclusion, bool withShadows)
{
  std::vector<Kernel> forms(withOcclusion ? 1 : 0, kernel.Switch("SHADOWS", 0));
  if (withShadows)
  {
    forms.push_back(kernel.Switch("SHADOWS", 1));
  }
  return forms;
}

CellList::Planes FrustumIn(const Hierarchy& hierarchy, std::size_t index, const GridView& view)
{
  const Matrix4 planeFromScene = Transposed(hierarchy.SceneFromBox(index));
  CellList::Planes planes{};
  for (std::size_t side = 0; side < planes.size(); ++side)
  {
    const double* own = &view.frustum[4 * side];
    const Vec4 plane = planeFromScene * ToVec4(ToVec3(own), own[3]);
    const double length = Length(ToVec3(plane.data()));
    planes[side] = ToVec4((1 / length) * ToVec3(plane.data()), plane[3] / length);
  }
  return planes;
}

}

bool ShadingPass::HasShadows(const GridView& view) const
{
  return input.scene.hasShadows && !view.lights.empty();
}

void ShadingPass::Prepare(const GridView& view) const
{
  Kernel kernel(input.device, "Shading/shade.comp");
  ProvideBox(kernel, input, 0, {});
  for (const Kernel& form : FormsOf(kernel, input.scene.hasOcclusion, HasShadows(view)))
  {
    form.Prepare();
  }
}

Signature ShadingPass::LightInputs(const GridView& view) const
{
  return Signature().Add(
    IsLit(view) ? occupancy.Version() : 0, input.scene.hasOcclusion, HasShadows(view));
}

Signature ShadingPass::ShadowInputs(const GridView& view) const
{
  return Signature().Add(HasShadows(view) ? view.KeyLight() : Vec4{});
}

StaleLight ShadingPass::StaleIn(const GridView& view) const
{
  return !IsLit(view)                       ? StaleLight::None
    : !(lightInputs == LightInputs(view))   ? StaleLight::All
    : !(shadowInputs == ShadowInputs(view)) ? StaleLight::Shadows
                                            : StaleLight::None;
}

void ShadingPass::Invalidate(const GridView& view)
{
  const bool lightMoved = shadowInputs.Replace(ShadowInputs(view));
  if (lightInputs.Replace(LightInputs(view)))
  {
    illumination.Resize(IsLit(view) ? occupancy.Levels().Size() : Texture::Extent{ 1, 1, 1 });
    const std::array<std::uint8_t, 2> fullLight = { 255, 255 };
    illumination.Fill(GL_RG, GL_UNSIGNED_BYTE, fullLight.data());
    shaded.Resize(input.grid.BrickCount());
    shaded.Zero();
    hasAllOcclusion = !input.scene.hasOcclusion;
  }
  else if (lightMoved)
  {
    // `shaded` is about to stand for the shadows alone, so all cells get their occlusion, once.
    if (!hasAllOcclusion)
    {
      Shade(nullptr, lists.Occupied());
    }
    hasAllOcclusion = true;
    shaded.Zero();
  }
}

void ShadingPass::RunForSeen(
  const GridView& view, const std::function<void(const Buffer&)>& findSeen)
{
  Invalidate(view);
  seen.Resize(input.grid.BrickCount());
  seen.Zero();
  findSeen(seen);
  Shade(&view, lists.Occupied(), &seen);
  runInputs = {};
}

void ShadingPass::Run(const GridView& view, bool onlyListed)
{
  Invalidate(view);
  const Signature current =
    Signature().Add(lightInputs, shadowInputs, view.frustum, lists.Version(), onlyListed);
  if (runInputs.Replace(current) && IsLit(view))
  {
    Shade(&view, onlyListed ? lists.Listed() : lists.Occupied());
  }
}

void ShadingPass::Shade(const GridView* view, const Buffer& masks, const Buffer* seenCells)
{
  const Hierarchy& hierarchy = input.hierarchy;
  const bool withOcclusion = !hasAllOcclusion;
  const bool withShadows = view && HasShadows(*view);
  Kernel kernel(input.device, "Shading/shade.comp");
  kernel.With(occupancy).Bind("illuminationOut", illumination);
  const int steps = (withOcclusion ? 12 * occupancy.Levels().Levels() : 0) +
    (withShadows ? (hierarchy.All().size() > 1 ? 2 : 1) * LongestShadowCone : 0);
  for (std::size_t index = 0; index < hierarchy.All().size(); ++index)
  {
    if (view ? (hierarchy.InView() >> index & 1U) != 0 : hierarchy.IsStored(index))
    {
      const CellList::Cells cells = { input.grid, masks, hierarchy.PlaceOf(index),
        hierarchy.All()[index].grid.cells,
        view ? FrustumIn(hierarchy, index, *view) : CellList::Planes(), &shaded, seenCells,
        input.scene.settings.countsWork ? &shadedCells : nullptr };
      ProvideBox(kernel, input, index, view ? view->KeyLight() : Vec4{});
      cellList.Run(cells, FormsOf(kernel, withOcclusion, withShadows), steps);
    }
  }
}

void ShadingPass::Provide(Kernel& kernel, const GridView& view) const
{
  const std::vector<Light>& lights = view.lights;
  const auto gather = [&lights](auto field)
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
  kernel.Switch("LIGHTS", static_cast<int>(lights.size()))
    .Switch("POSITIONAL_LIGHTS", positional)
    .Bind("illumination", illumination)
    .Set("illuminationScale", ScaleOf(illumination))
    .Set("lightColors", gather(&Light::color))
    .Set("lightPositions", gather(&Light::position))
    .Set("lightCones", gather(&Light::cone))
    .Set("lightAttenuations", gather(&Light::attenuation));
}

}
