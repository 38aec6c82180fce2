// Preloaded where ParaView must move a surface between ranks, which it does as XML with raw bytes
// appended. Debian's current expat puts off parsing short pieces, and VTK 9.2 then reads on into
// those bytes and loses the surface.
#include <dlfcn.h>

extern "C" __attribute__((visibility("default"))) void* XML_ParserCreate(const char* encoding)
{
  static const auto create =
    reinterpret_cast<void* (*)(const char*)>(dlsym(RTLD_NEXT, "XML_ParserCreate"));
  static const auto setDeferral = reinterpret_cast<unsigned char (*)(void*, unsigned char)>(
    dlsym(RTLD_NEXT, "XML_SetReparseDeferralEnabled"));
  void* parser = create(encoding);
  if (parser && setDeferral)
  {
    setDeferral(parser, 0);
  }
  return parser;
}
