/**
 * @class vtkTractographyReader
 * @brief The base of the readers for tractograms.
 *
 * They give one polyline for each streamline, empty ones too, in world RAS millimetres. They serve
 * pieces, report progress and can be aborted. A truncated file gives its complete lines and a
 * warning. A file that cannot be read, or an aborted read, gives an error and an empty output, and
 * no algorithm after the reader runs until it has succeeded.
 */

#ifndef vtkTractographyReader_h
#define vtkTractographyReader_h

#include "vtkVoxelRayTracedLinesIOModule.h" // for the export macro

#include <vtkPolyDataAlgorithm.h>

namespace vrtl
{
struct Reading;
}

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkTractographyReader : public vtkPolyDataAlgorithm
{
public:
  vtkTypeMacro(vtkTractographyReader, vtkPolyDataAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  vtkSetFilePathMacro(FileName);
  vtkGetFilePathMacro(FileName);
  ///@}

  ///@{
  /**
   * A compressed file is refused if it expands to more than this many times its size, 100 by
   * default, and to more than 64 MiB.
   */
  vtkSetClampMacro(MaximumExpansion, double, 1.0, VTK_DOUBLE_MAX);
  vtkGetMacro(MaximumExpansion, double);
  ///@}

  /**
   * False if the name ends as that of another format does. What is wrong with a file's content is
   * left to the error that reading it gives.
   */
  virtual int CanReadFile(VTK_FILEPATH const char* name);

  /**
   * Gives other data the arrays that the readers add. One is the cell array LineIdentity, in which
   * each line cell gets a number of its own, and so stays a line of its own when a filter merges
   * points. The others follow from the groups.
   */
  static void Complete(vtkPolyData* lines);

protected:
  vtkTractographyReader();
  ~vtkTractographyReader() override;

  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  int RequestData(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;

  /**
   * The suffix of the reader's files, without a dot or .gz.
   */
  virtual const char* GetFormat() const { return ""; }

  /**
   * Throws std::exception with the cause if the file cannot be read.
   */
  virtual void Read(const vrtl::Reading& reading) = 0;

private:
  vtkTractographyReader(const vtkTractographyReader&) = delete;
  void operator=(const vtkTractographyReader&) = delete;

  char* FileName = nullptr;
  double MaximumExpansion = 100;
};

#endif
