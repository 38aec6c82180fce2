/**
 * @class vtkTCKReader
 * @brief Reads MRtrix .tck files, and .tsf files as point arrays.
 */

#ifndef vtkTCKReader_h
#define vtkTCKReader_h

#include "vtkTractographyReader.h"

#include <string> // for members
#include <vector> // for members

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkTCKReader : public vtkTractographyReader
{
public:
  static vtkTCKReader* New();
  vtkTypeMacro(vtkTCKReader, vtkTractographyReader);

  ///@{
  /**
   * .tsf files to read. Each array is named after its file, less the name of the .tck file.
   */
  void AddScalarFileName(VTK_FILEPATH const char* name);
  void RemoveAllScalarFileNames();
  ///@}

  ///@{
  /**
   * Also reads NAME.tsf, NAME_*.tsf and NAME.*.tsf beside NAME.tck. On by default.
   */
  vtkSetMacro(FindScalarFiles, bool);
  vtkGetMacro(FindScalarFiles, bool);
  vtkBooleanMacro(FindScalarFiles, bool);
  ///@}

protected:
  vtkTCKReader();
  ~vtkTCKReader() override;

  void Read(const vrtl::Reading& reading) override;

private:
  vtkTCKReader(const vtkTCKReader&) = delete;
  void operator=(const vtkTCKReader&) = delete;

  std::vector<std::string> ScalarFileNames;
  bool FindScalarFiles = true;
};

#endif
