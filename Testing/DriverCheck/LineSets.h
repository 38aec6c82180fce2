#ifndef vrtl_DriverCheck_LineSets_h
#define vrtl_DriverCheck_LineSets_h

#include "Findings.h"

namespace vrtl::test
{

/// Lines to check or to time: files, or a generated stand-in for a set of the paper.
struct NamedLines
{
  /// Reads or generates them, with no arrays. Throws if a file cannot be read.
  Data Load() const;

  /// In the names of cases, and for people.
  std::string key;
  std::string name;
  /// None for a stand-in.
  std::vector<Path> files;
  /// Its row of Testing/Benchmarks/paper_sets.json, if it has one.
  Json::Value paper;
  /// For files it is known once they have been counted.
  double segments = 0;
};

/// From the smallest to the largest.
std::vector<NamedLines> PaperSets();

/// Files of one format in one folder are one set, and a folder stands for its files. Throws for a
/// path that is missing or holds no lines.
std::vector<NamedLines> GivenSets(const std::vector<Path>& paths);

/// Records the counts of a set as "counts".
void CountLines(const NamedLines& set, Findings& findings);
/// Takes that record. A set with the very counts of one of the paper's is taken to be that one.
void TakeCounts(NamedLines& set, const Json::Value& counts);

/// A fifth of a voxel of a 128-cube, as in the paper, which is also the mapper's default.
double PaperRadius(const Data& data);

}

#endif
