#include "Merging.h"

#include "Common/Arrays.h"

#include <vtkFieldData.h>

#include <set>

namespace vrtl
{

std::vector<std::string> ArrayNamesOf(const Parts& parts, int association)
{
  std::vector<std::string> names;
  std::set<std::string> seen;
  for (vtkDataSet* part : parts)
  {
    vtkFieldData* arrays = part->GetAttributesAsFieldData(association);
    for (int index = 0; index < arrays->GetNumberOfArrays(); ++index)
    {
      const std::string name = arrays->GetArrayName(index) ? arrays->GetArrayName(index) : "";
      names.insert(names.end(), seen.insert(name).second ? 1 : 0, name);
    }
  }
  return names;
}

vtkSmartPointer<vtkDataArray> JoinedArray(
  const Parts& parts, int association, const std::string& name, Notes& notes)
{
  const auto arrayOf = [&](vtkDataSet* part)
  { return part->GetAttributesAsFieldData(association)->GetArray(name.c_str()); };
  vtkDataArray* first = nullptr;
  vtkIdType tuples = 0;
  bool isOfOneType = true;
  bool fitsFloats = true;
  for (vtkDataSet* part : parts)
  {
    vtkDataArray* array = arrayOf(part);
    const vtkIdType count = part->GetNumberOfElements(association);
    first = first ? first : array;
    tuples += count;
    if (array &&
      (array->GetNumberOfComponents() != first->GetNumberOfComponents() ||
        array->GetNumberOfTuples() != count))
    {
      notes.push_back("left out " + name +
        ", which has another number of components or values in one of the inputs.");
      return nullptr;
    }
    isOfOneType =
      isOfOneType && (array ? array->GetDataType() == first->GetDataType() : count == 0);
    fitsFloats =
      fitsFloats && (!array || array->GetDataType() == VTK_FLOAT || array->GetDataTypeSize() < 4);
  }
  if (!first)
  {
    notes.push_back(name.empty() ? "left out an array with no name."
                                 : "left out " + name + ", which holds no numbers.");
    return nullptr;
  }
  const int common = fitsFloats ? VTK_FLOAT : VTK_DOUBLE;
  auto whole =
    NewArray(isOfOneType && first->GetDataType() != VTK_BIT ? first->GetDataType() : common,
      first->GetNumberOfComponents(), tuples);
  whole->SetName(name.c_str());
  whole->CopyComponentNames(first);
  if (!isOfOneType)
  {
    whole->Fill(NAN);
  }
  vtkIdType next = 0;
  for (vtkDataSet* part : parts)
  {
    if (vtkDataArray* array = arrayOf(part))
    {
      CopyInto(whole, next, array);
    }
    next += part->GetNumberOfElements(association);
  }
  return whole;
}

}
