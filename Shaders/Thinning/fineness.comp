// Thinning, second step: for each brick, the inverse of the optical depth that one kept segment may
// add to a cell. One thread a brick.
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
  // A dense cell tolerates more noise in its depth, since little light gets through it either way.
  imageStore(finenessOut, brickAt(int(threadIndex())), vec4(1.0 / (0.1 + 0.6 * depth)));
}
