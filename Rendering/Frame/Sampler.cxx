#include "Sampler.h"

#include "Common/Stopwatch.h"

#include <algorithm>
#include <utility>

namespace vrtl
{
namespace
{

constexpr int MaxStride = 8;

/// For rays that would take so many times as long as they may.
int StrideFor(double excess)
{
  return static_cast<int>(std::clamp(std::ceil(std::sqrt(excess)), 1.0, 1.0 * MaxStride));
}

/// The R2 sequence: the centre first, and evenly spread however many are taken.
std::array<double, 2> SampleOffset(int sample)
{
  return { std::fmod(0.5 + 0.7548776662 * sample, 1.0),
    std::fmod(0.5 + 0.5698402910 * sample, 1.0) };
}

/// From a multiple of 8 on, so that the groups of rays line up with the tiles of the view.
PixelRect InTexels(const PixelRect& pixels, int stride)
{
  const int x = pixels[0] / stride / 8 * 8;
  const int y = pixels[1] / stride / 8 * 8;
  return { x, y, (pixels[0] + pixels[2] + stride - 1) / stride - x,
    (pixels[1] + pixels[3] + stride - 1) / stride - y };
}

}

Sampler::Sampler(Device& owner, Pipeline& tracing, const Scene& shown)
  : device(owner)
  , pipeline(tracing)
  , scene(shown)
  , spare(owner)
  , clock(owner)
{
}

void Sampler::BeginFrame(const View& view, double allowedSeconds, bool keepsSamples)
{
  StopRefining();
  keeps = keepsSamples;
  picturesDone = 0;
  const bool moved = camera.Replace(view.Camera());
  interactive = moved && IsDeadline(allowedSeconds);
  clock.BeginFrame(interactive);
  // Part of the time goes elsewhere.
  const double forRays = 0.7 * allowedSeconds;
  const double excess = interactive ? clock.Seconds() / forRays : 0;
  hurried = excess * scene.settings.samples > 1;
  reduced = excess > 1 && scene.Blends() && !scene.settings.showsOccupancy &&
    scene.settings.Uses(LevelOfDetail);
  stride = reduced ? ReducedStride(forRays) : StrideFor(excess);
  if (reduced)
  {
    clock.NoteReduced();
  }
}

int Sampler::ReducedStride(double allowedSeconds) const
{
  // Faint lines blur into fog at a longer stride, so on a slow device they may take longer than is
  // allowed: this share of a still picture's time, up to so many seconds.
  constexpr int SharpStride = 2;
  constexpr double ShareOfStill = 1.0 / 6;
  constexpr double LongestSeconds = 2;
  const double seconds = clock.ReducedSeconds() > 0 ? clock.ReducedSeconds() : clock.Seconds() / 2;
  const double tolerated =
    std::max(std::min(ShareOfStill * clock.Seconds(), LongestSeconds), allowedSeconds);
  return std::max(
    std::min(StrideFor(seconds / allowedSeconds), SharpStride), StrideFor(seconds / tolerated));
}

Signature Sampler::Aim(Rays& rays, const View& view, Signature signature) const
{
  rays.rect = InTexels(
    rays.layer == LAYER_SURFACES ? view.Whole() : view.Cover(pipeline.GetHierarchy().ModelBox()),
    rays.stride);
  rays.whole = rays.rect;
  rays.pictureSize = view.size;
  return signature.Add(pipeline.Look(), view.Camera(), view.lights, rays.stride, rays.layer,
    rays.tracesLight, rays.isReduced, rays.clears, SignatureOf(pipeline.GetHierarchy().All()));
}

const Picture& Sampler::FirstHits(const View& view, int layer)
{
  Rays rays;
  rays.layer = layer;
  rays.clears = layer == LAYER_PICK;
  if (spare.signature.Replace(Aim(rays, view, {})) || spare.samples == 0)
  {
    spare.Clear(view.size);
    spare.stride = 1;
    spare.samples = 1;
    pipeline.TraceSample(view, rays, spare, true);
  }
  return spare;
}

void Sampler::Update(Picture& picture, const View& view, Rays rays, Signature signature, bool more)
{
  const bool surfaces = rays.layer == LAYER_SURFACES;
  rays.stride = stride;
  rays.clears = true;
  rays.isReduced = reduced && rays.layer == LAYER_TRANSLUCENT;
  rays.tracesLight = !interactive &&
    (surfaces ? scene.sources[scene.surfaceShader.value_or(0)].tracesLight : scene.tracesLight);
  const bool same = !picture.signature.Replace(Aim(rays, view, std::move(signature)));
  int samples = hurried || (surfaces && !rays.tracesLight) ? 1 : scene.settings.samples;
  const bool wasAhead = std::exchange(picture.isAhead, false);
  if (same && scene.settings.refines)
  {
    samples = std::clamp(picture.samples + (wasAhead ? 0 : 1), samples, scene.settings.mostSamples);
  }
  else if (same && keeps)
  {
    samples = std::max(picture.samples, samples);
  }
  if (!same || picture.samples == 0 || picture.samples > samples)
  {
    picture.Clear(view.size);
    picture.stride = rays.stride;
    picture.samples = 1;
    picture.seconds = pipeline.TraceSample(
      view, rays, picture, more || samples > 1, surfaces && rays.tracesLight ? nullptr : &clock);
  }
  const Traced traced{ &picture, view, rays };
  const int pictures = static_cast<int>(scene.HasLayer(LAYER_OPAQUE)) +
    static_cast<int>(scene.Blends()) + (scene.surfaceShader ? 1 : 0);
  const bool isLong = !interactive && samples - picture.samples > 1;
  while (picture.samples < samples)
  {
    AddRows(traced, rays.rect[3]);
    if (isLong)
    {
      pipeline.GetProgress().ReachInSamples(
        (picturesDone + 1.0 * picture.samples / samples) / std::max(pictures, picturesDone + 1));
    }
  }
  ++picturesDone;
  if (picture.samples < scene.settings.mostSamples)
  {
    toRefine.push_back(traced);
  }
}

bool Sampler::RefineFor(double seconds)
{
  // The busiest rows take this many times as long as the mean.
  constexpr double Unevenness = 4;
  const Stopwatch stopwatch;
  while (!toRefine.empty())
  {
    const Traced& traced = toRefine.back();
    const double share = std::min(
      1.0, seconds / (Unevenness * std::max(traced.picture->seconds, clock.Seconds()) + 1e-9));
    const int tileRows =
      static_cast<int>(std::max(1.0, std::ceil(share * traced.rays.rect[3] / 8)));
    if (!pipeline.WorkAhead(traced.view) && AddRows(traced, 8 * tileRows))
    {
      traced.picture->isAhead = true;
      toRefine.pop_back();
    }
    // Work that is only queued would pile up in front of the next frame.
    device.Wait([] { glFinish(); });
    if (!(stopwatch.Seconds() < seconds))
    {
      break;
    }
  }
  return toRefine.empty();
}

void Sampler::StopRefining()
{
  toRefine.clear();
  rowsDone = 0;
}

bool Sampler::AddRows(const Traced& traced, int rows)
{
  Picture& picture = *traced.picture;
  const Rays& rays = traced.rays;
  if (rowsDone == 0)
  {
    spare.signature = {};
    spare.Clear(traced.view.size);
  }
  Rays strip = rays;
  // The depths of other surfaces are known only at the centres of the pixels.
  const bool surfaces = rays.layer == LAYER_SURFACES;
  strip.offset = SampleOffset(surfaces ? 0 : picture.samples);
  strip.sample = picture.samples;
  strip.earlier = &picture;
  strip.rect[1] += rowsDone;
  strip.rect[3] = std::min(rows, rays.rect[3] - rowsDone);
  pipeline.TraceSample(traced.view, strip, spare, true);
  rowsDone += strip.rect[3];
  if (rowsDone < rays.rect[3])
  {
    return false;
  }
  rowsDone = 0;
  ++picture.samples;
  const PassTimer::Scope scope(pipeline.Timer(), Pass::Trace);
  Kernel(device, "Trace/accumulate.comp")
    .With(picture)
    .Set("tracedPixels", rays.rect)
    .Set("weight", 1.0 / picture.samples)
    .Set("countsSamples", surfaces)
    .Bind("sampleColors", spare.colors)
    .Bind("sampleHits", spare.firstHits)
    .Run(rays.Threads(), 4);
  return true;
}

}
