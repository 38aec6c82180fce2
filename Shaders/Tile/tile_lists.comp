// Lists, for each tile of the view, the segments that may cover it and that no marched box holds.
// One thread a segment. It runs twice: `tileWords` first takes the counts, and is then the cursors.
// Segments that cover many tiles are charged to a shared allowance. If that runs out, the lists are
// void. A wide segment is only noted, and a further dispatch gives it a work group, a column to a
// thread.
#include "Common/claim.glsl"
#include "FragmentList/entries.glsl"
#include "Tile/tiles.glsl"
#include "Voxelize/box_walk.glsl"

uniform uint firstSegment;
uniform vec4 pixelFromGrid[3]; // the rows for x, y and w
uniform vec4 frustum[5];       // inward unit planes: the four sides and the near plane
uniform uvec2 boxesMarched;
uniform bool filling; // no switch, so that both runs take the very same decisions
uniform uint firstEntry;
uniform bool takesWide;
layout(r32ui) uniform uimageBuffer tileWords;
layout(r32ui) uniform uimageBuffer wideSegments;
layout(r32ui) uniform uimageBuffer wideDispatch; // its second word counts them
layout(r32ui) uniform writeonly EntryImage entriesOut;

// A capsule on the screen, in tiles: a segment, and how far the tube reaches from it along each
// axis.
struct Stroke
{
  vec2 start;
  vec2 end;
  vec2 reach;
};

bool isHeld(Capsule capsule)
{
  bool held = false;
#if NESTED
  for (uvec2 boxes = boxesMarched; boxes != uvec2(0u) && !held;)
  {
    int box = takeBit(boxes);
    held = isWellInside(box, capsuleInBox(box, capsule));
  }
#endif
  return held;
}

// Cuts the axis to where the tube may be in the view. False if it is nowhere.
bool cutToView(inout Capsule capsule, float radius)
{
  vec3 axis = capsule.end - capsule.start;
  vec2 range = vec2(0.0, 1.0);
  for (int side = 0; side < 5; ++side)
  {
    float height = dot(frustum[side], vec4(capsule.start, 1.0)) + radius;
    float rate = dot(frustum[side].xyz, axis);
    float crossing = -height / (abs(rate) < 1e-20 ? 1e-20 : rate);
    range =
      rate > -1e-20 ? vec2(max(range.x, crossing), range.y) : vec2(range.x, min(range.y, crossing));
  }
  capsule.end = capsule.start + range.y * axis;
  capsule.start += range.x * axis;
  return range.x <= range.y;
}

vec3 projected(vec3 point)
{
  return vec4(point, 1.0) * mat3x4(pixelFromGrid[0], pixelFromGrid[1], pixelFromGrid[2]);
}

// How fast a point moves across the screen as it moves in the scene, times its w.
vec2 pixelRates(vec2 pixel)
{
  return vec2(length(pixelFromGrid[0].xyz - pixel.x * pixelFromGrid[2].xyz),
    length(pixelFromGrid[1].xyz - pixel.y * pixelFromGrid[2].xyz));
}

Stroke strokeOf(Capsule capsule, float radius)
{
  vec3 start = projected(capsule.start);
  vec3 end = projected(capsule.end);
  float nearest = min(start.z, end.z);
  float bulge = radius * length(pixelFromGrid[2].xyz);
  if (nearest < 1.5 * bulge)
  {
    // The tube is beside the eye, and may be anywhere on the screen.
    return Stroke(vec2(0.0), vec2(0.0), vec2(1e6));
  }
  start.xy /= start.z;
  end.xy /= end.z;
  // A quarter of a pixel more, for rounding.
  vec2 reach = radius * max(pixelRates(start.xy), pixelRates(end.xy)) / (nearest - bulge) + 0.25;
  float perPixel = 1.0 / float(listTiles.z);
  return Stroke(start.xy * perPixel, end.xy * perPixel, reach * perPixel);
}

// The first and last row of a column, for a stroke that runs towards +x.
vec2 rowsOf(Stroke stroke, float slope, float column, float lastRow)
{
  vec2 across = clamp(
    vec2(column - stroke.reach.x, column + 1.0 + stroke.reach.x), stroke.start.x, stroke.end.x);
  vec2 heights = stroke.start.y + slope * (across - stroke.start.x);
  return vec2(max(floor(min(heights.x, heights.y) - stroke.reach.y), 0.0),
    min(floor(max(heights.x, heights.y) + stroke.reach.y), lastRow));
}

// False once the allowance is spent. Every thread must call it.
bool drawOnAllowance(float tiles)
{
  // Reading the counter first keeps it from wrapping.
  bool draws = tiles > float(FREE_TILES) && imageLoad(counterOut, counterPlace).x <= tileLimits.y;
  uint before = claim(draws ? uint(tiles) : 0u);
  return tiles <= float(FREE_TILES) || (draws && before <= tileLimits.y);
}

void listStroke(Stroke stroke, uint segment, bool isListed)
{
  bool isSteep = abs(stroke.end.y - stroke.start.y) > abs(stroke.end.x - stroke.start.x);
  vec2 last = vec2(isSteep ? listTiles.yx : listTiles.xy) - 1.0;
  stroke = isSteep ? Stroke(stroke.start.yx, stroke.end.yx, stroke.reach.yx) : stroke;
  stroke = stroke.end.x < stroke.start.x ? Stroke(stroke.end, stroke.start, stroke.reach) : stroke;
  float slope = (stroke.end.y - stroke.start.y) / max(stroke.end.x - stroke.start.x, 1e-12);
  float column = max(floor(stroke.start.x - stroke.reach.x), 0.0);
  float lastColumn = min(floor(stroke.end.x + stroke.reach.x), last.x);

  float tilesAtMost = (lastColumn - column + 1.0) *
    min(2.0 * stroke.reach.y + abs(slope) * (1.0 + 2.0 * stroke.reach.x) + 2.0, last.y + 1.0);
  bool goesOn = isListed && column <= lastColumn &&
    (!filling ||
      tileListsHold(
        imageLoad(tileWords, firstTileTotal()).x, imageLoad(tileWords, firstTileTotal() + 1).x));
  bool isWide = tilesAtMost > float(THREAD_TILES);
  if (!filling && !takesWide)
  {
    goesOn = drawOnAllowance(goesOn ? tilesAtMost : 0.0) && goesOn;
    if (goesOn && isWide)
    {
      imageStore(wideSegments, int(imageAtomicAdd(wideDispatch, 1, 1u)), uvec4(segment));
    }
  }
  float columnStep = takesWide ? float(GROUP_SIZE) : 1.0;
  column += takesWide ? float(gl_LocalInvocationID.x) : 0.0;
  vec2 rows = rowsOf(stroke, slope, column, last.y);
  if (goesOn && isWide == takesWide && column <= lastColumn)
  {
    do
    {
      if (rows.x <= rows.y)
      {
        ivec2 tile = ivec2(isSteep ? vec2(rows.x, column) : vec2(column, rows.x));
        uint entry = firstEntry + imageAtomicAdd(tileWords, tileIndex(listTiles, tile), 1u);
        if (filling)
        {
          imageStore(entriesOut, placeOfEntry(entry), uvec4(segment));
        }
      }
      column += rows.x >= rows.y ? columnStep : 0.0;
      rows = rows.x >= rows.y ? rowsOf(stroke, slope, column, last.y) : rows + vec2(1.0, 0.0);
    } while (column <= lastColumn);
  }
}

void main()
{
  uint segment =
    takesWide ? imageLoad(wideSegments, int(gl_WorkGroupID.x)).x : firstSegment + threadIndex();
  Capsule capsule = anchored(listedCapsule(isSpareThread() ? firstSegment : segment));
  float radius = 1.01 * max(capsule.radii.x, capsule.radii.y);
  bool isListed =
    !isSpareThread() && isDrawn(capsule) && !isHeld(capsule) && cutToView(capsule, radius);
  listStroke(strokeOf(capsule, radius), segment, isListed);
}
