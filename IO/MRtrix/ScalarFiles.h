#ifndef vrtl_IO_MRtrix_ScalarFiles_h
#define vrtl_IO_MRtrix_ScalarFiles_h

#include "MRtrixFile.h"

#include <map>
#include <set>

namespace vrtl
{

/// NAME.tsf, NAME_*.tsf and NAME.*.tsf beside NAME.tck, less those of a longer NAME.
std::set<Path> ScalarFilesBeside(const Path& tracks);

/// What a .tsf file's header calls its array, or else the file's name less that of the tracks.
std::string ArrayNameOf(const Path& tracks, const Path& scalars, const MRtrixFile& file);

/// Whether both are given and differ, by which MRtrix tells the scalars of other tracks.
bool TimestampsDiffer(const std::string& first, const std::string& second);

/// Finds the .tsf files for tracks that are about to be written. The only ones that it gives away
/// are those of the tracks that are being replaced.
class ScalarFilePlaces
{
public:
  struct Place
  {
    Path path;
    /// For the header, where the path does not give the array's name; else empty.
    std::string nameEntry;
    /// The name that the file would have had, if that was taken.
    std::string avoided;
  };

  explicit ScalarFilePlaces(Path written);

  /// The timestamp of a file that already holds these very values, if there is one.
  std::optional<std::string> TimestampOfCopy(vtkPolyData* lines, vtkDataArray* array) const;
  Place Take(const std::string& arrayName);

private:
  struct Existing
  {
    Path path;
    bool isReplaceable;
  };

  bool IsFree(const std::string& stem) const;

  Path tracks;
  std::multimap<std::string, Existing> byArray;
  /// In lower case, since many file systems ignore case.
  std::set<std::string> takenStems;
  std::vector<std::string> otherTracks;
};

}

#endif
