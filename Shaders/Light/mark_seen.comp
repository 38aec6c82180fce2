// Marks the cell of each pixel's hit, in every box that holds it, so that only those are shaded.
#include "Culling/wanted.glsl"
#include "Light/first_hits.glsl"

void main()
{
  Ray ray;
  Key hit;
  if (!findFirstHit(pixelInGroup(), ray, hit))
  {
    return;
  }
  uvec2 boxes = boxesInView;
  do
  {
    int box = takeBit(boxes);
    vec3 inside = inBox(box, ray.origin + hit.t * ray.direction);
    if (boxes == uvec2(0u) || minComponent(min(inside, cellsOf(box) - inside)) > 0.0)
    {
      markWanted(cellIndex(placeOf(box) + ivec3(clamp(inside, vec3(0.0), cellsOf(box) - 1.0))));
    }
  } while (NESTED != 0 && boxes != uvec2(0u));
}
