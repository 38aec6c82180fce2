// One level of the occupancy pyramid: the mean of eight texels of the level below. One thread a
// texel.

#include "Common/thread.glsl"

uniform sampler3D pyramid;
uniform int finerLevel;
uniform ivec3 levelSize;
layout(r16f) uniform writeonly image3D levelOut;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int index = int(threadIndex());
  int row = index / levelSize.x;
  ivec3 texel = ivec3(index % levelSize.x, row % levelSize.y, row / levelSize.y);
  float value = 0.0;
  for (int child = 0; child < 8; ++child)
  {
    ivec3 corner = ivec3(child, child >> 1, child >> 2) & 1;
    value += 0.125 * texelFetch(pyramid, 2 * texel + corner, finerLevel).x;
  }
  imageStore(levelOut, texel, vec4(value));
}
