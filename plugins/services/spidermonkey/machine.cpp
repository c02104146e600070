#include "machine.h"

#include "context.h"

#include <quoin/error.h>
#include <quoin/limits.h>
#include <quoin/unicode.h>

#include <js/CharacterEncoding.h>
#include <js/CompilationAndEvaluation.h>
#include <js/Conversions.h>
#include <js/SourceText.h>
#include <js/experimental/TypedData.h>
#include <jsapi.h>

#include <atomic>

// SpiderMonkey's rooted values link themselves into the context for just their own lifetime.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wdangling-pointer"
#endif

namespace quoin::plugins {
namespace {

constexpr std::string_view protocol_script =
#include "protocol.js.inc"
    ;
constexpr std::uint32_t release_action = 3;
constexpr JSClass global_class{"global", JSCLASS_GLOBAL_FLAGS, &JS::DefaultGlobalClassOps};

} // namespace

class MonkeyMachine::Interpreter {
public:
  explicit Interpreter(const std::string& prelude_file)
      : owner_(new_context(prelude_file), JS_DestroyContext), context_(owner_.get()),
        actions_(context_) {
    JS_SetContextPrivate(context_, this);
    JS_AddInterruptCallback(context_, [](JSContext* context) {
      return !static_cast<Interpreter*>(JS_GetContextPrivate(context))->is_stopped_;
    });
    const JS::RootedObject global(context_, JS_NewGlobalObject(context_, &global_class, nullptr,
                                                               JS::DontFireOnNewGlobalHook,
                                                               JS::RealmOptions()));
    require(global != nullptr);
    const JSAutoRealm realm(context_, global);
    JS::SourceText<mozilla::Utf8Unit> source;
    JS::RootedValue result(context_);
    require(source.init(context_, protocol_script.data(), protocol_script.size(),
                        JS::SourceOwnership::Borrowed) &&
            JS::Evaluate(context_, JS::CompileOptions(context_), source, &result));
    actions_ = &result.toObject();
  }

  /// Requires that no other thread calls `stop` meanwhile.
  void prepare() { is_stopped_ = false; }

  /// May be called from any thread.
  void stop() {
    is_stopped_ = true;
    JS_RequestInterruptCallback(context_);
  }

  std::string perform(std::uint32_t action, const Request& request) {
    const JSAutoRealm realm(context_, actions_);
    JS::RootedValueVector arguments(context_);
    JSString* name = JS_NewStringCopyUTF8N(
        context_, JS::UTF8Chars(request.function.data(), request.function.size()));
    require(name != nullptr && arguments.append(JS::NumberValue(request.instance)) &&
            arguments.append(JS::NumberValue(request.derived)) &&
            arguments.append(JS::StringValue(name)));
    for (const std::string_view bytes : request.data) {
      JSObject* array = JS_NewUint8Array(context_, bytes.size());
      require(array != nullptr && arguments.append(JS::ObjectValue(*array)));
      std::ranges::copy(bytes, bytes_in(array).begin());
    }
    JS::RootedValue function(context_);
    JS::RootedValue result(context_);
    require(JS_GetElement(context_, actions_, action, &function) &&
            JS::Call(context_, JS::UndefinedHandleValue, function, arguments, &result));
    return text_of(result);
  }

private:
  /// Valid until the engine runs again; empty for anything but an array of bytes.
  static std::span<std::uint8_t> bytes_in(JSObject* array) {
    std::size_t size = 0;
    bool is_shared = false;
    std::uint8_t* data = nullptr;
    JS_GetObjectAsUint8Array(array, &size, &is_shared, &data);
    return {data, size};
  }

  static bool is_bytes(JS::HandleValue value) {
    return value.isObject() && JS_IsTypedArrayObject(&value.toObject());
  }

  std::string text_of(JS::HandleValue value) {
    if (is_bytes(value)) {
      const std::span<const std::uint8_t> bytes = bytes_in(&value.toObject());
      return {bytes.begin(), bytes.end()};
    }
    const JS::RootedString string(context_, JS::ToString(context_, value));
    JSLinearString* linear = string != nullptr ? JS_EnsureLinearString(context_, string) : nullptr;
    if (linear == nullptr) {
      return {};
    }
    std::string text(JS::GetDeflatedUTF8StringLength(linear), '\0');
    JS::DeflateStringToUTF8Buffer(linear, {text.data(), text.size()});
    return text;
  }

  void require(bool succeeded) {
    if (succeeded) {
      return;
    }
    JS::RootedValue thrown(context_);
    if (!JS_IsExceptionPending(context_) || !JS_GetPendingException(context_, &thrown)) {
      throw Error("the plugin was stopped");
    }
    JS_ClearPendingException(context_);
    const std::string text = text_of(thrown);
    if (is_bytes(thrown)) {
      throw Error(find_invalid_utf8(text) ? "the plugin failed with a message that is not UTF-8"
                                          : "the plugin failed: " + text);
    }
    const char* title = text.starts_with("CompileError") ? "this is not a valid WebAssembly module"
                                                         : "the plugin crashed";
    throw Error(
        thrown.isString()
            ? text
            : concat(title, ": ", text.substr(std::min(text.find(": "), text.size() - 2) + 2)));
  }

  std::unique_ptr<JSContext, void (*)(JSContext*)> owner_;
  JSContext* context_;
  JS::PersistentRootedObject actions_;
  std::atomic<bool> is_stopped_ = false;
};

MonkeyMachine::MonkeyMachine(std::string prelude_file)
    : prelude_file_(std::move(prelude_file)), thread_([this] { serve(); }) {}

MonkeyMachine::~MonkeyMachine() {
  {
    const std::lock_guard lock(mutex_);
    is_closing_ = true;
  }
  changed_.notify_all();
  thread_.join();
}

void MonkeyMachine::serve() {
  std::optional<Interpreter> interpreter;
  std::unique_lock lock(mutex_);
  while (true) {
    changed_.wait(lock, [this] { return request_ != nullptr || is_closing_; });
    if (is_closing_) {
      return;
    }
    // The caller waits until the request is cleared, and touches nothing but `interpreter_`.
    try {
      interpreter_ = interpreter ? &*interpreter : &interpreter.emplace(prelude_file_);
      interpreter_->prepare();
      lock.unlock();
      for (const Instance instance : std::exchange(released_, {})) {
        interpreter_->perform(release_action, {.instance = instance});
      }
      reply_ = interpreter_->perform(static_cast<std::uint32_t>(request_->action), *request_);
    } catch (const std::exception& error) {
      reply_ = error.what();
      has_failed_ = true;
    }
    if (!lock) {
      lock.lock();
    }
    request_ = nullptr;
    changed_.notify_all();
  }
}

std::string MonkeyMachine::run(const Request& request, Callback<void()> check) {
  using namespace std::chrono_literals;
  const auto deadline =
      std::chrono::steady_clock::now() + std::chrono::seconds(limits::wasm_seconds);
  const auto is_done = [this] { return request_ == nullptr; };
  std::unique_lock lock(mutex_);
  request_ = &request;
  has_failed_ = false;
  changed_.notify_all();
  try {
    while (!changed_.wait_for(lock, 20ms, is_done)) {
      check();
      if (std::chrono::steady_clock::now() > deadline) {
        throw Error(concat("the plugin ran for longer than the limit of ", limits::wasm_seconds,
                           " seconds"));
      }
    }
  } catch (...) {
    do {
      if (interpreter_ != nullptr) {
        interpreter_->stop();
      }
    } while (!changed_.wait_for(lock, 20ms, is_done));
    throw;
  }
  if (has_failed_) {
    throw Error(reply_);
  }
  return std::move(reply_);
}

} // namespace quoin::plugins
