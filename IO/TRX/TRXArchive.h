#ifndef vrtl_IO_TRX_TRXArchive_h
#define vrtl_IO_TRX_TRXArchive_h

#include "IO/Basics/Reading.h"

#include <map>
#include <memory>
#include <optional>

struct zip;

namespace vrtl
{

/// Names that the reader gives and the writer looks for.
namespace trx
{
/// Field arrays of text: the header.json of each file, the names of the array members, and in turn
/// the name and the escaped bytes of each other member.
inline constexpr const char* HeaderArray = "TRXHeader";
inline constexpr const char* MembersArray = "TRXMembers";
inline constexpr const char* SideFilesArray = "TRXSideFiles";
}

/// A member named FOLDER/NAME[.COMPONENTS].TYPE.
struct TRXArray
{
  std::string member;
  std::string folder; // with its slash; empty at the top
  std::string name;
  int components = 1;
  std::string typeName;
  int type = 0; // VTK's; half floats become VTK_FLOAT
  std::size_t valueBytes = 0;
  std::uint64_t tuples = 0;

  /// Nothing if the name does not end in a known type.
  static std::optional<TRXArray> Parse(const std::string& member, std::uint64_t bytes);
  /// For a VTK array of any type but bits.
  static std::string TypeNameOf(vtkDataArray* array);
};

/// The members of a .trx ZIP archive or folder.
class TRXArchive
{
public:
  TRXArchive(const Path& path, double maximumExpansion);

  bool IsFolder() const { return !archive; }
  /// Ordered by member name.
  const std::vector<TRXArray>& Arrays() const { return arrays; }
  /// The other members and their sizes, less the header and hidden files.
  const std::vector<std::pair<std::string, std::uint64_t>>& SideFiles() const { return sideFiles; }
  std::string HeaderText() const;
  std::string BytesOf(const std::string& member) const;

  vtkSmartPointer<vtkDataArray> Read(const TRXArray& array, std::uint64_t first, std::uint64_t end,
    const std::function<void(double)>& progress) const;

private:
  struct Member
  {
    std::uint64_t index;
    std::uint64_t bytes;
    bool isStored;
  };

  void ListArchive(const Path& path, double maximumExpansion);
  /// For an archive that was made by zipping a folder.
  void LeaveOuterFolder();
  void ListFolder();
  /// Returns a function that reads on from `offset`.
  std::function<void(void*, std::size_t)> Open(
    const std::string& member, std::uint64_t offset) const;

  Path folder;
  std::shared_ptr<zip> archive;
  std::map<std::string, Member> members;
  std::vector<TRXArray> arrays;
  std::vector<std::pair<std::string, std::uint64_t>> sideFiles;
};

}

#endif
