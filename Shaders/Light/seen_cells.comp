// Shading after the trace: requests the first of the eight cells that each pixel's hit interpolates
// its light from, in every box that holds the hit. Only those are shaded.

#include "FragmentList/requests.glsl"
#include "Light/first_hits.glsl"

void main()
{
  Ray ray;
  Surface surface;
  if (!findFirstHit(pixelInGroup(), ray, surface))
  {
    return;
  }
  uvec2 boxes = boxesInView;
  do
  {
    int box = takeBit(boxes);
    vec3 inside = inBox(box, surface.position);
    if (boxes == uvec2(0u) || minComponent(min(inside, cellsOf(box) - inside)) > 0.0)
    {
      vec3 first = inside + turnedToBox(box, LIGHT_OFFSET * surface.normal) - 0.5;
      requestCell(cellIndex(placeOf(box) + ivec3(clamp(first, vec3(0.0), cellsOf(box) - 1.0))));
    }
  } while (NESTED != 0 && boxes != uvec2(0u));
}
