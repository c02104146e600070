#include "kernel/tooling/compiler.h"
#include "kernel/tooling/workbench.h"

#include <deque>
#include <quoin/c_interface.h>
#include <quoin/exporter.h>

#include <map>
#include <quoin/font.h>

using namespace quoin;

struct quoin_compiler { // NOLINT(readability-identifier-naming)
  /// Null if the configuration was refused.
  std::unique_ptr<Compiler> compiler;
  std::string error;
  std::map<std::string, std::string> inputs;
  /// For the next job. It takes them along, since a sandbox may have started anew.
  std::optional<EncodedInputs> encoded_inputs;
};

struct quoin_result final : Output { // NOLINT(readability-identifier-naming)
  struct File {
    std::size_t page = 0;
    std::string name;
    std::string bytes;
  };

  void begin_file(std::optional<std::size_t> page) override { files.push_back({page.value_or(0)}); }
  void begin_named_file(std::string_view path) override { files.push_back({0, std::string(path)}); }
  void write(std::string_view bytes) override { files.back().bytes += bytes; }

  Outcome outcome;
  std::vector<File> files;
  /// What the diagnostics point to.
  std::deque<std::string> texts;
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
  static const Place nowhere{"", 0, 0, 0, 0};
  for (const Message& message : result.outcome.messages) {
    std::string& hints = result.texts.emplace_back();
    for (const std::string& hint : message.hints) {
      hints += concat(hints.empty() ? "" : "\n", hint);
    }
    std::string& trace = result.texts.emplace_back();
    for (const auto& [text, step] : message.trace) {
      trace += concat(trace.empty() ? "" : "\n", step.file, ':', step.line, ':', step.column, ": ",
                      text);
    }
    const Place& place = message.place ? *message.place : nowhere;
    result.diagnostics.push_back(
        {message.severity == Severity::Error ? QUOIN_ERROR : QUOIN_WARNING, message.text.c_str(),
         hints.c_str(), message.place ? place.file.c_str() : nullptr, place.line, place.column,
         place.end_line, place.end_column, place.excerpt.c_str(), trace.c_str()});
  }
}

/// What `work` throws becomes a diagnostic.
quoin_result* make_result(Callback<Outcome(quoin_result&)> work) noexcept {
  try {
    auto result = std::make_unique<quoin_result>();
    std::string message;
    if (const char* failure = attempt(message, [&] { result->outcome = work(*result); })) {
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

quoin_result* inquire(quoin_compiler& compiler, const char* path, const char* expression,
                      bool is_code, const char* field, int flags) {
  return make_result([&](quoin_result& result) {
    const Inquiry inquiry{
        text_of(expression, is_code ? "code" : "selector"), is_code,
        field != nullptr ? text_of(field, "field") : "",    (flags & QUOIN_ONLY_ONE) != 0,
        (flags & QUOIN_YAML) != 0 ? "yaml" : "json",        (flags & QUOIN_PRETTY) != 0};
    return working(compiler).compile(
        {text_of(path, "path"), "", {}, compiler.encoded_inputs, inquiry}, result);
  });
}

Array describe_fonts(FontBook& book) {
  Array fonts;
  for (const FontInfo& font : book.list()) {
    fonts.push(Dict::of(
        {{"family", font.family},
         {"style", choices(font.variant.style).at(static_cast<std::size_t>(font.variant.style))},
         {"weight", std::int64_t{font.variant.weight}},
         {"stretch", font.variant.stretch / 1000.0},
         {"path",
          font.path.empty() || find_invalid_utf8(font.path) ? Value() : Value(font.path)}}));
  }
  return fonts;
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
    working(*compiler).overlay(
        text_of(path, "path"),
        bytes != nullptr ? std::optional(std::string(static_cast<const char*>(bytes), size))
                         : std::nullopt);
  });
}

const char* quoin_set_input(quoin_compiler* compiler, const char* key, const char* value) {
  return attempt(compiler->error, [&] {
    if (value != nullptr) {
      compiler->inputs[text_of(key, "key")] = text_of(value, "value");
    } else {
      compiler->inputs.erase(text_of(key, "key"));
    }
    working(*compiler);
    std::string members;
    for (const auto& [name, text] : compiler->inputs) {
      members += concat(members.empty() ? "" : ",", json_text(name), ':', json_text(text));
    }
    compiler->encoded_inputs = {EncodedInputs::Format::Json, concat('{', members, '}'), false};
  });
}

const char* quoin_set_inputs(quoin_compiler* compiler, const void* cbor, size_t size) {
  return attempt(compiler->error, [&] {
    working(*compiler);
    compiler->encoded_inputs = {EncodedInputs::Format::Cbor,
                                std::string(static_cast<const char*>(cbor), size)};
  });
}

quoin_result* quoin_compile(quoin_compiler* compiler, const char* path, const char* format) {
  return quoin_compile_pages(compiler, path, format, nullptr, 0);
}

quoin_result* quoin_compile_pages(quoin_compiler* compiler, const char* path, const char* format,
                                  const size_t* ranges, size_t count) {
  return make_result([&](quoin_result& result) {
    Job job{text_of(path, "path"), text_of(format, "format"), {}, compiler->encoded_inputs};
    for (std::size_t index = 0; index < count; ++index) {
      job.pages.push_back({ranges[2 * index], ranges[2 * index + 1]});
    }
    return working(*compiler).compile(job, result);
  });
}

quoin_result* quoin_query(quoin_compiler* compiler, const char* path, const char* selector,
                          const char* field, int flags) {
  return inquire(*compiler, path, selector, false, field, flags);
}

quoin_result* quoin_evaluate(quoin_compiler* compiler, const char* path, const char* code,
                             int flags) {
  return inquire(*compiler, path, code, true, nullptr, flags);
}

quoin_result* quoin_list_fonts(quoin_compiler* compiler) {
  return make_result([&](quoin_result& result) {
    return working(*compiler).run([&](Workbench& bench) {
      result.files.push_back(
          {.bytes =
               bench.encode(describe_fonts(bench.library().service<FontBook>()), "json", false)});
    });
  });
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
  *size = exists ? result->files[index].bytes.size() : 0;
  return exists ? result->files[index].bytes.data() : nullptr;
}

const char* quoin_result_file_name(const quoin_result* result, size_t index) {
  const bool is_named = index < result->files.size() && !result->files[index].name.empty();
  return is_named ? result->files[index].name.c_str() : nullptr;
}

size_t quoin_result_file_page(const quoin_result* result, size_t index) {
  return index < result->files.size() ? result->files[index].page : 0;
}

const char* quoin_result_dependency(const quoin_result* result, size_t index) {
  const std::vector<std::string>& paths = result->outcome.dependencies;
  return index < paths.size() ? paths[index].c_str() : nullptr;
}

size_t quoin_result_diagnostic_count(const quoin_result* result) {
  return result->diagnostics.size();
}

const quoin_diagnostic* quoin_result_diagnostic(const quoin_result* result, size_t index) {
  return index < result->diagnostics.size() ? &result->diagnostics[index] : nullptr;
}

void quoin_result_free(quoin_result* result) { delete result; }
