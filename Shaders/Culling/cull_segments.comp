// Selects the segments that may touch a set of cells, in a scene of one box. It takes the place of
// the paper's culling pyramid, whose tests are as coarse as a segment's bounding box. A segment is
// covered by blocks that span at most three cells each way, and each block takes one fetch.

#include "Common/grid.glsl"
#include "Common/widths.glsl"
#include "SegmentMask/select.glsl"

// The set's cells within 4 x 4 x 4, beginning at every second cell: eight masks for each brick.
uniform usamplerBuffer windows;

// Anything shorter spans at most three cells.
const float BLOCK_SIDE = 1.99;

bool holdsAnyCell(ivec3 low, ivec3 high)
{
  int inBrick = ((low.z >> 1) & 1) | (low.x & 2) | ((low.y & 2) << 1);
  uvec2 window = texelFetch(windows, 8 * brickIndex(low >> 2) + inBrick).xy;
  ivec3 first = low & 1;
  ivec3 last = high - (low & ~1);
  uint row = (2u << last.x) - (1u << first.x);
  uint slice = row * (((16u << (4 * last.y)) - (1u << (4 * first.y))) & 0x1111u);
  uint near = (first.z == 0 ? slice : 0u) | (last.z >= 1 ? slice << 16 : 0u);
  uint far = (last.z >= 2 ? slice : 0u) | (last.z >= 3 ? slice << 16 : 0u);
  return ((window.x & near) | (window.y & far)) != 0u;
}

bool isSelected(uint segment)
{
  Capsule capsule = listedCapsule(segment);
  vec3 axis = capsule.end - capsule.start;
  float radius = max(capsule.radii.x, capsule.radii.y) + 2.0 * CELL_MARGIN;
  // The segment is cut into pieces, and a thick one takes several blocks across each.
  float across = floor((2.0 * radius + 0.5) * (1.0 / BLOCK_SIDE)) + 1.0;
  float pieces = floor(maxComponent(abs(axis)) / (across * BLOCK_SIDE - 2.0 * radius)) + 1.0;
  bool found = pieces * across * across * across > float(MOST_CULLING_TESTS);

  vec3 stride = axis / pieces;
  vec3 corner = capsule.start + min(stride, 0.0) - radius;
  vec3 side = (abs(stride) + 2.0 * radius) / across;
  vec3 lastCell = vec3(gridCells - 1);
  vec3 block = vec3(0.0);
  do
  {
    vec3 low = corner + block * side;
    found = found ||
      holdsAnyCell(
        floored(clamp(low, vec3(0.0), lastCell)), floored(clamp(low + side, vec3(0.0), lastCell)));
    // Counts through the blocks and then the pieces, in one flat loop.
    bvec3 wraps = equal(block, vec3(across - 1.0));
    vec4 carries = vec4(1.0, wraps.x, all(wraps.xy), all(wraps));
    block += carries.xyz - across * carries.yzw;
    corner += carries.w * stride;
    pieces -= carries.w;
  } while (pieces > 0.0 && !found && isDrawn(capsule));
  return found && isDrawn(capsule);
}
