// The mapper's setters, and the table by which its properties are copied and printed.

#include "MapperImplementation.h"
#include "Rendering/Grids/Grid.h"

#include <vtkCompositeDataDisplayAttributes.h>
#include <vtkPiecewiseFunction.h>

#include <algorithm>
#include <cstring>
#include <variant>

using Mapper = vtkVoxelRayTracedLinesMapper;

struct Mapper::Property
{
  static std::vector<Property> All()
  {
    return {
      { "Radius", &Mapper::Radius },
      { "TubeColorMode", &Mapper::TubeColorMode },
      { "AmbientOcclusion", &Mapper::AmbientOcclusion },
      { "Shadows", &Mapper::Shadows },
      { "Lighting", &Mapper::Lighting },
      { "ShadowsOnSurfaces", &Mapper::ShadowsOnSurfaces },
      { "FillLight", &Mapper::FillLight },
      { "Brightness", &Mapper::Brightness },
      { "MinimumWidth", &Mapper::MinimumWidth },
      { "Halo", &Mapper::Halo },
      { "HaloColor", &Mapper::HaloColor },
      { "DirectionKey", &Mapper::DirectionKey },
      { "DirectionKeyLabels", &Mapper::DirectionKeyLabels },
      { "Samples", &Mapper::Samples },
      { "Refine", &Mapper::Refine },
      { "KeepSamples", &Mapper::KeepSamples },
      { "VoxelResolution", &Mapper::VoxelResolution },
      { "VoxelCulling", &Mapper::VoxelCulling },
      { "VoxelTraversal", &Mapper::VoxelTraversal },
      { "VoxelDisplayMode", &Mapper::VoxelDisplayMode },
      { "VoxelMemoryLimit", &Mapper::VoxelMemoryLimit },
      { "SharedScene", &Mapper::SharedScene },
      { "RadiusMode", &Mapper::RadiusMode },
      { "Ends", &Mapper::Ends },
      { "JoinCells", &Mapper::JoinCells },
      { "ThresholdRange", &Mapper::ThresholdRange },
      { "Importance", &Mapper::Importance },
      { "ImportanceRange", &Mapper::ImportanceRange },
      { "Clearing", &Mapper::Clearing },
      { "Pattern", &Mapper::Pattern },
      { "PatternLength", &Mapper::PatternLength },
      { "PatternOffset", &Mapper::PatternOffset },
      { "DisabledFeatures", &Mapper::DisabledFeatures },
      { "CountRayWork", &Mapper::CountRayWork },
    };
  }

  const char* name;
  // NOLINTNEXTLINE(*-avoid-c-arrays): VTK's macros for vectors need them
  std::variant<bool Mapper::*, int Mapper::*, double Mapper::*, double (Mapper::*)[2],
    double (Mapper::*)[3]>
    member;
};

namespace
{

template <typename Value>
void SetMember(vtkObject* owner, Value& member, const Value& value)
{
  if (member != value)
  {
    member = value;
    owner->Modified();
  }
}

void SetName(vtkObject* owner, std::string& member, const char* name)
{
  SetMember(owner, member, std::string(name ? name : ""));
}

void SetArray(vtkObject* owner, vrtl::ArrayChoice& choice, int association, const char* name)
{
  SetMember(owner, choice.association, association);
  SetName(owner, choice.name, name);
}

}

void Mapper::SetNumber(double& member, double value, double highest)
{
  SetMember(this, member, std::isnan(value) ? member : std::clamp(value, 0.0, highest));
}

void Mapper::SetRadius(double radius)
{
  // Its square, and that of a camera's distance from it, must be a float.
  this->SetNumber(this->Radius, radius, 1e15);
}

void Mapper::SetPatternOffset(double periods)
{
  SetMember(this, this->PatternOffset, std::isfinite(periods) ? periods : this->PatternOffset);
}

void Mapper::SetVoxelResolution(int resolution)
{
  const int clamped = std::clamp(resolution, vrtl::Grid::MinResolution, vrtl::Grid::MaxResolution);
  SetMember(this, this->VoxelResolution, resolution <= 0 ? 0 : clamped);
}

void Mapper::SetRadiusArray(int association, const char* name)
{
  SetArray(this, this->Impl->arrays.radius, association, name);
}

void Mapper::SetOpacityArray(int association, const char* name)
{
  SetArray(this, this->Impl->arrays.opacity, association, name);
}

void Mapper::SetThresholdArray(int association, const char* name)
{
  SetArray(this, this->Impl->arrays.threshold, association, name);
}

void Mapper::SetImportanceArray(int association, const char* name)
{
  SetArray(this, this->Impl->arrays.importance, association, name);
}

void Mapper::SetPatternArray(int association, const char* name)
{
  SetArray(this, this->Impl->arrays.pattern, association, name);
}

void Mapper::SetOpacityFunction(vtkPiecewiseFunction* function)
{
  SetMember(this, this->Impl->opacityFunction, { function });
}

vtkPiecewiseFunction* Mapper::GetOpacityFunction()
{
  return this->Impl->opacityFunction;
}

void Mapper::SetCompositeDataDisplayAttributes(vtkCompositeDataDisplayAttributes* attributes)
{
  SetMember(this, this->Impl->blockAttributes, { attributes });
}

vtkCompositeDataDisplayAttributes* Mapper::GetCompositeDataDisplayAttributes()
{
  return this->Impl->blockAttributes;
}

void Mapper::SetPointIdArrayName(const char* name)
{
  SetName(this, this->Impl->idArrays.points, name);
}

void Mapper::SetCellIdArrayName(const char* name)
{
  SetName(this, this->Impl->idArrays.cells, name);
}

void Mapper::SetProcessIdArrayName(const char* name)
{
  SetName(this, this->Impl->idArrays.processes, name);
}

void Mapper::SetCompositeIdArrayName(const char* name)
{
  SetName(this, this->Impl->idArrays.blocks, name);
}

void Mapper::ShallowCopy(vtkAbstractMapper* source)
{
  if (auto* other = SafeDownCast(source))
  {
    for (const Property& property : Property::All())
    {
      std::visit([&](auto member)
        { std::memmove(&(this->*member), &(other->*member), sizeof(this->*member)); },
        property.member);
    }
    this->Impl->arrays = other->Impl->arrays;
    this->Impl->idArrays = other->Impl->idArrays;
    this->Impl->opacityFunction = other->Impl->opacityFunction;
    this->Impl->blockAttributes = other->Impl->blockAttributes;
    this->Modified();
  }
  this->Superclass::ShallowCopy(source);
}

void Mapper::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  const auto print = [&](auto member)
  {
    if constexpr (std::is_array_v<std::remove_reference_t<decltype(this->*member)>>)
    {
      std::for_each(std::begin(this->*member), std::end(this->*member),
        [&](double value) { os << " " << value; });
    }
    else
    {
      os << " " << this->*member;
    }
  };
  for (const Property& property : Property::All())
  {
    os << indent << property.name << ":";
    std::visit(print, property.member);
    os << "\n";
  }
  const vrtl::LineArrays& arrays = this->Impl->arrays;
  for (const auto& [name, array] : { std::pair{ "Radius", &arrays.radius },
         { "Opacity", &arrays.opacity }, { "Threshold", &arrays.threshold },
         { "Importance", &arrays.importance }, { "Pattern", &arrays.pattern } })
  {
    os << indent << name << "Array: " << array->name << "\n";
  }
}
