#include <quoin/engine.h>
#include <quoin/numbering.h>
#include <quoin/support/names.h>
#include <quoin/support/switches.h>
#include <quoin/unicode.h>

namespace quoin {
namespace {

constexpr std::u32string_view later_symbols = U"աԱأ༡";
constexpr std::u32string_view counting_symbols = U"աԱأ༡1aAiIαΑ*א一壹あいアイㄱ가١۱१১ক①⓵";
constexpr std::u32string_view symbols_with_zero = U"༡1iIαΑ一壹١۱१১①";

Numbering::Pattern parse_pattern(std::string_view text,
                                 std::u32string_view symbols = counting_symbols) {
  Numbering::Pattern pattern;
  for (const char32_t point : to_code_points(text)) {
    if (symbols.find(point) != std::u32string_view::npos) {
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

/// The pattern as the document's edition reads it, if that differs from today's reading.
std::optional<Numbering::Pattern> earlier_pattern(Engine& engine, const Numbering& numbering) {
  const bool has_later_symbol =
      std::ranges::any_of(numbering.pattern()->pieces, [](const Numbering::Piece& piece) {
        return later_symbols.find(piece.counting_symbol) != std::u32string_view::npos;
      });
  if (!has_later_symbol || switches::revised_numerals.is_on(engine)) {
    return std::nullopt;
  }
  return parse_pattern(numbering.to_value().as_text(),
                       counting_symbols.substr(later_symbols.size()));
}

std::string write_numeral(Engine& engine, char32_t symbol, std::uint64_t number) {
  const bool is_writable = number == 0 ? symbols_with_zero.find(symbol) != std::u32string_view::npos
                                       : number <= (symbol == U'①'   ? 50
                                                    : symbol == U'⓵' ? 10
                                                                     : number);
  if (is_writable || !switches::revised_numerals.is_on(engine)) {
    return engine.library().service<Numerals>().write(symbol, number);
  }
  engine.warn(running_at(engine),
              concat("the numerals of `", to_utf8(symbol), "` cannot write the number ", number),
              {"Arabic digits stand in for it, but a later edition will refuse it"});
  return concat(number);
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
  const std::optional<Pattern> earlier = earlier_pattern(engine, *this);
  const auto& [pieces, suffix] = earlier ? *earlier : pattern_->value;
  std::string text;
  for (std::size_t level = 0; level < numbers.size(); ++level) {
    // The last piece repeats for deeper levels, and needs something to stand between them.
    const Piece& piece = pieces[std::min(level, pieces.size() - 1)];
    if (level > 0 || !trimmed_) {
      text += level >= pieces.size() && piece.prefix.empty() ? suffix : piece.prefix;
    }
    text += write_numeral(engine, piece.counting_symbol, numbers[level]);
  }
  return trimmed_ ? text : text + suffix;
}

Str Numbering::apply_level(Engine& engine, std::size_t level, std::uint64_t number) const {
  const std::optional<Pattern> earlier = earlier_pattern(engine, *this);
  const auto& [pieces, suffix] = earlier ? *earlier : pattern_->value;
  const char32_t symbol = pieces[std::min(level, pieces.size() - 1)].counting_symbol;
  return concat(pieces.front().prefix, write_numeral(engine, symbol, number), suffix);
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
