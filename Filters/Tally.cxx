#include "Tally.h"

#include "Common/Wording.h"

#include <algorithm>
#include <iomanip>
#include <sstream>

namespace vrtl
{

std::vector<Tally> OfAll(const std::vector<Tally>& own, const Pieces& pieces)
{
  std::vector<double> numbers;
  for (const Tally& tally : own)
  {
    numbers.insert(numbers.end(), { tally.count, tally.mean, tally.squares });
  }
  std::vector<Tally> sums(own.size());
  for (const std::vector<double>& ofOne : pieces.OfAll(numbers))
  {
    for (std::size_t place = 0; place < sums.size(); ++place)
    {
      const Tally part{ ofOne[3 * place], ofOne[3 * place + 1], ofOne[3 * place + 2] };
      Tally& sum = sums[place];
      const double share = part.count / std::fmax(sum.count + part.count, 1);
      const double gap = part.mean - sum.mean;
      sum = { sum.count + part.count, sum.mean + share * gap,
        sum.squares + part.squares + gap * gap * sum.count * share };
    }
  }
  return sums;
}

std::string SummaryOf(const Tally& lengths, std::optional<double> among)
{
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text << Counted(static_cast<std::uint64_t>(lengths.count), "line");
  if (among)
  {
    text << " of " << WithCommas(static_cast<std::uint64_t>(*among));
  }
  if (lengths.count == 0)
  {
    return text.str();
  }
  // At least three digits of the mean, and as many decimals of the deviation.
  const double power = std::isnormal(lengths.mean) ? std::floor(std::log10(lengths.mean)) : 1;
  const bool isPlain = power >= -4 && power < 7;
  text << (isPlain ? std::fixed : std::scientific)
       << std::setprecision(isPlain ? std::max(2 - static_cast<int>(power), 1) : 2) << ", "
       << lengths.mean;
  if (lengths.count > 1)
  {
    text << " \xc2\xb1 " << lengths.Deviation();
  }
  return text.str() + " long";
}

}
