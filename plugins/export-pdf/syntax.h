#pragma once

#include <quoin/geometry.h>

#include <string>

/// PDF's way of writing values.
namespace quoin::plugins::pdf {

/// The number of an indirect object.
enum class Object : std::uint32_t { None = 0 };

/// A number with more or fewer than the usual three decimal places, at most nine.
struct Rounded {
  double number;
  int places;
};
/// A user's text, as a string object.
struct Text {
  std::string_view text;
};
/// Any bytes, as a string object.
struct ByteString {
  std::string_view bytes;
};
/// Any bytes, as a name object.
struct NameOf {
  std::string_view bytes;
};

// Numbers are set off from a token before them. Lengths are written in points.
void put(std::string& out, Rounded number);
void put_integer(std::string& out, std::int64_t number);
void put(std::string& out, Text text);
void put(std::string& out, ByteString string);
void put(std::string& out, NameOf name);
/// Six numbers, without brackets.
void put(std::string& out, const Transform& matrix);
inline void put(std::string& out, double number) { put(out, Rounded{number, 3}); }
inline void put(std::string& out, Abs length) { put(out, length.to_pt()); }
/// Four numbers, without brackets.
inline void put(std::string& out, const Rect& box) {
  for (const Abs edge : {box.min.x, box.min.y, box.max.x, box.max.y}) {
    put(out, edge);
  }
}
/// Syntax, written as it is.
inline void put(std::string& out, std::string_view syntax) { out += syntax; }
template <std::integral T> void put(std::string& out, T number) {
  put_integer(out, static_cast<std::int64_t>(number));
}
/// A reference.
inline void put(std::string& out, Object object) {
  put_integer(out, static_cast<std::uint32_t>(object));
  out += " 0 R";
}

template <class... Parts> void write(std::string& out, const Parts&... parts) {
  (put(out, parts), ...);
}

template <class... Parts> std::string compose(const Parts&... parts) {
  std::string out;
  write(out, parts...);
  return out;
}

/// Appends `digits` hexadecimal digits.
void put_hex(std::string& out, std::uint64_t number, int digits);
/// Appends the text as UTF-16 in hexadecimal digits.
void put_utf16(std::string& out, std::string_view text);

} // namespace quoin::plugins::pdf
