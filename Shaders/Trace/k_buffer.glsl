// The nearest K hits within one voxel, in order. They are held in vectors and not in an array,
// which compilers tend to move out of the registers.
#include "Common/camera.glsl"

// Hits are ordered by distance and then by segment, so that no tie blends twice or is lost.
struct Key
{
  float t;
  uint segment;
};

const Key NO_KEY = Key(FAR_AWAY, NO_SEGMENT);

// Segments compare as signed numbers, which puts NO_SEGMENT first.
bool precedes(Key a, Key b)
{
  return a.t < b.t || (a.t == b.t && int(a.segment) < int(b.segment));
}

// Precedes every hit at t or beyond.
Key keyBefore(float t)
{
  return Key(t, NO_SEGMENT);
}

bool isHit(Key key)
{
  return key.segment != NO_SEGMENT;
}

struct Quad
{
  vec4 t;
  uvec4 segments;
};

const Quad NO_HITS = Quad(vec4(FAR_AWAY), uvec4(NO_SEGMENT));

// The size of the buffer. A larger one scans a crowded voxel less often, but costs registers and
// time for every test. With 1, only the first key is ever read.
#define K (BLENDING != 0 ? 8 : 1)
Quad nearQuad = NO_HITS;
Quad farQuad = NO_HITS;

Key nearestHit()
{
  return Key(nearQuad.t.x, nearQuad.segments.x);
}

bool isBufferFull()
{
  return (K == 1 ? nearQuad.segments.x : farQuad.segments.w) != NO_SEGMENT;
}

// No hit beyond this gets into the buffer.
float farthestKept()
{
  return K == 1 ? nearQuad.t.x : farQuad.t.w;
}

// Returns the key that falls out at the far end.
Key insertInto(inout Quad quad, Key key)
{
  Key last = Key(quad.t.w, quad.segments.w);
  bvec4 yields = bvec4(precedes(key, Key(quad.t.x, quad.segments.x)),
    precedes(key, Key(quad.t.y, quad.segments.y)), precedes(key, Key(quad.t.z, quad.segments.z)),
    precedes(key, last));
  bvec4 shifted = bvec4(false, yields.xyz);
  quad.t = mix(quad.t, mix(vec4(key.t), quad.t.xxyz, shifted), yields);
  quad.segments = mix(quad.segments, mix(uvec4(key.segment), quad.segments.xxyz, shifted), yields);
  return Key(yields.w ? last.t : key.t, yields.w ? last.segment : key.segment);
}

void insertHit(Key key)
{
  key = insertInto(nearQuad, key);
#if BLENDING
  insertInto(farQuad, key);
#endif
}

void dropNearestHit()
{
#if BLENDING
  nearQuad =
    Quad(vec4(nearQuad.t.yzw, farQuad.t.x), uvec4(nearQuad.segments.yzw, farQuad.segments.x));
  farQuad = Quad(vec4(farQuad.t.yzw, FAR_AWAY), uvec4(farQuad.segments.yzw, NO_SEGMENT));
#else
  nearQuad = NO_HITS;
#endif
}
