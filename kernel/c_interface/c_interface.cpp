#include "kernel/tooling/compiler.h"
#include "kernel/tooling/workbench.h"

#include <deque>
#include <quoin/c_interface.h>
#include <quoin/exporter.h>

#include <map>

using namespace quoin;

struct quoin_compiler { // NOLINT(readability-identifier-naming)
  /// Null if the configuration was refused.
  std::unique_ptr<Compiler> compiler;
  std::string error;
  std::map<std::string, std::string> inputs;
};

struct quoin_result final : Output { // NOLINT(readability-identifier-naming)
  void begin_file(std::optional<std::size_t> /*page*/) override { files.emplace_back(); }
  void write(std::string_view bytes) override { files.back() += bytes; }

  Outcome outcome;
  std::vector<std::string> files;
  std::deque<std::string> hints;
  std::vector<quoin_diagnostic> diagnostics;
};

namespace {

/// Gives null, or the message of what `action` threw.
template <class F> const char* attempt(std::string& message, const F& action) noexcept {
  try {
    try {
      action();
      return nullptr;
    } catch (const std::exception& failure) {
      message = failure.what();
      return message.c_str();
    }
  } catch (...) {
    return "there is not enough memory";
  }
}

std::string text_of(const char* argument, const char* name) {
  if (argument == nullptr || find_invalid_utf8(argument)) {
    throw Error(concat("expected UTF-8 text for `", name, '`'));
  }
  return argument;
}

Compiler& working(const quoin_compiler& wrapper) {
  if (!wrapper.compiler) {
    throw Error(wrapper.error);
  }
  return *wrapper.compiler;
}

void describe_messages(quoin_result& result) {
  for (const Message& message : result.outcome.messages) {
    std::string& hints = result.hints.emplace_back();
    for (const std::string& hint : message.hints) {
      hints += concat(hints.empty() ? "" : "\n", hint);
    }
    const std::optional<Place>& place = message.place;
    result.diagnostics.push_back({message.severity == Severity::Error ? QUOIN_ERROR : QUOIN_WARNING,
                                  message.text.c_str(), hints.c_str(),
                                  place ? place->file.c_str() : nullptr, place ? place->line : 0,
                                  place ? place->column : 0});
  }
}

} // namespace

quoin_compiler* quoin_compiler_new(const char* config) {
  auto* wrapper = new (std::nothrow) quoin_compiler;
  if (wrapper != nullptr) {
    attempt(wrapper->error, [&] {
      Config settings;
      settings.merge_text(config != nullptr ? config : "", "config");
      for (const auto& [key, value] : settings.find("inputs")->entries()) {
        wrapper->inputs[key] = std::get<std::string>(value.data);
      }
      wrapper->compiler =
          std::make_unique<Compiler>(std::move(settings), Compiler::Use::Repeatedly);
    });
  }
  return wrapper;
}

void quoin_compiler_free(quoin_compiler* compiler) { delete compiler; }

const char* quoin_compiler_error(const quoin_compiler* compiler) {
  return compiler->compiler ? nullptr : compiler->error.c_str();
}

const char* quoin_set_file(quoin_compiler* compiler, const char* path, const void* bytes,
                           size_t size) {
  return attempt(compiler->error, [&] {
    working(*compiler).access([&](Workbench& bench) {
      bench.overlay(text_of(path, "path"),
                    bytes != nullptr
                        ? std::optional(std::string(static_cast<const char*>(bytes), size))
                        : std::nullopt);
    });
  });
}

const char* quoin_set_input(quoin_compiler* compiler, const char* key, const char* value) {
  return attempt(compiler->error, [&] {
    if (value != nullptr) {
      compiler->inputs[text_of(key, "key")] = text_of(value, "value");
    } else {
      compiler->inputs.erase(text_of(key, "key"));
    }
    working(*compiler).access([&](Workbench& bench) {
      Dict inputs;
      for (const auto& [name, text] : compiler->inputs) {
        inputs.insert(name, text);
      }
      bench.set_inputs(std::move(inputs));
    });
  });
}

quoin_result* quoin_compile(quoin_compiler* compiler, const char* path, const char* format) {
  try {
    auto result = std::make_unique<quoin_result>();
    std::string message;
    if (const char* failure = attempt(message, [&] {
          result->outcome = working(*compiler).compile(
              {text_of(path, "path"), text_of(format, "format")}, *result);
        })) {
      result->outcome.messages.push_back({.text = failure});
    }
    if (!result->outcome.succeeded()) {
      result->files.clear();
    }
    describe_messages(*result);
    return result.release();
  } catch (...) {
    return nullptr;
  }
}

void quoin_cancel(quoin_compiler* compiler) {
  if (compiler->compiler) {
    compiler->compiler->cancel();
  }
}

quoin_status quoin_result_status(const quoin_result* result) {
  if (result->outcome.was_cancelled) {
    return QUOIN_CANCELLED;
  }
  return result->outcome.succeeded() ? QUOIN_SUCCEEDED : QUOIN_FAILED;
}

size_t quoin_result_page_count(const quoin_result* result) { return result->outcome.page_count; }

size_t quoin_result_file_count(const quoin_result* result) { return result->files.size(); }

const void* quoin_result_file(const quoin_result* result, size_t index, size_t* size) {
  const bool exists = index < result->files.size();
  *size = exists ? result->files[index].size() : 0;
  return exists ? result->files[index].data() : nullptr;
}

size_t quoin_result_diagnostic_count(const quoin_result* result) {
  return result->diagnostics.size();
}

const quoin_diagnostic* quoin_result_diagnostic(const quoin_result* result, size_t index) {
  return index < result->diagnostics.size() ? &result->diagnostics[index] : nullptr;
}

void quoin_result_free(quoin_result* result) { delete result; }
