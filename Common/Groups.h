#ifndef vrtl_Common_Groups_h
#define vrtl_Common_Groups_h

#include <vtkDataArray.h>
#include <vtkSmartPointer.h>

#include <array>
#include <optional>
#include <string>
#include <vector>

class vtkDataSet;

// The groups of a tractogram are its cell arrays groups/NAME, and their data are the field arrays
// dpg/NAME/KEY. The other three arrays follow from these.
namespace vrtl::groups
{

inline const std::string Prefix = "groups/";
inline const std::string DataPrefix = "dpg/";
inline constexpr const char* IdArray = "GroupId";
inline constexpr const char* NamesArray = "GroupNames";
inline constexpr const char* ColorArray = "GroupColor";

using Color = std::array<unsigned char, 3>;
/// Of the lines in no group.
constexpr Color Grey = { 160, 160, 160 };

std::vector<std::string> NamesIn(vtkDataSet* data);
/// The group whose data a field array of this name holds, if any.
std::optional<std::string> OwnerOf(const char* fieldArray);

/// The colour that each of these groups states or, failing that, one that suits its place. Empty if
/// none states one.
std::vector<Color> ColorsOf(vtkDataSet* data, const std::vector<std::string>& names);
/// Colours that are easy to tell apart.
Color ColorAt(std::size_t place);
/// -1 if it is not there.
double PlaceOf(const std::string& name, const std::vector<std::string>& names);
/// The place among `names` of the group that each line shows, or else of its first.
vtkSmartPointer<vtkDataArray> IdsAmong(vtkDataSet* part, const std::vector<std::string>& names);

/// Makes the arrays that follow from the groups, unless the data has ids already.
void Complete(vtkDataSet* data);
/// Removes the cell arrays that Complete() would make again. The colours need the groups' data.
void DropWhatFollows(vtkDataSet* data, bool keepsGroupData);
/// Makes the array of colours from that of ids, if any group states a colour.
void AddColors(vtkDataSet* data);

}

#endif
