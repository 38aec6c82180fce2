#ifndef vrtl_Plugin_RegionPlacing_h
#define vrtl_Plugin_RegionPlacing_h

#include "Common/Math.h"

class QPointF;
class pqPipelineSource;
class pqRenderView;
class vtkSMProxy;

// All leave any source alone that is not Select Lines.
namespace vrtl
{

/// One of the filter's Sphere, Box and Plane, whether it is chosen or not.
vtkSMProxy* RegionOf(pqPipelineSource* filter, const char* shape);

/// For Select Lines alone: the transform under which its region meets the lines.
Matrix4 DisplayMatrixOf(pqPipelineSource* filter);
/// Has the filter take the transform of its lines' display whenever the user moves its region.
/// Moving only the display leaves the selection as it is.
void FollowDisplayWhenMoved(pqPipelineSource* source);

/// ParaView's sphere comes under the heading of another filter.
void NameSphere(pqPipelineSource* source);

/// Makes each shape small, and puts it on a line near the middle of the data.
void PlaceRegionsAmid(pqPipelineSource* filter);
/// The same on the line that shows at a place of the view, from -1 to 1 on both axes.
void PlaceRegionsInSight(pqPipelineSource* filter, pqRenderView* view, const QPointF& place);

}

#endif
