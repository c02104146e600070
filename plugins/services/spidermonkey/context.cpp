#include "context.h"

#include <quoin/error.h>

#include <js/BuildId.h>
#include <js/ContextOptions.h>
#include <js/Initialization.h>
#include <jsapi.h>

#include <sys/resource.h>

#include <fstream>
#include <mutex>
#include <sstream>

namespace quoin::plugins {
namespace {

constexpr std::size_t stack_bytes = std::size_t{1} << 20;

bool name_build(JS::BuildIdCharVector* name) {
  const std::string_view version = JS_GetImplementationVersion();
  return name->append(version.data(), version.size());
}

/// SpiderMonkey's own state, of which a process has one.
struct SpiderMonkey {
  explicit SpiderMonkey(const std::string& prelude_file) : is_ready(JS_Init()) {
    // Doing without bounds checks takes gigabytes of address space for each memory.
    rlimit space{};
    if (is_ready && getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur != RLIM_INFINITY) {
      is_ready = JS::DisableWasmHugeMemory();
    }
    JS::SetProcessBuildIdOp(name_build);
    prelude = (std::ostringstream() << std::ifstream(prelude_file, std::ios::binary).rdbuf()).str();
  }
  SpiderMonkey(const SpiderMonkey&) = delete;
  SpiderMonkey& operator=(const SpiderMonkey&) = delete;
  ~SpiderMonkey() { JS_ShutDown(); }

  bool is_ready;
  /// The contexts run it in place.
  std::string prelude;
};

/// `keep` gets the prelude if it had to be compiled, and finds `kept` as the context's private
/// data.
JSContext* start_context(const std::string& prelude_file, JS::SelfHostedWriter keep, void* kept) {
  static const SpiderMonkey engine(prelude_file);
  // The first context of a process must be complete before another is begun.
  static std::mutex creation;
  const std::lock_guard lock(creation);
  JSContext* context = engine.is_ready ? JS_NewContext(JS::DefaultHeapMaxBytes * 8) : nullptr;
  if (context != nullptr) {
    JS_SetContextPrivate(context, kept);
    JS_SetNativeStackQuota(context, stack_bytes);
    // A document calls little of a module, so optimising all of it costs more than it ever saves.
    JS::ContextOptionsRef(context).setWasmIon(false);
  }
  const JS::SelfHostedCache prelude(reinterpret_cast<const std::uint8_t*>(engine.prelude.data()),
                                    engine.prelude.size());
  if (context == nullptr || !JS::InitSelfHostedCode(context, prelude, keep)) {
    throw Error("could not start the WebAssembly engine");
  }
  return context;
}

} // namespace

JSContext* new_context(const std::string& prelude_file) {
  return start_context(prelude_file, nullptr, nullptr);
}

std::string compile_prelude() {
  const auto keep = [](JSContext* context, JS::SelfHostedCache compiled) {
    static_cast<std::string*>(JS_GetContextPrivate(context))
        ->assign(compiled.begin(), compiled.end());
    return true;
  };
  std::string prelude;
  JS_DestroyContext(start_context("", keep, &prelude));
  return prelude;
}

} // namespace quoin::plugins
