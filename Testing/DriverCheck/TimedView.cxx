#include "TimedView.h"

#include "Common/Stopwatch.h"
#include "Compatibility/OpenGL.h"
#include "Process.h"

#include <vtkLightKit.h>

#include <sys/resource.h>

namespace vrtl::test
{

TimedView::TimedView(Data lines, double radius, double opacity)
  : TestView(1920, 1080)
  , data(std::move(lines))
  , tubes(Add(data, radius, opacity).Shade())
{
  // The first keeps a driver from working beside the program, and the second may wait for a screen.
  glDisable(GL_DEBUG_OUTPUT);
  glDisable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
  window->SwapBuffersOff();
  vtkNew<vtkLightKit>()->AddLightsToRenderer(renderer);
  tubes.mapper->ScalarVisibilityOff();
  tubes.mapper->SetTubeColorMode(Mapper::COLOR_BY_DIRECTION);
  Frame();
}

double TimedView::MillisecondsOfFrame() const
{
  const Stopwatch stopwatch;
  window->Render();
  window->WaitForCompletion();
  GiveSignOfLife();
  return 1000 * stopwatch.Seconds();
}

Json::Value TimedView::Measure(const std::function<void()>& change)
{
  const auto frame = [&]
  {
    // To and fro, so that devices which get through more frames see the same.
    Camera()->Azimuth(turns++ % 8 < 4 ? 1 : -1);
    if (change)
    {
      change();
    }
    return MillisecondsOfFrame();
  };
  const auto framesFor = [&](double milliseconds, std::size_t most)
  {
    std::vector<double> times;
    while (milliseconds > 0 && times.size() < most)
    {
      times.push_back(frame());
      milliseconds -= times.back();
    }
    return times;
  };
  // Buffers and programs settle within a few frames, and the device's timers lapse. A frame that
  // compiles takes long on any device, so the first does not count towards the time.
  const bool isSlow = frame() > 1000 && framesFor(1, 1).back() > 1000;
  framesFor(isSlow ? 0 : 200, 6);
  std::vector<double> times = framesFor(isSlow ? 0 : 700, 31);

  // The timers cost a fast device something, so this frame counts only if there is no other.
  Mapper* mapper = Mapper::SafeDownCast(tubes.actor->GetMapper());
  if (mapper)
  {
    mapper->GetFrameTime();
  }
  if (mapper || times.empty())
  {
    times.resize(std::max<std::size_t>(times.size(), 1), frame());
  }
  std::sort(times.begin(), times.end());
  Json::Value row;
  row["ms"] = times[times.size() / 2];
  row["frames"] = Json::UInt64{ times.size() };
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  row["process_mib"] = static_cast<double>(usage.ru_maxrss) / 1024;
  if (!mapper)
  {
    return row;
  }
  for (int pass = 0; pass < Mapper::NUMBER_OF_PASSES; ++pass)
  {
    row["passes_ms"][Mapper::GetPassName(pass)] = 1000 * mapper->GetPassTime(pass);
  }
  row["plan"] = mapper->GetFramePlan();
  row["host_ms"] = 1000 * mapper->GetFrameStatistic("HostSeconds");
  row["device_mib"] = static_cast<double>(mapper->GetDeviceBytes()) / (1U << 20U);
  for (const char* name : { "Allocations", "BlockingReads", "Boxes", "Compilations", "Flushes",
         "ListEntries", "PixelStride", "SegmentsVoxelized", "TileEntries", "UploadedBytes" })
  {
    row["counts"][name] = static_cast<Json::Int64>(mapper->GetFrameStatistic(name));
  }
  return row;
}

Json::Value TimedView::MeasureDynamic()
{
  double shift = 0.05 * tubes.mapper->GetRadius();
  return Measure(
    [&]
    {
      shift = -shift;
      ShiftPoints(data, { shift, shift, shift });
    });
}

}
