#include "XMLLines.h"

#include "IO/Basics/Text.h"

#include <vtkCommand.h>
#include <vtkExecutive.h>
#include <vtkObjectFactory.h>
#include <vtkXMLDataElement.h>
#include <vtkXMLDataParser.h>
#include <vtkXMLPolyDataReader.h>

#include <stdexcept>

namespace vrtl
{
namespace
{

/// Newer versions of expat put off parsing short pieces, and VTK 9.2 then gives them the appended
/// bytes too.
class Parser : public vtkXMLDataParser
{
public:
  static Parser* New() { VTK_STANDARD_NEW_BODY(Parser); }

protected:
  int ParsingComplete() override
  {
    return static_cast<std::size_t>(AppendedDataMatched) ==
      std::string_view("<AppendedData").size() ||
      vtkXMLDataParser::ParsingComplete();
  }
};

class Reader : public vtkXMLPolyDataReader
{
public:
  static Reader* New() { VTK_STANDARD_NEW_BODY(Reader); }

  void Watch(vtkObject* part)
  {
    part->AddObserver(vtkCommand::ErrorEvent, this, &Reader::OnError);
    part->AddObserver(vtkCommand::WarningEvent, this, &Reader::OnWarning);
  }

  std::string fault;
  /// How many values the file may hold.
  double room = 0;

protected:
  void CreateXMLParser() override
  {
    XMLParser = Parser::New();
    Watch(XMLParser);
  }

  /// VTK allocates what the file claims, and ends the program if it cannot.
  int ReadVTKFile(vtkXMLDataElement* root) override
  {
    if (double claimed = 0; !root || !AddClaims(root, 0, claimed) || claimed > room)
    {
      fault = "it claims more values than it can hold.";
      return 0;
    }
    if (const char* type = root->GetAttribute("type"); !type || type != std::string("PolyData"))
    {
      fault = "it holds " + Quoted(type ? type : "") + ", not PolyData.";
      return 0;
    }
    return vtkXMLPolyDataReader::ReadVTKFile(root);
  }

private:
  /// False if a count is negative or no number.
  static bool AddClaims(vtkXMLDataElement* element, double tuples, double& claimed)
  {
    const auto count = [element](const char* name, double otherwise)
    {
      const char* text = element->GetAttribute(name);
      return text ? ParseNumber(Trimmed(text)).value_or(-1) : otherwise;
    };
    bool good = true;
    for (const char* name :
      { "NumberOfPoints", "NumberOfVerts", "NumberOfLines", "NumberOfStrips", "NumberOfPolys" })
    {
      good = good && count(name, 0) >= 0;
      tuples += count(name, 0);
      claimed += count(name, 0);
    }
    if (element->GetAttribute("type") && element->GetAttribute("format"))
    {
      good = good && count("NumberOfTuples", 0) >= 0 && count("NumberOfComponents", 1) >= 1;
      claimed += count("NumberOfTuples", tuples) * count("NumberOfComponents", 1);
    }
    for (int index = 0; good && index < element->GetNumberOfNestedElements(); ++index)
    {
      good = AddClaims(element->GetNestedElement(index), tuples, claimed);
    }
    return good;
  }

  void OnError(vtkObject*, unsigned long, void*)
  {
    fault = fault.empty() ? "it is truncated, or is no valid .vtp file." : fault;
  }
  void OnWarning(vtkObject*, unsigned long, void*) {}
};

}

bool IsXML(std::string_view start)
{
  const std::size_t first = start.find_first_not_of(" \t\r\n\xef\xbb\xbf");
  return first != std::string::npos && start[first] == '<';
}

vtkSmartPointer<vtkPolyData> ReadXMLPolyData(const Path& path, double maximumExpansion)
{
  vtkNew<Reader> reader;
  reader->Watch(reader);
  reader->Watch(reader->GetExecutive());
  reader->room = static_cast<double>(ExpansionLimit(InputFile(path).Size(), maximumExpansion));
  reader->SetFileName(path.u8string().c_str());
  reader->Update();
  if (!reader->fault.empty())
  {
    throw std::runtime_error(reader->fault);
  }
  return reader->GetOutput();
}

}
