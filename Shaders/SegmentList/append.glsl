// For passes that choose among a batch of segments. The list has room for the whole batch.
#include "Common/claim.glsl"

uniform uint firstSegment;
uniform uint endSegment;
layout(r32ui) uniform writeonly uimageBuffer segmentListOut;

// For passes in which a thread takes 32 segments, with a bit for each in a word.
uint threadWord()
{
  return firstSegment / 32u + threadIndex();
}

// Every thread must call it once.
void appendWord(uint bits)
{
  int place = claimThreads(uint(bitCount(bits)));
  if (bits != 0u)
  {
    do
    {
      imageStore(segmentListOut, place++, uvec4(32u * threadWord() + uint(findLSB(bits))));
      bits &= bits - 1u;
    } while (bits != 0u);
  }
}
