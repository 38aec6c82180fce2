// Each list entry may carry a sketch of its segment within the cell, in one word. A ray that
// misses the sketch, widened by its rounding, misses the capsule, and need not fetch it.
//
// With z as the segment's major axis and the origin at the cell's centre, the word holds, from
// bit 0: where the axis meets z = 0 (2 x 6 bits), its slopes (2 x 6), the capsule's range of z
// within the cell (2 x 3), and the major axis (2). A small source may be thicker than the box is
// planned for. Its segments have no sketch, and every ray tests them.
#include "Common/boxes.glsl"

const uint NO_SKETCH = ~0u;
const float SKETCH_STEPS = 63.0;
const float HEIGHT_STEPS = 7.0;

// The radius of the thickest tube in a box, with the voxelizer's margin.
float sketchRadiusIn(int box)
{
  return thickestIn(box) + CELL_MARGIN;
}

// As far from the centre as the axis of a listed segment can be.
float sketchReach(float sketchRadius)
{
  return 1.0 + 1.4143 * sketchRadius;
}

// The first four are those of a Piece, and `offset` leads from its start to the cell's centre.
uint sketchOf(int major, vec3 axis, vec2 slope, float radius, vec3 offset, float sketchRadius)
{
  vec2 crossing = slope * offset.z - offset.xy;
  vec2 heights = vec2(min(axis.z, 0.0) - radius, max(axis.z, 0.0) + radius) - offset.z;
  vec4 scaled = clamp(0.5 + 0.5 * vec4(crossing / sketchReach(sketchRadius), slope), 0.0, 1.0);
  uvec4 line = uvec4(round(scaled * SKETCH_STEPS)) << uvec4(0u, 6u, 12u, 18u);
  vec2 levels = clamp(heights + 0.5, 0.0, 1.0) * HEIGHT_STEPS;
  uint sketch = line.x | line.y | line.z | line.w | (uint(floor(levels.x)) << 24) |
    (uint(ceil(levels.y)) << 27) | (uint(major) << 30);
  return MANY_SETS != 0 && radius > 1.00001 * sketchRadius ? NO_SKETCH : sketch;
}

// One field of four sketches.
vec4 fieldOf(uvec4 sketches, int shift, uint mask)
{
  return vec4(ivec4((sketches >> shift) & mask));
}

// Component `which` of `v` in the axis order of each of four sketches.
vec4 inAxisOrder(vec3 v, uvec4 sketches, int which)
{
  vec3 choices = which == 0 ? v.yzx : which == 1 ? v.zxy : v;
  return mix(mix(vec4(choices.z), vec4(choices.y), lessThan(sketches, uvec4(2u << 30))),
    vec4(choices.x), lessThan(sketches, uvec4(1u << 30)));
}

// One bit for each of four sketches that a ray may meet. The ray starts at `start`, relative to
// the cell's centre, and runs for `extent`.
uint sketchesMet(
  uvec4 sketches, vec3 start, vec3 direction, vec3 inverse, float extent, float sketchRadius)
{
  // More than a ray strays outside its cell, and than rounding.
  const float slack = CELL_MARGIN;
  float crossingStep = sketchReach(sketchRadius) * (2.0 / SKETCH_STEPS);
  vec4 slopeX = fieldOf(sketches, 12, 63u) * (2.0 / SKETCH_STEPS) - 1.0;
  vec4 slopeY = fieldOf(sketches, 18, 63u) * (2.0 / SKETCH_STEPS) - 1.0;
  vec4 z = inAxisOrder(start, sketches, 2);
  vec4 zRate = inAxisOrder(direction, sketches, 2);
  vec4 zInverse = inAxisOrder(inverse, sketches, 2);

  vec4 toLow = (fieldOf(sketches, 24, 7u) * (1.0 / HEIGHT_STEPS) - (0.5 + slack) - z) * zInverse;
  vec4 toHigh = (fieldOf(sketches, 27, 7u) * (1.0 / HEIGHT_STEPS) - (0.5 - slack) - z) * zInverse;
  bvec4 rises = greaterThan(zInverse, vec4(0.0));
  vec4 first = max(mix(toHigh, toLow, rises), 0.0);
  vec4 last = min(mix(toLow, toHigh, rises), extent);

  // The ray's offset from the axis within a plane of constant z, which is linear along the ray.
  vec4 x = inAxisOrder(start + sketchReach(sketchRadius), sketches, 0) -
    fieldOf(sketches, 0, 63u) * crossingStep - slopeX * z;
  vec4 y = inAxisOrder(start + sketchReach(sketchRadius), sketches, 1) -
    fieldOf(sketches, 6, 63u) * crossingStep - slopeY * z;
  vec4 xRate = inAxisOrder(direction, sketches, 0) - slopeX * zRate;
  vec4 yRate = inAxisOrder(direction, sketches, 1) - slopeY * zRate;
  vec4 nearest = -(x * xRate + y * yRate) / (xRate * xRate + yRate * yRate + 1e-20);
  nearest = min(max(nearest, first), last);
  x += nearest * xRate;
  y += nearest * yRate;

  // The tube's section in that plane is an ellipse; this is the circle round it. Rounding moves
  // the axis by half a step of crossing and of slope, and stretches the ellipse by up to 1.2%.
  float radius = 1.012 * sketchRadius + 0.7072 * (crossingStep + 1.0 / SKETCH_STEPS) + slack;
  vec4 limit = radius * radius * (1.0 + slopeX * slopeX + slopeY * slopeY);
  uvec4 bits = mix(uvec4(0u), uvec4(1u, 2u, 4u, 8u), lessThanEqual(x * x + y * y, limit));
  bits = mix(uvec4(0u), bits, lessThanEqual(first, last));
#if MANY_SETS
  bits = mix(bits, uvec4(1u, 2u, 4u, 8u), equal(sketches, uvec4(NO_SKETCH)));
#endif
  return bits.x | bits.y | bits.z | bits.w;
}
