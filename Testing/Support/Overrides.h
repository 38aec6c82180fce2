#ifndef vrtl_Testing_Overrides_h
#define vrtl_Testing_Overrides_h

#include <vtksys/SystemTools.hxx>

#include <string>
#include <utility>

namespace vrtl::test
{

/// Swaps one of the loader's function pointers while it lives.
template <typename Function>
class Hook
{
public:
  Hook(Function& pointer, Function replacement)
    : slot(pointer)
    , original(std::exchange(pointer, replacement))
  {
  }
  ~Hook() { slot = original; }
  Hook(const Hook&) = delete;
  Hook& operator=(const Hook&) = delete;

private:
  Function& slot;
  Function original;
};

/// Sets an environment variable while it lives.
class Variable
{
public:
  Variable(std::string variable, const std::string& value)
    : name(std::move(variable))
  {
    vtksys::SystemTools::PutEnv(name + "=" + value);
  }
  ~Variable() { vtksys::SystemTools::UnPutEnv(name); }
  Variable(const Variable&) = delete;
  Variable& operator=(const Variable&) = delete;

private:
  std::string name;
};

}

#endif
