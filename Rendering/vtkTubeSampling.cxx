#include "vtkTubeSampling.h"

#include "Renderer/Props.h"
#include "vtkVoxelRayTracedLinesMapper.h"

#include <vtkActor.h>
#include <vtkCollectionRange.h>
#include <vtkCommand.h>
#include <vtkInformation.h>
#include <vtkInformationIntegerKey.h>
#include <vtkObjectFactory.h>
#include <vtkRenderWindow.h>
#include <vtkRenderWindowInteractor.h>
#include <vtkRenderer.h>
#include <vtkRendererCollection.h>

#include <algorithm>

namespace
{

using Tubes = vtkVoxelRayTracedLinesMapper;

/// With fewer, ray-traced light is grainy.
constexpr int SamplesForTracedLight = 16;
constexpr double SliceSeconds = 0.04;

}

vtkStandardNewMacro(vtkTubeSampling);
vtkInformationKeyMacro(vtkTubeSampling, STILL_SAMPLES, Integer);

vtkTubeSampling::~vtkTubeSampling()
{
  this->StopTimer();
}

void vtkTubeSampling::Follow(vtkRenderWindow* window, int multiSamples)
{
  if (!window || this->Window)
  {
    return;
  }
  this->Window = window;
  this->AskedSamples = multiSamples;
  this->LeftSamples = window->GetMultiSamples();
  // These observers hold this object weakly.
  window->AddObserver(vtkCommand::StartEvent, this, &vtkTubeSampling::OnStart);
  window->AddObserver(vtkCommand::EndEvent, this, &vtkTubeSampling::OnEnd);
}

vtkTubeSampling::Wanted vtkTubeSampling::FindWanted() const
{
  Wanted wanted;
  const auto add = [&](vtkActor* actor, vtkMatrix4x4*)
  {
    Tubes* tubes = Tubes::SafeDownCast(actor->GetMapper());
    if (tubes && tubes->GetInformation()->Has(STILL_SAMPLES()))
    {
      const int least =
        tubes->GetLighting() == Tubes::RAY_TRACED_LIGHTING ? SamplesForTracedLight : 1;
      const int own = tubes->GetInformation()->Get(STILL_SAMPLES());
      wanted.emplace_back(tubes, own > 0 ? own : std::clamp(this->AskedSamples, least, 64));
    }
  };
  for (vtkRenderer* renderer : vtk::Range(this->Window->GetRenderers()))
  {
    for (vtkProp* prop : vrtl::VisibleProps(renderer))
    {
      vrtl::ForActors(prop, add);
    }
  }
  return wanted;
}

void vtkTubeSampling::SuitMultiSamples()
{
  const int samples = this->Window->GetMultiSamples();
  this->AskedSamples = samples == this->LeftSamples ? this->AskedSamples : samples;
  const auto renderers = vtk::Range(this->Window->GetRenderers());
  const bool peels = std::any_of(renderers.begin(), renderers.end(),
    [](vtkRenderer* renderer) { return renderer->GetUseDepthPeeling(); });
  if (std::exchange(this->WasPeeling, peels) || peels)
  {
    this->Window->SetMultiSamples(peels ? 0 : this->AskedSamples);
  }
}

void vtkTubeSampling::OnStart()
{
  if (this->IsRefining)
  {
    return;
  }
  this->StopTimer();
  this->SuitMultiSamples();
  vtkRenderWindowInteractor* interactor = this->Window->GetInteractor();
  const bool isDragging =
    interactor && this->Window->GetDesiredUpdateRate() > interactor->GetStillUpdateRate();
  if (std::exchange(this->WasDragging, isDragging) && !isDragging && interactor &&
    this->RefinesWhenIdle)
  {
    if (std::exchange(this->Interactor, interactor) != interactor)
    {
      // Before the program's own observers, which may take any timer for theirs.
      interactor->AddObserver(vtkCommand::TimerEvent, this, &vtkTubeSampling::OnTimer, 100);
    }
    this->Refined.clear();
    this->Timer = interactor->CreateRepeatingTimer(1);
  }
  for (const auto& [tubes, samples] : this->FindWanted())
  {
    tubes->SetSamples(isDragging || this->Timer != 0 ? 1 : samples);
  }
}

void vtkTubeSampling::OnEnd()
{
  this->LeftSamples = this->Window->GetMultiSamples();
}

bool vtkTubeSampling::OnTimer(vtkObject*, unsigned long, void* timer)
{
  // Some applications do not say which timer it is.
  const bool isOurs = this->Timer != 0 && timer && *static_cast<int*>(timer) == this->Timer;
  if (this->Window && (isOurs || (this->Timer != 0 && !timer)))
  {
    this->Refine();
  }
  return isOurs;
}

void vtkTubeSampling::Refine()
{
  const Wanted wanted = this->FindWanted();
  const auto lacks = [](const Wanted::value_type& one)
  {
    const double samples = one.first->GetFrameStatistic("Samples");
    return samples > 0 && samples < one.second;
  };
  if (std::none_of(wanted.begin(), wanted.end(), lacks))
  {
    this->StopTimer();
    return;
  }
  if (!std::all_of(wanted.begin(), wanted.end(),
        [&](const auto& one) { return !lacks(one) || one.first->RefineFor(SliceSeconds); }))
  {
    return;
  }
  for (const auto& [tubes, samples] : wanted)
  {
    // One that has all its rays keeps them, and would otherwise trace another.
    const bool isDone = tubes->GetFrameStatistic("Samples") >= samples;
    tubes->SetRefine(!isDone);
    tubes->SetSamples(isDone ? samples : 1);
  }
  this->IsRefining = true;
  this->Window->Render();
  this->IsRefining = false;
  std::vector<double> refined;
  // An observer of the frame may have removed some.
  for (const auto& [tubes, samples] : this->FindWanted())
  {
    tubes->RefineOff();
    refined.push_back(tubes->GetFrameStatistic("Samples"));
  }
  // A driver that has rejected the shader for smooth edges gives no further rays.
  if (std::exchange(this->Refined, refined) == refined)
  {
    this->StopTimer();
  }
}

void vtkTubeSampling::StopTimer()
{
  if (const int timer = std::exchange(this->Timer, 0); timer != 0 && this->Interactor)
  {
    this->Interactor->DestroyTimer(timer);
  }
}
