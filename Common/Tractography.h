#ifndef vrtl_Common_Tractography_h
#define vrtl_Common_Tractography_h

#include "Math.h"

#include <vtkSmartPointer.h>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

class vtkDataArray;
class vtkDataObject;
class vtkDataSet;
class vtkImageData;
class vtkPolyData;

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
/// Its text once lines of both spaces have been merged.
inline constexpr const char* MixedSpaces = "LPS and RAS";
bool SaysLPS(vtkDataObject* data);
/// A copy of points or vectors, from LPS to RAS.
vtkSmartPointer<vtkDataArray> TurnedToRAS(vtkDataArray* vectors);
/// A shallow copy whose points, vectors and normals are in RAS. Throws if it has mixed spaces.
vtkSmartPointer<vtkPolyData> InRAS(vtkPolyData* data);

/// The NIfTI reader notes here the stem of its file, and the name of its array.
inline constexpr const char* ImageFileArray = "ImageFile";
/// An image has this field array if its header says that it holds labels.
inline constexpr const char* LabelsArray = "ImageHoldsLabels";
/// For an image from a reader that leaves out where it lies: the reader's class, the file, and the
/// origin that it was given.
inline constexpr const char* UnplacedArray = "UnplacedImage";
std::string OriginAsText(vtkImageData* image);

/// A file's name without its suffix and any .gz.
std::string StemOf(const std::filesystem::path& path);

/// The image in whose space the lines were tracked. It travels from reader to writer as the field
/// arrays VoxelToRAS, VolumeDimensions, VoxelSizes and VoxelOrder.
struct SpatialReference
{
  Matrix4 rasFromVoxel = Identity;
  Vec3 dimensions = { 1, 1, 1 };
  /// Zero and empty unless they are stated. They need not agree with the matrix.
  Vec3 voxelSizes{};
  std::string voxelOrder;

  static std::optional<SpatialReference> Of(vtkDataObject* data);
  /// Voxels of 1 mm that cover the data.
  static SpatialReference Around(vtkDataSet* data);
  void AttachTo(vtkDataObject* data) const;
};

}

#endif
