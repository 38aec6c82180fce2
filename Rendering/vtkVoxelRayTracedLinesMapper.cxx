#include "vtkVoxelRayTracedLinesMapper.h"

#include "Input/LineSpacing.h"
#include "MapperImplementation.h"
#include "Renderer/Picking.h"

#include <vtkCompositeDataPipeline.h>
#include <vtkInformation.h>
#include <vtkMath.h>
#include <vtkObjectFactory.h>

#include <algorithm>
#include <iomanip>
#include <numeric>
#include <sstream>

vtkStandardNewMacro(vtkVoxelRayTracedLinesMapper);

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

vtkVoxelRayTracedLinesMapper::vtkVoxelRayTracedLinesMapper()
  : Impl(std::make_unique<Implementation>(this))
{
}

vtkVoxelRayTracedLinesMapper::~vtkVoxelRayTracedLinesMapper() = default;

void vtkVoxelRayTracedLinesMapper::SetNumber(double& member, double value, double highest)
{
  SetMember(this, member, std::isnan(value) ? member : std::clamp(value, 0.0, highest));
}

void vtkVoxelRayTracedLinesMapper::SetRadius(double radius)
{
  // Its square, and that of a camera's distance from it, must be a float.
  this->SetNumber(this->Radius, radius, 1e15);
}

void vtkVoxelRayTracedLinesMapper::SetAmbientOcclusion(double strength)
{
  this->SetNumber(this->AmbientOcclusion, strength, 1);
}

void vtkVoxelRayTracedLinesMapper::SetShadows(double strength)
{
  this->SetNumber(this->Shadows, strength, 1);
}

void vtkVoxelRayTracedLinesMapper::SetFillLight(double strength)
{
  this->SetNumber(this->FillLight, strength, 1);
}

void vtkVoxelRayTracedLinesMapper::SetBrightness(double brightness)
{
  this->SetNumber(this->Brightness, brightness, 1);
}

void vtkVoxelRayTracedLinesMapper::SetMinimumWidth(double pixels)
{
  this->SetNumber(this->MinimumWidth, pixels, 32);
}

void vtkVoxelRayTracedLinesMapper::SetHalo(double share)
{
  this->SetNumber(this->Halo, share, 1);
}

void vtkVoxelRayTracedLinesMapper::SetImportance(double importance)
{
  this->SetNumber(this->Importance, importance, 1);
}

void vtkVoxelRayTracedLinesMapper::SetClearing(double clearing)
{
  this->SetNumber(this->Clearing, clearing, 1);
}

void vtkVoxelRayTracedLinesMapper::SetPatternLength(double length)
{
  this->SetNumber(this->PatternLength, length, VTK_DOUBLE_MAX);
}

void vtkVoxelRayTracedLinesMapper::SetPatternOffset(double periods)
{
  SetMember(this, this->PatternOffset, std::isfinite(periods) ? periods : this->PatternOffset);
}

void vtkVoxelRayTracedLinesMapper::SetVoxelResolution(int resolution)
{
  const int clamped = std::clamp(resolution, vrtl::Grid::MinResolution, vrtl::Grid::MaxResolution);
  SetMember(this, this->VoxelResolution, resolution <= 0 ? 0 : clamped);
}

void vtkVoxelRayTracedLinesMapper::SetRadiusArray(int association, const char* name)
{
  SetArray(this, this->Impl->arrays.radius, association, name);
}

void vtkVoxelRayTracedLinesMapper::SetOpacityArray(int association, const char* name)
{
  SetArray(this, this->Impl->arrays.opacity, association, name);
}

void vtkVoxelRayTracedLinesMapper::SetThresholdArray(int association, const char* name)
{
  SetArray(this, this->Impl->arrays.threshold, association, name);
}

void vtkVoxelRayTracedLinesMapper::SetImportanceArray(int association, const char* name)
{
  SetArray(this, this->Impl->arrays.importance, association, name);
}

void vtkVoxelRayTracedLinesMapper::SetPatternArray(int association, const char* name)
{
  SetArray(this, this->Impl->arrays.pattern, association, name);
}

void vtkVoxelRayTracedLinesMapper::SetOpacityFunction(vtkPiecewiseFunction* function)
{
  SetMember(this, this->Impl->opacityFunction, { function });
}

vtkPiecewiseFunction* vtkVoxelRayTracedLinesMapper::GetOpacityFunction()
{
  return this->Impl->opacityFunction;
}

void vtkVoxelRayTracedLinesMapper::SetCompositeDataDisplayAttributes(
  vtkCompositeDataDisplayAttributes* attributes)
{
  SetMember(this, this->Impl->blockAttributes, { attributes });
}

vtkCompositeDataDisplayAttributes* vtkVoxelRayTracedLinesMapper::GetCompositeDataDisplayAttributes()
{
  return this->Impl->blockAttributes;
}

void vtkVoxelRayTracedLinesMapper::SetPointIdArrayName(const char* name)
{
  SetName(this, this->Impl->idArrays.points, name);
}

void vtkVoxelRayTracedLinesMapper::SetCellIdArrayName(const char* name)
{
  SetName(this, this->Impl->idArrays.cells, name);
}

void vtkVoxelRayTracedLinesMapper::SetProcessIdArrayName(const char* name)
{
  SetName(this, this->Impl->idArrays.processes, name);
}

void vtkVoxelRayTracedLinesMapper::SetCompositeIdArrayName(const char* name)
{
  SetName(this, this->Impl->idArrays.blocks, name);
}

void vtkVoxelRayTracedLinesMapper::Distribute(
  vtkRenderer* renderer, vtkMultiProcessController* controller, const double* ownedBounds)
{
  this->Impl->controller = controller;
  this->Impl->ownedBox = ownedBounds ? vtkBoundingBox(ownedBounds) : vtkBoundingBox();
  if (renderer && controller)
  {
    this->Impl->ScenesOf(renderer).PrepareFramesEarly();
  }
}

bool vtkVoxelRayTracedLinesMapper::RefineFor(double seconds)
{
  vrtl::RendererScenes* scenes = this->Impl->LastScenes();
  return !scenes || scenes->RefineFor(this, seconds);
}

std::string vtkVoxelRayTracedLinesMapper::GetFrameFailure()
{
  return this->Impl->Failure();
}

double vtkVoxelRayTracedLinesMapper::GetAutomaticRadius()
{
  const vrtl::RendererScenes* scenes = this->Impl->LastScenes();
  return scenes ? scenes->ExtentOf(this).automaticRadius : 0;
}

double vtkVoxelRayTracedLinesMapper::SuggestRadius(double size)
{
  this->Impl->UpdateInput();
  const vtkBoundingBox& bounds = this->Impl->input->Bounds().reported;
  const double own = bounds.IsValid() ? bounds.GetMaxLength() : 0;
  size = std::isnormal(size) && size > 0 ? size : own;
  return std::isnormal(own) ? vrtl::RadiusFromSpacing(*this->Impl->input, size) : 0;
}

double vtkVoxelRayTracedLinesMapper::ComputeLargestRadius(vtkMultiProcessController* controller)
{
  this->Impl->UpdateInput();
  const vrtl::LineInput& input = *this->Impl->input;
  const vrtl::Processes processes(controller);
  const vtkBoundingBox bounds = processes.Union(input.Bounds().reported);
  return this->Impl->RadiusRule().Largest(bounds, processes.Max(input.LargestWidth()));
}

void vtkVoxelRayTracedLinesMapper::SetContextAdvice(const char* advice)
{
  Implementation::contextAdvice = advice ? advice : "";
}

const char* vtkVoxelRayTracedLinesMapper::GetPassName(int pass)
{
  static const std::array<const char*, NUMBER_OF_PASSES> names = { "upload", "voxelize", "cull",
    "lists", "shade", "trace", "composite" };
  return pass >= 0 && pass < NUMBER_OF_PASSES ? names[pass] : "";
}

double vtkVoxelRayTracedLinesMapper::GetPassTime(int pass)
{
  return pass >= 0 && pass < NUMBER_OF_PASSES
    ? this->Impl->Report(vrtl::Extra::PassTimes).passSeconds[pass]
    : 0;
}

double vtkVoxelRayTracedLinesMapper::GetFrameTime()
{
  const vrtl::FrameReport report = this->Impl->Report(vrtl::Extra::PassTimes);
  return std::accumulate(report.passSeconds.begin(), report.passSeconds.end(), 0.0);
}

vtkIdType vtkVoxelRayTracedLinesMapper::GetNumberOfSegments()
{
  return static_cast<vtkIdType>(this->Impl->Report().segments);
}

vtkIdType vtkVoxelRayTracedLinesMapper::GetNumberOfFragments()
{
  return static_cast<vtkIdType>(this->Impl->Report(vrtl::Extra::AllCounts).fragments);
}

vtkIdType vtkVoxelRayTracedLinesMapper::GetNumberOfOccupiedVoxels()
{
  return static_cast<vtkIdType>(this->Impl->Report(vrtl::Extra::AllCounts).occupiedVoxels);
}

vtkIdType vtkVoxelRayTracedLinesMapper::GetNumberOfVisibleVoxels()
{
  return static_cast<vtkIdType>(this->Impl->Report().visibleVoxels);
}

vtkIdType vtkVoxelRayTracedLinesMapper::GetDeviceBytes()
{
  return static_cast<vtkIdType>(this->Impl->Report().deviceBytes);
}

void vtkVoxelRayTracedLinesMapper::GetGridDimensions(int dimensions[3])
{
  std::copy_n(this->Impl->Report().grid.begin(), 3, dimensions);
}

double vtkVoxelRayTracedLinesMapper::GetFrameStatistic(const char* name)
{
  const vrtl::FrameReport report = this->Impl->Report();
  const std::map<std::string, double> values = { { "ListBuilds", report.listBuilds },
    { "ListEntries", report.listEntries }, { "Voxelizations", report.voxelizations },
    { "SegmentsVoxelized", report.segmentsVoxelized }, { "Boxes", report.boxes },
    { "SplitCells", report.splitCells }, { "SplitEntries", report.splitEntries },
    { "TileEntries", report.tileEntries }, { "Samples", report.samples },
    { "PixelStride", report.pixelStride }, { "UploadedBytes", report.traffic.uploadedBytes },
    { "Flushes", report.traffic.flushes }, { "BlockingReads", report.traffic.blockingReads },
    { "Allocations", report.traffic.allocations }, { "Compilations", report.traffic.compilations },
    { "HostSeconds", report.hostSeconds }, { "RaySteps", report.work.steps },
    { "RayEntries", report.work.entries }, { "RayTests", report.work.tests },
    { "RayHits", report.work.hits } };
  const auto found = values.find(name ? name : "");
  return found == values.end() ? vtkMath::Nan() : found->second;
}

std::string vtkVoxelRayTracedLinesMapper::GetFrameSummary()
{
  const vrtl::FrameReport report = this->Impl->Report();
  std::ostringstream text;
  text << report.segments << " segments, " << report.grid[0] << " x " << report.grid[1] << " x "
       << report.grid[2] << " voxels, " << vrtl::Mebibytes(report.deviceBytes) << ", " << std::fixed
       << std::setprecision(1) << 1000 * report.seconds << " ms, " << report.samples
       << (report.samples == 1 ? " ray" : " rays") << " a pixel";
  return text.str();
}

void vtkVoxelRayTracedLinesMapper::Render(vtkRenderer* renderer, vtkActor* actor)
{
  this->RenderPiece(renderer, actor);
}

void vtkVoxelRayTracedLinesMapper::RenderPiece(vtkRenderer* renderer, vtkActor* actor)
{
  this->Impl->Draw(renderer, actor);
}

void vtkVoxelRayTracedLinesMapper::ReleaseGraphicsResources(vtkWindow* window)
{
  this->Impl->Release(window);
}

void vtkVoxelRayTracedLinesMapper::GetBoundsUnder(vtkMatrix4x4* matrix, double bounds[6])
{
  const vtkBoundingBox box =
    this->Impl->BoundsUnder(matrix ? vrtl::ToMatrix(matrix) : vrtl::Identity);
  vtkMath::UninitializeBounds(bounds);
  if (box.IsValid())
  {
    box.GetBounds(bounds);
  }
}

double* vtkVoxelRayTracedLinesMapper::GetBounds()
{
  this->ComputeBounds();
  return this->Bounds;
}

void vtkVoxelRayTracedLinesMapper::ComputeBounds()
{
  // A mapper does not know its actors, so these hold for one that is not scaled and for the last.
  vtkBoundingBox bounds = this->Impl->BoundsUnder(vrtl::Identity);
  if (this->Impl->lastWorldFromData && *this->Impl->lastWorldFromData != vrtl::Identity)
  {
    bounds.AddBox(this->Impl->BoundsUnder(*this->Impl->lastWorldFromData));
  }
  vtkMath::UninitializeBounds(this->Bounds);
  if (bounds.IsValid())
  {
    bounds.GetBounds(this->Bounds);
  }
}

bool vtkVoxelRayTracedLinesMapper::HasOpaqueGeometry()
{
  this->Impl->UpdateInput();
  vtkMapper* others = this->Impl->otherCells.Mapper();
  return this->Impl->HasTubes(false) || (others && others->HasOpaqueGeometry());
}

bool vtkVoxelRayTracedLinesMapper::HasTranslucentPolygonalGeometry()
{
  this->Impl->UpdateInput();
  vtkMapper* others = this->Impl->otherCells.Mapper();
  return this->Impl->HasTubes(true) || this->Impl->HasFringe() || this->ShadowsOnSurfaces ||
    this->Clearing > 0 || (others && others->HasTranslucentPolygonalGeometry());
}

void vtkVoxelRayTracedLinesMapper::ProcessSelectorPixelBuffers(
  vtkHardwareSelector* selector, std::vector<unsigned int>& pixelOffsets, vtkProp* prop)
{
  if (vtkMapper* others = this->Impl->otherCells.Mapper())
  {
    std::vector<unsigned int> theirs = vrtl::Picking::PixelsOfOtherCells(selector, pixelOffsets);
    others->ProcessSelectorPixelBuffers(selector, theirs, prop);
  }
}

void vtkVoxelRayTracedLinesMapper::ShallowCopy(vtkAbstractMapper* source)
{
  if (auto* other = SafeDownCast(source))
  {
    this->Radius = other->Radius;
    this->TubeColorMode = other->TubeColorMode;
    this->AmbientOcclusion = other->AmbientOcclusion;
    this->Shadows = other->Shadows;
    this->Lighting = other->Lighting;
    this->ShadowsOnSurfaces = other->ShadowsOnSurfaces;
    this->FillLight = other->FillLight;
    this->Brightness = other->Brightness;
    this->MinimumWidth = other->MinimumWidth;
    this->Halo = other->Halo;
    this->DirectionKey = other->DirectionKey;
    this->SetHaloColor(other->HaloColor);
    this->Samples = other->Samples;
    this->Refine = other->Refine;
    this->KeepSamples = other->KeepSamples;
    this->VoxelResolution = other->VoxelResolution;
    this->VoxelCulling = other->VoxelCulling;
    this->VoxelTraversal = other->VoxelTraversal;
    this->VoxelDisplayMode = other->VoxelDisplayMode;
    this->VoxelMemoryLimit = other->VoxelMemoryLimit;
    this->SharedScene = other->SharedScene;
    this->RadiusMode = other->RadiusMode;
    this->Ends = other->Ends;
    this->JoinCells = other->JoinCells;
    this->SetThresholdRange(other->ThresholdRange);
    this->DirectionKeyLabels = other->DirectionKeyLabels;
    this->Importance = other->Importance;
    this->Clearing = other->Clearing;
    this->Pattern = other->Pattern;
    this->PatternLength = other->PatternLength;
    this->PatternOffset = other->PatternOffset;
    this->SetImportanceRange(other->ImportanceRange);
    this->DisabledFeatures = other->DisabledFeatures;
    this->CountRayWork = other->CountRayWork;
    this->Impl->arrays = other->Impl->arrays;
    this->Impl->idArrays = other->Impl->idArrays;
    this->Impl->opacityFunction = other->Impl->opacityFunction;
    this->Impl->blockAttributes = other->Impl->blockAttributes;
    this->Modified();
  }
  this->Superclass::ShallowCopy(source);
}

vtkMTimeType vtkVoxelRayTracedLinesMapper::GetMTime()
{
  return std::max({ this->Superclass::GetMTime(), vrtl::TimeOf(this->Impl->opacityFunction),
    vrtl::TimeOf(this->Impl->blockAttributes) });
}

int vtkVoxelRayTracedLinesMapper::FillInputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataSet");
  info->Append(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObjectTree");
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), 1);
  return 1;
}

vtkExecutive* vtkVoxelRayTracedLinesMapper::CreateDefaultExecutive()
{
  return vtkCompositeDataPipeline::New();
}

void vtkVoxelRayTracedLinesMapper::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  const auto print = [&](const char* name, const auto& value)
  { os << indent << name << ": " << value << "\n"; };
  print("Radius", this->Radius);
  print("TubeColorMode", this->TubeColorMode);
  print("AmbientOcclusion", this->AmbientOcclusion);
  print("Shadows", this->Shadows);
  print("Lighting", this->Lighting);
  print("ShadowsOnSurfaces", this->ShadowsOnSurfaces);
  print("FillLight", this->FillLight);
  print("Brightness", this->Brightness);
  print("MinimumWidth", this->MinimumWidth);
  print("Halo", this->Halo);
  print("DirectionKey", this->DirectionKey);
  print("DirectionKeyLabels", this->DirectionKeyLabels);
  os << indent << "HaloColor: " << this->HaloColor[0] << " " << this->HaloColor[1] << " "
     << this->HaloColor[2] << "\n";
  print("Samples", this->Samples);
  print("Refine", this->Refine);
  print("KeepSamples", this->KeepSamples);
  print("VoxelResolution", this->VoxelResolution);
  print("VoxelCulling", this->VoxelCulling);
  print("VoxelTraversal", this->VoxelTraversal);
  print("VoxelDisplayMode", this->VoxelDisplayMode);
  print("VoxelMemoryLimit", this->VoxelMemoryLimit);
  print("SharedScene", this->SharedScene);
  print("RadiusArray", this->Impl->arrays.radius.name);
  print("RadiusMode", this->RadiusMode);
  print("Ends", this->Ends);
  print("JoinCells", this->JoinCells);
  print("OpacityArray", this->Impl->arrays.opacity.name);
  print("ThresholdArray", this->Impl->arrays.threshold.name);
  os << indent << "ThresholdRange: " << this->ThresholdRange[0] << " " << this->ThresholdRange[1]
     << "\n";
  print("Importance", this->Importance);
  print("ImportanceArray", this->Impl->arrays.importance.name);
  os << indent << "ImportanceRange: " << this->ImportanceRange[0] << " " << this->ImportanceRange[1]
     << "\n";
  print("Clearing", this->Clearing);
  print("Pattern", this->Pattern);
  print("PatternArray", this->Impl->arrays.pattern.name);
  print("PatternLength", this->PatternLength);
  print("PatternOffset", this->PatternOffset);
}
