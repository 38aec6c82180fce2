// The box that a ray is in: at any distance, the finest that holds it. The coarsest boxes may be
// left to the lists of the view's tiles, and a ray is then in none of them.
#include "Common/boxes.glsl"
#include "Common/camera.glsl"

uniform uvec2 boxesMarched; // a bit for each

const int NO_BOX = -1;

// The ray in a box's space, up to where it leaves the box or enters a finer one.
struct BoxRay
{
  int box;
  vec3 origin;
  vec3 direction;
  vec3 inverse;
  float scale; // cells for each unit of the ray's distance
  ivec3 lastCell;
  ivec3 place;
  float end;
};

BoxRay boxRay;

BoxRay rayThroughBox(int box, Ray ray)
{
#if NESTED
  vec3 direction = turnedToBox(box, ray.direction);
  direction = mix(direction, vec3(1e-12), lessThan(abs(direction), vec3(1e-12)));
  return BoxRay(box, inBox(box, ray.origin), direction, 1.0 / direction, cellsPerUnit(box),
    ivec3(cellsOf(box)) - 1, placeOf(box), FAR_AWAY);
#else
  return BoxRay(0, ray.origin, ray.direction, ray.inverse, 1.0, gridCells - 1, ivec3(0), FAR_AWAY);
#endif
}

vec2 rangeOf(BoxRay through)
{
  precise vec3 toLow = -through.origin * through.inverse;
  precise vec3 toHigh = (vec3(through.lastCell + 1) - through.origin) * through.inverse;
  precise vec2 range =
    vec2(maxComponent(min(toLow, toHigh)), minComponent(max(toLow, toHigh))) / through.scale;
  return range;
}

// The part of the ray that is in the outermost box.
vec2 rangeInScene(Ray ray)
{
  return overlapOf(ray.range, rangeOf(rayThroughBox(NESTED != 0 ? boxCount - 1 : 0, ray)));
}

// Makes `boxRay` the one just after t. The marched boxes hold nothing outside `occupied`.
void enterBox(Ray ray, vec2 occupied, float t)
{
#if NESTED
  float end = FAR_AWAY;
  uvec2 boxes = boxesMarched;
  bool found = false;
  do
  {
    bool any = boxes != uvec2(0u);
    boxRay = rayThroughBox(any ? takeBit(boxes) : 0, ray);
    vec2 range = any ? overlapOf(rangeOf(boxRay), occupied) : vec2(FAR_AWAY);
    found = range.x <= t && t < range.y;
    end = min(end, found ? range.y : range.x > t && range.x < range.y ? range.x : FAR_AWAY);
    ++spent;
  } while (!found && boxes != uvec2(0u));
  boxRay.end = end;
#else
  boxRay = rayThroughBox(0, ray);
  bool found = boxesMarched.x != 0u;
#endif
  boxRay.box = found ? boxRay.box : NO_BOX;
}
