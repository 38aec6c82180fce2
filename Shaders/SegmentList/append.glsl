// For passes that choose among a batch of segments. The list has room for the whole batch.
#include "Common/thread.glsl"

uniform uint firstSegment;
uniform uint endSegment;
layout(r32ui) uniform writeonly uimageBuffer segmentListOut;
layout(r32ui) uniform uimageBuffer segmentListLengthOut; // then the arguments of a dispatch

// Returns the first of so many places in the list. `count` is at most the size of a group.
int claimPlaces(uint count)
{
  uint first = imageAtomicAdd(segmentListLengthOut, 0, count);
  // Whoever takes the first place of a group adds that group.
  if ((first + uint(GROUP_SIZE) - 1u) % uint(GROUP_SIZE) + count >= uint(GROUP_SIZE))
  {
    imageAtomicAdd(segmentListLengthOut, 1, 1u);
  }
  return int(first);
}
