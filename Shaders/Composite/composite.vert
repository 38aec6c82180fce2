//VTK::System::Dec
// A rectangle of the viewport, as a strip of four vertices.
uniform vec4 corners;

void main()
{
  gl_Position =
    vec4(mix(corners.xy, corners.zw, vec2(gl_VertexID & 1, gl_VertexID >> 1)), 0.0, 1.0);
}
