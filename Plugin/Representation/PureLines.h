#ifndef vrtl_Plugin_PureLines_h
#define vrtl_Plugin_PureLines_h

#include <vtkDataObject.h>
#include <vtkSmartPointer.h>

namespace vrtl
{

/// For an input of nothing but lines, a copy that shares its arrays, is polydata in every leaf, and
/// numbers its points and cells alike, so that they need no original ids. Null for any other.
vtkSmartPointer<vtkDataObject> AsPureLines(vtkDataObject* input);

/// CacheRanges() for every leaf.
void CacheRangesOfLeaves(vtkDataObject* input);

}

#endif
