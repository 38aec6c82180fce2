// Upload: turns the two ends of a line that returns to its start into a joint. One thread a line.
// Reads and writes the first and last vertex of that line alone.
#include "Common/lines.glsl"
#include "Common/thread.glsl"

layout(rgba32ui) uniform uimageBuffer verticesOut;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  ivec2 ends = verticesOf(int(threadIndex()));
  if (ends.y - ends.x < 3)
  {
    return;
  }
  uvec4 first = imageLoad(verticesOut, ends.x);
  uvec4 last = imageLoad(verticesOut, ends.y);
  bool bothOpen = (first.w & (VERTEX_FIRST | VERTEX_LAST)) == VERTEX_FIRST &&
    (last.w & (VERTEX_FIRST | VERTEX_LAST)) == VERTEX_LAST;
  if (bothOpen && first.xyz == last.xyz)
  {
    uint tangent = packTangent(bisector(unpackTangent(last.w), unpackTangent(first.w)));
    const uint KEPT = VERTEX_DRAWN | VERTEX_ALONE;
    imageStore(verticesOut, ends.x, uvec4(first.xyz, tangent | (first.w & KEPT)));
    imageStore(verticesOut, ends.y, uvec4(last.xyz, tangent | (last.w & KEPT)));
  }
}
