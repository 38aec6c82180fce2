#ifndef vrtl_Plugin_Presets_h
#define vrtl_Plugin_Presets_h

#include "vtkVoxelRayTracedLinesMapper.h"

#include <array>

namespace vrtl::presets
{

using Mapper = vtkVoxelRayTracedLinesMapper;

constexpr std::array<const char*, 4> Names = { "Tractography", "Flow", "Hair", "Glass" };
/// The longest side of the data, in radii; or 0 to go by how closely the lines lie.
constexpr std::array<double, 4> Thinness = { 0, 0, 1600, 500 };

/// A property, and its value in each preset.
struct Setting
{
  const char* name;
  std::array<double, 4> values;
};

constexpr double Voxels = Mapper::VOXEL_LIGHTING;
constexpr double Rays = Mapper::RAY_TRACED_LIGHTING;

constexpr Setting Specular = { "Specular", { 0.2, 0.12, 0.5, 0.9 } };
constexpr Setting SpecularPower = { "SpecularPower", { 40, 40, 20, 60 } };

constexpr std::array<Setting, 13> Settings = { {
  { "TubeColorMode",
    { Mapper::COLOR_BY_DIRECTION, Mapper::COLOR_BY_SOLID, Mapper::COLOR_BY_SOLID,
      Mapper::COLOR_AUTOMATIC } },
  { "TubeDirectionKey", { 1, 0, 0, 0 } },
  { "TubeMinimumWidth", { 0, 0, 0, 0 } },
  { "TubeHalo", { 0, 0, 0, 0 } },
  { "TubeLighting", { Rays, Rays, Rays, Voxels } },
  { "TubeAmbientOcclusion", { 0.8, 0.7, 0.8, 0.5 } },
  { "TubeShadows", { 0.5, 0.5, 0.75, 0.4 } },
  { "TubeShadowsOnSurfaces", { 1, 1, 1, 0 } },
  { "TubeFillLight", { 0.55, 0.4, 0.2, 0.9 } },
  { "TubeBrightness", { 1, 0.5, 0.3, 0.5 } },
  { "Opacity", { 1, 1, 1, 0.15 } },
  Specular,
  SpecularPower,
} };

}

#endif
