#ifndef vrtl_IO_Basics_HalfFloats_h
#define vrtl_IO_Basics_HalfFloats_h

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

namespace vrtl
{

/// The value of each IEEE half float, by its bits.
inline const std::vector<float>& HalfTable()
{
  static const std::vector<float> table = []
  {
    std::vector<float> values(65536);
    for (unsigned int bits = 0; bits < 32768; ++bits)
    {
      const auto exponent = static_cast<int>(bits >> 10U);
      const auto fraction = static_cast<float>(bits & 1023U);
      const float special = fraction == 0 ? INFINITY : NAN;
      values[bits] = exponent == 31
        ? special
        : std::ldexp(exponent == 0 ? 2 * fraction : 1024 + fraction, exponent - 25);
      values[bits + 32768] = -values[bits];
    }
    return values;
  }();
  return table;
}

/// Nothing unless a half float holds exactly this value.
inline std::optional<std::uint16_t> ToHalf(double value)
{
  constexpr int Infinity = 0x7c00;
  if (std::isnan(value))
  {
    return Infinity + 0x200;
  }
  const auto first = HalfTable().begin();
  const auto found = std::lower_bound(first, first + Infinity, std::abs(value));
  return *found == std::abs(value)
    ? std::optional<std::uint16_t>(found - first + (std::signbit(value) ? 32768 : 0))
    : std::nullopt;
}

}

#endif
