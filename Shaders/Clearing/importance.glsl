// How much a tube matters, in 65,535ths. These are whole numbers, so equals compare as equal.
#include "Common/colors.glsl"

// The grid has a channel for each of up to four levels of the tubes that fade. A channel counts
// what is more important than its threshold. Past the last level, a tube does not fade.
uniform vec4 levelStarts;
uniform vec4 levelEnds;
uniform vec4 levelThresholds;
uniform float topImportance;

// At the two ends of a segment.
vec2 importancesOf(int set, uint segment, Capsule capsule)
{
  float ofSet = styleOf(set, STYLE_CLEARING).x;
  return ofSet >= 0.0 ? vec2(ofSet)
                      : vec2(texelFetch(vertexValues, int(segment)).y,
                          texelFetch(vertexValues, endOf(segment, capsule)).y);
}

float importanceAt(int set, uint segment, Capsule capsule, float alongCapsule)
{
  vec2 ends = importancesOf(set, segment, capsule);
  return ends.x + (ends.y - ends.x) * alongSegment(capsule, alongCapsule);
}

// From 0 for a tube that clears nothing, to 1 for the most important ones.
float rankOf(float importance)
{
  return max(importance - levelThresholds.x, 0.0) / (topImportance - levelThresholds.x);
}

// The important tubes have a light of their own. This is how much of it a tube stops.
float ownLightStopped(float importance)
{
  return rankOf(importance) * rankOf(importance);
}
