/**
 * @class vtkPVLinesInformation
 * @brief What the application needs to know of a source's first output, beyond its data
 * information.
 */

#ifndef vtkPVLinesInformation_h
#define vtkPVLinesInformation_h

#include "vtkVoxelRayTracedLinesProxiesModule.h" // for the export macro

#include <vtkPVInformation.h>

#include <string> // for members
#include <vector> // for members

class VTKVOXELRAYTRACEDLINESPROXIES_EXPORT vtkPVLinesInformation : public vtkPVInformation
{
public:
  static vtkPVLinesInformation* New();
  vtkTypeMacro(vtkPVLinesInformation, vtkPVInformation);

  void CopyFromObject(vtkObject* algorithm) override;
  void AddInformation(vtkPVInformation* information) override;
  void CopyToStream(vtkClientServerStream* stream) override;
  void CopyFromStream(const vtkClientServerStream* stream) override;

  vtkGetMacro(HasLines, bool);

  ///@{
  /**
   * In the order of their ids. The colours are three shares for each group. They are the file's, if
   * those tell all groups apart.
   */
  const std::vector<std::string>& GetGroupNames() const { return this->GroupNames; }
  const std::vector<double>& GetGroupColors() const { return this->GroupColors; }
  ///@}

protected:
  vtkPVLinesInformation() = default;
  ~vtkPVLinesInformation() override = default;

private:
  vtkPVLinesInformation(const vtkPVLinesInformation&) = delete;
  void operator=(const vtkPVLinesInformation&) = delete;

  bool HasLines = false;
  std::vector<std::string> GroupNames;
  std::vector<double> GroupColors;
};

#endif
