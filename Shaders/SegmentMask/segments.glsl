// For passes that run one thread for each segment of a range, or of a list.
#include "Common/thread.glsl"

uniform bool takesListed;
uniform usamplerBuffer segmentList;
uniform usamplerBuffer segmentListLength;

bool hasNoSegment()
{
  return threadIndex() >= (takesListed ? texelFetch(segmentListLength, 0).x : threadEnd);
}

uint threadSegment()
{
  return takesListed ? texelFetch(segmentList, int(threadIndex())).x : threadIndex();
}
