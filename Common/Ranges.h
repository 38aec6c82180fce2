#ifndef vrtl_Common_Ranges_h
#define vrtl_Common_Ranges_h

class vtkPointSet;

namespace vrtl
{

/// Finds the bounds of the points, and the ranges of those and of each point and cell array, in one
/// quick pass each, and leaves them where VTK keeps its own. ParaView asks for them all after every
/// change, which otherwise takes five slow passes. An array that is not finite, of an unusual type,
/// or not packed in one or three components, is left to VTK.
void CacheRanges(vtkPointSet* data);

}

#endif
