/**
 * @class vtkTCKWriter
 * @brief Writes MRtrix .tck files, with gzip if the name ends in .gz.
 *
 * Points are floats, unless they were read from a .tck file of doubles. The keys of that file are
 * kept, and the spatial reference goes into voxel_to_rasmm and volume_dimensions.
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
   * Writes each array and group beside NAME.tck: to NAME_ARRAY.tsf if that can hold it, and else to
   * a text file. On by default. The only such files that are replaced are those of the tracks that
   * are being replaced, and those of these that are left over get the suffix .old.
   */
  vtkSetMacro(WriteScalarFiles, bool);
  vtkGetMacro(WriteScalarFiles, bool);
  vtkBooleanMacro(WriteScalarFiles, bool);
  ///@}

protected:
  vtkTCKWriter();
  ~vtkTCKWriter() override;

  const char* GetFormat() const override { return "tck"; }
  void WriteLines(vtkPolyData* input, const std::string& fileName) override;

private:
  vtkTCKWriter(const vtkTCKWriter&) = delete;
  void operator=(const vtkTCKWriter&) = delete;

  bool WriteScalarFiles = true;
};

#endif
