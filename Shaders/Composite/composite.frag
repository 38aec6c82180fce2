//VTK::System::Dec
// Hands one actor's traced pixels to whichever of VTK's passes is running, with straight alpha.
// The tags are where those passes insert their own code; some names are the ones they expect.
uniform sampler2D colors; // premultiplied
uniform usampler2D firstHits;
uniform ivec2 viewportOrigin;
uniform int pixelStride;
uniform ivec2 ownSegments;
uniform vec2 alphaRange;
uniform vec4 flatColor; // replaces the traced colour unless its alpha is 0
uniform float depthBias;
uniform mat4 viewFromPixel;
uniform int cameraParallel;

// Without depth peeling VTK averages the fragments of a pixel, whatever their order.
// The shade on the surface behind therefore goes into the same fragment as the tubes before it.
#define SHADE 0
uniform sampler2D shade;
uniform sampler2D firstEarlier;
uniform sampler2D secondEarlier;
uniform int earlierCount;
uniform bool isShadeAlone;
//VTK::DepthPeeling::Dec
//VTK::Light::Dec
//VTK::Output::Dec

// uintBitsToFloat() for a number from 0 to 1; VTK's shading language version predates it.
float unitFloat(uint bits)
{
  return float((bits & 0x7fffffu) | 0x800000u) * exp2(float(bits >> 23) - 150.0);
}

vec3 viewPosition(ivec2 texel)
{
  uvec2 hit = texelFetch(firstHits, clamp(texel, ivec2(0), textureSize(firstHits, 0) - 1), 0).xy;
  vec4 position =
    viewFromPixel * vec4((vec2(texel) + 0.5) * float(pixelStride), unitFloat(hit.x), 1.0);
  return position.xyz / position.w;
}

// Towards whichever neighbour is more likely on the same tube.
vec3 surfaceStep(ivec2 texel, ivec2 offset, vec3 own)
{
  vec3 forward = viewPosition(texel + offset) - own;
  vec3 backward = own - viewPosition(texel - offset);
  return abs(forward.z) < abs(backward.z) ? forward : backward;
}

void main()
{
  // Pixels' centres lie well clear of the texels' edges, so the quotient need not be exact.
  ivec2 texel = ivec2((gl_FragCoord.xy - vec2(viewportOrigin)) / float(pixelStride));
  uvec2 hit = texelFetch(firstHits, texel, 0).xy;
  vec4 traced = texelFetch(colors, texel, 0);
  int segment = int(hit.y & 0x7fffffffu);
  if (segment < ownSegments.x || segment >= ownSegments.y || traced.a <= alphaRange.x ||
    traced.a > alphaRange.y)
  {
    discard;
  }
#if SHADE
  bool isTaken = (earlierCount > 0 && texelFetch(firstEarlier, texel, 0).a > 0.0) ||
    (earlierCount > 1 && texelFetch(secondEarlier, texel, 0).a > 0.0);
  traced = isShadeAlone ? vec4(0.0) : traced;
  traced.a += isTaken ? 0.0 : (1.0 - traced.a) * texelFetch(shade, texel, 0).a;
  if (traced.a <= 0.0)
  {
    discard;
  }
#endif
  gl_FragDepth = unitFloat(hit.x) - depthBias;
  //VTK::DepthPeeling::PreColor
  //  Only screen-space occlusion and shadow maps read these three.
  vec4 vertexVC = vec4(viewPosition(texel), 1.0);
  vec3 normalVCVSOutput = normalize(cross(
    surfaceStep(texel, ivec2(1, 0), vertexVC.xyz), surfaceStep(texel, ivec2(0, 1), vertexVC.xyz)));
  vec4 hitCoord =
    vec4(gl_FragCoord.xy, unitFloat(hit.x), cameraParallel == 0 ? -1.0 / vertexVC.z : 1.0);
  gl_FragData[0] =
    flatColor.a > 0.0 ? flatColor : vec4(clamp(traced.rgb / traced.a, 0.0, 1.0), traced.a);
  //VTK::Light::Impl
  //VTK::DepthPeeling::Impl
}
