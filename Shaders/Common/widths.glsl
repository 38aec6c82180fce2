// What a minimum width and a halo make of a capsule. Neither changes the light that it stops.

#include "Common/styles.glsl"

// Whether the two ends of a drawn capsule may differ.
#define TAPERS (RADII == RADII_TAPERED || MINIMUM_WIDTH)

// The size of a pixel as an affine function of the position: in this view, and as the lists were
// built for.
uniform vec4 pixelSizes[2];

vec2 pixelSizesAt(int which, Capsule capsule)
{
  precise vec2 sizes = vec2(dot(pixelSizes[which], vec4(capsule.start, 1.0)),
    dot(pixelSizes[which], vec4(capsule.end, 1.0)));
  return sizes;
}

// Set by listedCapsule(): the factor by which that capsule may be thicker than its box allows for.
float oversize = 1.0;

// The capsule that is voxelized: it contains the segment's widened tube and its halo.
Capsule listedCapsule(uint segment)
{
  Capsule capsule = loadCapsule(segment);
#if MINIMUM_WIDTH
  capsule.radii =
    max(capsule.radii, styleOf(setOf(segment), STYLE_FINISH).x * pixelSizesAt(1, capsule));
  oversize = styleOf(setOf(segment), STYLE_NUMBERS).z;
#endif
#if HALO
  capsule.radii *= 1.0 + styleOf(setOf(segment), STYLE_HALO).w;
#endif
  return capsule;
}

// The tube that rays from the camera meet, without its halo.
Capsule drawnCapsule(uint segment)
{
  Capsule capsule = loadCapsule(segment);
#if MINIMUM_WIDTH
  // A segment that passes the eye would be thick beside it, unless it is widened from there on.
  vec2 sizes = pixelSizesAt(0, capsule);
  bool passes = min(sizes.x, sizes.y) < 0.0 && max(sizes.x, sizes.y) > 0.0;
  precise vec2 lost = passes ? max(-sizes, 0.0) / abs(sizes.x - sizes.y) : vec2(0.0);
  capsule = shortened(capsule, lost);
  capsule.radii = max(capsule.radii, styleOf(setOf(segment), STYLE_FINISH).x * sizes);
#endif
  return capsule;
}
