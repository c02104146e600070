// The tokens that all modes share, and those of markup and math.

#include "kernel/syntax/lexer.h"

#include "kernel/syntax/characters.h"

#include <array>
#include <charconv>

namespace quoin::syntax {
namespace {

/// The bytes at which a run of prose may end.
constexpr auto prose_stops = [] {
  std::array<bool, 256> stops{};
  for (const char stop : std::string_view(" \t\n\v\f\r\\/[]~-.'\"*_:h`$<>@#{}")) {
    stops[static_cast<unsigned char>(stop)] = true;
  }
  // All white space outside ASCII starts with one of these.
  for (const int lead : {0xC2, 0xE1, 0xE2, 0xE3}) {
    stops[lead] = true;
  }
  return stops;
}();

bool is_ascii_alphanumeric(char32_t point) { return is_ascii_letter(point) || is_digit(point); }

template <char32_t Wanted> bool is_character(char32_t point) { return point == Wanted; }

bool continues_line(char32_t point) { return !is_newline(point); }

inline bool is_blank(char32_t point, Mode mode) {
  if (point < 0x80) {
    return point == ' ' || (point >= '\t' && point <= '\r');
  }
  return is_newline(point) || (mode != Mode::Markup && is_whitespace(point));
}

} // namespace

using enum SyntaxKind;

SyntaxKind Lexer::next() {
  crossed_line_ = false;
  if (offset >= text_.size()) {
    return End;
  }
  const char first = byte();
  if (is_blank(character_at(offset), mode)) {
    return white_space();
  }
  if (first == '/' && byte(1) == '/') {
    return line_comment(LineComment);
  }
  if (first == '/' && byte(1) == '*') {
    return block_comment();
  }
  if (first == '*' && skip("*/")) {
    return fail("found the end of a block comment, but no comment is open",
                "open one with `/*`, or write `\\*` for a star");
  }
  if (offset == 0 && text_.starts_with("#!")) {
    return line_comment(Shebang);
  }
  if (mode == Mode::Math) {
    return math_token();
  }
  if (first == '`') {
    return raw();
  }
  if (mode == Mode::Code) {
    return code_token();
  }
  return is_of_2022_ ? markup_token_of_2022() : markup_token();
}

std::uint32_t Lexer::column(std::size_t position) const {
  std::uint32_t count = 0;
  while (position > 0 && !is_newline(decode_previous(text_, position))) {
    ++count;
  }
  return count;
}

[[gnu::noinline]] SyntaxKind Lexer::fail(std::string_view message, std::string_view hint) {
  error_.message = message;
  error_.hints.resize(hint.empty() ? 0 : 1);
  if (!hint.empty()) {
    error_.hints.front() = hint;
  }
  return Error;
}

/// Whether white space, a comment or the end comes at `position`.
bool Lexer::is_gap(std::size_t position) const {
  const std::string_view ahead = text_.substr(position, 2);
  return ahead.empty() || is_whitespace(character_at(position)) || ahead == "//" || ahead == "/*";
}

SyntaxKind Lexer::white_space() {
  int line_breaks = 0;
  while (offset < text_.size() && is_blank(character_at(offset), mode)) {
    if (byte() == ' ') {
      skip_while<is_character<' '>>();
    } else if (const std::size_t length = line_break_length(text_, offset)) {
      offset += length;
      line_breaks = std::min(line_breaks + 1, 2);
    } else {
      decode_next(text_, offset);
    }
  }
  crossed_line_ = line_breaks > 0;
  return line_breaks > 1 && mode == Mode::Markup ? Parbreak : Space;
}

SyntaxKind Lexer::line_comment(SyntaxKind kind) {
  skip_while<continues_line>();
  return kind;
}

SyntaxKind Lexer::block_comment() {
  std::size_t depth = 0;
  do {
    if (skip("/*")) {
      ++depth;
    } else if (skip("*/")) {
      --depth;
    } else {
      ++offset;
    }
  } while (depth > 0 && offset < text_.size());
  return BlockComment;
}

SyntaxKind Lexer::raw() {
  const std::size_t start = offset;
  skip_while<is_character<'`'>>();
  const std::string_view fence = text_.substr(start, offset - start);
  if (fence.size() == 2 && (!is_of_2022_ || is_gap(offset))) {
    return Raw;
  }
  const std::size_t closing = text_.find(fence, offset);
  if (closing == std::string_view::npos) {
    offset = text_.size();
    return fail("this raw text is never closed", concat("end it with ", fence));
  }
  offset = closing + fence.size();
  return Raw;
}

SyntaxKind Lexer::backslash() {
  ++offset;
  if (!skip("u{")) {
    if (offset == text_.size() || is_whitespace(character_at(offset))) {
      return Linebreak;
    }
    decode_next(text_, offset);
    return Escape;
  }
  const std::size_t start = offset;
  skip_while<is_ascii_alphanumeric>();
  const std::string_view digits = text_.substr(start, offset - start);
  if (!skip("}")) {
    return fail("this Unicode escape is never closed", "write it like `\\u{1F600}`");
  }
  std::uint32_t point = 0;
  const auto [stop, problem] = std::from_chars(digits.begin(), digits.end(), point, 16);
  if (problem != std::errc() || stop != digits.end() || !is_scalar_value(point)) {
    return fail(concat("expected a Unicode code point in hexadecimal, found `", digits, '`'));
  }
  return Escape;
}

SyntaxKind Lexer::label() {
  ++offset;
  skip_while<continues_label>();
  return skip(">") ? Label
                   : fail("this label is never closed",
                          "end it with `>`, or write `\\<` for the character itself");
}

SyntaxKind Lexer::string() {
  for (std::size_t position = offset + 1; position < text_.size(); ++position) {
    if (text_[position] == '"') {
      return take(position + 1 - offset, Str);
    }
    position += text_[position] == '\\' ? 1 : 0;
  }
  offset = text_.size();
  return fail("this string is never closed", "end it with `\"`");
}

SyntaxKind Lexer::markup_token() {
  switch (byte()) {
  case '\\': return backslash();
  case '#': return take(1, Hash);
  case '[': return take(1, LeftBracket);
  case ']': return take(1, RightBracket);
  case '$': return take(1, Dollar);
  case ':': return take(1, Colon);
  case '~': return take(1, Shorthand);
  case '\'':
  case '"': return take(1, SmartQuote);
  case '*': return emphasis(Star);
  case '_': return emphasis(Underscore);
  case '<': return continues_name(character_at(offset + 1)) ? label() : prose();
  case '@': return continues_name(character_at(offset + 1)) ? reference() : prose();
  case 'h': return starts_link(offset) ? link() : prose();
  case '.': return skip("...") ? Shorthand : prose();
  case '+': return marker(1, EnumMarker);
  case '/': return marker(1, TermMarker);
  case '=': return marker(std::min(rest().find_first_not_of('='), rest().size()), HeadingMarker);
  case '-': {
    const std::size_t length = markup_shorthand(rest()).spelling.size();
    const bool replaced = length > 1 || is_numeric(character_at(offset + 1));
    return replaced ? take(length, Shorthand) : marker(1, ListMarker);
  }
  default: return is_digit(character_at(offset)) ? item_number() : prose();
  }
}

SyntaxKind Lexer::markup_token_of_2022() {
  switch (byte()) {
  case '{': return take(1, LeftBrace);
  case '}': return take(1, RightBrace);
  case '\\': return skip("\\+") ? Linebreak : backslash();
  case '+': return prose();
  case '.': return is_gap(offset + 1) ? take(1, EnumMarker) : markup_token();
  case '#':
    return starts_name(character_at(offset + 1)) || byte(1) == '(' ? take(1, Hash) : prose();
  default: return markup_token();
  }
}

SyntaxKind Lexer::marker(std::size_t length, SyntaxKind kind) {
  return is_gap(offset + length) ? take(length, kind) : prose();
}

SyntaxKind Lexer::emphasis(SyntaxKind kind) {
  std::size_t before = offset;
  const bool inside_word = offset > 0 && is_word_character(decode_previous(text_, before)) &&
                           is_word_character(character_at(offset + 1));
  return inside_word ? prose() : take(1, kind);
}

SyntaxKind Lexer::item_number() {
  std::uint64_t value = 0;
  const std::string_view ahead = rest();
  const auto [stop, problem] = std::from_chars(ahead.begin(), ahead.end(), value);
  const auto digits = static_cast<std::size_t>(stop - ahead.begin());
  if (byte(digits) != '.') {
    return prose();
  }
  if (problem == std::errc() && is_gap(offset + digits + 1)) {
    return take(digits + 1, EnumMarker);
  }
  // The dot belongs to the number, and cannot start an ellipsis.
  offset += digits;
  return prose();
}

SyntaxKind Lexer::reference() {
  ++offset;
  skip_while<continues_label>();
  // These more likely punctuate the sentence.
  while (text_[offset - 1] == '.' || text_[offset - 1] == ':') {
    --offset;
  }
  return RefMarker;
}

bool Lexer::starts_link(std::size_t position) const {
  const std::string_view ahead = text_.substr(position);
  return ahead.starts_with("http://") || ahead.starts_with("https://");
}

SyntaxKind Lexer::link() {
  constexpr std::string_view allowed = "!#$%&*+,-./:;=?@_~'";
  constexpr std::string_view sentence_punctuation = "!,.:;?'";
  const std::size_t scheme_end = text_.find("//", offset) + 2;
  std::string awaited;
  for (offset = scheme_end; offset < text_.size(); ++offset) {
    const char letter = byte();
    if (letter == '(' || letter == '[') {
      awaited += letter == '(' ? ')' : ']';
    } else if (awaited.ends_with(letter)) {
      awaited.pop_back();
    } else if (!is_ascii_alphanumeric(character_at(offset)) &&
               allowed.find(letter) == std::string_view::npos) {
      break;
    }
  }
  while (sentence_punctuation.find(text_[offset - 1]) != std::string_view::npos) {
    --offset;
  }
  return awaited.empty() ? Link
                         : fail("the brackets in this link are not balanced",
                                "write such a link as `#link(\"...\")`");
}

/// Whether something other than plain text starts at one of the `prose_stops`.
bool Lexer::interrupts_prose(std::size_t position) const {
  const char32_t following = character_at(position + 1);
  switch (text_[position]) {
  case ' ': return !is_alphanumeric(following);
  case 'h': return following == 't' && starts_link(position);
  case '.': return text_.substr(position, 3) == "...";
  case '-': return following == '-' || following == '?';
  case '/': return following == '/' || following == '*';
  case '@': return continues_label(following);
  case '{':
  case '}': return is_of_2022_;
  default: return character_at(position) < 0x80 || is_whitespace(character_at(position));
  }
}

SyntaxKind Lexer::prose() {
  std::size_t position = offset;
  decode_next(text_, position);
  while (position < text_.size() && !(prose_stops[static_cast<unsigned char>(text_[position])] &&
                                      interrupts_prose(position))) {
    ++position;
  }
  offset = position;
  return Text;
}

SyntaxKind Lexer::math_token() {
  if (offset == display_end) {
    return take(2, Dollar);
  }
  switch (byte()) {
  case '\\': return backslash();
  case '"': return string();
  case '#': return take(1, Hash);
  case '$': return take(1, Dollar);
  case '_': return take(1, Underscore);
  case '^': return take(1, Hat);
  case '/': return take(1, Slash);
  case '&': return take(1, MathAlignPoint);
  case ',': return take(1, Comma);
  case ';': return take(1, Semicolon);
  case ')': return take(1, RightParen);
  case '\'': skip_while<is_character<'\''>>(); return MathPrimes;
  default: break;
  }
  if (!is_ascii_alphanumeric(character_at(offset))) {
    if (const std::size_t length =
            math_shorthand(rest().substr(0, display_end - offset)).spelling.size()) {
      return take(length, MathShorthand);
    }
    if (skip("√") || skip("∛") || skip("∜")) {
      return Root;
    }
  }
  return math_atom();
}

/// A number, a name of several letters with its fields, or one grapheme cluster.
SyntaxKind Lexer::math_atom() {
  const char32_t first = character_at(offset);
  const std::size_t cluster_end = next_cluster(text_, offset);
  if (starts_math_name(first)) {
    const std::size_t name_end = end_of_run<continues_math_name>(offset);
    if (name_end > cluster_end) {
      offset = name_end;
      while (byte() == '.' && starts_math_name(character_at(offset + 1))) {
        offset = end_of_run<continues_math_name>(offset + 1);
      }
      return offset == name_end ? MathIdent : FieldAccess;
    }
  }
  if (!is_numeric(first)) {
    offset = cluster_end;
    return MathText;
  }
  skip_while<is_numeric>();
  if (byte() == '.' && is_numeric(character_at(offset + 1))) {
    offset = end_of_run<is_numeric>(offset + 1);
  }
  return MathText;
}

std::optional<std::size_t> Lexer::argument_name_end(std::size_t position) const {
  if (!starts_name(character_at(position))) {
    return std::nullopt;
  }
  const std::size_t name_end = end_of_run<continues_name>(position);
  const std::string_view after = text_.substr(name_end);
  const bool named = after.starts_with(':') && math_shorthand(after).spelling.empty();
  return named ? std::optional(name_end) : std::nullopt;
}

bool Lexer::is_spread(std::size_t position) const {
  return text_.substr(position, 2) == ".." && !is_gap(position + 2) &&
         std::string_view(".,;)").find(text_[position + 2]) == std::string_view::npos;
}

} // namespace quoin::syntax
