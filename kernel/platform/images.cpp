#include "kernel/platform/images.h"

#include <dlfcn.h>
#include <link.h>

#include <filesystem>

namespace quoin {

std::string file_that_holds(const void* code) {
  Dl_info info{};
  link_map* image = nullptr;
  if (dladdr1(code, &info, reinterpret_cast<void**>(&image), RTLD_DL_LINKMAP) == 0) {
    return {};
  }
  if (image->l_name[0] != '\0') {
    return image->l_name;
  }
  // The loader knows the program only by the name that it was called with.
  std::error_code failure;
  std::string program = std::filesystem::read_symlink("/proc/self/exe", failure);
  return failure ? info.dli_fname : program;
}

} // namespace quoin
