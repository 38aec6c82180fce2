// What a camera ray keeps while it waits in the queue. Its colour and first hit stay in the
// picture, and its record holds the last key that it blended. In a batch, a paused ray also saves
// its k-buffer and its place within a list, so that a list of any length can be searched.

#include "Common/half_floats.glsl"
#include "Trace/gather.glsl"
#include "Trace/queue.glsl"

layout(rgba16f) uniform image2D colorsOut;
layout(rg32ui) uniform uimage2D firstHitsOut; // depth, segment
layout(std430) buffer SavedRounds
{
  uvec4 savedRounds[];
};

// Flags beside the state of a queued ray.
const uint STARTS_IN_TUBE = 8u;
const uint HAS_SAVED_ROUND = 16u;
// The same word holds six more bits of each channel than the half floats of the picture do.
const uvec4 FINE_BIT_PLACES = uvec4(8u, 14u, 20u, 26u);

uint fineBitsOf(vec4 color)
{
  uvec4 bits = ((floatBitsToUint(color) & BEYOND_HALF) >> 7) << FINE_BIT_PLACES;
  return bits.r | bits.g | bits.b | bits.a;
}

vec4 withFineBits(vec4 coarse, uint word)
{
  return uintBitsToFloat(floatBitsToUint(coarse) | (((uvec4(word) >> FINE_BIT_PLACES) & 63u) << 7));
}

struct Progress
{
  Key after; // everything up to this key is blended
  vec4 color;
  uvec2 firstHit;
  float roundStart;
  uint gathered; // entries of the current list, and rivals of the nearest hit, already searched
  uint searched;
  uint moreInCell; // no bool, which would hold two scalar registers through all loops
  uvec4 litHit;
  uint seed;
};

void saveRound(int slot, Progress progress)
{
#if BLENDING
  savedRounds[slot] = floatBitsToUint(nearQuad.t);
  savedRounds[slot + 1] = nearQuad.segments;
  savedRounds[slot + 2] = floatBitsToUint(farQuad.t);
  savedRounds[slot + 3] = farQuad.segments;
#else
  savedRounds[slot] = uvec4(floatBitsToUint(nearQuad.t.x), nearQuad.segments.x, 0u, 0u);
#endif
  savedRounds[slot + 4] = uvec4(floatBitsToUint(progress.roundStart), progress.gathered,
    progress.searched, progress.moreInCell);
}

Quad loadQuad(int slot)
{
  return Quad(uintBitsToFloat(savedRounds[slot]), savedRounds[slot + 1]);
}

void loadRound(int slot, inout Progress progress)
{
#if BLENDING
  nearQuad = loadQuad(slot);
  farQuad = loadQuad(slot + 2);
#else
  uvec2 hit = savedRounds[slot].xy;
  nearQuad.t.x = uintBitsToFloat(hit.x);
  nearQuad.segments.x = hit.y;
#endif
  uvec4 words = savedRounds[slot + 4];
  progress.roundStart = uintBitsToFloat(words.x);
  progress.gathered = words.y;
  progress.searched = words.z;
  progress.moreInCell = words.w;
}

void resume(uvec4 record, inout Progress progress)
{
  ivec2 pixel = pixelIn(record);
  startsInTube = (record.y & STARTS_IN_TUBE) != 0u;
  progress.after = Key(uintBitsToFloat(record.z), record.w);
  progress.color = imageLoad(colorsOut, pixel);
#if BLENDING
  progress.color = withFineBits(progress.color, record.y);
#endif
  progress.firstHit = imageLoad(firstHitsOut, pixel).xy;
  if ((record.y & HAS_SAVED_ROUND) != 0u)
  {
    loadRound(int(threadIndex()) * SAVED_ROUND_TEXELS, progress);
  }
}

// Returns the ray's record for the queue.
uvec4 suspend(ivec2 pixel, uint state, Progress progress)
{
  bool saves = isBatch && state == PAUSED;
  uint flags = (startsInTube ? STARTS_IN_TUBE : 0u) | (saves ? HAS_SAVED_ROUND : 0u);
#if BLENDING
  flags |= fineBitsOf(progress.color);
#endif
  if (saves)
  {
    saveRound(int(threadIndex()) * SAVED_ROUND_TEXELS, progress);
  }
  return uvec4(
    packPixel(pixel), state | flags, floatBitsToUint(progress.after.t), progress.after.segment);
}
