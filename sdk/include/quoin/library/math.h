#pragma once

#include <quoin/content.h>
#include <quoin/function.h>

/// The elements of the `math` plugin that the syntax of equations stands for.
namespace quoin {

namespace equation {
inline constexpr Name element{"math.equation"};
inline constexpr Field<bool> block{element, "block"};
inline constexpr Field<Content> body{element, "body"};
} // namespace equation

namespace attach {
inline constexpr Name element{"math.attach"};
inline constexpr Field<Content> base{element, "base"};
inline constexpr Field<std::optional<Content>> top{element, "t"};
inline constexpr Field<std::optional<Content>> bottom{element, "b"};
inline constexpr Field<std::optional<Content>> top_right{element, "tr"};
} // namespace attach

namespace primes {
inline constexpr Name element{"math.primes"};
inline constexpr Field<Natural> count{element, "count"};
} // namespace primes

namespace frac {
inline constexpr Name element{"math.frac"};
inline constexpr Field<Content> numerator{element, "num"};
inline constexpr Field<Content> denominator{element, "denom"};
/// Present and true where the syntax removed parentheses around that part.
inline constexpr Field<bool> numerator_unwrapped{element, "#num-unwrapped"};
inline constexpr Field<bool> denominator_unwrapped{element, "#denom-unwrapped"};
} // namespace frac

namespace root {
inline constexpr Name element{"math.root"};
inline constexpr Field<std::optional<Content>> index{element, "index"};
inline constexpr Field<Content> radicand{element, "radicand"};
} // namespace root

namespace lr {
inline constexpr Name element{"math.lr"};
inline constexpr Field<Content> body{element, "body"};
} // namespace lr

namespace align_point {
inline constexpr Name element{"math.align-point"};
} // namespace align_point

/// The service that makes symbols callable: `hat(x)`, `floor(x)`.
class QUOIN_API SymbolFunctions {
public:
  static constexpr Name service{"quoin.symbol-functions/1"};

  virtual ~SymbolFunctions() = default;
  /// Nothing if the symbol with this text cannot be called.
  virtual std::optional<Func> function_of(const Str& text) = 0;
};

} // namespace quoin
