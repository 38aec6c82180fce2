/**
 * @class vtkMessageLog
 * @brief Takes the errors and warnings of an algorithm, in place of VTK's output window.
 *
 * An observer that is written in Python cannot do so safely: VTK ends the program if Ctrl+C arrives
 * while one runs.
 */

#ifndef vtkMessageLog_h
#define vtkMessageLog_h

#include "vtkVoxelRayTracedLinesFiltersModule.h" // for the export macro

#include <vtkObject.h>

#include <string> // for members
#include <vector> // for members

class vtkAlgorithm;

class VTKVOXELRAYTRACEDLINESFILTERS_EXPORT vtkMessageLog : public vtkObject
{
public:
  static vtkMessageLog* New();
  vtkTypeMacro(vtkMessageLog, vtkObject);

  void Watch(vtkAlgorithm* algorithm);

  ///@{
  /**
   * In their order, and as VTK words them.
   */
  std::vector<std::string> GetErrors() const { return this->Errors; }
  std::vector<std::string> GetWarnings() const { return this->Warnings; }
  ///@}

protected:
  vtkMessageLog() = default;
  ~vtkMessageLog() override = default;

private:
  vtkMessageLog(const vtkMessageLog&) = delete;
  void operator=(const vtkMessageLog&) = delete;

  void Take(vtkObject*, unsigned long event, void* text);

  std::vector<std::string> Errors;
  std::vector<std::string> Warnings;
};

#endif
