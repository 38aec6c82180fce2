/**
 * @class vtkTRKWriter
 * @brief Writes TrackVis .trk files, with gzip if the name ends in .gz.
 *
 * The format holds ten point arrays and ten cell arrays, as floats, under names of 20 bytes.
 */

#ifndef vtkTRKWriter_h
#define vtkTRKWriter_h

#include "vtkTractographyWriter.h"

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkTRKWriter : public vtkTractographyWriter
{
public:
  static vtkTRKWriter* New();
  vtkTypeMacro(vtkTRKWriter, vtkTractographyWriter);

protected:
  vtkTRKWriter();
  ~vtkTRKWriter() override;

  const char* GetFormat() const override { return "trk"; }
  void WriteLines(vtkPolyData* input, const std::string& fileName) override;

private:
  vtkTRKWriter(const vtkTRKWriter&) = delete;
  void operator=(const vtkTRKWriter&) = delete;
};

#endif
