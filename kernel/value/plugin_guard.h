#pragma once

#include <quoin/error.h>

namespace quoin {

/// Throws the exception being handled as an `Error` that names the plugin which `code` lies in.
[[noreturn]] void rethrow_as_error(const void* code);

/// Runs `action`, which calls a plugin's `code`, and lets nothing but an `Error` escape.
template <class Code, class F> decltype(auto) guard_plugin(Code* code, const F& action) {
  try {
    return action();
  } catch (const Error&) {
    throw;
  } catch (...) {
    rethrow_as_error(reinterpret_cast<const void*>(code));
  }
}

} // namespace quoin
