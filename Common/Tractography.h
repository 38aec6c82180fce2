#ifndef vrtl_Common_Tractography_h
#define vrtl_Common_Tractography_h

#include "Math.h"

#include <filesystem>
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
/// With an empty text after a single one, since ParaView's tooltips list each field array that has
/// one value.
std::vector<std::string> Unlisted(std::vector<std::string> texts);

/// The readers mark their output with a field array that names the file's format.
inline constexpr const char* FormatArray = "TractographyFormat";
void MarkAsTractography(vtkDataObject* data, const std::string& format);
bool IsTractography(vtkDataObject* data);

/// By this field array 3D Slicer says whether its coordinates are LPS or RAS.
inline constexpr const char* SpaceArray = "SPACE";
bool SaysLPS(vtkDataObject* data);

/// The NIfTI reader notes here the stem of its file, and the name of its array.
inline constexpr const char* ImageFileArray = "ImageFile";

/// A file's name without its suffix and any .gz.
std::string StemOf(const std::filesystem::path& path);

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
  /// Voxels of 1 mm that cover the data.
  static SpatialReference Around(vtkDataSet* data);
  void AttachTo(vtkDataObject* data) const;
};

}

#endif
