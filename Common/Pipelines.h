#ifndef vrtl_Common_Pipelines_h
#define vrtl_Common_Pipelines_h

#include <vtkAlgorithm.h>

namespace vrtl
{

/// What feeds an algorithm's first input; null if nothing does.
inline vtkAlgorithm* InputOf(vtkAlgorithm* consumer)
{
  const bool hasInput = consumer && consumer->GetNumberOfInputPorts() > 0 &&
    consumer->GetNumberOfInputConnections(0) > 0;
  return hasInput ? consumer->GetInputAlgorithm(0, 0) : nullptr;
}

/// Skips the filter that ParaView puts behind every source.
inline vtkAlgorithm* BeforePostFilter(vtkAlgorithm* algorithm)
{
  while (algorithm && algorithm->IsA("vtkPVPostFilter"))
  {
    algorithm = InputOf(algorithm);
  }
  return algorithm;
}

}

#endif
