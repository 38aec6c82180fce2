#ifndef vrtl_Common_AutomaticRadius_h
#define vrtl_Common_AutomaticRadius_h

#include <vtkBoundingBox.h>

namespace vrtl
{

inline double AutomaticRadiusFor(const vtkBoundingBox& bounds)
{
  // A lone point has no size to go by.
  return bounds.IsValid() && bounds.GetMaxLength() > 0 ? bounds.GetMaxLength() / 640 : 0.5;
}

}

#endif
