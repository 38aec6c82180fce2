#ifndef vrtl_Input_PatternCoordinates_h
#define vrtl_Input_PatternCoordinates_h

#include "LineArrays.h"

namespace vrtl
{

/// Brings a set up to date with the coordinate along which stripes and arrows are laid: the
/// pattern's array, or else the length along each line.
void UpdatePatternCoordinates(LineSet& set, const LineArrays& arrays);

}

#endif
