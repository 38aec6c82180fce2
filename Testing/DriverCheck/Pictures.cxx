#include "Pictures.h"

#include <vtkImageData.h>
#include <vtkPNGReader.h>
#include <vtkPNGWriter.h>
#include <vtkPointData.h>
#include <vtkTextProperty.h>
#include <vtkTextRenderer.h>
#include <vtkUnsignedCharArray.h>

namespace vrtl::test
{
namespace
{

constexpr int Columns = 6;
constexpr int TileWidth = 320;
constexpr int TileHeight = 180;
constexpr int CaptionHeight = 22;
constexpr int Gap = 4;

Image ImageOf(vtkImageData* data)
{
  return ToImage(vtkUnsignedCharArray::SafeDownCast(data->GetPointData()->GetScalars()),
    data->GetDimensions()[0], data->GetDimensions()[1]);
}

Image Caption(const Thumbnail& thumbnail, const Vec3& background)
{
  vtkNew<vtkTextProperty> style;
  style->SetFontSize(14);
  style->SetColor(1, thumbnail.isWrong ? 0.4 : 1, thumbnail.isWrong ? 0.4 : 1);
  style->SetBackgroundColor(background.data());
  style->SetBackgroundOpacity(1);
  vtkNew<vtkImageData> text;
  std::array<int, 2> size{};
  vtkTextRenderer::GetInstance()->RenderString(
    style, thumbnail.caption, text, size.data(), 72, vtkTextRenderer::FreeType);
  // It comes with a margin.
  const Image padded = ImageOf(text);
  Image caption{ std::min(size[0], TileWidth), size[1], {} };
  for (int pixel = 0; pixel < caption.width * caption.height; ++pixel)
  {
    caption.pixels.push_back(padded.At(pixel % caption.width, pixel / caption.width));
  }
  return caption;
}

void Paste(Image& sheet, const Image& part, int left, int bottom, double scale)
{
  for (int y = 0; y < static_cast<int>(scale * part.height); ++y)
  {
    for (int x = 0; x < static_cast<int>(scale * part.width); ++x)
    {
      sheet.pixels[left + x + sheet.width * (bottom + y)] =
        part.At(static_cast<int>(x / scale), static_cast<int>(y / scale));
    }
  }
}

}

void WritePicture(const Path& path, const Image& image)
{
  vtkNew<vtkImageData> data;
  data->SetDimensions(image.width, image.height, 1);
  data->AllocateScalars(VTK_UNSIGNED_CHAR, 3);
  auto* bytes = static_cast<unsigned char*>(data->GetScalarPointer());
  for (const Vec3& pixel : image.pixels)
  {
    bytes = std::transform(pixel.begin(), pixel.end(), bytes,
      [](double level) { return std::lround(255 * std::clamp(level, 0.0, 1.0)); });
  }
  vtkNew<vtkPNGWriter> writer;
  writer->SetInputData(data);
  writer->SetFileName(path.c_str());
  writer->Write();
}

void WriteSheet(const Path& path, const std::vector<Thumbnail>& thumbnails)
{
  constexpr Vec3 Grey = { 0.2, 0.2, 0.2 };
  constexpr int RowHeight = TileHeight + CaptionHeight;
  const int count = static_cast<int>(thumbnails.size());
  Image sheet{ Columns * (TileWidth + Gap) + Gap, (count + Columns - 1) / Columns * RowHeight + Gap,
    {} };
  sheet.pixels.assign(static_cast<std::size_t>(sheet.width) * sheet.height, Grey);
  for (int index = 0; index < count; ++index)
  {
    const int left = Gap + index % Columns * (TileWidth + Gap);
    const int bottom = sheet.height - (index / Columns + 1) * RowHeight;
    vtkNew<vtkPNGReader> reader;
    reader->SetFileName(thumbnails[index].picture.c_str());
    reader->Update();
    const Image picture = ImageOf(reader->GetOutput());
    Paste(sheet, picture, left, bottom,
      std::min(1.0 * TileWidth / picture.width, 1.0 * TileHeight / picture.height));
    Paste(sheet, Caption(thumbnails[index], Grey), left, bottom + TileHeight + 1, 1);
  }
  WritePicture(path, sheet);
}

}
