#include <quoin/engine.h>
#include <quoin/numbering.h>
#include <quoin/unicode.h>

namespace quoin {
namespace {

constexpr std::u32string_view counting_symbols = U"1aAiIαΑ*א一壹あいアイㄱ가١۱१১ক①⓵";

Numbering::Pattern parse_pattern(std::string_view text) {
  Numbering::Pattern pattern;
  for (const char32_t point : to_code_points(text)) {
    if (counting_symbols.find(point) != std::u32string_view::npos) {
      pattern.pieces.push_back({std::exchange(pattern.suffix, {}), point});
    } else {
      append_utf8(pattern.suffix, point);
    }
  }
  if (pattern.pieces.empty()) {
    throw Error("the numbering pattern has no counting symbol")
        .hint("use one such as `1`, `a`, `A`, `i`, `I` or `*`");
  }
  return pattern;
}

} // namespace

Numbering::Numbering(const Str& pattern)
    : source_(pattern), pattern_(make_ref<Shared<Pattern>>(parse_pattern(pattern))) {}

Numbering Numbering::trimmed() const {
  Numbering result = *this;
  result.trimmed_ = true;
  return result;
}

Value Numbering::apply(Engine& engine, const Context& context,
                       std::span<const std::uint64_t> numbers) const {
  if (!pattern_) {
    const Func function = source_.as<Func>();
    Args args(function.span());
    for (const std::uint64_t number : numbers) {
      args.push(number, function.span());
    }
    return function.call(engine, context, std::move(args));
  }
  const auto& [pieces, suffix] = pattern_->value;
  const Numerals& numerals = engine.library().service<Numerals>();
  std::string text;
  for (std::size_t level = 0; level < numbers.size(); ++level) {
    // The last piece repeats for deeper levels, and needs something to stand between them.
    const Piece& piece = pieces[std::min(level, pieces.size() - 1)];
    if (level > 0 || !trimmed_) {
      text += level >= pieces.size() && piece.prefix.empty() ? suffix : piece.prefix;
    }
    text += numerals.write(piece.counting_symbol, numbers[level]);
  }
  return trimmed_ ? text : text + suffix;
}

Str Numbering::apply_level(Engine& engine, std::size_t level, std::uint64_t number) const {
  const auto& [pieces, suffix] = pattern_->value;
  const char32_t symbol = pieces[std::min(level, pieces.size() - 1)].counting_symbol;
  return concat(pieces.front().prefix, engine.library().service<Numerals>().write(symbol, number),
                suffix);
}

void Numbering::describe(Expected& expected) {
  expected.insert(expected.end(), {"string", "function"});
}

bool Numbering::accepts(const Value& value) {
  return Cast<Str>::accepts(value) || Cast<Func>::accepts(value);
}

Numbering Numbering::from_value(const Value& value) {
  return Cast<Str>::accepts(value) ? Numbering(cast<Str>(value)) : Numbering(cast<Func>(value));
}

} // namespace quoin
