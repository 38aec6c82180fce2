// The base of the culling pyramid: whether any cell of a brick is to get a list.
// One thread a brick.
#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer cellMasks;
layout(r16f) uniform writeonly image3D levelOut;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int brick = int(threadIndex());
  imageStore(levelOut, brickAt(brick), vec4(texelFetch(cellMasks, brick).xy != uvec2(0u)));
}
