#pragma once

#include <quoin/content.h>
#include <quoin/function.h>

namespace quoin {

/// Hears of all that the evaluator and realization do: see `Session::replay`.
class Listener {
public:
  virtual ~Listener() = default;

  /// Must give what `run` gives.
  virtual Value call(Span span, std::string_view name, const Args& args, Callback<Value()> run) = 0;
  /// `rule` is where the show rule is written; nothing for the element's default rule.
  virtual void show(const Content& element, std::optional<Span> rule, const Content& result) = 0;
  /// Text has reached its final styles.
  virtual void settle(const Content& text, const StyleChain& styles) = 0;
};

} // namespace quoin
