#ifndef vrtl_Passes_OccupancyPass_h
#define vrtl_Passes_OccupancyPass_h

#include "Pyramid.h"
#include "VoxelDelta.h"

namespace vrtl
{

/// Owns each cell's sum of optical depths, and the occupancy pyramid that is made from those.
class OccupancyPass
{
public:
  explicit OccupancyPass(const DeviceScene& shown)
    : input(shown)
  {
  }

  static int LevelsFor(int resolution);

  /// Zeroes the sums, and returns them for the voxelizer to add to.
  const Buffer& BeginSums();
  void Apply(VoxelDelta& delta, bool subtracts) { delta.ApplyToSums(sums, subtracts); }
  /// From the sums of all processes. Collective.
  void BuildPyramid();
  /// Once the pyramid is built, only edits and other processes need the sums.
  void ReleaseSums() { sums.Release(); }
  void Release();

  bool HasPyramid() const { return pyramid.Levels().Bytes() > 0; }
  bool HasSums() const { return sums.Size() > 0; }
  /// Changes with the pyramid.
  std::size_t Version() const { return version; }
  /// In fixed point.
  const Buffer& Sums() const { return sums; }
  const Texture& Levels() const { return pyramid.Levels(); }
  void Provide(Kernel& kernel) const { pyramid.Provide(kernel); }

private:
  void Reduce();

  const DeviceScene& input;
  Buffer sums{ input.device, GL_R32UI };
  Pyramid pyramid{ input.device };
  std::size_t version = 0;
};

}

#endif
