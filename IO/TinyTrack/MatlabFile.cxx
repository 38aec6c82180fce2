#include "MatlabFile.h"

#include <stdexcept>

namespace vrtl
{
namespace
{

/// By precision: double, float, int32, int16, uint16 and uint8.
constexpr std::array<std::size_t, 6> ValueBytes = { 8, 4, 4, 2, 2, 1 };
constexpr std::uint32_t LongestName = 256;

template <typename Value>
double NumberAt(const char* bytes, bool isBigEndian)
{
  return ValueAt<Value>(bytes, isBigEndian);
}

}

std::optional<MatlabMatrix> MatlabMatrix::Read(
  InputFile& file, const std::function<bool(const std::string&)>& isWanted)
{
  const std::uint64_t start = file.Position();
  const std::string header = file.ReadUpTo(20);
  MatlabMatrix matrix;
  if (header.size() < 20 && start > 0)
  {
    matrix.isComplete = false;
    return header.empty() ? std::nullopt : std::optional(matrix);
  }
  // The digits of the type: the byte order, 0, the precision, and whether it is text.
  matrix.isBigEndian = header.size() == 20 && ValueAt<std::uint32_t>(header.data(), false) >= 1000;
  std::array<std::uint32_t, 5> words{};
  for (std::size_t index = 0; index < header.size() / 4; ++index)
  {
    words[index] = ValueAt<std::uint32_t>(&header[4 * index], matrix.isBigEndian);
  }
  const auto [type, rows, columns, isComplex, nameBytes] = words;
  const std::uint32_t precision = (type - (matrix.isBigEndian ? 1000 : 0)) / 10;
  if (precision >= ValueBytes.size() || isComplex > 1 || nameBytes == 0 ||
    nameBytes > LongestName || static_cast<double>(rows) * columns > 1e15)
  {
    throw std::runtime_error(start == 0
        ? "it is not a MATLAB 4 file."
        : "the matrix at byte " + std::to_string(start) + " has no valid header.");
  }
  matrix.precision = static_cast<int>(precision);
  matrix.name = file.ReadUpTo(nameBytes);
  matrix.name.erase(std::min(matrix.name.find('\0'), matrix.name.size()));
  const std::uint64_t bytes = ValueBytes[precision] * rows * columns;
  if (isWanted(matrix.name))
  {
    matrix.bytes = file.ReadUpTo(bytes);
  }
  file.Skip((1 + isComplex) * bytes - matrix.bytes.size());
  matrix.isComplete = file.Position() == start + 20 + nameBytes + (1 + isComplex) * bytes;
  return matrix;
}

std::vector<double> MatlabMatrix::Numbers() const
{
  constexpr std::array<double (*)(const char*, bool), 6> Readers = { NumberAt<double>,
    NumberAt<float>, NumberAt<std::int32_t>, NumberAt<std::int16_t>, NumberAt<std::uint16_t>,
    NumberAt<std::uint8_t> };
  std::vector<double> numbers(bytes.size() / ValueBytes[precision]);
  for (std::size_t index = 0; index < numbers.size(); ++index)
  {
    numbers[index] = Readers[precision](&bytes[index * ValueBytes[precision]], isBigEndian);
  }
  return numbers;
}

}
