#include "Source.h"

#include <vtkActor.h>
#include <vtkProperty.h>

#include <algorithm>

namespace vrtl
{
namespace
{

/// vtkProperty clamps its values but lets NaN through.
double OrZero(double value)
{
  return std::isnan(value) ? 0 : value;
}

}

void Source::ReadActor(vtkActor* actor, vtkMatrix4x4* matrix)
{
  property = actor->GetProperty();
  worldFromData = ToMatrix(matrix ? matrix : actor->GetMatrix());
  pickable = actor->GetPickable();
  forcedOpaque = actor->GetForceOpaque();
  forcedTranslucent = !forcedOpaque && actor->GetForceTranslucent();

  material.diffuseColor = ToVec3(property->GetDiffuseColor());
  material.ambientColor = ToVec3(property->GetAmbientColor());
  material.specularColor = ToVec3(property->GetSpecularColor());
  material.opacity = OrZero(property->GetOpacity());
  material.ambient = OrZero(property->GetAmbient());
  material.diffuse = OrZero(property->GetDiffuse());
  material.specular = OrZero(property->GetSpecular());
  material.specularPower = OrZero(property->GetSpecularPower());
  if (!property->GetLighting())
  {
    // VTK adds the two colours and applies no light.
    const double sum = material.ambient + material.diffuse;
    const double diffuseShare = sum > 0 ? material.diffuse / sum : 0;
    material.ambientColor =
      (1 - diffuseShare) * material.ambientColor + diffuseShare * material.diffuseColor;
    material.ambient = sum;
    material.diffuse = 0;
    material.specular = 0;
  }
}

}
