#ifndef vrtl_Filters_ChosenArray_h
#define vrtl_Filters_ChosenArray_h

#include <string>
#include <vector>

class vtkAlgorithm;
class vtkDataArray;
class vtkDataSet;

namespace vrtl
{

/// What an algorithm's SetInputArrayToProcess() chooses of a data set. A name is looked for among
/// both point and cell arrays. With no name it is the scalars, or else the only array.
struct ChosenArray
{
  ChosenArray(vtkAlgorithm* algorithm, vtkDataSet* data);

  /// The end of a sentence that says that `holder` lacks it, and which arrays it has.
  std::string Lack(const std::string& holder) const;

  /// Null if there is none.
  vtkDataArray* values = nullptr;
  bool isOnCells = false;
  std::string name;
  std::vector<std::string> available;
};

}

#endif
