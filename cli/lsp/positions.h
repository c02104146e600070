#pragma once

#include "cli/lsp/connection.h"
#include "kernel/syntax/node.h"

namespace quoin::lsp {

/// What the protocol's `character` counts.
enum class Units : std::uint8_t { Utf16, Utf8 };

std::size_t count_units(std::string_view text, Units units);

/// Converts between bytes and the protocol's positions, whose lines end only in `\n`, `\r\n` or
/// `\r`.
class Positions {
public:
  /// Borrows `text`.
  Positions(std::string_view text, Units units);

  /// A character past its line's end stands for that end. Nothing for a line past the text's end.
  std::optional<std::size_t> offset_of(const Json& position) const;
  std::size_t line_of(std::size_t offset) const;
  Json position_of(std::size_t offset) const;
  Json range_of(syntax::ByteRange range) const;

private:
  std::string_view text_;
  Units units_;
  std::vector<std::size_t> starts_{0};
};

std::string uri_of(const std::string& path);
/// Nothing unless it is a `file:` URI.
std::optional<std::string> path_of_uri(std::string_view uri);

} // namespace quoin::lsp
