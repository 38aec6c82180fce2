#ifndef vrtl_Input_LineSpacing_h
#define vrtl_Input_LineSpacing_h

#include "LineInput.h"

namespace vrtl
{

/// The median distance from a place on the lines to the nearest line that runs beside it, in data
/// units. Nothing farther than `reach` is looked for, so that is the most that it returns.
double LineSpacingOf(const LineInput& input, double reach);

/// A radius at which the lines stay apart, as far as they can still be seen in a view of data whose
/// longest side is `size`.
double RadiusFromSpacing(const LineInput& input, double size);

}

#endif
