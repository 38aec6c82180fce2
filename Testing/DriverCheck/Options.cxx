#include "Options.h"

#include <getopt.h>

#include <sstream>

namespace vrtl::test
{
namespace
{

template <typename Number>
Number ValueOf(const char* name, Number least)
{
  Number value{};
  std::istringstream text(optarg);
  if (!(text >> value) || !text.eof() || value < least)
  {
    throw std::invalid_argument(std::string("--") + name + " takes a number from " +
      std::to_string(static_cast<int>(least)) + " on, and not " + optarg + ".");
  }
  return value;
}

}

Options::Options(int count, char** arguments)
{
  const std::array<option, 9> known = { { { "quick", no_argument, nullptr, 'q' },
    { "output", required_argument, nullptr, 'o' }, { "case", required_argument, nullptr, 'c' },
    { "list", no_argument, nullptr, 'l' }, { "device", required_argument, nullptr, 'd' },
    { "seconds", required_argument, nullptr, 's' },
    { "case-seconds", required_argument, nullptr, 't' }, { "help", no_argument, nullptr, 'h' },
    {} } };
  for (int key = 0; (key = getopt_long(count, arguments, "h", known.data(), nullptr)) != -1;)
  {
    switch (key)
    {
      case 'q':
        isQuick = true;
        break;
      case 'o':
        output = optarg;
        break;
      case 'c':
        patterns.emplace_back(optarg);
        break;
      case 'l':
        listsCases = true;
        break;
      case 'd':
        device = ValueOf("device", 0);
        break;
      case 's':
        seconds = ValueOf("seconds", 1.0);
        break;
      case 't':
        caseSeconds = ValueOf("case-seconds", 1.0);
        break;
      case 'h':
        showsUsage = true;
        break;
      default:
        throw std::invalid_argument("--help lists the options.");
    }
  }
  files.assign(arguments + optind, arguments + count);
  // Some time is left for the sheet of pictures.
  seconds = seconds > 0 ? seconds : isQuick ? 110 : 470;
  caseSeconds = caseSeconds > 0 ? caseSeconds : isQuick ? 40 : 60;
}

const char* Options::Usage()
{
  return R"(Usage: run [OPTION...] [FILE...]

Checks and times this machine's graphics driver, within eight minutes. It also does so on the given
tractograms or .vtk and .vtp lines. Files of one format in one folder are drawn together, and a
folder stands for its files.

  --quick            Only the most important cases, within two minutes
  --output FOLDER    For report.md, report.json and pictures.png; driver-report by default
  --case PATTERN     Only the cases whose names match, such as edits or 'time-*'. May be repeated.
  --list             Name the cases in their order, and run none
  --device N         Draw with this device of EGL, and not with the first GPU
  --seconds N        Another time limit for the whole run
  --case-seconds N   A case hangs if it finishes nothing for so long; large ones get more

The exit status is 0 if all is right, 1 if it is not or is not known to be, and 2 for bad input.
)";
}

}
