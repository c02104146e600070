#include "passage.h"

#include "svg/selector.h"

#include <quoin/unicode.h>

#include <unicode/uchar.h>

namespace quoin::plugins::svg {
namespace {

unsigned decorations_of(const Node& node) {
  unsigned found = 0;
  for (const Word property : {"text-decoration"_w, "text-decoration-line"_w}) {
    for_each_word(node.declared(property), [&](std::string_view name) {
      found |= name == "underline"      ? Underline
               : name == "overline"     ? Overline
               : name == "line-through" ? LineThrough
                                        : 0;
    });
  }
  return found;
}

char32_t in_case(char32_t point, Word letter_case, bool starts_word) {
  if (letter_case == "uppercase"_w || (letter_case == "capitalize"_w && starts_word)) {
    return u_toupper(static_cast<UChar32>(point));
  }
  return letter_case == "lowercase"_w ? u_tolower(static_cast<UChar32>(point)) : point;
}

} // namespace

Stretch& Passage::open(const Node& node, const Style& style, const Stretch* outer) {
  Stretch stretch{node, style, outer, characters.size(), characters.size()};
  stretch.decorations = decorations_of(node);
  if (outer != nullptr) {
    stretch.baseline_shift = outer->baseline_shift;
    stretch.track = outer->track;
  }
  for (const Node* group = node.parent; outer == nullptr && group != nullptr;
       group = group->parent) {
    stretch.decorations |= decorations_of(*group);
  }
  return stretches.emplace_back(stretch);
}

void Passage::append(std::string_view text, const Stretch& stretch) {
  const TextStyle& style = stretch.style.text;
  for (const char32_t point : to_code_points(text)) {
    const bool is_space = point == ' ' || point == '\t' || point == '\n' || point == '\r';
    if (!is_space || style.keeps_spaces || !drops_space_) {
      const bool starts_word = characters.empty() || characters.back().point == ' ';
      characters.push_back(
          {is_space ? U' ' : in_case(point, style.letter_case, starts_word), &stretch});
      drops_space_ = is_space;
    }
  }
}

void Passage::end_line() {
  if (!characters.empty() && characters.back().point == ' ' &&
      !characters.back().stretch->style.text.keeps_spaces) {
    characters.pop_back();
    for (auto stretch = stretches.rbegin(); stretch != stretches.rend(); ++stretch) {
      stretch->begin = std::min(stretch->begin, characters.size());
      stretch->end = std::min(stretch->end, characters.size());
    }
  }
  drops_space_ = true;
}

} // namespace quoin::plugins::svg
