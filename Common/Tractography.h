#ifndef vrtl_Common_Tractography_h
#define vrtl_Common_Tractography_h

#include "Math.h"

#include <optional>
#include <string>
#include <vector>

class vtkDataObject;
class vtkDataSet;

namespace vrtl
{

/// Field arrays of text, in which what a file says beside its lines travels to the writers.
void AttachTexts(vtkDataObject* data, const char* name, const std::vector<std::string>& texts);
std::vector<std::string> TextsOf(vtkDataObject* data, const char* name);

/// The readers mark their output with a field array that names the file's format.
void MarkAsTractography(vtkDataObject* data, const std::string& format);
bool IsTractography(vtkDataObject* data);

/// The image in whose space the lines were tracked. It travels from reader to writer as the field
/// arrays VoxelToRAS, VolumeDimensions, VoxelSizes and VoxelOrder.
struct SpatialReference
{
  Matrix4 rasFromVoxel = Identity;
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
