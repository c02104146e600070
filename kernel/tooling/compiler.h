#pragma once

#include "kernel/host/config.h"
#include "kernel/runtime/timings.h"
#include "kernel/tooling/message.h"

#include <algorithm>
#include <functional>
#include <memory>

namespace quoin {

class Output;
class Workbench;
struct Document;

/// Pages counted from 1, both ends included.
struct PageRange {
  std::size_t first = 1;
  std::size_t last = ~std::size_t{0};
};

/// A value to compute from a finished document.
struct Inquiry {
  /// A selector, or with `is_code` any code.
  std::string expression;
  bool is_code = false;
  /// For a selector: the one field to give, if not all, and whether exactly one element must match.
  std::string field;
  bool only_one = false;
  /// `json` or `yaml`.
  std::string format = "json";
  bool pretty = false;
};

/// Data in place of the configured `sys.inputs`.
struct EncodedInputs {
  enum class Format : std::uint8_t { Json, Cbor };

  Format format = Format::Json;
  /// A dictionary.
  std::string bytes;
  /// Whether the configured entries lie below its own.
  bool keeps_configured = true;
};

struct Job {
  /// From the project's root.
  std::string main_file;
  std::string format = "pdf";
  /// Empty for all.
  std::vector<PageRange> pages;
  std::optional<EncodedInputs> inputs;
  /// With one, the output is its answer. `format` then only decides the target, and may be empty.
  std::optional<Inquiry> inquiry;
  /// Optional, and not for the sandbox. It is called on the compiler's thread, before the export.
  std::function<void(Workbench&, const Document&)> on_typeset;
};

struct Outcome {
  std::vector<Message> messages;
  bool was_cancelled = false;
  std::size_t page_count = 0;
  /// See `Workbench::dependencies`. Only `Compiler::compile` gives them.
  std::vector<std::string> dependencies;

  bool succeeded() const {
    return std::ranges::none_of(
        messages, [](const Message& message) { return message.severity == Severity::Error; });
  }
};

/// Compiles documents, and keeps what later compilations can reuse.
///
/// It works on a thread of its own, where all its values live. Any thread may call it, one at a
/// time; several compilers share nothing. Under the setting `sandbox`, that thread is in a confined
/// process, so `run` and `access` throw.
class QUOIN_API Compiler {
public:
  enum class Use : std::uint8_t {
    /// It keeps as little as it can.
    Once,
    /// It keeps what the last compilation used.
    Repeatedly,
  };

  /// Throws if the configuration names something that no plugin provides.
  Compiler(Config config, Use use);
  ~Compiler();

  /// `output` is called on the compiler's thread, and has a whole export only after a success.
  Outcome compile(const Job& job, Output& output);
  /// See `Workbench::overlay`.
  void overlay(const std::string& path, std::optional<std::string> bytes);
  bool is_sandboxed() const;
  /// Runs `action` on the compiler's thread, as one compilation.
  Outcome run(Callback<void(Workbench&)> action);
  /// Runs `action` on the compiler's thread, between compilations.
  void access(Callback<void(Workbench&)> action);
  /// Those of the running or the last compilation.
  Timings& timings();
  /// Ends the running compilation soon. Safe on any thread and in a signal handler.
  void cancel();
  /// The error of the limit that the running compilation passed at least that long ago, if any. Ask
  /// while waiting for it.
  std::optional<Error> limit_ignored_for(std::chrono::milliseconds time) const;
  /// Sets what the calling thread does every few milliseconds while it waits for a compilation.
  void while_waiting(std::function<void()> task);

private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

} // namespace quoin
