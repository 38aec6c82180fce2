#ifndef vrtl_Filters_Tally_h
#define vrtl_Filters_Tally_h

#include "Common/Pieces.h"

#include <cmath>
#include <optional>
#include <string>

namespace vrtl
{

/// The count, mean and spread of some numbers, by Welford's method. NaN is not counted.
struct Tally
{
  void Add(double value)
  {
    if (!std::isnan(value))
    {
      const double gap = value - mean;
      mean += gap / ++count;
      squares += gap * (value - mean);
    }
  }

  double Mean() const { return count > 0 ? mean : NAN; }
  /// Of a sample, as MRtrix gives it; 0 for a single number.
  double Deviation() const
  {
    return count > 0 ? std::sqrt(squares / std::fmax(count - 1, 1)) : NAN;
  }

  double count = 0;
  double mean = 0;
  double squares = 0;
};

/// Each tally together with those in the same place on the other processes.
std::vector<Tally> OfAll(const std::vector<Tally>& own, const Pieces& pieces);

/// As "189 lines of 36,763, 92.2 ± 21.0 long".
std::string SummaryOf(const Tally& lengths, std::optional<double> among = std::nullopt);

}

#endif
