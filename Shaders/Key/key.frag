//VTK::System::Dec
// The direction key: a ball that has the colour of each direction, and the world's three axes with
// their letters. Everything is a distance from a point of the key's square, which runs from -1
// to 1.

in vec2 texCoord;
uniform vec3 square; // its centre in the viewport and half its side, in pixels
uniform float viewportSide;
uniform mat3 viewFromWorld;
uniform bool isAnatomical;

//VTK::Output::Dec

const float BALL = 0.46;
const float REACH = 0.76;
const float DISC = 0.21;

float fromStroke(vec2 point, vec2 start, vec2 end)
{
  vec2 way = end - start;
  float along = clamp(dot(point - start, way) / max(dot(way, way), 1e-9), 0.0, 1.0);
  return distance(point, start + along * way);
}

// X, Y and Z, all within -1 and 1.
float fromLetter(vec2 point, int axis)
{
  vec2 mirrored = vec2(abs(point.x), axis == 0 ? abs(point.y) : point.y);
  float arms = fromStroke(mirrored, vec2(0.0), vec2(0.8, 1.0));
  float bars = fromStroke(abs(point), vec2(0.0, 1.0), vec2(0.75, 1.0));
  return axis == 0 ? arms
    : axis == 1    ? min(arms, fromStroke(point, vec2(0.0), vec2(0.0, -1.0)))
                   : min(bars, fromStroke(point, vec2(-0.75, -1.0), vec2(0.75, 1.0)));
}

// The right half of a circle, which runs on to the left as two bars up to x = `left`.
float fromBowl(vec2 point, vec2 centre, float radius, float left)
{
  return abs(fromStroke(vec2(max(point.x, left), point.y), vec2(left - 1.0, centre.y), centre) -
           radius) +
    max(left - point.x, 0.0);
}

// R, A and S; and L, P and I for the negative ends.
float fromSide(vec2 point, int axis, bool isNegative)
{
  float stem = fromStroke(point, vec2(-0.6, -1.0), vec2(-0.6, 1.0));
  float p = min(stem, fromBowl(point, vec2(0.1, 0.45), 0.55, -0.6));
  float r = min(p, fromStroke(point, vec2(0.0, -0.1), vec2(0.7, -1.0)));
  float l = min(stem, fromStroke(point, vec2(-0.6, -1.0), vec2(0.7, -1.0)));
  vec2 mirrored = vec2(abs(point.x), point.y);
  float a = min(fromStroke(mirrored, vec2(0.0, 1.0), vec2(0.85, -1.0)),
    fromStroke(mirrored, vec2(0.0, -0.4), vec2(0.55, -0.4)));
  float s = min(fromBowl(point, vec2(0.2, -0.5), 0.5, point.y < -0.5 ? -0.6 : 0.0),
    fromBowl(-point, vec2(0.2, -0.5), 0.5, point.y > 0.5 ? -0.6 : 0.0));
  float i = min(fromStroke(point, vec2(0.0, -1.0), vec2(0.0, 1.0)),
    fromStroke(abs(point), vec2(0.0, 1.0), vec2(0.4, 1.0)));
  vec3 letters = isNegative ? vec3(l, p, i) : vec3(r, a, s);
  return axis == 0 ? letters.x : axis == 1 ? letters.y : letters.z;
}

// Paints where `outside` is negative, over a premultiplied colour.
void paint(inout vec4 color, vec3 ink, float outside)
{
  color = mix(color, vec4(ink, 1.0), clamp(0.5 - outside * square.z, 0.0, 1.0));
}

// Both ends have the same colour. Of X, Y and Z, one that the ball would hide gives way to the
// other.
bool isShown(int axis, bool isNegative)
{
  return isAnatomical || isNegative == (viewFromWorld[axis].z < -0.75);
}

void paintEnd(inout vec4 color, vec2 point, int axis, bool isNegative)
{
  const mat3 INKS = mat3(0.9, 0.1, 0.1, 0.05, 0.62, 0.1, 0.15, 0.3, 1.0);
  vec2 way = isNegative ? -viewFromWorld[axis].xy : viewFromWorld[axis].xy;
  paint(color, INKS[axis], fromStroke(point, BALL * way, REACH * way) - 0.035);
  paint(color, vec3(1.0), distance(point, REACH * way) - DISC - 0.02);
  paint(color, INKS[axis], distance(point, REACH * way) - DISC);
  // Without a minus, the other end would mistake left for right.
  bool hasMinus = isNegative && !isAnatomical;
  vec2 onDisc = (point - REACH * way) / 0.1 - vec2(hasMinus ? 0.45 : 0.0, 0.0);
  float fromMinus = hasMinus ? fromStroke(onDisc, vec2(-2.0, 0.0), vec2(-1.25, 0.0)) : 1.0;
  float fromLabel = isAnatomical ? fromSide(onDisc, axis, isNegative) : fromLetter(onDisc, axis);
  paint(color, vec3(1.0), 0.1 * min(fromLabel, fromMinus) - 0.022);
}

// Those in front of the ball, or those behind it.
void paintEnds(inout vec4 color, vec2 point, bool inFront)
{
  for (int end = 0; end < 6; ++end)
  {
    bool isNegative = end % 2 == 1;
    float nearness = isNegative ? -viewFromWorld[end / 2].z : viewFromWorld[end / 2].z;
    if (isShown(end / 2, isNegative) && inFront == (nearness >= 0.0))
    {
      paintEnd(color, point, end / 2, isNegative);
    }
  }
}

void main()
{
  vec2 point = (texCoord * viewportSide - square.xy) / square.z;
  vec4 color = vec4(0.0);
  paintEnds(color, point, false);
  vec3 normal = vec3(point / BALL, sqrt(max(1.0 - dot(point, point) / (BALL * BALL), 0.0)));
  paint(
    color, abs(normalize(normal) * viewFromWorld) * mix(0.8, 1.0, normal.z), length(point) - BALL);
  paintEnds(color, point, true);
  gl_FragData[0] = color;
}
