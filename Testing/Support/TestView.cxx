#include "TestView.h"

#include "Messages.h"

#include <vtkImageData.h>
#include <vtkPointData.h>
#include <vtkPolyDataMapper.h>
#include <vtkUnsignedCharArray.h>
#include <vtkWindowToImageFilter.h>

namespace vrtl::test
{

std::size_t Image::Covered() const
{
  return pixels.size() - std::count(pixels.begin(), pixels.end(), Vec3{});
}

double Image::Brightness() const
{
  double sum = 0;
  for (const Vec3& pixel : pixels)
  {
    sum += Dot(pixel, { 1, 1, 1 });
  }
  return sum / 3 / static_cast<double>(pixels.size());
}

Image ToImage(vtkUnsignedCharArray* bytes, int width, int height)
{
  Image image{ width, height, {} };
  for (vtkIdType pixel = 0; pixel < bytes->GetNumberOfTuples(); ++pixel)
  {
    image.pixels.push_back((1.0 / 255) * ToVec3(bytes->GetTuple(pixel)));
  }
  return image;
}

Image Blurred(const Image& image, int side)
{
  Image squares{ image.width / side, image.height / side, {} };
  squares.pixels.resize(image.pixels.size() / side / side);
  for (int y = 0; y < image.height; ++y)
  {
    for (int x = 0; x < image.width; ++x)
    {
      Vec3& square = squares.pixels[x / side + squares.width * (y / side)];
      square = square + (1.0 / side / side) * image.At(x, y);
    }
  }
  return squares;
}

double LargestGap(const Vec3& a, const Vec3& b)
{
  return std::max({ std::abs(a[0] - b[0]), std::abs(a[1] - b[1]), std::abs(a[2] - b[2]) });
}

double MeanGap(const Image& a, const Image& b)
{
  double sum = 0;
  double count = 0;
  for (std::size_t pixel = 0; pixel < a.pixels.size(); ++pixel)
  {
    if (a.pixels[pixel] != Vec3{} && b.pixels[pixel] != Vec3{})
    {
      sum += LargestGap(a.pixels[pixel], b.pixels[pixel]);
      count += 1;
    }
  }
  return 255 * sum / count;
}

double Agreement(const Image& a, const Image& b, double levels)
{
  double covered = 0;
  double close = 0;
  for (std::size_t i = 0; i < a.pixels.size() && a.pixels.size() == b.pixels.size(); ++i)
  {
    if (a.pixels[i] != Vec3{} || b.pixels[i] != Vec3{})
    {
      covered += 1;
      close += LargestGap(a.pixels[i], b.pixels[i]) * 255 <= levels + 1e-6;
    }
  }
  return covered > 0 ? close / covered : 0;
}

testing::AssertionResult Match(const Image& a, const Image& b, double share, double levels)
{
  const double agreement = Agreement(a, b, levels);
  double largest = 0;
  for (std::size_t i = 0; i < std::min(a.pixels.size(), b.pixels.size()); ++i)
  {
    largest = std::max(largest, 255 * LargestGap(a.pixels[i], b.pixels[i]));
  }
  return (agreement >= share ? testing::AssertionSuccess() : testing::AssertionFailure())
    << 100 * agreement << "% agree, of " << a.Covered() << " and " << b.Covered()
    << " pixels; the largest gap is " << largest << " / 255";
}

const Tubes& Tubes::Shade() const
{
  const vtkNew<Mapper> defaults;
  mapper->SetAmbientOcclusion(defaults->GetAmbientOcclusion());
  mapper->SetShadows(defaults->GetShadows());
  actor->GetProperty()->SetAmbient(0);
  actor->GetProperty()->SetDiffuse(1);
  return *this;
}

void Tubes::LeaveToVTK() const
{
  vtkNew<vtkPolyDataMapper> plain;
  plain->SetInputDataObject(mapper->GetInputDataObject(0, 0));
  plain->SetScalarVisibility(mapper->GetScalarVisibility());
  actor->SetMapper(plain);
  actor->GetProperty()->RenderLinesAsTubesOn();
  actor->GetProperty()->SetLineWidth(3);
}

Tubes Painted(Tubes tubes, const Vec3& color)
{
  tubes.mapper->ScalarVisibilityOff();
  tubes.actor->GetProperty()->SetColor(color[0], color[1], color[2]);
  return tubes;
}

TestView::TestView(int width, int height)
{
  window->SetOffScreenRendering(true);
  window->SetMultiSamples(0);
  window->SetSize(width, height);
  window->AddRenderer(renderer);
  window->Render();
  WatchOpenGL();
  // The next frame makes a headlight again, unless the test adds lights.
  renderer->RemoveAllLights();
}

Tubes TestView::Add(vtkDataObject* data, double radius, double opacity)
{
  Tubes tubes;
  tubes.mapper->SetInputDataObject(data);
  tubes.mapper->SetRadius(radius);
  tubes.mapper->SetAmbientOcclusion(0);
  tubes.mapper->SetShadows(0);
  tubes.actor->SetMapper(tubes.mapper);
  tubes.actor->GetProperty()->SetAmbient(1);
  tubes.actor->GetProperty()->SetDiffuse(0);
  tubes.actor->GetProperty()->SetOpacity(opacity);
  renderer->AddActor(tubes.actor);
  return tubes;
}

vtkActor* TestView::AddSurface(vtkAlgorithm* source, const Vec3& color, double opacity)
{
  vtkNew<vtkPolyDataMapper> mapper;
  mapper->SetInputConnection(source->GetOutputPort());
  vtkNew<vtkActor> actor;
  actor->SetMapper(mapper);
  actor->GetProperty()->SetColor(color[0], color[1], color[2]);
  actor->GetProperty()->SetOpacity(opacity);
  actor->GetProperty()->LightingOff();
  renderer->AddActor(actor);
  return actor;
}

void TestView::Look(const Vec3& eye, const Vec3& target, double viewAngle)
{
  const Vec3 forward = Normalized(target - eye);
  Camera()->SetPosition(eye.data());
  Camera()->SetFocalPoint(target.data());
  Camera()->SetViewUp(0, std::abs(forward[2]) > 0.9 ? 1 : 0, std::abs(forward[2]) > 0.9 ? 0 : 1);
  Camera()->SetViewAngle(viewAngle);
  renderer->ResetCameraClippingRange();
}

void TestView::Frame()
{
  Look({ -20, 17, 6 });
  renderer->ResetCamera();
  Camera()->Zoom(1.3);
}

void TestView::Peel()
{
  renderer->UseDepthPeelingOn();
  renderer->SetMaximumNumberOfPeels(4);
}

Image TestView::Render()
{
  window->Render();
  return Pixels();
}

Image TestView::RenderInMotion()
{
  for (const double turn : { -1.0, -1.0 })
  {
    Camera()->Azimuth(turn);
    window->Render();
  }
  window->SetDesiredUpdateRate(1e6);
  Camera()->Azimuth(2);
  Image image = Render();
  window->SetDesiredUpdateRate(1e-4);
  return image;
}

Image TestView::RenderInTiles(int tiles)
{
  const int width = window->GetSize()[0];
  const int height = window->GetSize()[1];
  window->SetSize(width / tiles, height / tiles);
  vtkNew<vtkWindowToImageFilter> screenshot;
  screenshot->SetInput(window);
  screenshot->SetScale(tiles);
  screenshot->ReadFrontBufferOff();
  screenshot->Update();
  window->SetSize(width, height);
  vtkDataArray* bytes = screenshot->GetOutput()->GetPointData()->GetScalars();
  return ToImage(vtkUnsignedCharArray::SafeDownCast(bytes), width, height);
}

Image TestView::Pixels() const
{
  const int* size = window->GetSize();
  vtkNew<vtkUnsignedCharArray> bytes;
  window->GetPixelData(0, 0, size[0] - 1, size[1] - 1, 0, bytes);
  return ToImage(bytes, size[0], size[1]);
}

}
