#include "Merging.h"

#include "Common/Groups.h"
#include "Common/Tractography.h"
#include "IO/MRtrix/MRtrixFile.h"
#include "IO/Saving/Fingerprint.h"
#include "IO/TRX/TRXArchive.h"

#include <vtkFieldData.h>

#include <map>

namespace vrtl
{
namespace
{

using Texts = std::vector<std::string>;

void ReplaceTexts(vtkDataObject* whole, const char* name, const Texts& texts)
{
  whole->GetFieldData()->RemoveArray(name);
  if (!texts.empty())
  {
    AttachTexts(whole, name, texts);
  }
}

bool Has(const Texts& texts, const std::string& text)
{
  return std::find(texts.begin(), texts.end(), text) != texts.end();
}

Texts TextsOfAny(const Parts& parts, const char* name)
{
  Texts all;
  for (vtkDataSet* part : parts)
  {
    for (const std::string& text : TextsOf(part, name))
    {
      all.insert(all.end(), Has(all, text) ? 0 : 1, text);
    }
  }
  return all;
}

Texts TextsOfEvery(const Parts& parts, const char* name)
{
  Texts common = TextsOf(parts.front(), name);
  for (vtkDataSet* part : parts)
  {
    const Texts own = TextsOf(part, name);
    common.erase(std::remove_if(common.begin(), common.end(),
                   [&](const std::string& text) { return !Has(own, text); }),
      common.end());
  }
  return common;
}

Texts SideFilesOf(const Parts& parts, Notes& notes)
{
  Texts all;
  std::map<std::string, std::string> contents;
  for (vtkDataSet* part : parts)
  {
    const Texts own = TextsOf(part, trx::SideFilesArray);
    for (std::size_t index = 0; index + 1 < own.size(); index += 2)
    {
      if (const auto [found, isNew] = contents.emplace(own[index], own[index + 1]); isNew)
      {
        all.insert(all.end(), { own[index], own[index + 1] });
      }
      else if (found->second != own[index + 1])
      {
        notes.push_back(
          "the inputs differ in their side file " + own[index] + ", so the first's is kept.");
      }
    }
  }
  return all;
}

/// A .trk file holds its matrix as floats.
bool AreAlike(const SpatialReference& one, const SpatialReference& other)
{
  return one.dimensions == other.dimensions &&
    std::equal(one.rasFromVoxel.begin(), one.rasFromVoxel.end(), other.rasFromVoxel.begin(),
      [](double a, double b) { return std::abs(a - b) <= 1e-4; });
}

void JoinReferences(const Parts& parts, vtkDataObject* whole)
{
  std::optional<SpatialReference> first;
  const Texts earlier = TextsOfAny(parts, MixedReferencesArray);
  bool differ = Has(earlier, ReferencesDiffer);
  bool lack = Has(earlier, ReferencesLack);
  for (vtkDataSet* part : parts)
  {
    const std::optional<SpatialReference> own = SpatialReference::Of(part);
    first = first ? first : own;
    lack = lack || !own;
    differ = differ || (own && !AreAlike(*own, *first));
  }
  if (first)
  {
    first->AttachTo(whole);
  }
  ReplaceTexts(whole, MixedReferencesArray,
    first && (differ || lack) ? Unlisted({ differ ? ReferencesDiffer : ReferencesLack }) : Texts());
}

void JoinSpaces(const Parts& parts, vtkDataObject* whole)
{
  const auto inLPS = std::count_if(parts.begin(), parts.end(), SaysLPS);
  if (inLPS > 0 || Has(TextsOfAny(parts, SpaceArray), MixedSpaces))
  {
    AttachTexts(
      whole, SpaceArray, { static_cast<std::size_t>(inLPS) == parts.size() ? "LPS" : MixedSpaces });
  }
}

void JoinFingerprints(const Parts& parts, vtkDataObject* whole)
{
  whole->GetFieldData()->RemoveArray(Fingerprint::ArrayName);
  Fingerprint all;
  for (vtkDataSet* part : parts)
  {
    const std::optional<Fingerprint> own = Fingerprint::AsRead(part);
    if (!own)
    {
      return;
    }
    all.Append(*own);
  }
  all.AttachTo(whole);
}

}

void JoinFields(const Parts& parts, vtkDataObject* whole, Notes& notes)
{
  // Lines that are not there have no say in where the others lie.
  Parts filled;
  std::copy_if(parts.begin(), parts.end(), std::back_inserter(filled),
    [](vtkDataSet* part) { return part->GetNumberOfCells() > 0; });
  filled = filled.empty() ? parts : filled;

  for (vtkDataSet* part : filled)
  {
    vtkFieldData* fields = part->GetFieldData();
    for (int index = 0; index < fields->GetNumberOfArrays(); ++index)
    {
      const std::string name = fields->GetArrayName(index) ? fields->GetArrayName(index) : "";
      if (name == groups::NamesArray || groups::OwnerOf(name.c_str()) ||
        (name == FormatArray && !IsTractography(whole)))
      {
        whole->GetFieldData()->AddArray(fields->GetAbstractArray(index));
      }
    }
  }
  JoinSpaces(filled, whole);
  JoinReferences(filled, whole);
  JoinFingerprints(filled, whole);
  ReplaceTexts(whole, MRtrixFile::HeaderArray, TextsOfEvery(filled, MRtrixFile::HeaderArray));
  ReplaceTexts(whole, trx::HeaderArray, TextsOfAny(filled, trx::HeaderArray));
  ReplaceTexts(whole, trx::MembersArray, TextsOfAny(filled, trx::MembersArray));
  ReplaceTexts(whole, trx::SideFilesArray, SideFilesOf(filled, notes));
}

}
