// Prints the seconds that Embree takes for the first hits of a 1920 x 1080 frame, and to build its
// hierarchy again after the points move. Arguments: a .tck file and the radius.
#include "Common/Stopwatch.h"
#include "Testing/Support/EmbreeScene.h"
#include "vtkTCKReader.h"

#include <vtkMath.h>

#include <atomic>
#include <functional>
#include <iostream>
#include <thread>

namespace vrtl
{
namespace
{

constexpr int Width = 1920;
constexpr int Height = 1080;

/// Returns the pixels covered.
int TraceFrame(const test::EmbreeScene& scene)
{
  const Vec3 eye = { -200, 170, 60 };
  const Vec3 forward = Normalized(-1.0 * eye);
  const Vec3 right = Normalized({ forward[1], -forward[0], 0 });
  Vec3 up{};
  vtkMath::Cross(right.data(), forward.data(), up.data());
  const double pixel = 2 * std::tan(vtkMath::Pi() / 12) / Height;
  std::atomic<int> nextRow = 0;
  std::atomic<int> covered = 0;
  const auto traceRows = [&]
  {
    for (int y = nextRow++; y < Height; y = nextRow++)
    {
      int hits = 0;
      for (int x = 0; x < Width; ++x)
      {
        const Vec3 offset = (x + 0.5 - 0.5 * Width) * right + (y + 0.5 - 0.5 * Height) * up;
        hits += scene.FirstHit(eye, Normalized(forward + pixel * offset)) >= 0;
      }
      covered += hits;
    }
  };
  std::vector<std::thread> threads(std::max(std::thread::hardware_concurrency(), 1U));
  std::generate(threads.begin(), threads.end(), [&] { return std::thread(traceRows); });
  std::for_each(threads.begin(), threads.end(), std::mem_fn(&std::thread::join));
  return covered;
}

}
}

int main(int argc, char** argv)
{
  if (argc != 3)
  {
    std::cerr << "Usage: EmbreeBenchmark FILE.tck RADIUS\n";
    return 2;
  }
  vtkNew<vtkTCKReader> reader;
  reader->SetFileName(argv[1]);
  reader->Update();
  vrtl::test::EmbreeScene scene(reader->GetOutput(), std::stod(argv[2]));
  for (int frame = 0; frame < 3; ++frame)
  {
    const vrtl::Stopwatch building;
    scene.Shift(0.01F);
    const double buildSeconds = building.Seconds();
    const vrtl::Stopwatch tracing;
    const int covered = vrtl::TraceFrame(scene);
    std::cout << buildSeconds << " " << tracing.Seconds() << " " << covered << "\n";
  }
  return 0;
}
