#ifndef vrtl_Plugin_Coloring_h
#define vrtl_Plugin_Coloring_h

#include "Common/Math.h"

#include <QString>

class pqDataRepresentation;
class vtkSMProxy;

namespace vrtl
{

/// Empty if no array colours the display.
QString ColorArrayOf(vtkSMProxy* display);
/// For the display of a tractogram.
bool IsColoredByDirection(vtkSMProxy* display);
void SetSolidColor(vtkSMProxy* display, const Vec3& color);

/// GroupId becomes categories with the names and colours of the groups, and GroupColor is shown as
/// it is. Either is undone if it was the array `before`.
void SuitColorsToArray(pqDataRepresentation* display, const QString& before);

/// Shows the anatomical key just while the colours are those that it explains.
void SuitKeyToColors(vtkSMProxy* display);

/// Takes a preset's gloss off tubes that an array colours, since it would read as another value.
void SuitGlossToColors(vtkSMProxy* display);

/// Unlit and grey, with a colour map of its own, so that lines with the same values keep theirs.
void ShowAsAnatomy(pqDataRepresentation* display);

}

#endif
