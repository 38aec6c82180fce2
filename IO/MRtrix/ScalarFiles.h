#ifndef vrtl_IO_MRtrix_ScalarFiles_h
#define vrtl_IO_MRtrix_ScalarFiles_h

#include "MRtrixFile.h"

#include <map>
#include <set>

namespace vrtl
{

/// NAME.tsf, NAME_*.tsf and NAME.*.tsf beside NAME.tck, and then the value files of such names in
/// the order of their arrays, less those of a longer NAME.
std::vector<Path> ScalarFilesBeside(const Path& tracks);

/// Of a .tsf file or a value file.
std::string TimestampOf(const Path& path);

/// What a .tsf file's header calls its array, or else the file's name less that of the tracks.
std::string ArrayNameOf(const Path& tracks, const Path& scalars, const MRtrixFile& file);

/// Whether both are given and differ, by which MRtrix tells the scalars of other tracks.
bool TimestampsDiffer(const std::string& first, const std::string& second);

/// An array that is to be stored beside its tracks.
struct SideArray
{
  vtkDataArray* values;
  bool isOfPoints;
  /// Otherwise it goes into a value file.
  bool fitsTsf;

  std::string Suffix() const { return fitsTsf ? ".tsf" : isOfPoints ? ".points.txt" : ".txt"; }
};

/// Finds the files for the arrays of tracks that are about to be written. The only ones that it
/// gives away are those of the tracks that are being replaced.
class ScalarFilePlaces
{
public:
  struct Place
  {
    Path path;
    /// For the header of a .tsf file, where the path does not give the array's name; else empty.
    std::string nameEntry;
    /// The name that the file would have had, if that was taken.
    std::string avoided;
  };

  explicit ScalarFilePlaces(Path written);

  /// Keeps a file that already holds these very values, if its timestamp goes with that of the
  /// tracks. If they have none, they take the file's.
  bool KeepCopy(vtkPolyData* lines, const SideArray& array, std::string& timestamp);
  Place Take(const SideArray& array);
  /// Adds .old to the names of the replaced tracks' files that were neither kept nor taken.
  void RetireTheRest() const;

  /// Empty if there are no such tracks, or they have none.
  std::string replacedTimestamp;

private:
  struct Existing
  {
    Path path;
    bool isReplaceable;
    bool isInUse = false;
  };

  Path tracks;
  /// By the suffix and the name of the array.
  std::multimap<std::pair<std::string, std::string>, Existing> byArray;
  /// In lower case, since many file systems ignore case.
  std::set<std::string> takenNames;
  std::vector<std::string> otherTracks;
};

}

#endif
