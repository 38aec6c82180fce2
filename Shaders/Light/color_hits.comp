// Gives each pixel's hit its colour, once the cells round the hits are shaded.
#include "Light/first_hits.glsl"
#include "Trace/surface.glsl"

layout(rgba16f) uniform writeonly image2D colorsOut;

void main()
{
  ivec2 pixel = pixelInGroup();
  Ray ray;
  Key hit;
  if (findFirstHit(pixel, ray, hit))
  {
    Surface surface = surfaceAt(ray, hit.t, hit.segment, drawnCapsule(hit.segment));
    imageStore(colorsOut, pixel, vec4(litColor(surface, ray.direction, voxelLight(surface)), 1.0));
  }
}
