#ifndef vrtl_Passes_ShadingPass_h
#define vrtl_Passes_ShadingPass_h

#include "OccupancyPass.h"
#include "Rendering/Scene/View.h"

namespace vrtl
{

/// Ambient occlusion and shadows, in voxel space. A cell is shaded once, and its shadow again only
/// when the key light has moved.
class ShadingPass
{
public:
  explicit ShadingPass(Device& owner);

  /// Call when the occupancy has changed.
  void Drop() { effects = {}; }

  /// Shades what trilinear look-ups within the cells of `masks` can reach. `areAll` says that
  /// those are all the occupied cells.
  void Run(const DeviceScene& input, const GridView& view, const OccupancyPass& occupancy,
    CellList& cellList, const Buffer& masks, bool areAll);

  /// For light.glsl.
  void Provide(Kernel& kernel) const;

private:
  Device& device;
  Texture illumination;
  Buffer shaded;
  Signature effects;
  Signature keyLight;
  std::vector<Light> lights;
  bool active = false;
  bool shadedAll = false;
};

}

#endif
