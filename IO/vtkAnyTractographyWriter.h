/**
 * @class vtkAnyTractographyWriter
 * @brief Writes the format that the file's name says.
 *
 * That is .tck, .tck.gz, .trk, .trk.gz or .trx, in any letter case. Another name is an error.
 */

#ifndef vtkAnyTractographyWriter_h
#define vtkAnyTractographyWriter_h

#include "vtkTractographyWriter.h"

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkAnyTractographyWriter : public vtkTractographyWriter
{
public:
  static vtkAnyTractographyWriter* New();
  vtkTypeMacro(vtkAnyTractographyWriter, vtkTractographyWriter);

  ///@{
  /**
   * As in vtkTCKWriter and vtkTRXWriter.
   */
  vtkSetMacro(WriteScalarFiles, bool);
  vtkGetMacro(WriteScalarFiles, bool);
  vtkBooleanMacro(WriteScalarFiles, bool);
  vtkSetMacro(Compress, bool);
  vtkGetMacro(Compress, bool);
  vtkBooleanMacro(Compress, bool);
  ///@}

protected:
  vtkAnyTractographyWriter();
  ~vtkAnyTractographyWriter() override;

  void WriteLines(vtkPolyData* input, const std::string& fileName) override;

private:
  vtkAnyTractographyWriter(const vtkAnyTractographyWriter&) = delete;
  void operator=(const vtkAnyTractographyWriter&) = delete;

  bool WriteScalarFiles = true;
  bool Compress = false;
};

#endif
