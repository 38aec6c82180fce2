// One axis of the chessboard distance from each brick to the nearest one that is not empty, by
// which rays skip empty space. One thread a brick.
#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer bricks;
uniform ivec3 axis;
layout(rgba32ui) uniform writeonly uimageBuffer bricksOut;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int index = int(threadIndex());
  ivec3 brick = brickAt(index);
  uvec4 own = texelFetch(bricks, index);
  for (int apart = 1; apart < int(own.z); ++apart)
  {
    // Clamping repeats the outermost brick at a greater distance, which changes nothing.
    uint before = texelFetch(bricks, brickIndex(max(brick - apart * axis, 0))).z;
    uint after = texelFetch(bricks, brickIndex(min(brick + apart * axis, gridBricks - 1))).z;
    own.z = min(own.z, max(min(before, after), uint(apart)));
  }
  imageStore(bricksOut, index, own);
}
