// The setters that pass a property on to the mappers.

#include "RepresentationImplementation.h"

using Self = vtkVoxelRayTracedLinesRepresentation;

namespace
{

/// What ParaView's array menus call no array.
const char* ArrayOrNull(const char* name)
{
  return name && *name && std::string(name) != "None" ? name : nullptr;
}

}

void Self::SetArrayIdNames(const char* pointArray, const char* cellArray)
{
  this->GetTubeMapper()->SetPointIdArrayName(pointArray ? pointArray : "vtkOriginalPointIds");
  this->GetTubeMapper()->SetCellIdArrayName(cellArray ? cellArray : "vtkOriginalCellIds");
}

void Self::SetTubeRadius(double radius)
{
  this->GetTubeMapper()->SetRadius(radius);
  this->Impl->measured.mapper->SetRadius(radius);
}

void Self::SetTubeRadiusMode(int mode)
{
  this->GetTubeMapper()->SetRadiusMode(mode);
  this->Impl->measured.mapper->SetRadiusMode(mode);
}

void Self::SetTubeRadiusArray(int, int, int, int association, const char* name)
{
  this->GetTubeMapper()->SetRadiusArray(association, ArrayOrNull(name));
  this->Impl->measured.mapper->SetRadiusArray(association, ArrayOrNull(name));
}

void Self::SetTubeOpacityArray(int, int, int, int association, const char* name)
{
  this->Impl->hasOpacityArray = ArrayOrNull(name) != nullptr;
  this->GetTubeMapper()->SetOpacityArray(association, ArrayOrNull(name));
}

void Self::SetTubeThresholdArray(int, int, int, int association, const char* name)
{
  this->GetTubeMapper()->SetThresholdArray(association, ArrayOrNull(name));
}

void Self::SetTubeThresholdRange(double low, double high)
{
  this->GetTubeMapper()->SetThresholdRange(low, high);
}

void Self::SetTubeImportance(double importance)
{
  this->GetTubeMapper()->SetImportance(importance);
}

void Self::SetTubeImportanceArray(int, int, int, int association, const char* name)
{
  this->GetTubeMapper()->SetImportanceArray(association, ArrayOrNull(name));
}

void Self::SetTubeImportanceRange(double low, double high)
{
  this->GetTubeMapper()->SetImportanceRange(low, high);
}

void Self::SetTubeClearing(double clearing)
{
  this->GetTubeMapper()->SetClearing(clearing);
}

void Self::SetTubePattern(int pattern)
{
  this->GetTubeMapper()->SetPattern(pattern);
}

void Self::SetTubePatternArray(int, int, int, int association, const char* name)
{
  this->Impl->hasPatternArray = ArrayOrNull(name) != nullptr;
  this->GetTubeMapper()->SetPatternArray(association, ArrayOrNull(name));
}

void Self::SetTubePatternLength(double length)
{
  this->GetTubeMapper()->SetPatternLength(length);
}

void Self::SetTubePatternOffset(double periods)
{
  this->GetTubeMapper()->SetPatternOffset(periods);
}

void Self::SetTubeDirectionKeyLabels(int labels)
{
  this->Impl->key->SetLabels(labels);
}

void Self::SetTubeEnds(int ends)
{
  this->GetTubeMapper()->SetEnds(ends);
}

void Self::SetTubeJoinCells(bool join)
{
  this->GetTubeMapper()->SetJoinCells(join);
}

void Self::SetTubeColorMode(int mode)
{
  this->GetTubeMapper()->SetTubeColorMode(mode);
}

void Self::SetTubeAmbientOcclusion(double strength)
{
  this->GetTubeMapper()->SetAmbientOcclusion(strength);
}

void Self::SetTubeShadows(double strength)
{
  this->GetTubeMapper()->SetShadows(strength);
}

void Self::SetTubeLighting(int lighting)
{
  this->GetTubeMapper()->SetLighting(lighting);
}

void Self::SetTubeShadowsOnSurfaces(bool shades)
{
  this->GetTubeMapper()->SetShadowsOnSurfaces(shades);
}

void Self::SetTubeFillLight(double strength)
{
  this->GetTubeMapper()->SetFillLight(strength);
}

void Self::SetTubeBrightness(double brightness)
{
  this->GetTubeMapper()->SetBrightness(brightness);
}

void Self::SetTubeMinimumWidth(double pixels)
{
  this->GetTubeMapper()->SetMinimumWidth(pixels);
}

void Self::SetTubeHalo(double share)
{
  this->GetTubeMapper()->SetHalo(share);
}

void Self::SetTubeHaloColor(double red, double green, double blue)
{
  this->GetTubeMapper()->SetHaloColor(red, green, blue);
}

void Self::SetTubeSamples(int samples)
{
  this->TubeSamples = samples;
  this->GetTubeMapper()->SetSamples(samples);
}

void Self::SetTubeSharedScene(bool shared)
{
  this->GetTubeMapper()->SetSharedScene(shared);
}

void Self::SetTubeOpacityFunction(vtkPiecewiseFunction* function)
{
  this->GetTubeMapper()->SetOpacityFunction(function);
}

void Self::SetVoxelResolution(int resolution)
{
  this->GetTubeMapper()->SetVoxelResolution(resolution);
}

void Self::SetVoxelCulling(bool culling)
{
  this->GetTubeMapper()->SetVoxelCulling(culling);
}

void Self::SetVoxelTraversal(int traversal)
{
  this->GetTubeMapper()->SetVoxelTraversal(traversal);
}

void Self::SetVoxelDisplayMode(int mode)
{
  this->GetTubeMapper()->SetVoxelDisplayMode(mode);
}

void Self::SetVoxelMemoryLimit(int mebibytes)
{
  this->GetTubeMapper()->SetVoxelMemoryLimit(mebibytes);
}
