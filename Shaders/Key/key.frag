//VTK::System::Dec
// The direction key: a ball that has the colour of each direction, and the world's three axes with
// their letters. Everything is a distance from a point of the key's square, which runs from -1
// to 1.

in vec2 texCoord;
uniform vec3 square; // its centre in the viewport and half its side, in pixels
uniform float viewportSide;
uniform mat3 viewFromWorld;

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

// Paints where `outside` is negative, over a premultiplied colour.
void paint(inout vec4 color, vec3 ink, float outside)
{
  color = mix(color, vec4(ink, 1.0), clamp(0.5 - outside * square.z, 0.0, 1.0));
}

// Both ends have the same colour, so one that the ball would hide gives way to the other.
vec3 shownEnd(int axis)
{
  return viewFromWorld[axis].z < -0.75 ? -viewFromWorld[axis] : viewFromWorld[axis];
}

void paintAxis(inout vec4 color, vec2 point, int axis)
{
  const mat3 INKS = mat3(0.9, 0.1, 0.1, 0.05, 0.62, 0.1, 0.15, 0.3, 1.0);
  vec2 way = shownEnd(axis).xy;
  paint(color, INKS[axis], fromStroke(point, BALL * way, REACH * way) - 0.035);
  paint(color, vec3(1.0), distance(point, REACH * way) - DISC - 0.02);
  paint(color, INKS[axis], distance(point, REACH * way) - DISC);
  // Without a minus, the other end would mistake left for right.
  bool isNegative = shownEnd(axis).z != viewFromWorld[axis].z;
  vec2 onDisc = (point - REACH * way) / 0.1 - vec2(isNegative ? 0.45 : 0.0, 0.0);
  float fromMinus = isNegative ? fromStroke(onDisc, vec2(-2.0, 0.0), vec2(-1.25, 0.0)) : 1.0;
  paint(color, vec3(1.0), 0.1 * min(fromLetter(onDisc, axis), fromMinus) - 0.022);
}

void main()
{
  vec2 point = (texCoord * viewportSide - square.xy) / square.z;
  vec4 color = vec4(0.0);
  for (int axis = 0; axis < 3; ++axis)
  {
    if (shownEnd(axis).z < 0.0)
    {
      paintAxis(color, point, axis);
    }
  }
  vec3 normal = vec3(point / BALL, sqrt(max(1.0 - dot(point, point) / (BALL * BALL), 0.0)));
  paint(
    color, abs(normalize(normal) * viewFromWorld) * mix(0.8, 1.0, normal.z), length(point) - BALL);
  for (int axis = 0; axis < 3; ++axis)
  {
    if (shownEnd(axis).z >= 0.0)
    {
      paintAxis(color, point, axis);
    }
  }
  gl_FragData[0] = color;
}
