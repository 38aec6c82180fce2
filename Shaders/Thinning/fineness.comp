// Thinning, second step: how much one segment may bring to a cell of each brick. One thread a brick.
#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer depths;
uniform vec3 tune;
layout(r16f) uniform writeonly image3D finenessOut;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  float depth = float(texelFetch(depths, int(threadIndex())).x) / float(OCCUPANCY_ONE);
  imageStore(finenessOut, brickAt(int(threadIndex())), vec4(1.0 / (tune.x + tune.y * sqrt(depth) + tune.z * depth)));
}
