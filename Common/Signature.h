#ifndef vrtl_Common_Signature_h
#define vrtl_Common_Signature_h

#include <vtkObject.h>
#include <vtkTimeStamp.h>

#include <string>
#include <type_traits>
#include <vector>

namespace vrtl
{

/// All that a result depends on, kept so that it is rebuilt only when some of that has changed.
/// Unlike a single timestamp it also notices an input swapped for an older one.
class Signature
{
public:
  template <typename... Values>
  Signature& Add(const Values&... values)
  {
    (Append(values), ...);
    return *this;
  }

  /// Takes the new value; true if it differs from the old.
  bool Replace(const Signature& current)
  {
    const bool changed = bytes != current.bytes;
    bytes = current.bytes;
    return changed;
  }

  bool operator==(const Signature& other) const { return bytes == other.bytes; }

private:
  void Append(const Signature& other) { bytes += other.bytes; }
  void Append(const std::string& text) { bytes.append(text.c_str(), text.size() + 1); }

  template <typename Value>
  void Append(const std::vector<Value>& values)
  {
    Append(values.size());
    bytes.append(reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value));
  }

  template <typename Value>
  void Append(const Value& value)
  {
    static_assert(std::is_trivially_copyable_v<Value>);
    bytes.append(reinterpret_cast<const char*>(&value), sizeof(Value));
  }

  std::string bytes;
};

/// VTK's times are unique, so this tells objects apart as well as their states.
inline vtkMTimeType TimeOf(vtkObject* object)
{
  return object ? object->GetMTime() : 0;
}

/// A signature, and a number that changes with it for others to put into theirs.
class Revision
{
public:
  bool Update(const Signature& current)
  {
    const bool changed = signature.Replace(current);
    if (changed)
    {
      time.Modified();
    }
    return changed;
  }

  vtkMTimeType Number() const { return time.GetMTime(); }

private:
  Signature signature;
  vtkTimeStamp time;
};

}

#endif
