/**
 * @class vtkTCKWriter
 * @brief Writes MRtrix .tck files, in single precision.
 *
 * The spatial reference goes into the header as voxel_to_rasmm and volume_dimensions.
 */

#ifndef vtkTCKWriter_h
#define vtkTCKWriter_h

#include "vtkTractographyWriter.h"

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkTCKWriter : public vtkTractographyWriter
{
public:
  static vtkTCKWriter* New();
  vtkTypeMacro(vtkTCKWriter, vtkTractographyWriter);

  ///@{
  /**
   * Writes each point array of one component to NAME_ARRAY.tsf beside NAME.tck. On by default.
   */
  vtkSetMacro(WriteScalarFiles, bool);
  vtkGetMacro(WriteScalarFiles, bool);
  vtkBooleanMacro(WriteScalarFiles, bool);
  ///@}

protected:
  vtkTCKWriter();
  ~vtkTCKWriter() override;

  void WriteLines(vtkPolyData* input, const std::string& fileName) override;

private:
  vtkTCKWriter(const vtkTCKWriter&) = delete;
  void operator=(const vtkTCKWriter&) = delete;

  bool WriteScalarFiles = true;
};

#endif
