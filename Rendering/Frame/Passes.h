#ifndef vrtl_Frame_Passes_h
#define vrtl_Frame_Passes_h

#include "FrameReport.h"
#include "Rendering/GL/PassTimer.h"
#include "Rendering/Passes/ClearingPass.h"
#include "Rendering/Passes/CullingPass.h"
#include "Rendering/Passes/EditMaskPass.h"
#include "Rendering/Passes/LevelOfDetailPass.h"
#include "Rendering/Passes/LightRays.h"
#include "Rendering/Passes/OverlapPass.h"
#include "Rendering/Passes/ShadingPass.h"
#include "Rendering/Passes/TileDepthPass.h"
#include "Rendering/Passes/TileListPass.h"

namespace vrtl
{

/// All passes of one scene, in the order of a frame. Each owns its output, and reads only that of
/// the ones before it.
struct Passes
{
  Passes(Device& owner, const Scene& scene, const Hierarchy& hierarchy, const SegmentRuns& runs)
    : device(owner)
    , boxes(owner, hierarchy)
    , input{ owner, scene, hierarchy, hierarchy.Storage(), runs, boxes, lines, styles }
  {
  }

  Device& device;
  PassTimer timer{ device };
  CellList cellList{ device };
  SegmentMask mask{ device };

  BoxTable boxes;
  UploadPass lines{ device };
  StylePass styles{ device };
  DeviceScene input;
  OverlapPass overlaps{ input };
  EditMaskPass editMask{ input, mask };
  VoxelizePass voxelizer{ input, mask };
  VoxelDelta delta{ input, voxelizer };
  OccupancyPass occupancy{ input };
  ClearingPass clearing{ input };

  CullingPass culling{ input, cellList, mask };
  FragmentLists lists{ input, voxelizer, occupancy, cellList, mask };
  TileDepthPass tileDepths{ input };
  TileListPass tileLists{ input, lists };
  LevelOfDetailPass levelOfDetail{ input, lists };
  ShadingPass shading{ input, lists, occupancy, cellList };
  RayGroups groups{ device };
  RayQueue rayQueue{ device, groups };
  LightRays lightRays{ device };
};

}

#endif
