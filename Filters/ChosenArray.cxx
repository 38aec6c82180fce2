#include "ChosenArray.h"

#include "Common/LineIdentity.h"
#include "Common/Wording.h"

#include <vtkAlgorithm.h>
#include <vtkDataArray.h>
#include <vtkDataSet.h>
#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>

#include <algorithm>

namespace vrtl
{

ChosenArray::ChosenArray(vtkAlgorithm* algorithm, vtkDataSet* data)
{
  const auto isIdentity = [](vtkFieldData* arrays, int index)
  { return arrays->GetAbstractArray(index) == arrays->GetAbstractArray(IdentityArray); };
  for (const int association : { vtkDataObject::POINT, vtkDataObject::CELL })
  {
    vtkDataSetAttributes* arrays = data->GetAttributes(association);
    for (int index = 0; index < arrays->GetNumberOfArrays(); ++index)
    {
      if (arrays->GetArray(index) && arrays->GetArrayName(index) && !isIdentity(arrays, index))
      {
        available.emplace_back(arrays->GetArrayName(index));
      }
    }
  }
  vtkInformation* choice = algorithm->GetInputArrayInformation(0);
  const char* given = choice->Get(vtkDataObject::FIELD_NAME());
  name = given ? given : "";
  // ParaView gives the name 0 if the data had not been read when the filter was made. It takes
  // the identities for want of any other array.
  if ((name == "0" || name == IdentityArray) &&
    std::count(available.begin(), available.end(), name) == 0)
  {
    name.clear();
  }
  const bool cellsFirst =
    choice->Get(vtkDataObject::FIELD_ASSOCIATION()) == vtkDataObject::FIELD_ASSOCIATION_CELLS;
  const int attribute = choice->Has(vtkDataObject::FIELD_ATTRIBUTE_TYPE())
    ? choice->Get(vtkDataObject::FIELD_ATTRIBUTE_TYPE())
    : vtkDataSetAttributes::SCALARS;
  for (const bool onCells : { cellsFirst, !cellsFirst })
  {
    vtkDataSetAttributes* arrays =
      data->GetAttributes(onCells ? vtkDataObject::CELL : vtkDataObject::POINT);
    isOnCells = onCells;
    values = name.empty() ? arrays->GetAttribute(attribute) : arrays->GetArray(name.c_str());
    if (!values && name.empty() &&
      arrays->GetNumberOfArrays() - arrays->HasArray(IdentityArray) == 1)
    {
      values = arrays->GetArray(isIdentity(arrays, 0) ? 1 : 0);
    }
    if (values)
    {
      return;
    }
  }
}

std::string ChosenArray::Lack(const std::string& holder) const
{
  if (available.empty())
  {
    return holder + " has no array" + (name.empty() ? "s." : " named " + name + ", nor any other.");
  }
  return (name.empty() ? "no array is chosen, and " + holder + " has "
                       : holder + " has no array named " + name + ". It has ") +
    InWords(available) + ".";
}

}
