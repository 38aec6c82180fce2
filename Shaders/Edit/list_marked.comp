// Lists the marked segments of a batch. One thread a word of marks.
#include "Edit/marks.glsl"
#include "SegmentList/append.glsl"

void main()
{
  uint word = firstSegment / 32u + threadIndex();
  uint bits = isSpareThread()
    ? 0u
    : texelFetch(marks, int(word)).x & bitsInRange(word, firstSegment, endSegment);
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
