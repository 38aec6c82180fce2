#include "Shapes.h"

#include <vtkMath.h>

namespace vrtl::test
{
namespace
{

template <typename Curve>
Polyline Sampled(int points, const Curve& pointAt)
{
  Polyline line;
  for (int index = 0; index < points; ++index)
  {
    line.push_back(pointAt(index / (points - 1.0)));
  }
  return line;
}

}

void Shape::Aim(TestView& view) const
{
  view.Look(eye, target);
  const double distance = Length(eye - target);
  view.Camera()->SetClippingRange(0.1 * distance, 100 * distance);
}

ShapeView::ShapeView(const Shape& shape, int resolution, int width, int height)
  : TestView(width, height)
  , data(MakeLines(shape.lines))
  , tubes(Add(data, shape.radius))
{
  tubes.mapper->SetVoxelResolution(resolution);
  shape.Aim(*this);
}

std::vector<Polyline> Placed(std::vector<Polyline> lines, const Vec3& shift, double scale)
{
  for (Polyline& line : lines)
  {
    for (Vec3& point : line)
    {
      point = scale * point + shift;
    }
  }
  return lines;
}

std::vector<Polyline> Joined(std::vector<Polyline> lines, const std::vector<Polyline>& more)
{
  lines.insert(lines.end(), more.begin(), more.end());
  return lines;
}

std::vector<Polyline> Wall(double x, double spacing)
{
  std::vector<Polyline> lines;
  for (int row = 0; row * spacing <= 24; ++row)
  {
    lines.push_back({ { x, -12, row * spacing - 12 }, { x, 12, row * spacing - 12 } });
  }
  return lines;
}

Shape SlittedWall()
{
  Shape shape{ RandomWalks(2, 60), 0.17, { 0, 0, 80 } };
  for (int i = 0; i < 60; ++i)
  {
    for (int layer = 0; layer < 25; ++layer)
    {
      shape.lines.push_back(
        { { -12, 0.4 * i - 12, 12 + 0.3 * layer }, { 12, 0.4 * i - 12, 12 + 0.3 * layer } });
    }
  }
  return shape;
}

Shape Ball()
{
  return { RandomWalks(31, 400, 24, 0.4), 0.12, { -36, 30, 11 } };
}

Shape Crowd(int lines)
{
  return { Joined({ { { -16, -16, -16 }, { -16, -16, 16 } }, { { 16, 16, -16 }, { 16, 16, 16 } } },
             RandomWalks(31, lines, 16, 0.5)),
    0.1, { -36, 30, 11 } };
}

Shape Wool()
{
  return { RandomWalks(6, 6000), 0.01, { -20, 17, 6 } };
}

Shape Core()
{
  return { RandomWalks(21, 1500, 24, 0.4), 0.05, { -36, 30, 11 } };
}

Shape Wake(double reach)
{
  Shape shape = Core();
  Dice dice(22);
  for (int line = 0; line < 20; ++line)
  {
    const Vec3 start = dice.InCube(4);
    const Vec3 way = reach * Normalized(dice.InCube(1));
    shape.lines.push_back(Sampled(100, [&](double share) { return start + share * way; }));
  }
  return shape;
}

Shape Clusters()
{
  Shape shape = Core();
  Dice dice(23);
  for (unsigned int cluster = 0; cluster < 5; ++cluster)
  {
    shape.lines = Joined(shape.lines, Placed(RandomWalks(cluster, 400), dice.InCube(900)));
  }
  return shape;
}

Shape Pipe()
{
  const Vec3 along = Normalized({ 1, 1, 1 });
  const Vec3 across = Normalized({ 1, -1, 0 });
  const Vec3 up = Normalized({ 1, 1, -2 });
  Shape shape{ {}, 0.01, 7.0 * across };
  Dice dice(24);
  for (int line = 0; line < 200; ++line)
  {
    const double radius = std::sqrt(dice.Real());
    const double phase = dice.Real(0, 2 * vtkMath::Pi());
    shape.lines.push_back(Sampled(300,
      [&](double share)
      {
        const double place = 200 * share - 100;
        const double angle = phase + 0.4 * place;
        return place * along + radius * (std::cos(angle) * across + std::sin(angle) * up);
      }));
  }
  return shape;
}

Shape Corona(int openLines)
{
  Shape shape{ {}, 0.004, { -3.6, 3.1, 1.1 } };
  Dice dice(25);
  for (int loop = 0; loop < 1500; ++loop)
  {
    const Vec3 middle = Normalized(dice.InCube(1));
    const Vec3 across = dice.InCube(0.25);
    shape.lines.push_back(Sampled(20,
      [&](double share)
      {
        const double turn = vtkMath::Pi() * share;
        return (1 + Length(across) * std::sin(turn)) * Normalized(middle + std::cos(turn) * across);
      }));
  }
  for (int line = 0; line < openLines; ++line)
  {
    const Vec3 way = Normalized(dice.InCube(1));
    shape.lines.push_back(Sampled(60, [&](double share) { return std::pow(215, share) * way; }));
  }
  return shape;
}

Shape Funnel()
{
  Shape shape{ {}, 0.03, { -6, 5.1, 1.8 } };
  Dice dice(28);
  for (int line = 0; line < 1200; ++line)
  {
    const Vec3 way = Normalized(dice.InCube(1));
    shape.lines.push_back(
      Sampled(40, [&](double share) { return std::pow(100, 1 - share) * way; }));
  }
  return shape;
}

Shape Few()
{
  return { RandomWalks(26, 10, 60, 0.6), 0.1, { -36, 30, 11 } };
}

Shape Flow()
{
  Shape shape{ {}, 0.004, { -1.5, -6, 2 }, { 0.5, 0, 0 } };
  Dice dice(27);
  for (int line = 0; line < 500; ++line)
  {
    const double farOffset = 0.5 * std::sqrt(dice.Real());
    const double angle = dice.Real(0, 2 * vtkMath::Pi());
    shape.lines.push_back(Sampled(100,
      [&](double share)
      {
        const double x = std::sinh(10.6 * share - 5.3);
        const double offset = std::hypot(farOffset, 1.05 * std::exp(-0.6 * x * x));
        const double turned = angle + std::tanh(x);
        return Vec3{ x, offset * std::cos(turned), offset * std::sin(turned) };
      }));
  }
  return shape;
}

}
