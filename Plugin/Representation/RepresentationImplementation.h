#ifndef vrtl_Plugin_RepresentationImplementation_h
#define vrtl_Plugin_RepresentationImplementation_h

#include "Common/Signature.h"
#include "Highlights.h"
#include "vtkDirectionKeyProp.h"
#include "vtkVoxelRayTracedLinesMapper.h"
#include "vtkVoxelRayTracedLinesRepresentation.h"

#include <vtkDataObjectTree.h>

/// A mapper, and what its block attributes were made from.
struct vtkVoxelRayTracedLinesRepresentation::Blocks
{
  vtkNew<vtkVoxelRayTracedLinesMapper> mapper;
  vrtl::Signature attributes;
};

struct vtkVoxelRayTracedLinesRepresentation::Implementation
{
  /// Draws what the view delivers, which need not be this process's own data.
  Blocks drawn;
  /// Never draws: it gives the bounds of the tubes round this process's own data.
  Blocks measured;
  vtkTimeStamp blockChanges;
  vrtl::Highlights highlights;
  vtkNew<vtkDirectionKeyProp> key;

  vrtl::Signature exchange;
  vtkSmartPointer<vtkDataObjectTree> exchanged;
  bool awaitsData = false;
  bool isDistributed = false;
  bool hasOpacityArray = false;
  bool hasPatternArray = false;
  std::string summary;
};

#endif
