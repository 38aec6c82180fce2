#ifndef vrtl_Plugin_RegionPlacing_h
#define vrtl_Plugin_RegionPlacing_h

class pqPipelineSource;
class pqRenderView;
class vtkSMProxy;

// All leave any source alone that is not Select Lines.
namespace vrtl
{

/// One of the filter's Sphere, Box and Plane, whether it is chosen or not.
vtkSMProxy* RegionOf(pqPipelineSource* filter, const char* shape);

/// ParaView's sphere comes under the heading of another filter.
void NameSphere(pqPipelineSource* source);

/// Makes each shape small, and puts it on a line near the middle of the data.
void PlaceRegionsAmid(pqPipelineSource* filter);
/// The same on the line under the cursor, or in the middle of the view if the cursor is elsewhere.
void PlaceRegionsInSight(pqPipelineSource* filter, pqRenderView* view);

}

#endif
