#ifndef vrtl_Plugin_BoxMiddle_h
#define vrtl_Plugin_BoxMiddle_h

class vtkSMNewWidgetRepresentationProxy;

namespace vrtl
{

/// Seen along an axis, a box's middle handle lies behind that of a side, which cannot move then.
/// From now on a drag that starts there moves the box. Other widgets are left as they are.
void PreferMiddleOfBox(vtkSMNewWidgetRepresentationProxy* widget);

}

#endif
