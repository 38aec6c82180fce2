#include "LineShapes.h"

#include <vtkMath.h>

#include <algorithm>
#include <memory>
#include <vector>

namespace vrtl
{
namespace
{

constexpr double Turn = 2 * vtkMath::Pi();

/// SplitMix64. Unlike the standard distributions it gives the same numbers everywhere, and costs
/// nothing to seed for each line.
class Random
{
public:
  Random(std::uint64_t seed, std::uint64_t stream)
    : state(seed * 0xd1342543de82ef95U + stream * 0x2545f4914f6cdd1dU)
  {
  }

  double Uniform(double low = 0, double high = 1)
  {
    std::uint64_t bits = state += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    return low + (high - low) * std::ldexp(static_cast<double>((bits ^ (bits >> 31U)) >> 11U), -53);
  }

  Vec3 Direction()
  {
    const double z = Uniform(-1, 1);
    const double angle = Uniform(0, Turn);
    return { std::sqrt(1 - z * z) * std::cos(angle), std::sqrt(1 - z * z) * std::sin(angle), z };
  }

  Vec3 InBall()
  {
    const Vec3 direction = Direction();
    return std::cbrt(Uniform()) * direction;
  }

private:
  std::uint64_t state;
};

Vec3 Cross(const Vec3& a, const Vec3& b)
{
  Vec3 product{};
  vtkMath::Cross(a.data(), b.data(), product.data());
  return product;
}

/// A sum of helical waves, each free of divergence, with the spectrum of turbulence. It is sampled
/// once, so that long lines cost a look-up a step.
class TurbulentField
{
public:
  static constexpr double Radius = 60;

  TurbulentField(std::uint64_t seed, double time)
    : samples(std::size_t{ Side } * Side * Side)
  {
    Random random(seed, ~std::uint64_t{ 0 });
    for (int wave = 0; wave < 18; ++wave)
    {
      const double wavenumber = 0.06 * std::pow(1.1, wave);
      const Vec3 direction = random.Direction();
      const double amplitude = std::pow(wavenumber / 0.06, -0.85);
      const Vec3 first = amplitude * Normalized(Cross(direction, random.Direction()));
      const Vec3 second = Cross(direction, first);
      const double phase = random.Uniform(0, Turn);
      const double shift = phase + time * random.Uniform(-2, 2) * std::sqrt(wavenumber);
      for (int index = 0; index < Side * Side * Side; ++index)
      {
        const std::array<int, 3> node = { index % Side, index / Side % Side, index / Side / Side };
        const Vec3 position =
          Spacing * Vec3{ node[0] - Middle, node[1] - Middle, node[2] - Middle };
        const double angle = wavenumber * Dot(direction, position) + shift;
        const Vec3 velocity = std::cos(angle) * first + std::sin(angle) * second;
        // The curl of the wave's potential times a factor that is zero on the bounding sphere:
        // still free of divergence, and no line crosses the sphere.
        const double fade = 1 - Dot(position, position) / (Radius * Radius);
        samples[index] = samples[index] + fade * velocity +
          (2 / (Radius * Radius * wavenumber)) * Cross(position, velocity);
      }
    }
  }

  Vec3 At(const Vec3& position) const
  {
    std::array<int, 3> node{};
    Vec3 fraction{};
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      const double place = std::clamp(position[axis] / Spacing + Middle, 0.0, Side - 1.001);
      node[axis] = static_cast<int>(place);
      fraction[axis] = place - node[axis];
    }
    const auto mix = [&](const Vec3& a, const Vec3& b, std::size_t axis)
    { return a + fraction[axis] * (b - a); };
    const auto row = [&](int y, int z)
    {
      const std::size_t index = node[0] + Side * (node[1] + y + Side * (node[2] + z));
      return mix(samples[index], samples[index + 1], 0);
    };
    return mix(mix(row(0, 0), row(1, 0), 1), mix(row(0, 1), row(1, 1), 1), 2);
  }

private:
  static constexpr int Side = 33;
  static constexpr double Middle = 0.5 * (Side - 1);
  static constexpr double Spacing = 4;

  std::vector<Vec3> samples;
};

/// A cubic Bézier curve in the right hemisphere, and how far lines spread round its points.
struct Tract
{
  std::array<Vec3, 4> path;
  std::array<Vec3, 4> spread;
};

const std::array<Tract, 6> Tracts = { {
  { { { { 5, -18, -58 }, { 8, -8, -5 }, { 20, -12, 15 }, { 26, -10, 50 } } },
    { { { 4, 4, 3 }, { 2, 3, 1 }, { 2, 7, 1 }, { 20, 22, 8 } } } },
  { { { { 44, 34, 12 }, { 26, -48, 52 }, { 36, -72, -6 }, { 52, -8, -24 } } },
    { { { 9, 14, 12 }, { 3, 3, 3 }, { 3, 3, 3 }, { 7, 16, 9 } } } },
  { { { { 22, 54, 2 }, { 38, 16, -26 }, { 40, -26, -6 }, { 20, -58, 4 } } },
    { { { 14, 7, 15 }, { 1, 1, 1 }, { 2, 2, 4 }, { 13, 5, 14 } } } },
  { { { { 30, 22, 42 }, { 10, 16, 2 }, { -10, 16, 2 }, { -30, 22, 42 } } },
    { { { 12, 18, 9 }, { 1, 12, 2 }, { 1, 12, 2 }, { 12, 18, 9 } } } },
  { { { { 7, 44, 0 }, { 6, 50, 46 }, { 7, -62, 56 }, { 16, -32, -8 } } },
    { { { 3, 7, 7 }, { 2, 2, 3 }, { 2, 2, 3 }, { 5, 6, 6 } } } },
  { { { { 30, -46, -40 }, { 20, 0, -44 }, { -20, 0, -44 }, { -30, -46, -40 } } },
    { { { 13, 9, 9 }, { 2, 3, 4 }, { 2, 3, 4 }, { 13, 9, 9 } } } },
} };

Vec3 Bezier(const std::array<Vec3, 4>& points, double u)
{
  const double v = 1 - u;
  return v * v * v * points[0] + 3 * v * v * u * points[1] + 3 * v * u * u * points[2] +
    u * u * u * points[3];
}

}

LineShape Turbulence(std::uint64_t seed, double time)
{
  const auto field = std::make_shared<TurbulentField>(seed, time);
  return { 90,
    [=](std::uint64_t line, vtkIdType points, double step, const LineShape::Emit& emit)
    {
      // Seeds lie in clumps, which the flow draws out into ropes, and one in eight anywhere.
      Random random(seed, line);
      const int clump = static_cast<int>(line % 96);
      const Vec3 centre = 48 * Random(seed + 1, clump).InBall();
      Vec3 position = line / 96 % 8 == 7 ? 56 * random.InBall() : centre + 3 * random.InBall();
      for (vtkIdType i = 0; i < points; ++i)
      {
        const Vec3 velocity = field->At(position);
        emit(position, Length(velocity));
        const Vec3 midpoint = position + 0.5 * step * Normalized(velocity);
        position = position + step * Normalized(field->At(midpoint));
        // A long step can cross the sphere, and the field outside would carry the line away.
        position = std::min(1.0, (TurbulentField::Radius + 2) / Length(position)) * position;
      }
      return clump;
    } };
}

LineShape Bundles(std::uint64_t seed, double time)
{
  return { 105,
    [=](std::uint64_t line, vtkIdType points, double step, const LineShape::Emit& emit)
    {
      Random random(seed, line);
      const int bundle = static_cast<int>(line % (2 * Tracts.size()));
      const Tract& tract = Tracts[bundle / 2];
      const Vec3 own = random.InBall();
      std::array<Vec3, 4> path = tract.path;
      double speed = 0;
      for (std::size_t k = 0; k < 4; ++k)
      {
        const Vec3 offset = own + 0.25 * random.InBall();
        const double phase = 0.6 * time + 1.3 * static_cast<double>(k) + bundle;
        for (std::size_t axis = 0; axis < 3; ++axis)
        {
          path[k][axis] += offset[axis] * tract.spread[k][axis] * (1 + 0.2 * std::sin(phase));
        }
        speed += 0.03 * Length(offset) * Length(tract.spread[k]) * std::abs(std::cos(phase));
        path[k][0] *= bundle % 2 == 0 ? 1 : -1;
        // The two tracts that cross the midline get a twin behind them.
        path[k][1] -= bundle % 2 == 1 && tract.path[3][0] < 0 ? 0.8 * tract.path[k][2] + 22 : 0;
      }
      // A line shorter than its tract starts anywhere on it; a longer one turns back at the end.
      const Vec3 drift = 2 * random.Direction();
      const auto at = [&](double u)
      { return Bezier(path, std::abs(std::remainder(u, 2.0))) + std::max(u - 1, 0.0) * drift; };
      double u = random.Uniform() * std::max(1 - static_cast<double>(points) * step / 110, 0.0);
      for (vtkIdType i = 0; i < points; ++i)
      {
        emit(at(u), speed);
        u += 1e-4 * step / std::max(Length(at(u + 1e-4) - at(u)), 1e-3);
      }
      return bundle;
    } };
}

LineShape Hair(std::uint64_t seed, double time)
{
  return { 80,
    [=](std::uint64_t line, vtkIdType points, double step, const LineShape::Emit& emit)
    {
      constexpr double Head = 26;
      const Vec3 centre = { 0, 0, 25 };
      const int lock = static_cast<int>(line % 160);
      Random ofLock(seed + 1, lock);
      Vec3 root = ofLock.Direction();
      root[2] = std::abs(root[2]);
      Random random(seed, line);
      Vec3 heading = Normalized(root + 0.12 * random.InBall());
      Vec3 position = centre + Head * heading;
      const double curlPhase = ofLock.Uniform(0, Turn);
      for (vtkIdType i = 0; i < points; ++i)
      {
        const double along = static_cast<double>(i) * step;
        const double gust = 0.0005 * along * std::sin(1.2 * time - 0.05 * along + 2 * root[1]);
        emit(position, 40 * std::abs(gust));
        const double curl = curlPhase + 0.22 * along;
        const Vec3 force = Vec3{ gust + 0.05 * std::cos(curl), 0.05 * std::sin(curl), -0.11 } +
          0.1 * std::max(Head + 5 - Length(position - centre), 0.0) * Normalized(position - centre);
        heading = Normalized(heading + step * force);
        position = position + step * heading;
      }
      return lock;
    } };
}

}
