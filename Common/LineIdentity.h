#ifndef vrtl_Common_LineIdentity_h
#define vrtl_Common_LineIdentity_h

class vtkPolyData;

namespace vrtl
{

/// The cell array by which the lines that we read or make stay apart, whichever points a filter
/// merges. Cells with different numbers are never one line. No tractogram file holds it.
inline constexpr const char* IdentityArray = "LineIdentity";

/// Gives each line of the data, as its cells are joined now, a number that no other line has: not
/// one of another file, nor one of the same file when that is read again.
void Identify(vtkPolyData* data, bool joinsCells);

}

#endif
