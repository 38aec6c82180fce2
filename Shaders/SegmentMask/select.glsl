// Adds to the mask the segments of a range that pass a test. One thread a word of the mask.

#include "Common/thread.glsl"
#include "SegmentMask/mask.glsl"

layout(r32ui) uniform uimageBuffer maskOut;

bool isSelected(uint segment);

void main()
{
  if (isSpareThread())
  {
    return;
  }
  uint word = wordOf(threadIndex());
  uvec2 range = segmentsIn(word);
  uint bits = 0u;
  do
  {
    bits |= uint(isSelected(range.x)) << (range.x & 31u);
  } while (++range.x < range.y);
  if (bits != 0u)
  {
    // The next range may begin in the same word.
    imageAtomicOr(maskOut, int(word), bits);
  }
}
