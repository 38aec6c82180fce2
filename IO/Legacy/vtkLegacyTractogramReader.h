/**
 * @class vtkLegacyTractogramReader
 * @brief Reads the lines of a legacy .vtk file or of a .vtp file as a tractogram, in RAS.
 *
 * 3D Slicer writes LPS coordinates, and says so by SPACE=LPS in the file's title, or by a field
 * array SPACE. The points, vectors and normals of such a file are turned to RAS. Any other file is
 * taken to be in RAS.
 */

#ifndef vtkLegacyTractogramReader_h
#define vtkLegacyTractogramReader_h

#include "vtkTractographyReader.h"

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkLegacyTractogramReader : public vtkTractographyReader
{
public:
  static vtkLegacyTractogramReader* New();
  vtkTypeMacro(vtkLegacyTractogramReader, vtkTractographyReader);

  /**
   * True only for a file of lines that names its space, since VTK's own reader gives the same
   * lines for all others.
   */
  int CanReadFile(VTK_FILEPATH const char* name) override;

protected:
  vtkLegacyTractogramReader();
  ~vtkLegacyTractogramReader() override;

  const char* GetFormat() const override { return "vtk"; }
  void Read(const vrtl::Reading& reading) override;

private:
  vtkLegacyTractogramReader(const vtkLegacyTractogramReader&) = delete;
  void operator=(const vtkLegacyTractogramReader&) = delete;
};

#endif
