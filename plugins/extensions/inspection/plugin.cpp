// `quoin.inspect`. It reports through a warning, since those are repeated when a result is reused.

#include <quoin/engine.h>
#include <quoin/native.h>
#include <quoin/operators.h>
#include <quoin/registry.h>
#include <quoin/services/inspection.h>
#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

Value inspect(Call& call, const Value& value) {
  constexpr std::size_t longest = 2000;
  const std::string text = repr(value, call.engine.library());
  std::size_t end = 0;
  while (end < std::min(text.size(), longest)) {
    decode_next(text, end);
  }
  call.engine.warn(call.args.span,
                   concat(inspection_prefix, text.substr(0, end), end < text.size() ? "…" : ""));
  return value;
}

void declare(Registry& registry) {
  registry.module("quoin", "What Quoin adds to the language.")
      .function({"inspect(value)", "Gives its argument back, and shows it in a warning.", inspect});
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
