/**
 * @class vtkTCKReader
 * @brief Reads MRtrix .tck and .tck.gz files, with their scalars and weights.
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
   * A .tsf file gives a point array, named after the file less the name of the .tck file. A text
   * file with one number for each line gives a cell array, named after the file's stem.
   */
  void AddScalarFileName(VTK_FILEPATH const char* name);
  void RemoveAllScalarFileNames();
  ///@}

  ///@{
  /**
   * Also reads NAME.tsf, NAME_*.tsf and NAME.*.tsf beside NAME.tck, and the text files that
   * vtkTCKWriter has put there, unless their timestamp is that of other tracks. On by default.
   */
  vtkSetMacro(FindScalarFiles, bool);
  vtkGetMacro(FindScalarFiles, bool);
  vtkBooleanMacro(FindScalarFiles, bool);
  ///@}

protected:
  vtkTCKReader();
  ~vtkTCKReader() override;

  const char* GetFormat() const override { return "tck"; }
  void Read(const vrtl::Reading& reading) override;

private:
  vtkTCKReader(const vtkTCKReader&) = delete;
  void operator=(const vtkTCKReader&) = delete;

  std::vector<std::string> ScalarFileNames;
  bool FindScalarFiles = true;
};

#endif
