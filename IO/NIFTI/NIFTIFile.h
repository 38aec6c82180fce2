#ifndef vrtl_IO_NIFTI_NIFTIFile_h
#define vrtl_IO_NIFTI_NIFTIFile_h

#include "Common/Arrays.h"
#include "Common/Tractography.h"
#include "IO/Basics/Files.h"

#include <vtkNIFTIImageReader.h>

namespace vrtl
{

/// A .nii or .nii.gz file behind VTK's reader, which trusts the header and ignores its affine.
class NIFTIFile
{
public:
  /// Reads the header. Throws std::runtime_error with the cause.
  explicit NIFTIFile(Path name);

  /// By the sform, or else the qform, or else centred on the origin.
  const SpatialReference& Reference() const { return reference; }
  bool HasAffine() const { return hasAffine; }
  bool HoldsLabels() const;
  /// Of the values that Read() gives. Volumes of a series count as components.
  int ValueType() const;
  int Components() const { return reader->GetNumberOfScalarComponents(); }

  /// The values, scaled as the header says. They are in the file's order, but for
  /// `HasSlicesReversed`.
  vtkSmartPointer<vtkDataArray> Read(double maximumExpansion);
  bool HasSlicesReversed() const { return reader->GetQFac() < 0; }

private:
  void FindAffine();
  bool IsScaled() const;
  void OnError(vtkObject*, unsigned long, void*) { hasFailed = true; }
  void OnWarning(vtkObject*, unsigned long, void*) {}

  Path path;
  vtkSmartPointer<vtkNIFTIImageReader> reader;
  SpatialReference reference;
  bool hasAffine = true;
  bool hasFailed = false;
};

}

#endif
