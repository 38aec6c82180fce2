#include "LineTables.h"

#include "Shaders/constants.h"

namespace vrtl
{
namespace
{

/// Gathers words that lie end to end into few writes.
class WordWriter
{
public:
  explicit WordWriter(Buffer& target)
    : buffer(target)
    , wordsPerTexel(TexelBytes(target.Format()) / 4)
  {
  }

  /// Where to append the words that go from this texel on.
  std::vector<std::uint32_t>& At(std::size_t texel)
  {
    constexpr std::size_t BatchWords = std::size_t{ 1 } << 19U;
    if (texel != first + words.size() / wordsPerTexel || words.size() >= BatchWords)
    {
      Flush();
      first = texel;
    }
    return words;
  }

  void Flush()
  {
    buffer.Write(first, words.size() / wordsPerTexel, words.data());
    words.clear();
  }

private:
  Buffer& buffer;
  std::size_t wordsPerTexel;
  std::size_t first = 0;
  std::vector<std::uint32_t> words;
};

}

std::size_t LineTables::BytesFor(const Scene& scene)
{
  return 4 * scene.vertexCount +
    (scene.lineCount + scene.sets.size()) * (scene.HasJunctions() ? 40 : 8);
}

void LineTables::Run(const Scene& scene, const Stale& stale)
{
  texelsPerLine = scene.HasJunctions() ? 3 : 1;
  ResizeForSets(vertexLines, scene.capacity.vertices, scene, stale.vertexLines);
  ResizeForSets(lines, scene.capacity.lines * texelsPerLine, scene, stale.lines);
  SendVertexLines(stale.vertexLines);
  SendLines(stale.lines);
  if (!stale.points.empty())
  {
    SendJoints(stale.points);
  }
}

void LineTables::Provide(Kernel& kernel) const
{
  kernel.Bind("vertexLines", vertexLines).Bind("lines", lines).Set("texelsPerLine", texelsPerLine);
}

void LineTables::SendVertexLines(const Stale::Sets& sets)
{
  WordWriter writer(vertexLines);
  for (const PlacedSet* set : sets)
  {
    const std::vector<std::uint32_t>& starts = set->lines->LineStarts();
    for (std::size_t line = 0; line < set->lines->LineCount(); ++line)
    {
      std::vector<std::uint32_t>& words = writer.At(set->firstVertex + starts[line]);
      words.insert(words.end(), starts[line + 1] - starts[line], set->firstLine + line);
    }
  }
  writer.Flush();
}

void LineTables::SendLines(const Stale::Sets& sets)
{
  WordWriter writer(lines);
  for (const PlacedSet* set : sets)
  {
    const std::vector<Junctions::Tube>& tubes = set->lines->GetJunctions().tubes;
    const std::vector<std::uint32_t>& starts = set->lines->LineStarts();
    const auto first = static_cast<std::uint32_t>(set->firstVertex);
    for (std::size_t line = 0; line < starts.size(); ++line)
    {
      std::vector<std::uint32_t>& words = writer.At((set->firstLine + line) * texelsPerLine);
      words.insert(words.end(), { first + starts[line], static_cast<std::uint32_t>(set->slot) });
      if (texelsPerLine > 1)
      {
        const std::array<std::uint32_t, 2> ends = { starts[line],
          starts[std::min(line + 1, starts.size() - 1)] - 1 };
        const Junctions::Tube tube =
          line < tubes.size() ? tubes[line] : Junctions::Tube{ ends[0], ends[1], ends };
        words.insert(words.end(),
          { first + tube.firstVertex, first + tube.lastVertex, first + tube.tips[0],
            first + tube.tips[1] });
      }
    }
  }
  writer.Flush();
}

void LineTables::SendJoints(const Stale::Sets& sets)
{
  Signature current = Signature().Add(sets.size());
  for (const PlacedSet* set : sets)
  {
    current.Add(set->lines->TopologyRevision(), set->firstVertex);
  }
  if (!sentJoints.Replace(current))
  {
    return;
  }
  std::vector<std::uint32_t> words;
  for (const PlacedSet* set : sets)
  {
    const auto first = static_cast<std::uint32_t>(set->firstVertex);
    for (const auto& [one, other] : set->lines->GetJunctions().joints)
    {
      words.insert(
        words.end(), { first + one, other == Junctions::None ? NO_SEGMENT : first + other });
    }
  }
  joints.Assign(words);
}

}
