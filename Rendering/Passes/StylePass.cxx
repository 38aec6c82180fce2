#include "StylePass.h"

#include "LineTables.h"
#include "Shaders/constants.h"

#include <algorithm>
#include <cstring>

namespace vrtl
{
namespace
{

std::size_t ColorWordCount(const Scene& scene, std::size_t vertices, std::size_t lines)
{
  const Scene::ColorWords words = scene.GetColorWords();
  return words == Scene::ColorWords::EachVertex ? vertices
    : words == Scene::ColorWords::EachLine      ? lines
                                                : 0;
}

/// As many low bits as a float holds exactly.
double LowBits(std::size_t number)
{
  return static_cast<double>(number & NUMBER_MASK);
}

std::vector<std::uint32_t> ForEachVertex(
  const LineSet& set, const std::vector<std::uint32_t>& ofLines)
{
  std::vector<std::uint32_t> words;
  for (std::size_t line = 0; line < set.LineCount(); ++line)
  {
    words.resize(set.LineStarts()[line + 1], ofLines[line]);
  }
  return words;
}

Vec4 PatternOf(const Scene& scene, const PlacedSet& set)
{
  const Pattern& pattern = scene.sources[set.source].pattern;
  const double rate = 1 / scene.extents[set.source].patternPeriod;
  const double phase =
    std::fmod(set.lines->pattern.offset * rate, 1.0) - std::fmod(pattern.offset, 1.0);
  const bool isShown = pattern.kind != 0 && rate < NO_COORDINATE && std::isfinite(phase);
  return isShown ? Vec4{ static_cast<double>(pattern.kind), rate, phase, 0 } : Vec4{};
}

/// `count` values for each vertex, as styles.glsl reads them.
std::vector<std::uint16_t> VertexValuesOf(const LineSet& set, std::size_t count)
{
  std::vector<std::uint16_t> values(count * set.VertexCount(), 65535);
  for (std::size_t vertex = 0; vertex < set.opacities.size(); ++vertex)
  {
    values[count * vertex] = set.opacities[vertex];
  }
  for (std::size_t vertex = 0; count > 1 && vertex < set.importances.values.size(); ++vertex)
  {
    values[count * vertex + 1] = set.importances.values[vertex];
  }
  for (std::size_t vertex = 0; count > 2 && vertex < set.pattern.values.size(); ++vertex)
  {
    std::uint32_t bits = 0;
    std::memcpy(&bits, &set.pattern.values[vertex], sizeof bits);
    values[count * vertex + 2] = bits & 65535U;
    values[count * vertex + 3] = bits >> 16U;
  }
  return values;
}

Vec4 PixelSizeIn(const Grid& grid, const Vec4& inModel)
{
  const Vec3 gradient = ToVec3(inModel.data());
  return ToVec4(gradient, (Dot(gradient, grid.origin) + inModel[3]) / grid.cellSize);
}

void Append(std::vector<float>& texels, const Vec4& texel)
{
  texels.insert(texels.end(), texel.begin(), texel.end());
}

}

std::size_t StylePass::BytesFor(const Scene& scene)
{
  std::size_t bytes = scene.sets.size() * STYLE_TEXELS * 16 +
    4 * ColorWordCount(scene, scene.vertexCount, scene.lineCount + scene.sets.size());
  bytes += scene.vertexCount * 2 * scene.VertexValues();
  for (const Source& source : scene.sources)
  {
    bytes += source.input->ColorTable().size() * 16 + source.clippingPlanes.size() * 16;
  }
  return bytes;
}

void StylePass::Run(
  const Scene& scene, const Grid& grid, const Widening& widening, const Stale& stale)
{
  hasHalo = scene.halo > 0;
  hasMinimumWidth = scene.minimumWidth > 0;
  pixelSizes = { PixelSizeIn(grid, widening.PixelSize()),
    PixelSizeIn(grid, widening.ListedPixelSize()) };
  colorings = scene.Colorings();
  hasVertexWords = scene.GetColorWords() == Scene::ColorWords::EachVertex;
  hasOpacities = scene.HasOpacities();
  SendColors(scene, stale.colors);
  SendVertexValues(scene, stale.vertexValues);
  if (stale.styles)
  {
    SendStyles(scene, grid);
  }
}

void StylePass::Provide(Kernel& kernel) const
{
  kernel.Switch("CLIPPING", clipping)
    .Switch("HALO", hasHalo)
    .Switch("MINIMUM_WIDTH", hasMinimumWidth)
    .Set("pixelSizes", pixelSizes)
    .Bind("styles", styles)
    .Set("firstStyle", firstStyle)
    .Switch("COLORINGS", colorings)
    .Switch("VERTEX_OPACITIES", hasOpacities)
    .Switch("SPECULAR", hasSpecular)
    .Set("hasVertexWords", hasVertexWords)
    .Bind("colorWords", colorWords)
    .Bind("vertexValues", vertexValues);
}

void StylePass::SendStyles(const Scene& scene, const Grid& grid)
{
  std::vector<float> tables;
  const auto nextTexel = [&]
  {
    return static_cast<double>(scene.capacity.slots * STYLE_TEXELS) +
      static_cast<double>(tables.size()) / 4;
  };
  std::vector<Vec4> ranges;
  for (const Source& source : scene.sources)
  {
    const double firstColor = nextTexel();
    for (const std::uint32_t color : source.input->ColorTable())
    {
      for (const unsigned int shift : { 0U, 8U, 16U, 24U })
      {
        tables.push_back(static_cast<float>(color >> shift & 255U) / 255);
      }
    }
    ranges.push_back({ firstColor, nextTexel() - firstColor - 1, nextTexel(),
      static_cast<double>(source.clippingPlanes.size()) });
    for (const Vec4& plane : source.clippingPlanes)
    {
      Append(tables, grid.PlaneFromModel(plane));
    }
  }

  clipping = scene.Clipping();
  hasSpecular = false;
  std::vector<float> texels(scene.capacity.slots * STYLE_TEXELS * 4);
  std::size_t verticesBefore = 0;
  for (const PlacedSet& set : scene.sets)
  {
    const Material& material = scene.sources[set.source].material;
    const std::optional<Vec3>& blockColor = set.lines->block.color;
    std::array<Vec4, STYLE_TEXELS> style{};
    style[STYLE_COLOR] = ToVec4(blockColor.value_or(material.diffuseColor), set.opacity);
    style[STYLE_MATERIAL] = { material.ambient, material.diffuse, material.specular,
      material.specularPower };
    style[STYLE_EFFECTS] = { material.occlusion, material.shadows,
      static_cast<double>(scene.ColoringOf(set)), static_cast<double>(set.layers) };
    style[STYLE_SPECULAR] =
      ToVec4(material.specularColor, scene.sources[set.source].hasFlatEnds ? 1 : 0);
    style[STYLE_AMBIENT] = ToVec4(blockColor.value_or(material.ambientColor), 0);
    style[STYLE_HALO] = ToVec4(material.haloColor, material.halo);
    style[STYLE_FINISH] = { material.minimumWidth / 2, material.fillLight,
      scene.sources[set.source].tracesLight ? 1.0 : 0.0, material.brightness };
    style[STYLE_CLEARING] = {
      set.lines->importances.values.empty() ? Clearing::ImportancesOf(scene, set)[0] : -1,
      Clearing::StrengthOf(scene, set), 0, 0
    };
    style[STYLE_PATTERN] = PatternOf(scene, set);
    style[STYLE_RANGES] = ranges[set.source];
    style[STYLE_NUMBERS] = { LowBits(set.firstVertex), LowBits(verticesBefore),
      scene.extents[set.source].oversize, 0 };
    verticesBefore += set.lines->VertexCount();
    for (std::size_t texel = 0; texel < style.size(); ++texel)
    {
      std::copy_n(style[texel].begin(), 4, &texels[4 * (set.slot * STYLE_TEXELS + texel)]);
    }
    hasSpecular = hasSpecular || material.specular > 0;
  }
  texels.insert(texels.end(), tables.begin(), tables.end());
  SendChanges(std::move(texels));
}

void StylePass::SendChanges(std::vector<float> texels)
{
  if (texels.size() != sentStyles.size())
  {
    styles.Assign(texels);
    sentStyles = texels;
  }
  for (auto next = texels.begin(); next != texels.end();)
  {
    const auto old = [&](auto place) { return sentStyles.begin() + (place - texels.begin()); };
    const auto begin = std::mismatch(next, texels.end(), old(next)).first;
    // It sends a few texels at once, since a call costs more than they do.
    const auto end = begin + std::min<std::ptrdiff_t>(texels.end() - begin, 32);
    const std::size_t first = (begin - texels.begin()) / 4;
    styles.Write(first, (end - texels.begin() + 3) / 4 - first, texels.data() + 4 * first);
    next = end;
  }
  sentStyles = std::move(texels);
  firstStyle = sentStyles;
  firstStyle.resize(std::size_t{ 4 } * STYLE_TEXELS);
}

void StylePass::SendColors(const Scene& scene, const Stale::Sets& sets)
{
  ResizeForSets(
    colorWords, ColorWordCount(scene, scene.capacity.vertices, scene.capacity.lines), scene, sets);
  for (const PlacedSet* set : sets)
  {
    const std::vector<std::uint32_t>& words = set->lines->colors.words;
    if (set->lines->colors.coloring != COLOR_PER_LINE)
    {
      colorWords.Write(set->firstVertex, words.size(), words.data());
    }
    else if (hasVertexWords)
    {
      colorWords.Write(
        set->firstVertex, set->lines->VertexCount(), ForEachVertex(*set->lines, words).data());
    }
    else
    {
      colorWords.Write(set->firstLine, words.size(), words.data());
    }
  }
}

void StylePass::SendVertexValues(const Scene& scene, const Stale::Sets& sets)
{
  const int count = scene.VertexValues();
  vertexValues.SetFormat(count == 4 ? GL_RGBA16UI : count == 2 ? GL_RG16UI : GL_R16UI);
  ResizeForSets(vertexValues, count > 0 ? scene.capacity.vertices : 0, scene, sets);
  const std::array<std::uint16_t, 4> opaque = { 65535, 0, 0, 0 };
  for (const PlacedSet* set : count > 0 ? sets : Stale::Sets())
  {
    const LineSet& lines = *set->lines;
    if (lines.opacities.empty() && lines.importances.values.empty() && lines.pattern.values.empty())
    {
      vertexValues.Repeat(set->firstVertex, lines.VertexCount(), opaque.data());
    }
    else
    {
      vertexValues.Write(
        set->firstVertex, lines.VertexCount(), VertexValuesOf(lines, count).data());
    }
  }
}

}
