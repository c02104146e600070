#include "syntax.h"

#include <quoin/unicode.h>

#include <algorithm>
#include <array>

namespace quoin::plugins::pdf {
namespace {

bool ends_token(char letter) {
  switch (letter) {
  case ' ':
  case '\n':
  case '[':
  case ']':
  case '(':
  case ')':
  case '<':
  case '>': return true;
  default: return false;
  }
}

/// Writes `scaled` divided by ten to the power of `places`, without needless zeros.
void put_fixed(std::string& out, std::int64_t scaled, int places) {
  std::array<char, 24> buffer{};
  char* const end = buffer.data() + buffer.size();
  char* start = end;
  auto rest = static_cast<std::uint64_t>(std::abs(scaled));
  for (; places >= 3 && rest % 1000 == 0; places -= 3) {
    rest /= 1000;
  }
  for (; places > 0 && rest % 10 == 0; --places) {
    rest /= 10;
  }
  if (places > 0) {
    for (; places > 0; --places, rest /= 10) {
      *--start = static_cast<char>('0' + rest % 10);
    }
    *--start = '.';
  }
  for (; rest != 0 || start == end; rest /= 10) {
    *--start = static_cast<char>('0' + rest % 10);
  }
  if (scaled < 0) {
    *--start = '-';
  }
  if (!out.empty() && !ends_token(out.back())) {
    *--start = ' ';
  }
  out.append(start, static_cast<std::size_t>(end - start));
}

} // namespace

void put(std::string& out, Rounded number) {
  static constexpr std::array<double, 10> powers{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
  // Readers keep numbers in 32 bits.
  constexpr double largest = 2e9;
  const double finite =
      std::isnan(number.number) ? 0 : std::clamp(number.number, -largest, largest);
  const double scaled = finite * powers[static_cast<std::size_t>(number.places)];
  put_fixed(out, static_cast<std::int64_t>(scaled + std::copysign(0.5, scaled)), number.places);
}

void put_integer(std::string& out, std::int64_t number) { put_fixed(out, number, 0); }

void put(std::string& out, const Transform& matrix) {
  for (const double factor : {matrix.sx, matrix.ky, matrix.kx, matrix.sy}) {
    put(out, Rounded{factor, std::fabs(factor) < 0.1 ? 9 : 6});
  }
  write(out, Rounded{matrix.tx.to_pt(), 5}, Rounded{matrix.ty.to_pt(), 5});
}

void put(std::string& out, Text text) {
  if (std::ranges::all_of(text.text, [](char letter) { return letter >= ' ' && letter <= '~'; })) {
    put(out, ByteString{text.text});
    return;
  }
  out += "<FEFF";
  put_utf16(out, text.text);
  out += '>';
}

void put(std::string& out, ByteString string) {
  out += '(';
  for (const char byte : string.bytes) {
    if (byte == '(' || byte == ')' || byte == '\\' || byte == '\r') {
      out += '\\';
    }
    out += byte == '\r' ? 'r' : byte;
  }
  out += ')';
}

void put(std::string& out, NameOf name) {
  out += '/';
  for (const char byte : name.bytes) {
    if (byte > ' ' && byte <= '~' &&
        std::string_view("#%()/<>[]{}").find(byte) == std::string_view::npos) {
      out += byte;
    } else if (byte != 0) {
      out += '#';
      put_hex(out, static_cast<unsigned char>(byte), 2);
    }
  }
}

void put_hex(std::string& out, std::uint64_t number, int digits) {
  while (digits-- > 0) {
    out += "0123456789ABCDEF"[number >> (4 * digits) & 0xF];
  }
}

void put_utf16(std::string& out, std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t point = decode_next(text, offset);
    if (point > 0xFFFF) {
      put_hex(out, 0xD800 + ((point - 0x10000) >> 10), 4);
    }
    put_hex(out, point > 0xFFFF ? 0xDC00 + (point & 0x3FF) : point, 4);
  }
}

} // namespace quoin::plugins::pdf
