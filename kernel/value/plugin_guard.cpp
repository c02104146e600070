#include "kernel/value/plugin_guard.h"

#include "kernel/platform/images.h"

#include <filesystem>

namespace quoin {

void rethrow_as_error(const void* code) {
  const std::filesystem::path file = file_that_holds(code);
  const bool is_plugin =
      !file.empty() && file != file_that_holds(reinterpret_cast<const void*>(&rethrow_as_error));
  const std::string culprit =
      is_plugin ? concat("the plugin `", file.stem().native(), '`') : "Quoin or a plugin";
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
