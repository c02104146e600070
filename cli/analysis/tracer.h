#pragma once

#include "kernel/content/recipe.h"
#include "kernel/host/listener.h"
#include "kernel/host/message.h"
#include "kernel/syntax/node.h"

namespace quoin {

class Session;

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
std::vector<TraceStep> trace_line(Session& session, const std::string& main_file,
                                  const std::string& file, std::size_t line);

/// Keeps what concerns one line.
class Tracer final : public Listener {
public:
  Tracer(Session& session, FileId file, syntax::ByteRange line)
      : session_(session), file_(file), line_(line) {}

  Value call(Span span, std::string_view name, const Args& args, Callback<Value()> run) override;
  void show(const Content& element, const Recipe* recipe, const Content& result) override;
  void settle(const Content& text, const StyleChain& styles) override;

  std::vector<TraceStep> take_steps() { return std::move(steps_); }

private:
  bool is_on_line(Span span) const;
  /// Whether it was written on the line, or made from something that was.
  bool concerns(const Content& content) const;
  void follow(const Value& value);
  std::string brief(const Value& value) const;
  void add(TraceStep::Form form, std::size_t depth, std::string text, Span span);

  Session& session_;
  FileId file_;
  syntax::ByteRange line_;
  std::vector<TraceStep> steps_;
  std::size_t call_depth_ = 0;
  std::size_t nested_calls_ = 0;
  HashMap<bool> followed_;
  HashMap<bool> told_;
};

} // namespace quoin
