#ifndef vrtl_IO_Saving_Gathering_h
#define vrtl_IO_Saving_Gathering_h

#include "Common/Polylines.h"

namespace vrtl
{

/// The lines of a data set or of all blocks of a composite one, in RAS and with all their groups
/// and arrays. Where they already are polylines, their values are not copied.
Polylines GatherLines(vtkDataObject* data, bool joinsCells);

/// The same for pieces that are each in that form.
Polylines JoinLines(const std::vector<Polylines>& pieces);

}

#endif
