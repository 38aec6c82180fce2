#include "vtkNIFTIAnatomyReader.h"

#include "Common/Failures.h"
#include "NIFTIFile.h"

#include <vtkErrorCode.h>
#include <vtkImageData.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <stdexcept>

using Pipeline = vtkStreamingDemandDrivenPipeline;

namespace
{

using namespace vrtl;

/// The file's grid with its axes reordered and flipped to be nearest to R, A and S.
struct Layout
{
  explicit Layout(const NIFTIFile& file)
  {
    const SpatialReference& reference = file.Reference();
    const auto column = [&](std::size_t index)
    {
      const Matrix4& affine = reference.rasFromVoxel;
      return Vec3{ affine[index], affine[4 + index], affine[8 + index] };
    };
    const auto nearness = [&](const std::array<std::size_t, 3>& order)
    {
      return std::abs(Normalized(column(order[0]))[0]) + std::abs(Normalized(column(order[1]))[1]) +
        std::abs(Normalized(column(order[2]))[2]);
    };
    std::array<std::size_t, 3> best = { 0, 1, 2 };
    for (auto order = best; std::next_permutation(order.begin(), order.end());)
    {
      best = nearness(order) > nearness(best) ? order : best;
    }
    origin = column(3);
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      const std::size_t own = best[axis];
      const bool isFlipped = column(own)[axis] < 0;
      const double last = reference.dimensions[own] - 1;
      extent[2 * axis + 1] = static_cast<int>(last);
      origin = origin + (isFlipped ? last : 0) * column(own);
      spacing[axis] = Length(column(own));
      for (std::size_t row = 0; row < 3; ++row)
      {
        // A quaternion of floats leaves a trace of a turn in an image that has none.
        const double cosine = (isFlipped ? -1 : 1) * column(own)[row] / spacing[axis];
        direction[3 * row + axis] =
          std::abs(cosine) < 1e-6 || cosine > 1 - 1e-12 ? std::round(cosine) : cosine;
      }
      strides[axis] = static_cast<vtkIdType>(own > 0 ? reference.dimensions[0] : 1) *
        static_cast<vtkIdType>(own > 1 ? reference.dimensions[1] : 1);
      if (isFlipped != (own == 2 && file.HasSlicesReversed()))
      {
        firstVoxel += extent[2 * axis + 1] * strides[axis];
        strides[axis] = -strides[axis];
      }
    }
  }

  std::array<int, 6> extent{};
  Vec3 origin{};
  Vec3 spacing{};
  std::array<double, 9> direction{};
  /// Among the values that the file gives.
  vtkIdType firstVoxel = 0;
  std::array<vtkIdType, 3> strides{};
};

vtkSmartPointer<vtkDataArray> Reordered(
  vtkDataArray* values, const Layout& layout, vtkImageData* part)
{
  auto reordered =
    NewArray(values->GetDataType(), values->GetNumberOfComponents(), part->GetNumberOfPoints());
  const vtkIdType bytes = values->GetDataTypeSize() * values->GetNumberOfComponents();
  const auto* from = static_cast<const char*>(values->GetVoidPointer(0));
  auto* to = static_cast<char*>(reordered->GetVoidPointer(0));
  const int* extent = part->GetExtent();
  for (int z = extent[4]; z <= extent[5]; ++z)
  {
    for (int y = extent[2]; y <= extent[3]; ++y)
    {
      const vtkIdType row = layout.firstVoxel + z * layout.strides[2] + y * layout.strides[1];
      for (int x = extent[0]; x <= extent[1]; ++x)
      {
        to = std::copy_n(from + bytes * (row + x * layout.strides[0]), bytes, to);
      }
    }
  }
  return reordered;
}

}

vtkStandardNewMacro(vtkNIFTIAnatomyReader);

vtkNIFTIAnatomyReader::vtkNIFTIAnatomyReader()
{
  this->SetNumberOfInputPorts(0);
}

vtkNIFTIAnatomyReader::~vtkNIFTIAnatomyReader()
{
  delete[] this->FileName;
}

int vtkNIFTIAnatomyReader::CanReadFile(const char* name)
{
  const std::string format = FormatNamedBy(ToPath(name ? name : ""));
  return format.empty() || format == "nii";
}

int vtkNIFTIAnatomyReader::RequestInformation(
  vtkInformation*, vtkInformationVector**, vtkInformationVector* outputs)
try
{
  this->SetErrorCode(vtkErrorCode::NoError);
  const NIFTIFile file(ToPath(this->FileName ? this->FileName : ""));
  const Layout layout(file);
  vtkInformation* info = outputs->GetInformationObject(0);
  info->Set(Pipeline::WHOLE_EXTENT(), layout.extent.data(), 6);
  info->Set(vtkDataObject::ORIGIN(), layout.origin.data(), 3);
  info->Set(vtkDataObject::SPACING(), layout.spacing.data(), 3);
  info->Set(vtkDataObject::DIRECTION(), layout.direction.data(), 9);
  info->Set(CAN_PRODUCE_SUB_EXTENT(), 1);
  vtkDataObject::SetPointDataActiveScalarInfo(info, file.ValueType(), file.Components());
  return 1;
}
catch (const std::exception& error)
{
  vtkImageData::GetData(outputs)->Initialize();
  return this->Fail(error);
}

int vtkNIFTIAnatomyReader::RequestData(
  vtkInformation*, vtkInformationVector**, vtkInformationVector* outputs)
try
{
  NIFTIFile file(ToPath(this->FileName ? this->FileName : ""));
  const Layout layout(file);
  vtkInformation* info = outputs->GetInformationObject(0);
  const int* whole = info->Get(Pipeline::WHOLE_EXTENT());
  if (!whole || !std::equal(layout.extent.begin(), layout.extent.end(), whole))
  {
    throw std::runtime_error("it has changed since it was opened. Reload it.");
  }
  const vtkSmartPointer<vtkDataArray> values = file.Read(this->MaximumExpansion);
  vtkImageData* image = vtkImageData::GetData(info);
  image->SetExtent(info->Get(Pipeline::UPDATE_EXTENT()));
  image->SetOrigin(layout.origin.data());
  image->SetSpacing(layout.spacing.data());
  image->SetDirectionMatrix(layout.direction.data());
  const vtkSmartPointer<vtkDataArray> scalars = Reordered(values, layout, image);
  scalars->SetName(this->ArrayName.empty() ? "NIFTI" : this->ArrayName.c_str());
  image->GetPointData()->SetScalars(scalars);
  AttachTexts(image, ImageFileArray, { StemOf(ToPath(this->FileName)), scalars->GetName() });
  if (file.HoldsLabels())
  {
    AttachTexts(image, LabelsArray, Unlisted({ "labels" }));
  }
  if (!file.HasAffine() && info->Get(Pipeline::UPDATE_PIECE_NUMBER()) == 0)
  {
    vtkWarningMacro(<< this->FileName
                    << ": it has neither an sform nor a qform, so it is centred on the origin.");
  }
  return 1;
}
catch (const std::exception& error)
{
  LeaveNoOutput(outputs);
  return this->Fail(error);
}

int vtkNIFTIAnatomyReader::Fail(const std::exception& error)
{
  this->SetErrorCode(vtkErrorCode::FileFormatError);
  vtkErrorMacro("Cannot read " << (this->FileName ? this->FileName : "a file with no name") << ": "
                               << CauseOf(error));
  return 0;
}

void vtkNIFTIAnatomyReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FileName: " << (this->FileName ? this->FileName : "none") << "\n"
     << indent << "ArrayName: " << this->ArrayName << "\n"
     << indent << "MaximumExpansion: " << this->MaximumExpansion << "\n";
}
