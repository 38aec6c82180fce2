#ifndef vrtl_Plugin_InheritedLook_h
#define vrtl_Plugin_InheritedLook_h

class pqDataRepresentation;

namespace vrtl
{

/// Gives the new display of a filter's lines the look of its input, if that is shown as tubes.
void InheritLook(pqDataRepresentation* display);

}

#endif
