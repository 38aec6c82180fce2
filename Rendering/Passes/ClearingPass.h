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
  ClearingPass(const DeviceScene& shown)
    : device(shown.device)
    , input(shown)
  {
  }

  static std::size_t BytesFor(const Scene& scene);

  /// Call when the device holds the lines as they are cut. Collective.
  void Update(const Stale& stale);
  const ClearingGrid& Fitted() const { return fitted; }
  /// Call for each view that clears.
  void March(const GridView& view, bool skipsCleared);
  /// For opening.glsl.
  void Provide(Kernel& kernel, const TracePlan& plan) const;

private:
  Matrix4 GridFromScene() const { return fitted.grid.FromGrid(input.grid, fitted.axes); }
  Kernel MakeKernel(const char* shader) const;
  void ProvideGrid(Kernel& kernel) const;
  void Deposit();
  void Blur();
  void Release();
  std::size_t CellCount() const;

  Device& device;
  const DeviceScene& input;
  ClearingGrid fitted;
  Buffer sums{ device, GL_R32UI };
  Texture densities{ device, GL_TEXTURE_3D, GL_R32F };
  Texture spareDensities{ device, GL_TEXTURE_3D, GL_R32F };
  Pyramid occupancy{ device };
  Texture field{ device, GL_TEXTURE_3D, GL_RGBA16F };
  /// Changes with the densities.
  std::size_t version = 0;
  Signature marchInputs;
  Signature occlusionInputs;
};

}

#endif
