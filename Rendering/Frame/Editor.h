#ifndef vrtl_Frame_Editor_h
#define vrtl_Frame_Editor_h

#include "Rendering/Passes/ListEditPass.h"
#include "Rendering/Passes/MarkPass.h"
#include "ViewLists.h"

namespace vrtl
{

/// Runs the passes of an edit: what leaves is taken out of the voxels and their lists, and what
/// arrives is put in. It waits for the device once, as voxelizing everything does.
class Editor
{
public:
  Editor(Device& owner, const DeviceScene& shown, VoxelizePass& voxelized, ViewLists& listed,
    CellList& cellList, SegmentList& segmentList, PassTimer& passTimer);

  /// Has the driver build what an edit needs, if this scene is likely to have one.
  void Prepare() const;
  /// While the device still holds the scene as it was.
  void TakeOut(const Edit& edit, const Widening& widening);
  /// Once it holds the scene as it is. Returns the segments voxelized for the whole edit.
  std::size_t PutIn(const Edit& edit);
  /// Call when everything is voxelized anew.
  void Release();

private:
  const DeviceScene& input;
  VoxelizePass& voxels;
  ViewLists& viewLists;
  FragmentListPass& lists;
  PassTimer& timer;
  MarkPass marker;
  VoxelEditPass voxelEdit;
  ListEditPass listEdit;
};

}

#endif
