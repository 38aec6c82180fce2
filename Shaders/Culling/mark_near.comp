// Marks the segments that may touch a wanted cell, in a scene of one box. It cuts each into pieces
// that span at most three cells each way, and tests a piece's cells by one fetch. One thread a word
// of marks.
#include "Common/grid.glsl"
#include "Common/thread.glsl"
#include "Common/widths.glsl"

uniform uint firstSegment;
uniform uint endSegment;
// The wanted ones of 4 x 4 x 4 cells, beginning at every second cell: eight masks for each brick.
uniform usamplerBuffer windows;
layout(r32ui) uniform uimageBuffer marksOut;

bool isAnyWanted(ivec3 low, ivec3 high)
{
  int inBrick = ((low.z >> 1) & 1) | (low.x & 2) | ((low.y & 2) << 1);
  uvec2 window = texelFetch(windows, 8 * brickIndex(low >> 2) + inBrick).xy;
  ivec3 first = low & 1;
  ivec3 last = high - (low & ~1);
  uint row = (2u << last.x) - (1u << first.x);
  uint slice = row * (((16u << (4 * last.y)) - (1u << (4 * first.y))) & 0x1111u);
  uint near = (first.z == 0 ? slice : 0u) | (last.z >= 1 ? slice << 16 : 0u);
  uint far = (last.z >= 2 ? slice : 0u) | (last.z >= 3 ? slice << 16 : 0u);
  return ((window.x & near) | (window.y & far)) != 0u;
}

bool isNear(Capsule capsule)
{
  vec3 axis = capsule.end - capsule.start;
  float radius = max(capsule.radii.x, capsule.radii.y) + 2.0 * CELL_MARGIN;
  float longest = 1.99 - 2.0 * radius;
  float pieces = floor(maxComponent(abs(axis)) / max(longest, 1e-6)) + 1.0;
  bool found = longest <= 0.0 || pieces > float(MOST_NEAR_PIECES);
  vec3 stride = axis / pieces;
  vec3 low = capsule.start + min(stride, 0.0) - radius;
  vec3 extent = abs(stride) + 2.0 * radius;
  vec3 lastCell = vec3(gridCells - 1);
  do
  {
    found = found ||
      isAnyWanted(floored(clamp(low, vec3(0.0), lastCell)),
        floored(clamp(low + extent, vec3(0.0), lastCell)));
    low += stride;
  } while (--pieces > 0.0 && !found && isDrawn(capsule));
  return found && isDrawn(capsule);
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  uint word = firstSegment / 32u + threadIndex();
  uint bits = 0u;
  uint segment = max(firstSegment, 32u * word);
  do
  {
    bits |= uint(isNear(listedCapsule(segment))) << (segment & 31u);
  } while (++segment < min(endSegment, 32u * word + 32u));
  if (bits != 0u)
  {
    // The next range may begin in the same word.
    imageAtomicOr(marksOut, int(word), bits);
  }
}
