#pragma once

#include <quoin/hash.h>

#include <cstddef>
#include <cstdint>

namespace quoin {

/// A file that a compiler knows, numbered from 1.
enum class FileId : std::uint16_t { None = 0 };

/// A place in a file: either the number of a syntax node, which stays the same when other text is
/// edited, or the byte offset of something in a data file. The default span points nowhere.
class Span {
public:
  /// Node numbers lie in `[1, number_limit)`.
  static constexpr std::uint64_t number_limit = std::uint64_t{1} << 47;

  constexpr Span() = default;
  static constexpr Span of_node(FileId file, std::uint64_t number) { return {file, number}; }
  static constexpr Span of_offset(FileId file, std::size_t offset) {
    return {file, number_limit | offset};
  }

  constexpr FileId file() const { return static_cast<FileId>(bits_ >> 48); }
  constexpr bool is_offset() const { return (bits_ & number_limit) != 0; }
  /// The node's number, or the offset.
  constexpr std::uint64_t number() const { return bits_ & (number_limit - 1); }
  /// Whether it points nowhere.
  constexpr bool is_detached() const { return file() == FileId::None; }
  /// This span, unless it points nowhere.
  constexpr Span or_else(Span other) const { return is_detached() ? other : *this; }
  constexpr Hash hash() const { return bits_; }
  constexpr bool operator==(const Span&) const = default;

private:
  constexpr Span(FileId file, std::uint64_t number)
      : bits_(static_cast<std::uint64_t>(file) << 48 | number) {}

  std::uint64_t bits_ = 0;
};

/// A value and where it was written.
template <class T> struct Spanned {
  T value;
  Span span;
};

} // namespace quoin
