#ifndef vrtl_GL_Kernel_h
#define vrtl_GL_Kernel_h

#include "Device.h"
#include "Resources.h"
#include "Workload.h"

#include <functional>
#include <map>
#include <string>
#include <type_traits>
#include <vector>

namespace vrtl
{

/// One call of a compute shader: its switches, and its uniforms by name. What only other shaders
/// read is ignored, a name that none declares throws, and a number that is not given is zero. Every
/// call lies between two barriers, so it overwrites nothing that earlier commands still read, and
/// later ones see all that it wrote.
class Kernel
{
public:
  /// In one dispatch. It is all that OpenGL promises.
  static constexpr std::size_t MaxGroups = 65535;

  Kernel(Device& owner, std::string shaderName);

  Kernel& Switch(const std::string& name, int value);

  /// A number, or a sequence of those, or of such sequences; the shader's declaration gives the
  /// type.
  template <typename Value>
  Kernel& Set(const std::string& name, const Value& value)
  {
    RequireInput(name, Input::Number);
    Append(numbers[name] = {}, value);
    return *this;
  }

  /// As a sampler, an image or a storage block, whichever the shader declares.
  Kernel& Bind(const std::string& name, const Buffer& buffer, GLenum viewFormat = GL_NONE);
  Kernel& Bind(const std::string& name, const Texture& texture, int imageLevel = 0);
  /// Nothing if it is null.
  template <typename Storage>
  Kernel& Bind(const std::string& name, const Storage* storage)
  {
    return storage ? Bind(name, *storage) : *this;
  }

  /// Lets each supplier add the switches and uniforms by which shaders know it.
  template <typename... Suppliers>
  Kernel& With(const Suppliers&... suppliers)
  {
    (suppliers.Provide(*this), ...);
    return *this;
  }

  /// For a pass that a later frame may need: lets the driver build it meanwhile.
  void Prepare() const { device.Program(shader, switches); }

  /// Runs the threads in submissions short enough for a desktop's watchdog.
  void Run(const Workload& workload) const;
  void Run(std::size_t threads, double stepsEach) const { Run({ threads, stepsEach }); }
  /// Runs as many groups as the three words at `first` say, which take at most `steps` in all.
  /// Its threads are numbered from `firstThread`, and none of them is spare.
  void RunIndirect(
    const Buffer& arguments, std::size_t first, double steps, std::size_t firstThread = 0) const;

private:
  struct Binding
  {
    const Buffer* buffer;
    const Texture* texture;
    GLenum format;
    int level;
  };

  template <typename Value>
  static void Append(std::vector<double>& flat, const Value& value)
  {
    if constexpr (std::is_arithmetic_v<Value>)
    {
      flat.push_back(static_cast<double>(value));
    }
    else
    {
      for (const auto& part : value)
      {
        Append(flat, part);
      }
    }
  }

  /// Throws ShaderRejected if there is none.
  const ComputeProgram& LinkedProgram() const;
  void WhileBound(const std::function<void(GLuint program)>& dispatch) const;

  Device& device;
  std::string shader;
  Switches switches;
  std::map<std::string, std::vector<double>> numbers;
  std::map<std::string, Binding> bindings;
};

}

#endif
