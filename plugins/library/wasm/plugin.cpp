#include "binary.h"

#include <quoin/engine.h>
#include <quoin/services/wasm_engine.h>

#include <unordered_map>

namespace quoin::plugins {
namespace {

using Action = WasmMachine::Request::Action;

class WasmFunction;

struct WasmWorld {
  /// Null until a module has to run.
  std::unique_ptr<WasmMachine> machine;
  WasmMachine::Instance last_instance = 0;
  /// The functions that exist, by their hash. A document may hold one behind a wrapper.
  std::unordered_multimap<Hash, const WasmFunction*> functions;
};

/// Gives each compiler one machine. Values may outlive the service, so they share in owning it.
struct WasmService {
  static constexpr Name service{"quoin.wasm-machine/1"};
  std::shared_ptr<WasmWorld> world = std::make_shared<WasmWorld>();
};

/// A module in one state of its memory.
struct WasmInstance final : Counted {
  WasmInstance(std::shared_ptr<WasmWorld> owner, Hash identity)
      : world(std::move(owner)), id(++world->last_instance), hash(identity) {}
  WasmInstance(const WasmInstance&) = delete;
  WasmInstance& operator=(const WasmInstance&) = delete;
  ~WasmInstance() override {
    if (world->machine) {
      world->machine->release(id);
    }
  }

  /// Hands `code` to the machine, and gives the names of its functions.
  std::string load(Engine& engine) {
    if (!world->machine) {
      world->machine = engine.library().service<WasmEngine>().start();
    }
    const std::string prepared = wasm::prepare_module(code.view());
    std::string names =
        world->machine->run({.action = Action::Load, .instance = id, .data = {prepared}},
                            [&] { engine.check_budget(); });
    code = Bytes();
    return names;
  }

  std::string run(Engine& engine, WasmMachine::Request request) {
    if (!code.empty()) {
      load(engine);
    }
    request.instance = id;
    return world->machine->run(request, [&] { engine.check_budget(); });
  }

  std::shared_ptr<WasmWorld> world;
  WasmMachine::Instance id;
  /// Covers the code and all transitions.
  Hash hash;
  /// Empty once the machine has it. Many packages load a module that few documents call.
  Bytes code;
  /// Each is ended by a zero byte.
  std::string function_names;
};

class WasmFunction final : public Func::Node {
public:
  WasmFunction(Ref<WasmInstance> owner, std::string_view name)
      : instance(std::move(owner)), name_(name) {
    instance->world->functions.emplace(WasmFunction::hash(), this);
  }
  WasmFunction(const WasmFunction&) = delete;
  WasmFunction& operator=(const WasmFunction&) = delete;
  ~WasmFunction() override {
    auto& functions = instance->world->functions;
    const auto [first, last] = functions.equal_range(WasmFunction::hash());
    functions.erase(
        std::find_if(first, last, [this](const auto& entry) { return entry.second == this; }));
  }

  /// The protocol requires that functions are pure, so results are kept.
  Value call(Call& call) const override {
    static constexpr Name topic{"a plugin's result"};
    const std::vector<Bytes> arguments = call.args.all<Bytes>();
    call.args.finish();
    return call.engine.memoize<Bytes>(hash_all(topic, hash(), arguments), [&] {
      return Bytes(instance->run(call.engine, request(arguments)));
    });
  }
  std::string_view name() const override { return name_; }
  Hash hash() const override { return hash_all(instance->hash, name_); }

  WasmMachine::Request request(const std::vector<Bytes>& arguments) const {
    WasmMachine::Request result{.function = name_};
    std::ranges::transform(arguments, std::back_inserter(result.data), &Bytes::view);
    return result;
  }

  Ref<WasmInstance> instance;

private:
  std::string name_;
};

Module module_of(const Ref<WasmInstance>& instance) {
  Module module{Str()};
  for (std::string_view rest = instance->function_names; !rest.empty();) {
    const std::string_view name = rest.substr(0, rest.find('\0'));
    module.scope().define(name, Func(make_ref<WasmFunction>(instance, name)));
    rest.remove_prefix(name.size() + 1);
  }
  return module;
}

Module load_plugin(Call& call, const Spanned<DataSource>& source) {
  static constexpr Name topic{"a plugin"};
  const Bytes code = call.engine.load(source).data;
  const Hash key = hash_all(topic, code);
  return call.engine.memoize<Module>(key, [&] {
    const auto instance =
        make_ref<WasmInstance>(call.engine.library().service<WasmService>().world, key);
    instance->code = code;
    instance->function_names = at(source.span, [&] {
      const std::optional<std::string> names = wasm::list_functions(code.view());
      return names ? *names : instance->load(call.engine);
    });
    return module_of(instance);
  });
}

Module transition(Call& call, const Spanned<Func>& given, const Rest<Bytes>& arguments) {
  static constexpr Name topic{"a plugin's transition"};
  const auto& functions = call.engine.library().service<WasmService>().world->functions;
  const auto found = functions.find(given.value.hash());
  if (found == functions.end()) {
    throw Error(given.span, "expected a function of a plugin, found another function");
  }
  const WasmFunction* function = found->second;
  const Hash key = hash_all(topic, function->hash(), arguments);
  return call.engine.memoize<Module>(key, [&] {
    const auto derived = make_ref<WasmInstance>(function->instance->world, key);
    derived->function_names = function->instance->function_names;
    WasmMachine::Request request = function->request(arguments);
    request.action = Action::Derive;
    request.derived = derived->id;
    function->instance->run(call.engine, std::move(request));
    return module_of(derived);
  });
}

void declare_wasm(Registry& registry) {
  registry.service<WasmService, WasmService>("wasm");
  registry
      .function({"plugin(source)",
                 "Loads a WebAssembly module, whose functions take and give bytes.", load_plugin})
      .function({"transition(func, ..arguments)",
                 "Calls a function that changes a plugin's memory, and gives the changed plugin.",
                 transition});
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_wasm);
