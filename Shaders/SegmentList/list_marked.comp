// Lists the marked segments of a batch. One thread a word of marks.
#include "SegmentList/append.glsl"
#include "SegmentList/marks.glsl"

void main()
{
  uint word = threadWord();
  appendWord(isSpareThread()
      ? 0u
      : texelFetch(marks, int(word)).x & bitsInRange(word, firstSegment, endSegment));
}
