// Splits raw text into its lines. Between three or more backticks, the common indentation and a
// blank first and last line are trimmed.

#include "kernel/syntax/characters.h"
#include "kernel/syntax/lexer.h"

#include <limits>

namespace quoin::syntax {
namespace {

constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();

std::vector<ByteRange> split_lines(std::string_view text, std::size_t start) {
  std::vector<ByteRange> lines;
  for (std::size_t offset = start; offset < text.size();) {
    if (const std::size_t length = line_break_length(text, offset)) {
      lines.push_back({start, offset});
      offset += length;
      start = offset;
    } else {
      decode_next(text, offset);
    }
  }
  lines.push_back({start, text.size()});
  return lines;
}

struct Indent {
  std::size_t characters = 0;
  std::size_t end = 0;
};

Indent indent_of(std::string_view text, ByteRange line, std::size_t most = unlimited) {
  Indent indent{0, line.start};
  std::size_t after = line.start;
  while (indent.characters < most && after < line.end && is_whitespace(decode_next(text, after))) {
    indent = {indent.characters + 1, after};
  }
  return indent;
}

bool is_blank_line(std::string_view text, ByteRange line) {
  return indent_of(text, line).end == line.end;
}

bool ends_in_backtick(std::string_view text, ByteRange line) {
  char32_t last = ' ';
  while (line.end > line.start && is_whitespace(last)) {
    last = decode_previous(text, line.end);
  }
  return last == '`';
}

void trim_block(std::string_view text, std::vector<ByteRange>& lines) {
  // The line of the closing fence counts even if it is blank.
  std::size_t common = indent_of(text, lines.back()).characters;
  for (std::size_t index = 1; index < lines.size(); ++index) {
    if (!is_blank_line(text, lines[index])) {
      common = std::min(common, indent_of(text, lines[index]).characters);
    }
  }
  for (std::size_t index = 1; index < lines.size(); ++index) {
    lines[index].start = indent_of(text, lines[index], common).end;
  }
  if (is_blank_line(text, lines.back())) {
    lines.pop_back();
  } else if (text.back() == ' ' && ends_in_backtick(text, lines.back())) {
    --lines.back().end;
  }
  if (lines.empty()) {
    return;
  }
  if (is_blank_line(text, lines.front())) {
    lines.erase(lines.begin());
  } else if (text[lines.front().start] == ' ') {
    ++lines.front().start;
  }
}

std::size_t language_end(std::string_view text, std::size_t start) {
  std::size_t end = start;
  for (std::size_t after = start; after < text.size(); end = after) {
    const char32_t point = decode_next(text, after);
    if (!(end == start ? starts_name(point) : continues_name(point))) {
      break;
    }
  }
  return end;
}

} // namespace

void split_raw(std::string_view text, ByteRange range, std::vector<Record>& parts) {
  std::size_t covered = range.start;
  const auto extend = [&](SyntaxKind kind, std::size_t end) {
    parts.push_back({.kind = kind, .start = static_cast<std::uint32_t>(covered)});
    covered = end;
  };
  const bool is_empty = range.end - range.start == 2;
  const std::size_t fence = is_empty ? 1 : text.find_first_not_of('`', range.start) - range.start;
  text = text.substr(0, range.end - fence);
  extend(SyntaxKind::RawDelim, range.start + fence);
  if (const std::size_t end = language_end(text, covered); fence >= 3 && end > covered) {
    extend(SyntaxKind::RawLang, end);
  }
  std::vector<ByteRange> lines = split_lines(text, covered);
  if (fence >= 3) {
    trim_block(text, lines);
  } else if (is_empty) {
    lines.clear();
  }
  for (const ByteRange line : lines) {
    if (line.start > covered) {
      extend(SyntaxKind::RawTrimmed, line.start);
    }
    extend(SyntaxKind::Text, line.end);
  }
  if (covered < text.size()) {
    extend(SyntaxKind::RawTrimmed, text.size());
  }
  extend(SyntaxKind::RawDelim, range.end);
}

} // namespace quoin::syntax
