#include "vtkVoxelRayTracedLinesRepresentation.h"

#include "Compatibility/GeometryFilter.h"
#include "LineExchange.h"
#include "PureLines.h"
#include "RepresentationImplementation.h"

#include <vtkCommand.h>
#include <vtkCompositeDataDisplayAttributes.h>
#include <vtkDataObjectTree.h>
#include <vtkInformation.h>
#include <vtkInformationRequestKey.h>
#include <vtkMultiProcessController.h>
#include <vtkObjectFactory.h>
#include <vtkPVLODActor.h>
#include <vtkPVRenderView.h>
#include <vtkPVRenderViewDataDeliveryManager.h>
#include <vtkPlane.h>
#include <vtkPolyData.h>
#include <vtkRenderWindow.h>
#include <vtkRenderer.h>

using Self = vtkVoxelRayTracedLinesRepresentation;

namespace
{

int RankCount()
{
  vtkMultiProcessController* controller = vtkMultiProcessController::GetGlobalController();
  return controller ? controller->GetNumberOfProcesses() : 1;
}

/// What ParaView measures for the source. A representation gets a shallow copy of it.
vtkDataObject* SourceOutputOf(vtkAlgorithm* representation)
{
  vtkAlgorithm* copier = representation->GetNumberOfInputConnections(0) > 0
    ? representation->GetInputAlgorithm()
    : nullptr;
  return copier && copier->IsA("vtkPVPostFilter") ? copier->GetInputDataObject(0, 0) : nullptr;
}

}

vtkStandardNewMacro(vtkVoxelRayTracedLinesRepresentation);

Self::vtkVoxelRayTracedLinesRepresentation()
  : Impl(std::make_unique<Implementation>())
{
  this->Mapper->Delete();
  this->Mapper = this->GetTubeMapper();
  this->Mapper->Register(this);
  this->SetupDefaults();
  this->GetTubeMapper()->SetProcessIdArrayName("vtkProcessId");
  this->GetTubeMapper()->SetCompositeIdArrayName("vtkCompositeIndex");
  this->Impl->measured.mapper->ScalarVisibilityOff();
  this->Impl->measured.mapper->JoinCellsOff();
  this->Impl->key->VisibilityOff();
  this->GetTubeMapper()->AddObserver(vtkCommand::ProgressEvent, this, &Self::PassOnProgress);
}

Self::~vtkVoxelRayTracedLinesRepresentation() = default;

vtkVoxelRayTracedLinesMapper* Self::GetTubeMapper()
{
  return this->Impl->drawn.mapper;
}

void Self::PassOnProgress()
{
  double share = this->GetTubeMapper()->GetProgress();
  // A large screenshot is drawn in tiles, row by row.
  if (auto* view = vtkPVView::SafeDownCast(this->GetView()))
  {
    const int* tiles = view->GetRenderWindow()->GetTileScale();
    const double* tile = view->GetRenderWindow()->GetTileViewport();
    share = std::clamp(tile[1] + (tile[0] + share / tiles[0]) / tiles[1], 0.0, 1.0);
  }
  const char* text = this->GetTubeMapper()->GetProgressText();
  this->SetProgressText(text ? text : "Tracing tubes");
  this->UpdateProgress(share);
  this->SetProgressText(nullptr);
}

void Self::SetVisibility(bool visible)
{
  this->Impl->highlights.Lower();
  this->Impl->key->SetVisibility(visible && this->TubeDirectionKey);
  this->Superclass::SetVisibility(visible);
}

bool Self::AddToView(vtkView* view)
{
  if (auto* renderView = vtkPVRenderView::SafeDownCast(view))
  {
    renderView->GetNonCompositedRenderer()->AddViewProp(this->Impl->key);
  }
  return this->Superclass::AddToView(view);
}

bool Self::RemoveFromView(vtkView* view)
{
  if (auto* renderView = vtkPVRenderView::SafeDownCast(view))
  {
    renderView->GetNonCompositedRenderer()->RemoveViewProp(this->Impl->key);
  }
  this->Impl->highlights.Lower();
  return this->Superclass::RemoveFromView(view);
}

int Self::ProcessViewRequest(
  vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo)
{
  if (this->GetVisibility() && request == vtkPVView::REQUEST_UPDATE_LOD())
  {
    this->OfferLevelOfDetail(inInfo);
    return 1;
  }
  if (this->BlockAttrChanged)
  {
    this->Impl->blockChanges.Modified();
  }
  if (this->GetVisibility() && request == vtkPVView::REQUEST_UPDATE())
  {
    this->Impl->awaitsData = this->GetNeedsUpdate();
    if (!this->vtkPVDataRepresentation::ProcessViewRequest(request, inInfo, outInfo))
    {
      return 0;
    }
    if (this->Impl->awaitsData && !vtkPVView::SafeDownCast(this->GetView())->IsCached(this))
    {
      this->ForgetData();
    }
    this->MeasureTubes();
    // The highlight of hovering passes from one source to another.
    this->Impl->highlights.Lower();
  }
  if (!this->Superclass::ProcessViewRequest(request, inInfo, outInfo))
  {
    return 0;
  }
  if (request == vtkPVView::REQUEST_UPDATE())
  {
    vtkPVRenderView::SetOrderedCompositingConfiguration(
      inInfo, this, vtkPVRenderView::USE_DATA_FOR_LOAD_BALANCING);
  }
  else if (request == vtkPVView::REQUEST_RENDER())
  {
    this->PrepareToRender(inInfo);
  }
  return 1;
}

int Self::RequestData(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  this->Impl->awaitsData = false;
  vtkDataObject* input = vtkDataObject::GetData(inputs[0], 0);
  vrtl::CacheRangesOfLeaves(input);
  vrtl::CacheRangesOfLeaves(SourceOutputOf(this));
  // Among several processes lines are moved, and must take their ids with them. A filter of a class
  // that we do not know is left to the superclass.
  auto* filter = vrtl::GeometryFilter::SafeDownCast(this->GeometryFilter);
  const vtkSmartPointer<vtkDataObject> lines =
    filter && RankCount() == 1 ? vrtl::AsPureLines(input) : nullptr;
  if (filter)
  {
    filter->SetPassThroughPointIds(!lines);
    filter->SetPassThroughCellIds(!lines);
  }
  if (lines)
  {
    filter->SetInputDataObject(lines);
    this->MultiBlockMaker->Update();
  }
  // NOLINTNEXTLINE(bugprone-parent-virtual-call): the superclass would filter the input itself
  const int succeeded = lines ? this->vtkPVDataRepresentation::RequestData(request, inputs, outputs)
                              : this->Superclass::RequestData(request, inputs, outputs);
  // The filter adds arrays, and ParaView asks for their ranges too.
  vrtl::CacheRangesOfLeaves(this->MultiBlockMaker->GetOutputDataObject(0));
  return succeeded;
}

void Self::ForgetData()
{
  // A failure before the representation ends the update, and would leave the last data in view.
  this->GeometryFilter->SetInputDataObject(vtkNew<vtkPolyData>());
  this->MultiBlockMaker->Update();
  // The client fetches data only after this event.
  this->InvokeEvent(vtkCommand::UpdateDataEvent);
}

void Self::ShowIn(Blocks& blocks, vtkDataObject* data)
{
  blocks.mapper->SetInputDataObject(data);
  if (data &&
    blocks.attributes.Replace(
      vrtl::Signature().Add(vrtl::TimeOf(data), this->Impl->blockChanges.GetMTime())))
  {
    vtkNew<vtkCompositeDataDisplayAttributes> attributes;
    this->PopulateBlockAttributes(attributes, data);
    blocks.mapper->SetCompositeDataDisplayAttributes(attributes);
  }
}

void Self::MeasureTubes()
{
  this->ShowIn(this->Impl->measured, this->MultiBlockMaker->GetOutputDataObject(0));
  this->Impl->measured.mapper->GetBoundsUnder(this->Actor->GetMatrix(), this->VisibleDataBounds);
  // The superclass then takes these for its own, which know nothing of the radius or of NaN.
  this->VisibleDataBoundsTime.Modified();
}

void Self::OfferLevelOfDetail(vtkInformation* inInfo)
{
  // The lines are their own level of detail, and an interactive frame is sent nothing else. They
  // are not offered again to a client that holds them and draws every frame.
  auto* view = vtkPVRenderView::SafeDownCast(this->GetView());
  if (!view || view->GetUseDistributedRenderingForRender() ||
    !vtkPVView::GetDeliveredPiece(inInfo, this))
  {
    vtkPVView::SetPieceLOD(inInfo, this, vtkPVView::GetPiece(inInfo, this));
  }
}

void Self::PrepareToRender(vtkInformation* inInfo)
{
  auto* view = vtkPVRenderView::SafeDownCast(this->GetView());
  if (!view)
  {
    return;
  }
  const bool interactive = inInfo->Has(vtkPVRenderView::USE_LOD());
  // Where both pieces are at hand the full one is drawn, since going from one to the other would
  // rebuild the scene at each press and release of the mouse.
  vtkDataObject* data = vtkPVView::GetDeliveredPiece(inInfo, this);
  if (interactive &&
    (!data ||
      view->GetUseDistributedRenderingForLODRender() !=
        view->GetUseDistributedRenderingForRender()))
  {
    data = vtkPVView::GetDeliveredPieceLOD(inInfo, this);
  }
  this->Actor->SetEnableLOD(0);
  this->ShowIn(this->Impl->drawn, this->Distribute(view, data, interactive));
  this->GetTubeMapper()->SetSamples(
    std::max(this->TubeSamples, this->Impl->isDistributed ? 1 : this->LeastSamples));
  this->Impl->key->SetVisibility(this->TubeDirectionKey);
  this->ApplySlab();
  this->Impl->highlights.Lift(this->GetView(), this);
}

vtkDataObject* Self::Distribute(vtkPVRenderView* view, vtkDataObject* data, bool interactive)
{
  vtkMultiProcessController* controller = vtkMultiProcessController::GetGlobalController();
  const int ranks = RankCount();
  this->Impl->isDistributed = ranks > 1 && !view->InCaveDisplayMode() &&
    (interactive ? view->GetUseDistributedRenderingForLODRender()
                 : view->GetUseDistributedRenderingForRender());
  auto* delivery = vtkPVRenderViewDataDeliveryManager::SafeDownCast(view->GetDeliveryManager());
  const std::vector<vtkBoundingBox> cuts =
    delivery ? delivery->GetCuts() : std::vector<vtkBoundingBox>();
  auto* tree = vtkDataObjectTree::SafeDownCast(data);
  if (!this->Impl->isDistributed || !view->GetUseOrderedCompositing() || !tree ||
    static_cast<int>(cuts.size()) != ranks)
  {
    this->Impl->exchanged = nullptr;
    this->GetTubeMapper()->Distribute(
      view->GetRenderer(), this->Impl->isDistributed ? controller : nullptr, nullptr);
    return data;
  }

  vrtl::LineExchange exchange;
  exchange.boxes = vrtl::OpenedOutwards(cuts);
  exchange.worldFromData = vrtl::ToMatrix(this->Actor->GetMatrix());
  exchange.worldRadius = vrtl::MedianScale(exchange.worldFromData) *
    this->Impl->measured.mapper->ComputeLargestRadius(controller);
  using Tubes = vtkVoxelRayTracedLinesMapper;
  Tubes* tubes = this->GetTubeMapper();
  exchange.keepsLinesWhole = tubes->GetTubeColorMode() == Tubes::COLOR_BY_ENDPOINTS ||
    (tubes->GetPattern() != Tubes::NO_PATTERN && !this->Impl->hasPatternArray);
  exchange.joinsCells = tubes->GetJoinCells();
  vrtl::Signature signature = vrtl::Signature().Add(vrtl::TimeOf(data), exchange.worldFromData,
    exchange.worldRadius, exchange.keepsLinesWhole, exchange.joinsCells);
  for (const vtkBoundingBox& box : cuts)
  {
    signature.Add(vrtl::Corner(box, 0), vrtl::Corner(box, 7));
  }
  const int changedHere = this->Impl->exchange.Replace(signature) || !this->Impl->exchanged;
  int changed = 0;
  controller->AllReduce(&changedHere, &changed, 1, vtkCommunicator::MAX_OP);
  if (changed)
  {
    this->Impl->exchanged = exchange.Run(tree, controller);
  }
  std::array<double, 6> owned{};
  exchange.boxes[controller->GetLocalProcessId()].GetBounds(owned.data());
  this->GetTubeMapper()->Distribute(view->GetRenderer(), controller, owned.data());
  return this->Impl->exchanged;
}

void Self::ApplySlab()
{
  using namespace vrtl;
  this->Mapper->RemoveAllClippingPlanes();
  const Vec3 normal = Normalized(ToVec3(this->TubeSlabNormal));
  for (int side = -1; this->TubeSlab && side <= 1; side += 2)
  {
    vtkNew<vtkPlane> plane;
    plane->SetNormal((side * normal).data());
    plane->SetOrigin(
      (ToVec3(this->TubeSlabOrigin) - 0.5 * side * std::fmax(this->TubeSlabThickness, 0) * normal)
        .data());
    this->Mapper->AddClippingPlane(plane);
  }
}

bool Self::NeedsOrderedCompositing()
{
  // This must be the same on every process, so it cannot ask the data.
  vtkVoxelRayTracedLinesMapper* mapper = this->GetTubeMapper();
  return this->Superclass::NeedsOrderedCompositing() || this->Impl->hasOpacityArray ||
    this->TubeSamples > 1 || mapper->GetShadowsOnSurfaces() || mapper->GetClearing() > 0 ||
    mapper->GetVoxelDisplayMode() == vtkVoxelRayTracedLinesMapper::OCCUPANCY;
}

void Self::SetRefine(bool refine)
{
  // Compositing by depth alone would lose the soft edges.
  this->GetTubeMapper()->SetRefine(refine && !this->Impl->isDistributed);
}

void Self::SetKeepSamples(bool keep)
{
  this->GetTubeMapper()->SetKeepSamples(keep);
}

int Self::GetSamplesOfLastFrame()
{
  return static_cast<int>(this->GetTubeMapper()->GetFrameStatistic("Samples"));
}

int Self::RefineFor(double seconds)
{
  return this->Impl->isDistributed || this->GetTubeMapper()->RefineFor(seconds);
}

double Self::GetAutomaticRadius()
{
  return this->GetTubeMapper()->GetAutomaticRadius();
}

double Self::SuggestRadius(double size)
{
  return this->Impl->measured.mapper->SuggestRadius(size);
}

const char* Self::GetFrameSummary()
{
  const bool hasDrawn = this->GetTubeMapper()->GetDeviceBytes() > 0;
  this->Impl->summary = hasDrawn ? this->GetTubeMapper()->GetFrameSummary() : "";
  return this->Impl->summary.c_str();
}
