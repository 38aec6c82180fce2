// A vector's component by its number. Older AMD drivers get v[i] wrong where i is not a constant.

float component(vec4 v, int i)
{
  vec2 pair = (i & 2) == 0 ? v.xy : v.zw;
  return (i & 1) == 0 ? pair.x : pair.y;
}

int component(ivec4 v, int i)
{
  ivec2 pair = (i & 2) == 0 ? v.xy : v.zw;
  return (i & 1) == 0 ? pair.x : pair.y;
}
