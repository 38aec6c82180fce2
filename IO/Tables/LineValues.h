#ifndef vrtl_IO_Tables_LineValues_h
#define vrtl_IO_Tables_LineValues_h

#include "IO/Basics/Files.h"

namespace vrtl
{

/// The numbers of a text file that holds one for each line, such as tcksift2's weights. They may
/// stand in a row or a column, under a title, or beside an index. Throws with the cause.
std::vector<double> ReadLineValues(const Path& path, std::uint64_t lines, double maximumExpansion);

}

#endif
