#ifndef vrtl_Frame_Progress_h
#define vrtl_Frame_Progress_h

#include "Rendering/Scene/Scene.h"

#include <vtkCommand.h>
#include <vtkMapper.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>

#include <algorithm>

namespace vrtl
{

/// Has a scene's first mapper report the progress of a frame that shows new lines, or traces many
/// samples. Frames in which lines only move, or a few come or go, report nothing, since a progress
/// bar would slow them.
class Progress
{
public:
  /// The progress that is reported after each step of such a frame.
  static constexpr double Begun = 0.1;
  static constexpr double Uploaded = 0.3;
  static constexpr double Voxelized = 0.55;
  static constexpr double Listed = 0.8;
  static constexpr double Shaded = 0.9;
  static constexpr double Traced = 1;

  Progress(vtkOpenGLRenderWindow* target, const Scene& shown)
    : window(target)
    , scene(shown)
  {
  }

  void BeginFrame()
  {
    const auto [fewer, more] = std::minmax({ vertexCount, scene.vertexCount });
    vertexCount = scene.vertexCount;
    reported = 8 * (more - fewer) > more ? 0 : Traced;
    Reach(Begun);
  }

  void Reach(double share)
  {
    if (share > reported)
    {
      reported = share;
      Report(share, nullptr);
    }
  }

  void ReachInSamples(double share) const { Report(share, "Smoothing tubes"); }

private:
  void Report(double share, const char* text) const
  {
    vtkMapper* mapper = scene.sources.front().mapper;
    if (!mapper || !mapper->HasObserver(vtkCommand::ProgressEvent))
    {
      return;
    }
    mapper->SetProgressText(text);
    // To repaint a progress bar, Qt takes another context, and may draw with this one.
    window->GetState()->Push();
    mapper->UpdateProgress(share);
    window->MakeCurrent();
    window->GetState()->Pop();
  }

  vtkOpenGLRenderWindow* window;
  const Scene& scene;
  std::size_t vertexCount = 0;
  double reported = Traced;
};

}

#endif
