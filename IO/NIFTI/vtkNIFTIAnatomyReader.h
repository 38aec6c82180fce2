/**
 * @class vtkNIFTIAnatomyReader
 * @brief Reads a .nii or .nii.gz image into the space of the tractograms.
 *
 * The image is placed in world RAS millimetres by its sform, or else by its qform. Its voxels are
 * reordered to run towards the right, the front and the top, so that only an oblique image has a
 * direction matrix. The values are scaled as the header says, and are the point scalars.
 * The volumes of a series become its components.
 */

#ifndef vtkNIFTIAnatomyReader_h
#define vtkNIFTIAnatomyReader_h

#include "vtkVoxelRayTracedLinesIOModule.h" // for the export macro

#include <vtkImageAlgorithm.h>

#include <exception> // for arguments
#include <string>    // for members

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkNIFTIAnatomyReader : public vtkImageAlgorithm
{
public:
  static vtkNIFTIAnatomyReader* New();
  vtkTypeMacro(vtkNIFTIAnatomyReader, vtkImageAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  vtkSetFilePathMacro(FileName);
  vtkGetFilePathMacro(FileName);
  ///@}

  ///@{
  /**
   * A compressed file is refused if it expands to more than this many times its size, and to more
   * than 64 MiB. The default is 2000, since a mask is nearly all zeros.
   */
  vtkSetClampMacro(MaximumExpansion, double, 1.0, VTK_DOUBLE_MAX);
  vtkGetMacro(MaximumExpansion, double);
  ///@}

  ///@{
  /**
   * The name of the values, which is NIFTI by default and while it is empty.
   */
  vtkSetStdStringFromCharMacro(ArrayName);
  vtkGetCharFromStdStringMacro(ArrayName);
  ///@}

  /**
   * False if the name ends as that of a tractogram does.
   */
  int CanReadFile(VTK_FILEPATH const char* name);

protected:
  vtkNIFTIAnatomyReader();
  ~vtkNIFTIAnatomyReader() override;

  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

private:
  vtkNIFTIAnatomyReader(const vtkNIFTIAnatomyReader&) = delete;
  void operator=(const vtkNIFTIAnatomyReader&) = delete;

  int Fail(const std::exception& error);

  char* FileName = nullptr;
  double MaximumExpansion = 2000;
  std::string ArrayName = "NIFTI";
};

#endif
