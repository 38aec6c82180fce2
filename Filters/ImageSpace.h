#ifndef vrtl_Filters_ImageSpace_h
#define vrtl_Filters_ImageSpace_h

#include <vtkImageData.h>
#include <vtkSmartPointer.h>

#include <string>

class vtkAlgorithm;

namespace vrtl
{

/// An image in the space of some lines. Several of VTK's readers drop what a file says of where the
/// image lies, which matters for a tractogram, since that is in RAS.
struct PlacedImage
{
  /// `source` is the algorithm that gave the image. Throws if it is known to lie elsewhere.
  PlacedImage(vtkImageData* given, vtkAlgorithm* source, vtkDataSet* lines);

  /// A shallow copy.
  vtkSmartPointer<vtkImageData> image;
  /// A warning, less its subject, where the file does not say enough; else empty.
  std::string doubt;
};

}

#endif
