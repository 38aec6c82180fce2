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

vtkVoxelRayTracedLinesMapper::vtkVoxelRayTracedLinesMapper()
  : Impl(std::make_unique<Implementation>(this))
{
}

vtkVoxelRayTracedLinesMapper::~vtkVoxelRayTracedLinesMapper() = default;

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
  return this->Impl->LastExtent().automaticRadius;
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
    { "TileEntries", report.tileEntries }, { "Samples", report.samples },
    { "PixelStride", report.pixelStride }, { "UploadedBytes", report.traffic.uploadedBytes },
    { "Flushes", report.traffic.flushes }, { "BlockingReads", report.traffic.blockingReads },
    { "Allocations", report.traffic.allocations }, { "Compilations", report.traffic.compilations },
    { "HostSeconds", report.hostSeconds }, { "RaySteps", report.work.steps },
    { "RayEntries", report.work.entries }, { "RayTests", report.work.tests },
    { "RayHits", report.work.hits }, { "ShadedCells", report.shadedCells } };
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

std::string vtkVoxelRayTracedLinesMapper::GetFramePlan()
{
  const vrtl::FrameReport report = this->Impl->Report();
  return report.boxes > 0 ? report.plan.Text() : "";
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
