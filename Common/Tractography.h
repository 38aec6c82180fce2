#ifndef vrtl_Common_Tractography_h
#define vrtl_Common_Tractography_h

#include "Math.h"

#include <optional>
#include <string>

class vtkDataObject;
class vtkDataSet;

namespace vrtl
{

/// The readers mark their output with a field array that names the file's format.
void MarkAsTractography(vtkDataObject* data, const std::string& format);
bool IsTractography(vtkDataObject* data);

/// The image in whose space the lines were tracked. It travels from reader to writer as the field
/// arrays VoxelToRAS, VolumeDimensions, VoxelSizes and VoxelOrder.
struct SpatialReference
{
  Matrix4 rasFromVoxel = { 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1 };
  Vec3 dimensions = { 1, 1, 1 };
  /// Only .trk states these two; otherwise they are zero and empty.
  Vec3 voxelSizes{};
  std::string voxelOrder;

  static std::optional<SpatialReference> Of(vtkDataObject* data);
  /// The data's own or, if it has none, voxels of 1 mm that cover it.
  static SpatialReference OfOrAround(vtkDataSet* data);
  void AttachTo(vtkDataObject* data) const;
};

}

#endif
