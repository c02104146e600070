#include "cli/batch/names.h"

#include <quoin/operators.h>
#include <quoin/support/encoding.h>

namespace quoin::cli {
namespace {

/// These are left for the exporter.
bool names_page(std::string_view name) { return name == "p" || name == "0p" || name == "t"; }

std::string name_part(const Dict& row, const std::string& column) {
  const Value* value = row.find(column);
  if (value == nullptr ||
      (!value->is(Kind::Str) && !value->is(Kind::Int) && !value->is(Kind::Float))) {
    throw Error(concat("the file's name needs a text or number under ", repr_text(column),
                       ", found ", value != nullptr ? value->type().title : "nothing"));
  }
  std::string text = value->is(Kind::Str)   ? std::string(value->as_text())
                     : value->is(Kind::Int) ? concat(value->as_int())
                                            : concat(value->as_float());
  const auto is_unsafe = [](unsigned char letter) {
    return letter < ' ' || letter == '/' || letter == '\\' || letter == '{';
  };
  if (text.find_first_not_of(". ") == std::string::npos || std::ranges::any_of(text, is_unsafe)) {
    throw Error(concat("the value ", repr_text(text), " of ", repr_text(column),
                       " cannot be part of a file's name"))
        .hint("it must not be empty or only dots, nor hold a slash, a brace or a line break");
  }
  return text;
}

} // namespace

NamePattern::NamePattern(const std::string& pattern) {
  for (std::size_t start = 0; start < pattern.size();) {
    const bool is_braced = pattern[start] == '{';
    const std::size_t end =
        is_braced ? pattern.find('}', start) : std::min(pattern.find('{', start), pattern.size());
    if (end == std::string::npos) {
      throw Error(concat("a brace in the output's name ", pattern, " is not closed"));
    }
    const std::string name =
        is_braced ? compose_accents(pattern.substr(start + 1, end - start - 1)) : "";
    const std::size_t next = is_braced ? end + 1 : end;
    pieces_.push_back(is_braced && !names_page(name) ? Piece{name, true}
                                                     : Piece{pattern.substr(start, next - start)});
    start = next;
  }
  if (std::ranges::none_of(pieces_, &Piece::is_placeholder)) {
    throw Error(concat("the output's name ", pattern, " would be the same for every row"))
        .hint("put {n} into it, or a column's name in braces");
  }
}

std::vector<std::string> NamePattern::columns() const {
  std::vector<std::string> names;
  for (const Piece& piece : pieces_) {
    if (piece.is_placeholder && piece.text != "n" && piece.text != "0n") {
      names.push_back(piece.text);
    }
  }
  return names;
}

std::vector<std::string> NamePattern::counters() const {
  std::vector<std::string> names;
  for (const auto& [text, is_placeholder] : pieces_) {
    if (is_placeholder ? text == "n" || text == "0n" : text.starts_with('{')) {
      names.push_back(is_placeholder ? text : text.substr(1, text.size() - 2));
    }
  }
  return names;
}

std::string NamePattern::fill(const Dict& row, std::size_t number, std::size_t count) const {
  const std::string digits = concat(number);
  std::string name;
  for (const auto& [text, is_placeholder] : pieces_) {
    name += !is_placeholder ? text
            : text == "n"   ? digits
            : text == "0n"  ? std::string(concat(count).size() - digits.size(), '0') + digits
                            : name_part(row, text);
  }
  return name;
}

} // namespace quoin::cli
