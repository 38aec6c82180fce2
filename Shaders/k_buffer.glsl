// The nearest K hits within one voxel, in order. Indices are all constant once the loops are
// unrolled, which keeps the buffer in registers.
#include "camera.glsl"

// Hits are ordered by distance and then by segment, so that no tie blends twice or is lost.
struct Key
{
  float t;
  uint segment;
};

const Key NO_KEY = Key(FAR_AWAY, NO_SEGMENT);

Key nearest[K];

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

void clearHits()
{
  for (int i = 0; i < K; ++i)
  {
    nearest[i] = NO_KEY;
  }
}

void insertHit(Key key)
{
  for (int i = 0; i < K; ++i)
  {
    Key held = nearest[i];
    bool takesPlace = precedes(key, held);
    nearest[i] = Key(takesPlace ? key.t : held.t, takesPlace ? key.segment : held.segment);
    key = Key(takesPlace ? held.t : key.t, takesPlace ? held.segment : key.segment);
  }
}

void dropNearestHit()
{
  for (int i = 0; i + 1 < K; ++i)
  {
    nearest[i] = nearest[i + 1];
  }
  nearest[K - 1] = NO_KEY;
}
