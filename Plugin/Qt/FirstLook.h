#ifndef vrtl_Plugin_FirstLook_h
#define vrtl_Plugin_FirstLook_h

class pqDataRepresentation;

namespace vrtl
{

/// Gives tubes that the user has not styled the light, and a tractogram the key, with which they
/// look best. A script starts from the properties' defaults.
void LightNewTubes(pqDataRepresentation* display);

/// Turns a radius of 0 into one that suits the lines now, and stays when the data changes. False if
/// the display shows no tubes, or has a radius.
bool ChooseFirstRadius(pqDataRepresentation* display);

}

#endif
