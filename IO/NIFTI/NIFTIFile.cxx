#include "NIFTIFile.h"

#include <vtkCommand.h>
#include <vtkExecutive.h>
#include <vtkImageData.h>
#include <vtkMath.h>
#include <vtkNIFTIImageHeader.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>

#include <stdexcept>

namespace vrtl
{
namespace
{

/// Refuses what would lead VTK's reader astray.
void CheckHeader(const Path& path)
{
  std::string bytes = InputFile(path, 1).ReadUpTo(540);
  const std::size_t size = bytes.size();
  bytes.resize(540);
  const bool isSecond = bytes.compare(4, 8, std::string("n+2\0\r\n\032\n", 8)) == 0;
  const bool isFirst = bytes.compare(344, 4, std::string("n+1\0", 4)) == 0 &&
    bytes.compare(4, 2, "n+") != 0 && bytes.compare(4, 2, "ni") != 0;
  if (isSecond ? size < 540 : !isFirst || size < 348)
  {
    throw std::runtime_error("it does not begin with the header of a single-file NIfTI image.");
  }
  const auto dimension = [&](std::size_t index, bool isBigEndian) -> std::int64_t
  {
    return isSecond ? ValueAt<std::int64_t>(&bytes[16 + 8 * index], isBigEndian)
                    : ValueAt<std::int16_t>(&bytes[40 + 2 * index], isBigEndian);
  };
  const bool isBigEndian = dimension(0, false) < 1 || dimension(0, false) > 7;
  const std::int64_t axes = dimension(0, isBigEndian);
  if (axes < 1 || axes > 7)
  {
    throw std::runtime_error("its header gives it no number of dimensions from 1 to 7.");
  }
  std::array<double, 8> sizes = { 1, 1, 1, 1, 1, 1, 1, 1 };
  for (std::int64_t axis = 1; axis <= axes; ++axis)
  {
    sizes[axis] = static_cast<double>(dimension(axis, isBigEndian));
    if (sizes[axis] < 1 || sizes[axis] > (axis < 6 ? 1e7 : 1) || sizes[4] * sizes[5] > 1e6)
    {
      throw std::runtime_error("its dimension " + std::to_string(axis) + " has the size " +
        std::to_string(dimension(axis, isBigEndian)) + ".");
    }
  }
  // Integers, floats, complex numbers, RGB and RGBA.
  constexpr std::array<int, 14> Types = { 2, 4, 8, 16, 32, 64, 128, 256, 512, 768, 1024, 1280, 1792,
    2304 };
  const int type = ValueAt<std::int16_t>(&bytes[isSecond ? 12 : 70], isBigEndian);
  if (std::count(Types.begin(), Types.end(), type) == 0)
  {
    throw std::runtime_error("its values are of the type " + std::to_string(type) + ".");
  }
}

/// nifti1.h takes any offset that lies within the header for the first byte after it.
vtkTypeInt64 DataOffsetOf(vtkNIFTIImageHeader* header)
{
  return std::max<vtkTypeInt64>(header->GetVoxOffset(), header->GetMagic()[2] == '2' ? 544 : 352);
}

class VoxelReader : public vtkNIFTIImageReader
{
public:
  static VoxelReader* New() { VTK_STANDARD_NEW_BODY(VoxelReader); }

protected:
  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override
  {
    HeaderSize = DataOffsetOf(GetNIFTIHeader());
    return vtkNIFTIImageReader::RequestData(request, inputs, outputs);
  }
};

Matrix4 AffineOfQuaternion(vtkNIFTIImageHeader* header, const Vec3& sizes)
{
  const Vec3 axis = { header->GetQuaternB(), header->GetQuaternC(), header->GetQuaternD() };
  const Vec4 quaternion = { std::sqrt(std::fmax(1 - Dot(axis, axis), 0)), axis[0], axis[1],
    axis[2] };
  double rotation[3][3];
  vtkMath::QuaternionToMatrix3x3(quaternion.data(), rotation);
  Matrix4 affine = { 0, 0, 0, header->GetQOffsetX(), 0, 0, 0, header->GetQOffsetY(), 0, 0, 0,
    header->GetQOffsetZ(), 0, 0, 0, 1 };
  for (std::size_t index = 0; index < 9; ++index)
  {
    const double sign = index % 3 == 2 && header->GetPixDim(0) < 0 ? -1 : 1;
    affine[index / 3 * 4 + index % 3] = sign * sizes[index % 3] * rotation[index / 3][index % 3];
  }
  return affine;
}

}

NIFTIFile::NIFTIFile(Path name)
  : path(std::move(name))
  , reader(vtkSmartPointer<VoxelReader>::New())
{
  CheckHeader(path);
  for (vtkObject* part : std::initializer_list<vtkObject*>{ reader, reader->GetExecutive() })
  {
    part->AddObserver(vtkCommand::ErrorEvent, this, &NIFTIFile::OnError);
    // It warns if the two affines disagree, and only one is used here.
    part->AddObserver(vtkCommand::WarningEvent, this, &NIFTIFile::OnWarning);
  }
  reader->SetFileName(path.u8string().c_str());
  reader->TimeAsVectorOn();
  reader->UpdateInformation();
  if (hasFailed)
  {
    throw std::runtime_error("its header is not valid.");
  }
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    reference.dimensions[axis] = reader->GetDataExtent()[2 * axis + 1] + 1;
  }
  FindAffine();
}

void NIFTIFile::FindAffine()
{
  vtkNIFTIImageHeader* header = reader->GetNIFTIHeader();
  Matrix4& affine = reference.rasFromVoxel;
  Vec3 sizes{};
  for (int axis = 0; axis < 3; ++axis)
  {
    sizes[axis] = header->GetPixDim(axis + 1) == 0 ? 1 : std::abs(header->GetPixDim(axis + 1));
  }
  // DIPY compares these with a .trk file's, also where the sform has another scale.
  reference.voxelSizes = sizes;
  if (header->GetSFormCode() > 0)
  {
    header->GetSRowX(affine.data());
    header->GetSRowY(&affine[4]);
    header->GetSRowZ(&affine[8]);
  }
  else if (header->GetQFormCode() > 0)
  {
    affine = AffineOfQuaternion(header, sizes);
  }
  else
  {
    hasAffine = false;
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      affine[5 * axis] = sizes[axis];
      affine[4 * axis + 3] = -0.5 * sizes[axis] * (reference.dimensions[axis] - 1);
    }
  }
  if (!std::isnormal(vtkMatrix4x4::Determinant(affine.data())) ||
    !std::all_of(affine.begin(), affine.end(), [](double value) { return std::abs(value) < 1e30; }))
  {
    throw std::runtime_error("its affine cannot be inverted.");
  }
}

bool NIFTIFile::HoldsLabels() const
{
  const int intent = reader->GetNIFTIHeader()->GetIntentCode();
  return intent == vtkNIFTIImageHeader::IntentLabel ||
    intent == vtkNIFTIImageHeader::IntentNeuroName;
}

bool NIFTIFile::IsScaled() const
{
  const double slope = reader->GetRescaleSlope();
  const int type = reader->GetNIFTIHeader()->GetDataType();
  return std::isnormal(slope) && std::isfinite(reader->GetRescaleIntercept()) &&
    (slope != 1 || reader->GetRescaleIntercept() != 0) && type != vtkNIFTIImageHeader::TypeRGB24 &&
    type != vtkNIFTIImageHeader::TypeRGBA32;
}

int NIFTIFile::ValueType() const
{
  const int stored = reader->GetDataScalarType();
  const bool fitsFloats = stored == VTK_FLOAT || vtkDataArray::GetDataTypeSize(stored) < 4;
  return !IsScaled() ? stored : fitsFloats ? VTK_FLOAT : VTK_DOUBLE;
}

vtkSmartPointer<vtkDataArray> NIFTIFile::Read(double maximumExpansion)
{
  const Vec3& size = reference.dimensions;
  const double voxels = size[0] * size[1] * size[2];
  const double bytes =
    voxels * Components() * vtkDataArray::GetDataTypeSize(reader->GetDataScalarType());
  const auto offset = static_cast<double>(DataOffsetOf(reader->GetNIFTIHeader()));
  if (offset + bytes > static_cast<double>(InputFile(path, maximumExpansion).PlainSize()))
  {
    throw std::runtime_error("it is truncated, or its header claims more voxels than it holds.");
  }
  // Throws where the reader's own allocation would end the program.
  NewArray(reader->GetDataScalarType(), Components(), static_cast<std::uint64_t>(voxels));
  reader->Update();
  vtkDataArray* stored = reader->GetOutput()->GetPointData()->GetScalars();
  if (hasFailed || !stored)
  {
    throw std::runtime_error("its voxels cannot be read.");
  }
  auto values = PackedAs(ValueType(), stored);
  if (IsScaled())
  {
    const double highest = ValueType() == VTK_FLOAT ? std::numeric_limits<float>::max() : INFINITY;
    for (auto value : vtk::DataArrayValueRange(values))
    {
      value = std::clamp(
        value * reader->GetRescaleSlope() + reader->GetRescaleIntercept(), -highest, highest);
    }
  }
  return values;
}

}
