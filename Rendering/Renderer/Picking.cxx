#include "Picking.h"

#include <vtkCellData.h>
#include <vtkHardwareSelector.h>
#include <vtkPointData.h>

namespace vrtl
{
namespace
{

/// In the block pass, marks a pixel that shows a tube of an actor that has other cells too.
constexpr vtkIdType TubeMark = 0x800000;

vtkIdType Translate(vtkFieldData* data, const std::string& name, vtkIdType id, vtkIdType otherwise)
{
  vtkDataArray* array = data->GetArray(name.c_str());
  return array && id < array->GetNumberOfTuples()
    ? static_cast<vtkIdType>(array->GetComponent(id, 0))
    : otherwise;
}

vtkIdType IdOf(vtkHardwareSelector* selector, const Scene& scene, std::uint32_t hit)
{
  const std::size_t segment = hit & ~NEAR_SECOND_POINT;
  const PlacedSet& placed = scene.SetOf(segment);
  const Source& source = scene.sources[placed.source];
  const LineSet& set = *placed.lines;
  const std::size_t vertex = segment - placed.firstVertex;
  const vtkIdType point = set.PointId(vertex + ((hit & NEAR_SECOND_POINT) != 0 ? 1 : 0));
  const vtkIdType cell = set.CellId(set.LineOf(vertex));
  vtkPointData* pointData = set.Data()->GetPointData();
  vtkCellData* cellData = set.Data()->GetCellData();
  switch (selector->GetCurrentPass())
  {
    case vtkHardwareSelector::COMPOSITE_INDEX_PASS:
      return Translate(cellData, source.idArrays.blocks, cell, set.flatIndex) |
        (source.hasOtherCells ? TubeMark : 0);
    case vtkHardwareSelector::POINT_ID_LOW24:
      return Translate(pointData, source.idArrays.points, point, point);
    case vtkHardwareSelector::POINT_ID_HIGH24:
      return Translate(pointData, source.idArrays.points, point, point) >> 24U;
    case vtkHardwareSelector::CELL_ID_LOW24:
      return Translate(cellData, source.idArrays.cells, cell, cell);
    case vtkHardwareSelector::CELL_ID_HIGH24:
      return Translate(cellData, source.idArrays.cells, cell, cell) >> 24U;
    default:
      return Translate(pointData, source.idArrays.processes, point, selector->GetProcessID()) + 1;
  }
}

vtkIdType LargestId(vtkFieldData* data, const std::string& name, vtkIdType count)
{
  vtkDataArray* array = data->GetArray(name.c_str());
  return array ? static_cast<vtkIdType>(array->GetRange()[1]) : count;
}

}

void Picking::AnnounceIds(vtkHardwareSelector* selector, const Source& source)
{
  for (const auto& set : source.input->Sets())
  {
    vtkPolyData* data = set->Data();
    selector->UpdateMaximumPointId(
      LargestId(data->GetPointData(), source.idArrays.points, data->GetNumberOfPoints()));
    selector->UpdateMaximumCellId(
      LargestId(data->GetCellData(), source.idArrays.cells, data->GetNumberOfCells()));
  }
}

const Texture* Picking::IdsFor(
  vtkHardwareSelector* selector, const Scene& scene, const Picture& picture)
{
  const int pass = selector->GetCurrentPass();
  if (pass == vtkHardwareSelector::ACTOR_PASS ||
    (pass == vtkHardwareSelector::PROCESS_PASS && !selector->GetUseProcessIdFromData()))
  {
    idsSignature = {};
    return nullptr;
  }
  if (hitsSignature.Replace(picture.signature))
  {
    hits = picture.firstHits.Read<std::array<std::uint32_t, 2>>(GL_RG_INTEGER, GL_UNSIGNED_INT);
  }
  if (idsSignature.Replace(Signature().Add(picture.signature, pass)))
  {
    std::vector<std::uint32_t> colors(hits.size());
    for (std::size_t pixel = 0; pixel < hits.size(); ++pixel)
    {
      if (hits[pixel][1] != NO_SEGMENT)
      {
        colors[pixel] = 0xff000000U | (IdOf(selector, scene, hits[pixel][1]) & 0xffffff);
      }
    }
    ids.Resize(picture.firstHits.Size());
    ids.Write(GL_RGBA, GL_UNSIGNED_INT_8_8_8_8_REV, colors.data());
  }
  return &ids;
}

void Picking::Release()
{
  ids.Release();
  hits = {};
  hitsSignature = {};
  idsSignature = {};
}

std::vector<unsigned int> Picking::PixelsOfOtherCells(
  vtkHardwareSelector* selector, const std::vector<unsigned int>& pixelOffsets)
{
  const unsigned char* raw = selector->GetRawPixelBuffer(vtkHardwareSelector::COMPOSITE_INDEX_PASS);
  unsigned char* blocks = selector->GetPixelBuffer(vtkHardwareSelector::COMPOSITE_INDEX_PASS);
  if (!raw || !blocks)
  {
    return pixelOffsets;
  }
  constexpr unsigned char MarkInBlue = TubeMark >> 16U;
  std::vector<unsigned int> others;
  for (const unsigned int offset : pixelOffsets)
  {
    if ((raw[offset + 2] & MarkInBlue) != 0)
    {
      blocks[offset + 2] &= ~MarkInBlue;
    }
    else
    {
      others.push_back(offset);
    }
  }
  return others;
}

}
