// Sets every four words of a part of a buffer. Neighbouring threads write neighbouring texels.

#include "Common/thread.glsl"

uniform ivec4 words;
uniform uint firstQuad;
uniform uint quadCount;
layout(rgba32ui) uniform writeonly uimageBuffer quadsOut;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  uint stride = (quadCount + uint(FILLED_QUADS) - 1u) / uint(FILLED_QUADS);
  uint quad = threadIndex();
  do
  {
    imageStore(quadsOut, int(firstQuad + quad), uvec4(words));
    quad += stride;
  } while (quad < quadCount);
}
