#include "kernel/value/plugin_guard.h"

#include <dlfcn.h>

#include <filesystem>

namespace quoin {

void rethrow_as_error(const void* code) {
  Dl_info info{};
  const bool is_known = code != nullptr && dladdr(code, &info) != 0;
  const std::string name = is_known ? std::filesystem::path(info.dli_fname).stem().string() : "";
  const std::string culprit =
      is_known && name != "libquoin" ? concat("the plugin `", name, '`') : "Quoin or a plugin";
  try {
    throw;
  } catch (const Error&) {
    throw;
  } catch (const std::bad_alloc&) {
    throw Error("there is not enough memory");
  } catch (const std::exception& failure) {
    throw Error(concat(culprit, " failed: ", failure.what()));
  } catch (...) {
    throw Error(concat(culprit, " failed with an exception of an unknown type"));
  }
}

} // namespace quoin
