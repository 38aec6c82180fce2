#ifndef vrtl_Plugin_SelectionSphere_h
#define vrtl_Plugin_SelectionSphere_h

class pqPipelineSource;

// Both leave any source alone that is not Select Lines.
namespace vrtl
{

/// ParaView's sphere comes under the heading of another filter.
void NameSphere(pqPipelineSource* source);
/// Makes it small, and puts it on a line near the middle of the data.
void PlaceSphere(pqPipelineSource* filter);

}

#endif
