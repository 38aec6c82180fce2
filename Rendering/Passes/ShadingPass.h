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

  /// Whether there is light to find, and no cell has any since the occupancy changed.
  bool IsBlank() const;
  /// Whether the key light has moved, so that no cell has its shadow.
  bool LacksShadows() const { return hasShadows && keyLight != WantedKeyLight(); }
  /// While either holds: shades only round the cells that `mark` sets in the buffer that it gets.
  void RunForSeen(
    const DeviceScene& input, const GridView& view, const std::function<void(const Buffer&)>& mark);

  /// For light.glsl.
  void Provide(Kernel& kernel) const;

private:
  Vec4 WantedKeyLight() const { return hasShadows ? lights.front().position : Vec4{}; }
  Signature WantedEffects() const { return Signature().Add(hasOcclusion, hasShadows); }
  /// Forgets the light that no longer holds.
  void DropStale(const DeviceScene& input);
  void Clear(const Grid& grid);
  /// The cells that are not yet `shaded`; only those in the view, and near the seen, if given.
  void Shade(const DeviceScene& input, const GridView* view, const Buffer& masks,
    bool withOcclusion, bool withShadows, const Buffer* seenCells = nullptr);

  Device& device;
  const VoxelizePass& voxels;
  const OccupancyPass& occupancy;
  CellList& cellList;
  Texture illumination;
  Buffer shaded;
  Buffer seen;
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
