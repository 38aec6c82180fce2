// Gives each pixel's hit its colour, once the cells round the hits are shaded.
#include "Light/first_hits.glsl"

layout(rgba16f) uniform writeonly image2D colorsOut;

void main()
{
  ivec2 pixel = pixelInGroup();
  Ray ray;
  Surface surface;
  if (findFirstHit(pixel, ray, surface))
  {
    imageStore(colorsOut, pixel, vec4(litColor(surface, ray.direction, voxelLight(surface)), 1.0));
  }
}
