#pragma once

#include <quoin/function.h>

namespace quoin {

/// The numbers of a counter, outermost level first.
using Numbers = std::vector<std::uint64_t>;

/// The service that writes numbers in the world's numbering systems.
class QUOIN_API Numerals {
public:
  static constexpr Name service{"quoin.numerals/1"};
  virtual ~Numerals() = default;
  /// `counting_symbol` is the system's one, as patterns write it: `1`, `a`, `I`, `一`.
  virtual std::string write(char32_t counting_symbol, std::uint64_t number) const = 0;
};

/// How to write numbers: a pattern such as `"1.a)"`, or a function.
class QUOIN_API Numbering {
public:
  /// A counting symbol and the text before it.
  struct Piece {
    std::string prefix;
    char32_t counting_symbol = U'1';
  };
  struct Pattern {
    /// Never empty.
    std::vector<Piece> pieces;
    std::string suffix;
  };

  /// Throws if the pattern has no counting symbol.
  explicit Numbering(const Str& pattern);
  explicit Numbering(Func function) : source_(std::move(function)) {}

  /// Null for a function.
  const Pattern* pattern() const { return pattern_ ? &pattern_->value : nullptr; }
  /// The same without a pattern's first prefix and its suffix, as references use it.
  Numbering trimmed() const;
  /// A string from a pattern, or whatever the function gives.
  Value apply(Engine& engine, const Context& context, std::span<const std::uint64_t> numbers) const;
  /// Writes one number with the piece for `level`, counted from 0. Requires a pattern.
  Str apply_level(Engine& engine, std::size_t level, std::uint64_t number) const;

  static void describe(Expected& expected);
  static bool accepts(const Value& value);
  static Numbering from_value(const Value& value);
  Value to_value() const { return source_; }
  Hash hash() const { return hash_all(source_, trimmed_); }

private:
  Value source_;
  Ref<Shared<Pattern>> pattern_;
  bool trimmed_ = false;
};

} // namespace quoin
