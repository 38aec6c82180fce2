// The setters that pass a property on to the mappers.

#include "RepresentationImplementation.h"

#include <vtkClientServerInterpreter.h>
#include <vtkClientServerInterpreterInitializer.h>
#include <vtkClientServerStream.h>

using Self = vtkVoxelRayTracedLinesRepresentation;

namespace
{

/// What ParaView's array menus call no array.
const char* ArrayOrNull(const char* name)
{
  return name && *name && std::string(name) != "None" ? name : nullptr;
}

template <typename... Values>
void Invoke(vtkObjectBase* mapper, const char* setter, Values... values)
{
  vtkClientServerStream stream;
  stream << vtkClientServerStream::Invoke << mapper << setter;
  (stream << ... << values) << vtkClientServerStream::End;
  if (!vtkClientServerInterpreterInitializer::GetGlobalInterpreter()->ProcessStream(stream))
  {
    vtkGenericWarningMacro(<< "The mapper has no setter " << setter << " for such values.");
  }
}

}

void Self::ForwardInt(const char* setter, int value)
{
  Invoke(this->GetTubeMapper(), setter, value);
}

void Self::ForwardDoubles(const char* setter, double value)
{
  Invoke(this->GetTubeMapper(), setter, value);
}

void Self::ForwardDoubles(const char* setter, double first, double second)
{
  Invoke(this->GetTubeMapper(), setter, first, second);
}

void Self::ForwardDoubles(const char* setter, double first, double second, double third)
{
  Invoke(this->GetTubeMapper(), setter, first, second, third);
}

void Self::ForwardArray(const char* setter, int, int, int, int association, const char* name)
{
  Invoke(this->GetTubeMapper(), setter, association, ArrayOrNull(name));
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

void Self::SetTubePatternArray(int, int, int, int association, const char* name)
{
  this->Impl->hasPatternArray = ArrayOrNull(name) != nullptr;
  this->GetTubeMapper()->SetPatternArray(association, ArrayOrNull(name));
}

void Self::SetTubeDirectionKeyLabels(int labels)
{
  this->Impl->key->SetLabels(labels);
}

void Self::SetTubeSamples(int samples)
{
  this->TubeSamples = samples;
  this->GetTubeMapper()->SetSamples(samples);
}

void Self::SetTubeOpacityFunction(vtkPiecewiseFunction* function)
{
  this->GetTubeMapper()->SetOpacityFunction(function);
}
