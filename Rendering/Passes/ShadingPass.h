#ifndef vrtl_Passes_ShadingPass_h
#define vrtl_Passes_ShadingPass_h

#include "OccupancyPass.h"
#include "Rendering/View/View.h"

namespace vrtl
{

/// Ambient occlusion and shadows, in voxel space. A cell is shaded once, and its shadow again only
/// when the key light has moved.
class ShadingPass
{
public:
  ShadingPass(
    Device& owner, const VoxelizePass& voxelized, const OccupancyPass& pyramid, CellList& lister);

  /// Call when the occupancy has changed.
  void Drop() { effects = {}; }

  /// Call before the others, for each view.
  void TakeLights(const Scene& scene, const GridView& view);
  void Prepare(const DeviceScene& input) const;
  /// Shades what trilinear look-ups within the view can reach from the cells of `masks`.
  void Run(const DeviceScene& input, const GridView& view, const Buffer& masks);

  /// For light.glsl.
  void Provide(Kernel& kernel) const;

private:
  /// The cells that are not yet `shaded`, and only those in the view if one is given.
  void Shade(const DeviceScene& input, const GridView* view, const Buffer& masks,
    bool withOcclusion, bool withShadows);

  Device& device;
  const VoxelizePass& voxels;
  const OccupancyPass& occupancy;
  CellList& cellList;
  Texture illumination;
  Buffer shaded;
  Signature effects;
  Signature wholeView;
  Vec4 keyLight{};
  std::vector<Light> lights;
  bool hasOcclusion = false;
  bool hasShadows = false;
  bool hasAllOcclusion = false;
};

}

#endif
