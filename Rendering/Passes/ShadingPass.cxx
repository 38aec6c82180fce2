#include "ShadingPass.h"

#include <algorithm>
#include <utility>

namespace vrtl
{
namespace
{

/// In steps, which lie a quarter farther out each, across the largest grid.
constexpr int LongestShadowCone = 32;

/// For shade.comp.
void ProvideBox(Kernel& kernel, const DeviceScene& input, std::size_t index, const Vec4& light)
{
  const Hierarchy& hierarchy = input.hierarchy;
  const int outer = hierarchy.All()[index].outer;
  const std::array<std::size_t, 2> pair = { index,
    outer < 0 ? index : static_cast<std::size_t>(outer) };
  std::vector<double> lights;
  std::vector<double> places;
  std::vector<double> sizes;
  for (const std::size_t which : pair)
  {
    const Box& box = hierarchy.All()[which];
    const Vec4 inBox = hierarchy.BoxFromScene(which) * light;
    lights.insert(lights.end(), inBox.begin(), inBox.end());
    places.insert(places.end(), hierarchy.PlaceOf(which).begin(), hierarchy.PlaceOf(which).end());
    sizes.insert(sizes.end(), box.grid.cells.begin(), box.grid.cells.end());
    const int levels = OccupancyPass::LevelsFor(box.resolution);
    sizes.push_back(
      hierarchy.All().size() > 1 ? std::min(levels, Atlas::PyramidLevels + 1) : levels);
  }
  const Matrix4 outerFromOwn = hierarchy.BoxFromScene(pair[1]) * hierarchy.SceneFromBox(index);
  kernel.Switch("NESTED", hierarchy.All().size() > 1)
    .Set("keyLights", lights)
    .Set("boxPlaces", places)
    .Set("boxSizes", sizes)
    .Set("outerFromOwn", std::vector<double>(outerFromOwn.begin(), outerFromOwn.begin() + 12))
    .Set("hasOuter", outer >= 0);
}

std::vector<double> FrustumIn(const Hierarchy& hierarchy, std::size_t index, const GridView& view)
{
  const Matrix4 planeFromScene = Transposed(hierarchy.SceneFromBox(index));
  std::vector<double> planes;
  for (auto first = view.frustum.begin(); first != view.frustum.end(); first += 4)
  {
    const Vec4 plane = planeFromScene * Vec4{ first[0], first[1], first[2], first[3] };
    for (const double number : plane)
    {
      planes.push_back(number / Length(ToVec3(plane.data())));
    }
  }
  return planes;
}

}

ShadingPass::ShadingPass(
  Device& owner, const VoxelizePass& voxelized, const OccupancyPass& pyramid, CellList& lister)
  : device(owner)
  , voxels(voxelized)
  , occupancy(pyramid)
  , cellList(lister)
  , illumination(owner, GL_TEXTURE_3D, GL_RG8)
  , shaded(owner, GL_RG32UI)
  , seen(owner, GL_RG32UI)
{
}

void ShadingPass::TakeLights(const Scene& scene, const GridView& view)
{
  lights = view.lights;
  hasOcclusion = scene.hasOcclusion;
  hasShadows = scene.hasShadows && !lights.empty();
}

void ShadingPass::Prepare(const DeviceScene& input) const
{
  for (const bool shadows : { false, true })
  {
    if (shadows ? hasShadows : hasOcclusion)
    {
      Kernel(device, "CellList/cell_list.comp").Switch("RING", 1).Prepare();
      Kernel kernel(device, "Shading/shade.comp");
      ProvideBox(kernel, input, 0, keyLight);
      kernel.Switch("SHADOWS", shadows).Prepare();
    }
  }
}

void ShadingPass::Clear(const Grid& grid)
{
  effects = WantedEffects();
  illumination.Resize(occupancy.Levels().Size());
  const std::array<std::uint8_t, 2> fullLight = { 255, 255 };
  illumination.Fill(GL_RG, GL_UNSIGNED_BYTE, fullLight.data());
  shaded.Resize(grid.BrickCount());
  shaded.Zero();
  hasAllOcclusion = !hasOcclusion;
  wholeView = {};
}

bool ShadingPass::IsBlank() const
{
  return (hasOcclusion || hasShadows) && !(effects == WantedEffects());
}

void ShadingPass::DropStale(const DeviceScene& input)
{
  const bool lightMoved = std::exchange(keyLight, WantedKeyLight()) != WantedKeyLight();
  if (IsBlank())
  {
    Clear(input.grid);
  }
  else if (lightMoved)
  {
    // The lines have stayed, so they get the rest of their occlusion, once.
    if (!std::exchange(hasAllOcclusion, true))
    {
      Shade(input, nullptr, voxels.Bricks(), true, false);
    }
    shaded.Zero();
    wholeView = {};
  }
}

void ShadingPass::RunForSeen(
  const DeviceScene& input, const GridView& view, const std::function<void(const Buffer&)>& mark)
{
  DropStale(input);
  seen.Resize(input.grid.BrickCount());
  seen.Zero();
  mark(seen);
  Shade(input, &view, voxels.Bricks(), !hasAllOcclusion, hasShadows, &seen);
}

void ShadingPass::Run(const DeviceScene& input, const GridView& view, const Buffer& masks)
{
  if (!hasOcclusion && !hasShadows)
  {
    return;
  }
  DropStale(input);
  const Signature current = Signature().Add(view.frustum);
  if (!(current == wholeView))
  {
    Shade(input, &view, masks, !hasAllOcclusion, hasShadows);
    wholeView = &masks == &voxels.Bricks() ? current : Signature();
  }
}

void ShadingPass::Shade(const DeviceScene& input, const GridView* view, const Buffer& masks,
  bool withOcclusion, bool withShadows, const Buffer* seenCells)
{
  const Hierarchy& hierarchy = input.hierarchy;
  Kernel kernel(device, "Shading/shade.comp");
  kernel.With(occupancy).Bind("illuminationOut", illumination);
  const int steps = (withOcclusion ? 12 * occupancy.Levels().Levels() : 0) +
    (withShadows ? (hierarchy.All().size() > 1 ? 2 : 1) * LongestShadowCone : 0);
  for (std::size_t index = 0; index < hierarchy.All().size(); ++index)
  {
    if (view ? (hierarchy.InView() >> index & 1U) != 0 : hierarchy.IsStored(index))
    {
      CellList::Cells cells(input.grid, masks);
      cells.origin = hierarchy.PlaceOf(index);
      cells.size = hierarchy.All()[index].grid.cells;
      cells.planes = view ? FrustumIn(hierarchy, index, *view) : std::vector<double>();
      cells.known = &shaded;
      cells.seen = seenCells;
      ProvideBox(kernel, input, index, keyLight);
      std::vector<Kernel> effectKernels;
      if (withOcclusion)
      {
        effectKernels.push_back(kernel.Switch("SHADOWS", 0));
      }
      if (withShadows)
      {
        effectKernels.push_back(kernel.Switch("SHADOWS", 1));
      }
      cellList.Run(cells, effectKernels, steps);
    }
  }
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
  kernel.Switch("ILLUMINATION", hasOcclusion || hasShadows)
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
