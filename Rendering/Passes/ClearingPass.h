#ifndef vrtl_Passes_ClearingPass_h
#define vrtl_Passes_ClearingPass_h

#include "DeviceScene.h"
#include "Picture.h"
#include "Pyramid.h"
#include "Rendering/Grids/ClearingGrid.h"

namespace vrtl
{

/// Clearing: sums the important tubes into a grid of their own when they change, and finds for each
/// view what every cell of it hides, and their own light.
class ClearingPass
{
public:
  ClearingPass(Device& owner, const DeviceScene& shown);

  static std::size_t BytesFor(const Scene& scene);

  /// Call when the device holds the lines as they are cut. Collective.
  void Update(const Stale& stale);
  /// Call for each view that clears.
  void March(const GridView& view);
  /// For opening.glsl.
  void Provide(Kernel& kernel, const Rays& rays, std::size_t longestList) const;

private:
  Matrix4 GridFromScene() const;
  Kernel MakeKernel(const char* shader) const;
  void ProvideGrid(Kernel& kernel) const;
  /// Whether the grid tells of every important tube, as wide as it is drawn.
  bool KnowsAllTubes() const;
  void Deposit();
  void Blur();
  void Release();
  std::size_t CellCount() const;

  Device& device;
  const DeviceScene& input;
  ClearingGrid fitted;
  Buffer sums;
  Texture densities;
  Texture spareDensities;
  Pyramid occupancy;
  Texture field;
  Signature marched;
  bool hasOcclusion = false;
};

}

#endif
