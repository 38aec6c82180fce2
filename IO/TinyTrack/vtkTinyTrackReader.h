/**
 * @class vtkTinyTrackReader
 * @brief Reads DSI Studio's .tt.gz files.
 *
 * The points go through the file's trans_to_mni. A file without one is placed as DSI Studio places
 * it, by its voxel size and with the axes of LPS voxels. Clusters become the cell array `cluster`.
 */

#ifndef vtkTinyTrackReader_h
#define vtkTinyTrackReader_h

#include "vtkTractographyReader.h"

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkTinyTrackReader : public vtkTractographyReader
{
public:
  static vtkTinyTrackReader* New();
  vtkTypeMacro(vtkTinyTrackReader, vtkTractographyReader);

protected:
  vtkTinyTrackReader();
  ~vtkTinyTrackReader() override;

  const char* GetFormat() const override { return "tt"; }
  void Read(const vrtl::Reading& reading) override;

private:
  vtkTinyTrackReader(const vtkTinyTrackReader&) = delete;
  void operator=(const vtkTinyTrackReader&) = delete;
};

#endif
