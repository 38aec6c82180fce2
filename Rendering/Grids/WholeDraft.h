#ifndef vrtl_Grids_WholeDraft_h
#define vrtl_Grids_WholeDraft_h

#include "BoxDrafts.h"

namespace vrtl
{

/// For the outermost box. It fits the large sources exactly, and the others in steps.
BoxDraft WholeDraft(const Scene& scene);

}

#endif
