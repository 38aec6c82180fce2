#ifndef vrtl_Passes_DetailPass_h
#define vrtl_Passes_DetailPass_h

#include "FragmentListPass.h"

namespace vrtl
{

/// The level of detail of translucent lines while the camera moves: a crowded cell shows only some
/// of its faint lines. It reorders the lists, which changes no exact picture.
class DetailPass
{
public:
  DetailPass(Device& owner, const VoxelizePass& voxelized, const FragmentListPass& listed);

  /// Has the driver build what Run() needs.
  void Prepare(const DeviceScene& input) const { MakeKernel(input).Prepare(); }
  /// Does nothing if neither the lists nor the scene's look have changed.
  void Run(const DeviceScene& input, Signature look);
  void Release();

  /// For preview.comp, after the lists.
  void Provide(Kernel& kernel) const { kernel.Bind("counts", reducedCounts); }

private:
  Kernel MakeKernel(const DeviceScene& input) const;

  Device& device;
  const VoxelizePass& voxels;
  const FragmentListPass& lists;
  Buffer reducedCounts;
  Signature reduced;
};

}

#endif
