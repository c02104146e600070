#include "csl/text.h"

#include <quoin/unicode.h>
#include <unicode/uchar.h>

#include <algorithm>

namespace quoin::csl {
namespace {

bool is_one_of(char character, std::string_view set) {
  return set.find(character) != std::string_view::npos;
}

/// The last run before `end` that has characters, if they can be changed.
Run* last_editable(Text& runs, std::size_t end) {
  while (end > 0 && runs[end - 1].kind == Run::Kind::Close) {
    --end;
  }
  Run* last = end > 0 ? &runs[end - 1] : nullptr;
  return last != nullptr && !last->text.empty() && last->kind != Run::Kind::Math ? last : nullptr;
}

void drop_trailing_spaces(Text& runs) {
  while (Run* last = last_editable(runs, runs.size())) {
    last->text.erase(last->text.find_last_not_of(' ') + 1);
    if (!last->text.empty()) {
      return;
    }
    runs.erase(runs.begin() + (last - runs.data()));
  }
}

void move_into_quotes(Text& settled, Run& next) {
  std::size_t inside = settled.size();
  while (inside > 0 && settled[inside - 1].kind == Run::Kind::ClosingQuote) {
    --inside;
  }
  if (inside == settled.size() || !is_one_of(next.text.front(), ".,")) {
    return;
  }
  const Run* last = last_editable(settled, inside);
  if (last == nullptr || last->text.back() != next.text.front()) {
    settled[inside].text.insert(0, 1, next.text.front());
  }
  next.text.erase(0, 1);
}

void give_way(Text& settled, Run& next) {
  const bool is_joint = next.kind == Run::Kind::Joint;
  if (is_joint && is_one_of(next.text.front(), ".,)]")) {
    drop_trailing_spaces(settled);
  }
  const Run* last = last_editable(settled, settled.size());
  if (last != nullptr && last->text.back() == next.text.front() &&
      is_one_of(next.text.front(), is_joint ? ".,;:!? " : ".,")) {
    next.text.erase(0, 1);
  }
}

} // namespace

Format Format::inside(const Format& outer) const {
  return {italic != outer.italic, small_caps || outer.small_caps, underlined || outer.underlined,
          weight != Weight::Normal ? weight : outer.weight,
          shift != Shift::Baseline ? shift : outer.shift};
}

Text plain_run(std::string text, Run::Kind kind) {
  return text.empty() ? Text() : Text{{kind, std::move(text)}};
}

std::string plain_text(std::span<const Run> runs) {
  std::string text;
  for (const Run& run : runs) {
    text += run.text;
  }
  return text;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    pieces.push_back(trimmed(text.substr(start, end - start)));
    start = end + 1;
  }
  return pieces;
}

bool starts_in_lowercase(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    if (const auto point = static_cast<UChar32>(decode_next(text, offset)); u_isalpha(point) != 0) {
      return u_islower(point) != 0;
    }
  }
  return false;
}

Text settle_punctuation(Text runs, bool moves_into_quotes) {
  Text settled;
  settled.reserve(runs.size());
  for (Run& run : runs) {
    const bool is_affix = run.kind == Run::Kind::Joint || run.kind == Run::Kind::Prefix;
    if ((is_affix || run.kind == Run::Kind::Text) && !run.text.empty() && moves_into_quotes) {
      move_into_quotes(settled, run);
    }
    if (is_affix && !run.text.empty()) {
      give_way(settled, run);
    }
    if (!run.text.empty() || run.is_marker() || run.kind == Run::Kind::Supplement) {
      settled.push_back(std::move(run));
    }
  }
  return settled;
}

} // namespace quoin::csl
