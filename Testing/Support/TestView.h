#ifndef vrtl_Testing_TestView_h
#define vrtl_Testing_TestView_h

#include "Lines.h"
#include "vtkVoxelRayTracedLinesMapper.h"

#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkProperty.h>
#include <vtkRenderWindow.h>
#include <vtkRenderer.h>

#include <gtest/gtest.h>

namespace vrtl::test
{

using Mapper = vtkVoxelRayTracedLinesMapper;

/// From the bottom row up, with channels from 0 to 1. The background is black.
struct Image
{
  int width = 0;
  int height = 0;
  std::vector<Vec3> pixels;

  const Vec3& At(int x, int y) const { return pixels[x + width * y]; }
  std::size_t Covered() const;
  double Brightness() const;
};

Image ToImage(vtkUnsignedCharArray* bytes, int width, int height);

/// The means of squares of pixels. Their side must divide the image's.
Image Blurred(const Image& image, int side = 8);

double LargestGap(const Vec3& a, const Vec3& b);
/// In levels of 255, over the pixels that both cover.
double MeanGap(const Image& a, const Image& b);
/// Of the pixels that either image covers, the share that is within `levels` / 255.
double Agreement(const Image& a, const Image& b, double levels);
/// The project's measure: something is drawn, and 99.5% of it is within 4 / 255.
testing::AssertionResult Match(
  const Image& a, const Image& b, double share = 0.995, double levels = 4);
/// Every pixel within 1 / 255.
inline testing::AssertionResult Same(const Image& a, const Image& b)
{
  return Match(a, b, 1, 1);
}

struct Tubes
{
  vtkSmartPointer<Mapper> mapper = vtkSmartPointer<Mapper>::New();
  vtkSmartPointer<vtkActor> actor = vtkSmartPointer<vtkActor>::New();

  /// From tubes of exactly their own colour to the default look.
  const Tubes& Shade() const;
  /// Has VTK's own mapper draw the lines as tubes, three pixels wide.
  void LeaveToVTK() const;
};

/// In one colour, whatever the data has.
Tubes Painted(Tubes tubes, const Vec3& color);

/// An offscreen window with one renderer.
class TestView
{
public:
  explicit TestView(int width = 240, int height = 180);

  /// Unshaded tubes.
  Tubes Add(vtkDataObject* data, double radius, double opacity = 1);
  /// An unlit surface.
  vtkActor* AddSurface(vtkAlgorithm* source, const Vec3& color, double opacity = 1);

  void Look(const Vec3& eye, const Vec3& target = {}, double viewAngle = 30);
  /// Shows all there is, from an oblique direction.
  void Frame();
  void Peel();
  Image Render();
  /// The first frame of a drag that is in a hurry, which ends where the camera is now.
  Image RenderInMotion();
  /// As a large screenshot is made: so many tiles each way, which give the window's size.
  Image RenderInTiles(int tiles);
  Image Pixels() const;

  vtkCamera* Camera() const { return renderer->GetActiveCamera(); }

  vtkNew<vtkRenderWindow> window;
  vtkNew<vtkRenderer> renderer;
};

}

#endif
