#ifndef vrtl_IO_Merging_Merging_h
#define vrtl_IO_Merging_Merging_h

#include <vtkDataArray.h>
#include <vtkDataSet.h>
#include <vtkSmartPointer.h>

#include <string>
#include <vector>

// What it takes to make one tractogram of several. Each function adds a sentence to `notes` for
// anything that it cannot keep.
namespace vrtl
{

using Parts = std::vector<vtkSmartPointer<vtkDataSet>>;
using Notes = std::vector<std::string>;

/// Shallow copies that each have the groups of all, with their data, and number them alike. Groups
/// of one name are one group.
Parts WithAllGroups(const Parts& parts, Notes& notes);

/// Takes from a data set what it still says of groups whose arrays it no longer has.
void DropLostGroups(vtkDataSet* data, Notes& notes);

/// The names of the point or cell arrays of all parts.
std::vector<std::string> ArrayNamesOf(const Parts& parts, int association);

/// The values of all parts in turn, with NaN for those that lack the array. Null if they have it in
/// forms that do not go together.
vtkSmartPointer<vtkDataArray> JoinedArray(
  const Parts& parts, int association, const std::string& name, Notes& notes);

/// Gives `whole` the field arrays of our readers, as far as they hold for all the parts together.
void JoinFields(const Parts& parts, vtkDataObject* whole, Notes& notes);

/// A field array that JoinFields() adds unless all parts have the same spatial reference. Its first
/// text is one of the two that follow.
inline constexpr const char* MixedReferencesArray = "MixedReferences";
inline constexpr const char* ReferencesDiffer = "different";
inline constexpr const char* ReferencesLack = "missing";

}

#endif
