/**
 * @class vtkTRXWriter
 * @brief Writes .trx archives.
 *
 * Numeric arrays keep their types. Groups and their data are written from the arrays that
 * vtkTRXReader makes of them, and so are the further keys, the side files and the types of the
 * file that it read.
 */

#ifndef vtkTRXWriter_h
#define vtkTRXWriter_h

#include "vtkTractographyWriter.h"

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkTRXWriter : public vtkTractographyWriter
{
public:
  static vtkTRXWriter* New();
  vtkTypeMacro(vtkTRXWriter, vtkTractographyWriter);

  ///@{
  /**
   * Deflates the members. Off by default, so that other tools can map them into memory.
   */
  vtkSetMacro(Compress, bool);
  vtkGetMacro(Compress, bool);
  vtkBooleanMacro(Compress, bool);
  ///@}

protected:
  vtkTRXWriter();
  ~vtkTRXWriter() override;

  const char* GetFormat() const override { return "trx"; }
  void WriteLines(vtkPolyData* input, const std::string& fileName) override;

private:
  vtkTRXWriter(const vtkTRXWriter&) = delete;
  void operator=(const vtkTRXWriter&) = delete;

  bool Compress = false;
};

#endif
