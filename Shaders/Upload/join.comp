// Upload: turns the ends of lines that share a point into joints. One thread a joint, which is two
// ends or, at a branch, one. Reads and writes those vertices alone.
#include "Common/lines.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer joints;
layout(rgba32ui) uniform uimageBuffer verticesOut;

const uint ENDS = VERTEX_FIRST | VERTEX_LAST;

// 1 if the tangent points at the joint, -1 if away, and 0 if no segment is shown there.
float approachOf(uvec4 vertex)
{
  return float((vertex.w & ENDS) == VERTEX_LAST) - float((vertex.w & ENDS) == VERTEX_FIRST);
}

void makeJoint(uint index, uvec4 vertex, vec3 tangent)
{
  imageStore(verticesOut, int(index),
    uvec4(vertex.xyz, packTangent(tangent) | (vertex.w & (VERTEX_DRAWN | VERTEX_ALONE))));
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  uvec2 joint = texelFetch(joints, int(threadIndex())).xy;
  uvec4 first = imageLoad(verticesOut, int(joint.x));
  if (joint.y == NO_SEGMENT)
  {
    makeJoint(joint.x, first, unpackTangent(first.w));
    return;
  }
  uvec4 second = imageLoad(verticesOut, int(joint.y));
  vec2 signs = vec2(approachOf(first), -approachOf(second));
  if (signs.x * signs.y != 0.0)
  {
    vec3 tangent = bisector(signs.x * unpackTangent(first.w), signs.y * unpackTangent(second.w));
    makeJoint(joint.x, first, signs.x * tangent);
    makeJoint(joint.y, second, signs.y * tangent);
  }
}
