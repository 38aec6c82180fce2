/**
 * @class vtkTRKReader
 * @brief Reads TrackVis .trk and .trk.gz files, with their scalars and properties.
 */

#ifndef vtkTRKReader_h
#define vtkTRKReader_h

#include "vtkTractographyReader.h"

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkTRKReader : public vtkTractographyReader
{
public:
  static vtkTRKReader* New();
  vtkTypeMacro(vtkTRKReader, vtkTractographyReader);

protected:
  vtkTRKReader();
  ~vtkTRKReader() override;

  const char* GetFormat() const override { return "trk"; }
  void Read(const vrtl::Reading& reading) override;

private:
  vtkTRKReader(const vtkTRKReader&) = delete;
  void operator=(const vtkTRKReader&) = delete;
};

#endif
