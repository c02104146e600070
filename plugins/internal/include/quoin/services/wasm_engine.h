#pragma once

#include <quoin/hash.h>
#include <quoin/ref.h>

#include <memory>
#include <string>
#include <vector>

namespace quoin {

/// Runs WebAssembly modules that follow Typst's protocol.
class QUOIN_API WasmMachine {
public:
  /// Names a module with its memory; the caller picks it.
  using Instance = std::uint32_t;

  struct Request {
    enum class Action : std::uint8_t {
      /// Compiles `data[0]` as `instance`, and gives its functions' names, each ended by a zero
      /// byte.
      Load,
      /// Gives the result of `function` for the arguments `data`.
      Call,
      /// Makes `derived`, a copy of `instance` after that call.
      Derive,
    };

    Action action = Action::Call;
    Instance instance = 0;
    Instance derived = 0;
    std::string_view function;
    std::vector<std::string_view> data;
  };

  virtual ~WasmMachine() = default;
  /// Throws if the module fails or takes too long. `check` is called now and then, and may throw to
  /// stop it.
  virtual std::string run(const Request& request, Callback<void()> check) = 0;
  /// Lets the instance's memory go at the next request.
  virtual void release(Instance instance) = 0;
};

class QUOIN_API WasmEngine {
public:
  static constexpr Name service{"quoin.wasm-engine/draft"};

  virtual ~WasmEngine() = default;
  /// The machine may outlive the service.
  virtual std::unique_ptr<WasmMachine> start() = 0;
};

} // namespace quoin
