#pragma once

#include <quoin/engine.h>

#include <span>

namespace quoin {

/// A piece of Typst source that is coloured alike.
struct SourcePiece {
  /// In bytes.
  std::size_t start = 0;
  std::size_t end = 0;
  /// The TextMate scopes that it lies in, such as `keyword.typst`, the outermost first. The list is
  /// valid during the visit, the names always.
  std::span<const std::string_view> scopes;
};

/// Parses `text`, which may be faulty, and visits pieces that cover all of it, in order.
QUOIN_API void highlight_typst(std::string_view text, SyntaxMode mode,
                               Callback<void(const SourcePiece&)> visit);

} // namespace quoin
