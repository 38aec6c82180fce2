/**
 * @class vtkTractographyWriter
 * @brief The base of the writers for .tck, .trk and .trx.
 *
 * They write the line cells of polydata, taken to be in world RAS millimetres, with the spatial
 * reference that a reader left in its field data. A warning names each array that the format cannot
 * hold. A write that fails leaves an existing file as it was.
 */

#ifndef vtkTractographyWriter_h
#define vtkTractographyWriter_h

#include "vtkVoxelRayTracedLinesIOModule.h" // for the export macro

#include <vtkWriter.h>

#include <functional> // for arguments
#include <string>     // for arguments
#include <vector>     // for results

class vtkDataArray;
class vtkFieldData;
class vtkPolyData;

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkTractographyWriter : public vtkWriter
{
public:
  vtkTypeMacro(vtkTractographyWriter, vtkWriter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  vtkSetFilePathMacro(FileName);
  vtkGetFilePathMacro(FileName);
  ///@}

protected:
  vtkTractographyWriter();
  ~vtkTractographyWriter() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  void WriteData() override;

  /**
   * The input has lines alone, over consecutive points. Throws std::exception with the cause.
   */
  virtual void WriteLines(vtkPolyData* input, const std::string& fileName) = 0;

  /**
   * The named, numeric arrays that `fits` accepts. The rest are noted for the warning.
   */
  std::vector<vtkDataArray*> ChooseArrays(
    vtkFieldData* data, const std::function<bool(vtkDataArray*)>& fits);

private:
  vtkTractographyWriter(const vtkTractographyWriter&) = delete;
  void operator=(const vtkTractographyWriter&) = delete;

  char* FileName = nullptr;
  std::string LeftOut;
};

#endif
