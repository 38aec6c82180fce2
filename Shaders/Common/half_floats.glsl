// Pictures hold half floats, and a driver may store them by cutting bits off. A colour that is read
// back and stored many times would then grow darker. These give values that are stored as they are.

const uint BEYOND_HALF = 0x1fffu;

vec4 cutToHalf(vec4 color)
{
  return uintBitsToFloat(floatBitsToUint(color) & ~BEYOND_HALF);
}

vec4 roundedToHalf(vec4 color)
{
  return uintBitsToFloat((floatBitsToUint(color) + BEYOND_HALF / 2u) & ~BEYOND_HALF);
}
