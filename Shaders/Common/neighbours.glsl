// The cells that lie next to those of a set, which is given as a mask for each brick.
#include "Common/grid.glsl"

// Each function gives the cells of a brick that lie within one step, along its axis, of the cells
// of that brick and of the bricks before and after it. With `back` 0 the step is only forwards.
uvec2 spreadX(uvec2 before, uvec2 own, uvec2 after, uint back)
{
  return own | ((own & 0x77777777u) << 1) | ((before & 0x88888888u) >> 3) |
    (back & (((own & 0xeeeeeeeeu) >> 1) | ((after & 0x11111111u) << 3)));
}

uvec2 spreadY(uvec2 before, uvec2 own, uvec2 after, uint back)
{
  return own | ((own & 0x0fff0fffu) << 4) | ((before & 0xf000f000u) >> 12) |
    (back & (((own & 0xfff0fff0u) >> 4) | ((after & 0x000f000fu) << 12)));
}

uvec2 spreadZ(uvec2 before, uvec2 own, uvec2 after, uint back)
{
  return own | (own << 16) | (uvec2(before.y, own.x) >> 16) |
    (back & ((own >> 16) | (uvec2(own.y, after.x) << 16)));
}

uvec2 maskAt(usamplerBuffer masks, ivec3 brick)
{
  uvec2 mask = texelFetch(masks, brickIndex(clamp(brick, ivec3(0), gridBricks - 1))).xy;
  return isBrick(brick) ? mask : uvec2(0u);
}

uvec2 ringOfRow(usamplerBuffer masks, ivec3 brick, uint back)
{
  const ivec3 X = ivec3(1, 0, 0);
  return spreadX(maskAt(masks, brick - X), maskAt(masks, brick), maskAt(masks, brick + X), back);
}

uvec2 ringOfSlice(usamplerBuffer masks, ivec3 brick, uint back)
{
  const ivec3 Y = ivec3(0, 1, 0);
  return spreadY(ringOfRow(masks, brick - Y, back), ringOfRow(masks, brick, back),
    ringOfRow(masks, brick + Y, back), back);
}

uvec2 ringOf(usamplerBuffer masks, ivec3 brick, uint back)
{
  const ivec3 Z = ivec3(0, 0, 1);
  return spreadZ(ringOfSlice(masks, brick - Z, back), ringOfSlice(masks, brick, back),
    ringOfSlice(masks, brick + Z, back), back);
}
