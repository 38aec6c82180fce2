// Lists the marked segments of a batch. One thread a word of marks.
#include "Edit/marks.glsl"
#include "SegmentList/append.glsl"

void main()
{
  if (isSpareThread())
  {
    return;
  }
  uint word = firstSegment / 32u + threadIndex();
  uint bits = texelFetch(marks, int(word)).x & bitsInRange(word, firstSegment, endSegment);
  if (bits != 0u)
  {
    int place = claimPlaces(uint(bitCount(bits)));
    do
    {
      imageStore(segmentListOut, place++, uvec4(32u * word + uint(findLSB(bits))));
      bits &= bits - 1u;
    } while (bits != 0u);
  }
}
