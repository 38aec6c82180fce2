// Prints the seconds that Embree takes for the first hits of a frame, and to build its hierarchy
// again after the points move.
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

struct Camera
{
  int width;
  int height;
  Vec3 eye;
  Vec3 target;
};

/// Returns the pixels covered.
int TraceFrame(const test::EmbreeScene& scene, const Camera& camera)
{
  const Vec3 forward = Normalized(camera.target - camera.eye);
  const Vec3 right = Normalized({ forward[1], -forward[0], 0 });
  Vec3 up{};
  vtkMath::Cross(right.data(), forward.data(), up.data());
  const double pixel = 2 * std::tan(vtkMath::Pi() / 12) / camera.height;
  std::atomic<int> nextRow = 0;
  std::atomic<int> covered = 0;
  const auto traceRows = [&]
  {
    for (int y = nextRow++; y < camera.height; y = nextRow++)
    {
      int hits = 0;
      for (int x = 0; x < camera.width; ++x)
      {
        const Vec3 offset =
          (x + 0.5 - 0.5 * camera.width) * right + (y + 0.5 - 0.5 * camera.height) * up;
        hits += scene.FirstHit(camera.eye, Normalized(forward + pixel * offset)) >= 0;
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
  if (argc != 11)
  {
    std::cerr << "Usage: EmbreeBenchmark FILE.tck RADIUS WIDTH HEIGHT EYE-XYZ TARGET-XYZ\n";
    return 2;
  }
  vtkNew<vtkTCKReader> reader;
  reader->SetFileName(argv[1]);
  reader->Update();
  const auto point = [argv](int first)
  {
    return vrtl::Vec3{ std::stod(argv[first]), std::stod(argv[first + 1]),
      std::stod(argv[first + 2]) };
  };
  const vrtl::Camera camera = { std::stoi(argv[3]), std::stoi(argv[4]), point(5), point(8) };
  vrtl::test::EmbreeScene scene(reader->GetOutput(), std::stod(argv[2]));
  for (int frame = 0; frame < 3; ++frame)
  {
    const vrtl::Stopwatch building;
    scene.Shift(0.01F);
    const double buildSeconds = building.Seconds();
    const vrtl::Stopwatch tracing;
    const int covered = vrtl::TraceFrame(scene, camera);
    std::cout << buildSeconds << " " << tracing.Seconds() << " " << covered << "\n";
  }
  return 0;
}
