#pragma once

#include "kernel/syntax/node.h"
#include "kernel/tooling/workbench.h"

namespace quoin {

class Workbench;

/// One thing that happened to a line on its way to the pages.
struct TraceStep {
  enum class Form : std::uint8_t { Call, Show, Text, Style };

  Form form = Form::Call;
  /// How many steps it is part of.
  std::size_t depth = 0;
  std::string text;
  /// Where the call, rule or text is written.
  std::optional<Place> place;
};

/// Typesets `main_file` and tells how line `line` of `file` became output. Both are paths from the
/// root. Call it within a compilation.
std::vector<TraceStep> trace_line(Workbench& bench, const std::string& main_file,
                                  const std::string& file, std::size_t line);

/// A line for each step.
std::string render_trace(std::span<const TraceStep> steps);

/// Keeps what concerns one line.
class Tracer final : public Listener {
public:
  Tracer(Workbench& bench, FileId file, syntax::ByteRange line)
      : bench_(bench), file_(file), line_(line) {}

  Value call(Span span, std::string_view name, const Args& args, Callback<Value()> run) override;
  void show(const Content& element, std::optional<Span> rule, const Content& result) override;
  void settle(const Content& text, const StyleChain& styles) override;

  std::vector<TraceStep> take_steps() { return std::move(steps_); }

private:
  bool is_on_line(Span span) const;
  /// Whether it was written on the line, or made from something that was.
  bool concerns(const Content& content) const;
  void follow(const Value& value);
  std::string brief(const Value& value) const;
  void add(TraceStep::Form form, std::size_t depth, std::string text, Span span);

  Workbench& bench_;
  FileId file_;
  syntax::ByteRange line_;
  std::vector<TraceStep> steps_;
  std::size_t call_depth_ = 0;
  std::size_t nested_calls_ = 0;
  HashMap<bool> followed_;
  HashMap<bool> told_;
};

} // namespace quoin
