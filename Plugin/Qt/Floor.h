#ifndef vrtl_Plugin_Floor_h
#define vrtl_Plugin_Floor_h

class pqRenderView;

namespace vrtl
{

/// Puts a plane below the tubes of a view, and has it take their shadows. It has the colour of the
/// background in every palette, so that nothing shows but the shadow.
void AddFloor(pqRenderView* view);

}

#endif
