// Thinning, second step: how much one segment may bring to a cell of each brick. One thread a
// brick.
#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer depths;
layout(r16f) uniform writeonly image3D finenessOut;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  float depth = float(texelFetch(depths, int(threadIndex())).x) / float(OCCUPANCY_ONE);
  // Noise in a cell's depth matters less the less light gets through it.
  imageStore(finenessOut, brickAt(int(threadIndex())), vec4(1.0 / (0.1 + 0.6 * depth)));
}
