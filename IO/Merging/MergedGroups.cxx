#include "Merging.h"

#include "Common/Arrays.h"
#include "Common/Groups.h"
#include "Common/Tractography.h"
#include "Common/Wording.h"

#include <vtkCellData.h>

namespace vrtl
{
namespace
{

using Names = std::vector<std::string>;
using groups::PlaceOf;

void CollectGroupData(vtkDataSet* part, vtkFieldData* all, Notes& notes)
{
  vtkFieldData* fields = part->GetFieldData();
  for (int index = 0; index < fields->GetNumberOfArrays(); ++index)
  {
    vtkAbstractArray* array = fields->GetAbstractArray(index);
    if (!groups::OwnerOf(array->GetName()))
    {
      continue;
    }
    if (!all->HasArray(array->GetName()))
    {
      all->AddArray(array);
    }
    else if (!AreEqual(array, all->GetAbstractArray(array->GetName())))
    {
      notes.push_back("the inputs differ in " + std::string(array->GetName()) +
        ", so their common group has that of the first.");
    }
  }
}

void GiveGroups(vtkDataSet* part, const Names& names, vtkFieldData* groupData, Notes& notes)
{
  vtkCellData* cells = part->GetCellData();
  if (groups::NamesIn(part).empty() && cells->HasArray(groups::IdArray))
  {
    notes.push_back(std::string("an input without groups has an array ") + groups::IdArray +
      ", which gives way to the ids of the groups.");
  }
  cells->AddArray(groups::IdsAmong(part, names));
  for (const std::string& name : names)
  {
    if (!cells->GetArray((groups::Prefix + name).c_str()))
    {
      const auto none = NewArray(VTK_UNSIGNED_CHAR, 1, part->GetNumberOfCells());
      none->SetName((groups::Prefix + name).c_str());
      none->Fill(0);
      cells->AddArray(none);
    }
  }
  AttachTexts(part, groups::NamesArray, names);
  for (int index = 0; index < groupData->GetNumberOfArrays(); ++index)
  {
    part->GetFieldData()->AddArray(groupData->GetAbstractArray(index));
  }
  groups::AddColors(part);
}

}

Parts WithAllGroups(const Parts& parts, Notes& notes)
{
  Parts copies;
  Names names;
  vtkNew<vtkFieldData> groupData;
  for (vtkDataSet* part : parts)
  {
    vtkDataSet* copy = copies.emplace_back(vtk::TakeSmartPointer(part->NewInstance()));
    copy->ShallowCopy(part);
    DropLostGroups(copy, notes);
    for (const std::string& name : groups::NamesIn(copy))
    {
      names.insert(names.end(), PlaceOf(name, names) < 0 ? 1 : 0, name);
    }
    CollectGroupData(copy, groupData, notes);
  }
  for (std::size_t index = 0; copies.size() > 1 && !names.empty() && index < copies.size(); ++index)
  {
    GiveGroups(copies[index], names, groupData, notes);
  }
  return copies;
}

void DropLostGroups(vtkDataSet* data, Notes& notes)
{
  const Names held = groups::NamesIn(data);
  Names lost;
  const auto isLost = [&](const std::string& name)
  {
    const bool isMissing = PlaceOf(name, held) < 0;
    lost.insert(lost.end(), isMissing && PlaceOf(name, lost) < 0 ? 1 : 0, name);
    return isMissing;
  };
  vtkFieldData* fields = data->GetFieldData();
  const Names listed = TextsOf(data, groups::NamesArray);
  if (std::count_if(listed.begin(), listed.end(), isLost) > 0)
  {
    // The ids of appended lines may count among other names.
    fields->RemoveArray(groups::NamesArray);
    data->GetCellData()->RemoveArray(groups::IdArray);
  }
  for (int index = fields->GetNumberOfArrays() - 1; index >= 0; --index)
  {
    const std::optional<std::string> owner = groups::OwnerOf(fields->GetArrayName(index));
    if (owner && isLost(*owner))
    {
      fields->RemoveArray(index);
    }
  }
  if (!lost.empty())
  {
    notes.push_back("left out the group" + std::string(lost.size() > 1 ? "s " : " ") +
      InWords(lost) + " and what is said of " + (lost.size() > 1 ? "them" : "it") +
      ", since the lines no longer say which of them belong there.");
  }
}

}
