// Stream compaction: lists the segments of a batch that are in the mask. One thread a word of the
// mask. The list can hold the whole batch.

#include "Common/claim.glsl"
#include "SegmentMask/mask.glsl"

layout(r32ui) uniform writeonly uimageBuffer segmentListOut;

void main()
{
  uint word = wordOf(threadIndex());
  uint bits = isSpareThread() ? 0u : texelFetch(segmentMask, int(word)).x & bitsInRange(word);
  int place = claimThreads(uint(bitCount(bits)));
  if (bits != 0u)
  {
    do
    {
      imageStore(segmentListOut, place++, uvec4(32u * word + uint(findLSB(bits))));
      bits &= bits - 1u;
    } while (bits != 0u);
  }
}
