// Has the Vulkan driver compile SPIR-V compute shaders, and prints the registers that each takes.
// With AMD's driver it needs no GPU. Fails if one spills. The arguments are pairs: a name, a file.
#include <vulkan/vulkan.h>

#include <cstdint>
#include <fstream>
#include <iostream>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace
{

void Check(VkResult result, const std::string& step)
{
  if (result < VK_SUCCESS)
  {
    throw std::runtime_error("Vulkan could not " + step + ": " + std::to_string(result));
  }
}

template <typename Info>
Info Typed(VkStructureType type)
{
  Info info{};
  info.sType = type;
  return info;
}

VkDevice MakeDevice()
{
  auto application = Typed<VkApplicationInfo>(VK_STRUCTURE_TYPE_APPLICATION_INFO);
  application.apiVersion = VK_API_VERSION_1_1;
  auto instanceInfo = Typed<VkInstanceCreateInfo>(VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO);
  instanceInfo.pApplicationInfo = &application;
  VkInstance instance = nullptr;
  Check(vkCreateInstance(&instanceInfo, nullptr, &instance), "start");
  std::uint32_t count = 1;
  VkPhysicalDevice physical = nullptr;
  Check(vkEnumeratePhysicalDevices(instance, &count, &physical), "list the devices");
  Check(count > 0 ? VK_SUCCESS : VK_ERROR_INCOMPATIBLE_DRIVER, "find a device");

  auto features = Typed<VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR>(
    VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR);
  features.pipelineExecutableInfo = VK_TRUE;
  const char* extension = VK_KHR_PIPELINE_EXECUTABLE_PROPERTIES_EXTENSION_NAME;
  auto info = Typed<VkDeviceCreateInfo>(VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO);
  info.pNext = &features;
  info.enabledExtensionCount = 1;
  info.ppEnabledExtensionNames = &extension;
  VkDevice device = nullptr;
  Check(vkCreateDevice(physical, &info, nullptr, &device), "open the device");
  return device;
}

std::vector<std::uint32_t> ReadWords(const std::string& path)
{
  std::ifstream file(path, std::ios::binary);
  std::vector<std::uint32_t> words;
  for (std::uint32_t word = 0; file.read(reinterpret_cast<char*>(&word), sizeof(word));)
  {
    words.push_back(word);
  }
  if (words.size() < 5)
  {
    throw std::runtime_error(path + " is no SPIR-V.");
  }
  return words;
}

/// Each variable that has a binding, with the kind of descriptor that its type needs.
std::vector<VkDescriptorSetLayoutBinding> BindingsOf(const std::vector<std::uint32_t>& words)
{
  enum Number : std::uint32_t
  {
    OpTypeImage = 25,
    OpTypeSampledImage = 27,
    OpTypePointer = 32,
    OpVariable = 59,
    OpDecorate = 71,
    Block = 2,
    BufferBlock = 3,
    Binding = 33,
    DimBuffer = 5
  };
  std::map<std::uint32_t, std::uint32_t> numbers;
  std::map<std::uint32_t, VkDescriptorType> kinds;
  std::vector<VkDescriptorSetLayoutBinding> bindings;
  for (std::size_t at = 5; at < words.size(); at += words[at] >> 16U)
  {
    const std::uint32_t* operands = &words[at] + 1;
    const std::uint32_t code = words[at] & 0xffffU;
    if (code == OpDecorate && operands[1] == Binding)
    {
      numbers[operands[0]] = operands[2];
    }
    else if (code == OpDecorate && (operands[1] == Block || operands[1] == BufferBlock))
    {
      kinds[operands[0]] = operands[1] == Block ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
                                                : VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
    }
    else if (code == OpTypeImage && operands[2] == DimBuffer)
    {
      kinds[operands[0]] = operands[6] == 1 ? VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER
                                            : VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
    }
    else if (code == OpTypeImage)
    {
      kinds[operands[0]] = operands[6] == 1 ? VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER
                                            : VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
    }
    else if (code == OpTypeSampledImage || code == OpTypePointer)
    {
      kinds[operands[0]] = kinds[operands[code == OpTypePointer ? 2 : 1]];
    }
    else if (code == OpVariable && numbers.count(operands[1]) > 0)
    {
      bindings.push_back(
        { numbers[operands[1]], kinds[operands[0]], 1, VK_SHADER_STAGE_COMPUTE_BIT, nullptr });
    }
  }
  return bindings;
}

VkPipeline Compile(VkDevice device, const std::vector<std::uint32_t>& words)
{
  const std::vector<VkDescriptorSetLayoutBinding> bindings = BindingsOf(words);
  auto setInfo =
    Typed<VkDescriptorSetLayoutCreateInfo>(VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO);
  setInfo.bindingCount = bindings.size();
  setInfo.pBindings = bindings.data();
  VkDescriptorSetLayout set = nullptr;
  Check(vkCreateDescriptorSetLayout(device, &setInfo, nullptr, &set), "lay out the bindings");
  auto layoutInfo =
    Typed<VkPipelineLayoutCreateInfo>(VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO);
  layoutInfo.setLayoutCount = 1;
  layoutInfo.pSetLayouts = &set;
  auto moduleInfo = Typed<VkShaderModuleCreateInfo>(VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO);
  moduleInfo.codeSize = 4 * words.size();
  moduleInfo.pCode = words.data();

  auto info = Typed<VkComputePipelineCreateInfo>(VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO);
  info.flags = VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR;
  info.stage.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO;
  info.stage.stage = VK_SHADER_STAGE_COMPUTE_BIT;
  info.stage.pName = "main";
  Check(vkCreatePipelineLayout(device, &layoutInfo, nullptr, &info.layout), "lay out the pipeline");
  Check(vkCreateShaderModule(device, &moduleInfo, nullptr, &info.stage.module), "read the shader");
  VkPipeline pipeline = nullptr;
  Check(vkCreateComputePipelines(device, nullptr, 1, &info, nullptr, &pipeline), "compile");
  return pipeline;
}

std::map<std::string, std::uint64_t> StatisticsOf(VkDevice device, VkPipeline pipeline)
{
  const auto get = reinterpret_cast<PFN_vkGetPipelineExecutableStatisticsKHR>(
    vkGetDeviceProcAddr(device, "vkGetPipelineExecutableStatisticsKHR"));
  auto info = Typed<VkPipelineExecutableInfoKHR>(VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_INFO_KHR);
  info.pipeline = pipeline;
  std::uint32_t count = 0;
  Check(get(device, &info, &count, nullptr), "count the statistics");
  std::vector<VkPipelineExecutableStatisticKHR> all(count,
    Typed<VkPipelineExecutableStatisticKHR>(VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_STATISTIC_KHR));
  Check(get(device, &info, &count, all.data()), "give the statistics");
  std::map<std::string, std::uint64_t> values;
  for (const VkPipelineExecutableStatisticKHR& statistic : all)
  {
    values[statistic.name] = statistic.value.u64;
  }
  return values;
}

}

int main(int argc, char** argv)
try
{
  VkDevice device = MakeDevice();
  std::cout << "| form | vector registers | waves a SIMD | spilled | scratch bytes |\n";
  bool spills = false;
  for (int i = 1; i + 1 < argc; i += 2)
  {
    const auto values = StatisticsOf(device, Compile(device, ReadWords(argv[i + 1])));
    const std::uint64_t spilled = values.at("Spilled VGPRs") + values.at("Spilled SGPRs");
    std::cout << "| " << argv[i] << " | " << values.at("VGPRs") << " | "
              << values.at("Subgroups per SIMD") << " | " << spilled << " | "
              << values.at("Scratch size") << " |\n";
    spills = spills || spilled + values.at("Scratch size") > 0;
  }
  return spills ? 1 : 0;
}
catch (const std::exception& error)
{
  std::cerr << error.what() << "\n";
  return 2;
}
