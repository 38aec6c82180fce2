#ifndef vrtl_Plugin_PatternPlayer_h
#define vrtl_Plugin_PatternPlayer_h

class pqDataRepresentation;

namespace vrtl
{

/// Moves a display's stripes or arrows, by the clock and not by the animation. The data's time
/// therefore stands still, and the application stays free. Starting also gives the animation a
/// track for them, which Save Animation records.
void PlayPattern(pqDataRepresentation* display, bool plays);
bool PlaysPattern(pqDataRepresentation* display);

}

#endif
