// The methods of strings that look for a pattern: plain text or a regular expression.

#include "declarations.h"

#include <quoin/regex.h>
#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

using Pattern = std::variant<Str, Regex>;
using Match = Regex::Match;

/// The boundary after the character at `offset`; past the end if there is none.
std::size_t step_over(std::string_view text, std::size_t offset) {
  if (offset == text.size()) {
    return offset + 1;
  }
  decode_next(text, offset);
  return offset;
}

std::optional<Match> search(std::string_view text, const Pattern& pattern, std::size_t from = 0) {
  if (from > text.size()) {
    return std::nullopt;
  }
  if (const auto* regex = std::get_if<Regex>(&pattern)) {
    return regex->find(text, from);
  }
  const std::string_view wanted = std::get<Str>(pattern);
  const std::size_t start = text.find(wanted, from);
  if (start == std::string_view::npos) {
    return std::nullopt;
  }
  return Match{{start, start + wanted.size()}, {}};
}

/// Visits the matches that do not overlap, from the left, until `visit` gives false.
void for_each_match(std::string_view text, const Pattern& pattern,
                    Callback<bool(const Match&)> visit) {
  std::optional<std::size_t> previous_end;
  std::size_t from = 0;
  while (const std::optional<Match> match = search(text, pattern, from)) {
    const bool is_empty = match->start == match->end;
    // Nothing is matched again where a match has just ended.
    if (!(is_empty && match->end == previous_end) && !visit(*match)) {
      return;
    }
    previous_end = match->end;
    from = is_empty ? step_over(text, match->end) : match->end;
  }
}

std::string_view covered(std::string_view text, Regex::Range range) {
  return text.substr(range.start, range.end - range.start);
}

Value describe_match(std::string_view text, const Match& match) {
  Array captures = Array::with_capacity(match.groups.size());
  for (const std::optional<Regex::Range>& group : match.groups) {
    captures.push(group ? Value(covered(text, *group)) : Value());
  }
  return Dict::of({{"start", match.start},
                   {"end", match.end},
                   {"text", covered(text, match)},
                   {"captures", captures}});
}

Value starts_with(const Str& self, const Pattern& pattern) {
  if (const auto* prefix = std::get_if<Str>(&pattern)) {
    return self.view().starts_with(prefix->view());
  }
  const std::optional<Match> match = search(self, pattern);
  return match && match->start == 0;
}

Value ends_with(const Str& self, const Pattern& pattern) {
  if (const auto* suffix = std::get_if<Str>(&pattern)) {
    return self.view().ends_with(suffix->view());
  }
  // The match at the end may overlap an earlier one.
  std::optional<Match> match = search(self, pattern);
  while (match && match->end != self.size()) {
    match = search(self, pattern, step_over(self, match->start));
  }
  return match.has_value();
}

Value all_matches(const Str& self, const Pattern& pattern) {
  Array matches;
  for_each_match(self, pattern, [&](const Match& match) {
    matches.push(describe_match(self, match));
    return true;
  });
  return matches;
}

Value replaced(Call& call, const Str& self, const Pattern& pattern,
               const std::variant<Str, Func>& replacement, Given<Natural> count) {
  std::int64_t left = count.value_or(std::numeric_limits<std::int64_t>::max());
  Str result;
  std::size_t copied = 0;
  for_each_match(self, pattern, [&](const Match& match) {
    if (left-- == 0) {
      return false;
    }
    result.append(covered(self, {std::exchange(copied, match.end), match.start}));
    if (const auto* function = std::get_if<Func>(&replacement)) {
      const Value piece = function->call(call.engine, call.context, {describe_match(self, match)});
      result.append(at(function->span(), [&] { return cast<Str>(piece); }));
    } else {
      result.append(std::get<Str>(replacement));
    }
    return true;
  });
  result.append(self.view().substr(copied));
  return result;
}

/// Which ends of a string to trim, and whether more than once.
struct Trimming {
  bool at_start = true;
  bool at_end = true;
  bool repeats = true;
};

std::string_view trim_white_space(std::string_view text, Trimming how) {
  for (std::size_t offset = 0;
       how.at_start && !text.empty() && is_whitespace(decode_next(text, offset));) {
    text.remove_prefix(std::exchange(offset, 0));
  }
  for (std::size_t offset = text.size();
       how.at_end && offset > 0 && is_whitespace(decode_previous(text, offset));) {
    text = text.substr(0, offset);
  }
  return text;
}

std::string_view trim_text(std::string_view text, std::string_view unwanted, Trimming how) {
  for (bool again = how.at_start && !unwanted.empty(); again && text.starts_with(unwanted);
       again = how.repeats) {
    text.remove_prefix(unwanted.size());
  }
  for (bool again = how.at_end && !unwanted.empty(); again && text.ends_with(unwanted);
       again = how.repeats) {
    text.remove_suffix(unwanted.size());
  }
  return text;
}

std::string_view trim_matches(std::string_view text, const Pattern& pattern, Trimming how) {
  std::size_t start = 0;
  bool is_leading = how.at_start;
  std::optional<Regex::Range> last_run;
  for_each_match(text, pattern, [&](const Match& match) {
    is_leading = is_leading && match.start == start;
    start = is_leading ? match.end : start;
    is_leading = is_leading && how.repeats;
    const bool continues = how.repeats && last_run && last_run->end == match.start;
    last_run = {continues ? last_run->start : match.start, match.end};
    return is_leading || how.at_end;
  });
  const bool trims_end = how.at_end && last_run && last_run->end == text.size();
  return covered(text, {start, trims_end ? std::max(start, last_run->start) : text.size()});
}

Value trimmed(const Str& self, const Given<std::optional<Pattern>>& given,
              const Given<Spanned<Alignment>>& side, Given<bool> repeat) {
  const Trimming how{!side || side->value == Alignment{HAlign::Start},
                     !side || side->value == Alignment{HAlign::End}, repeat.value_or(true)};
  if (!how.at_start && !how.at_end) {
    throw Error(side->span, "expected `start` or `end`, found another alignment");
  }
  const std::optional<Pattern> pattern = given.value_or(std::nullopt);
  if (!pattern) {
    return trim_white_space(self, how);
  }
  const auto* plain = std::get_if<Str>(&*pattern);
  return plain != nullptr ? trim_text(self, *plain, how) : trim_matches(self, *pattern, how);
}

Array words_of(std::string_view text) {
  Array words;
  std::size_t start = 0;
  for (std::size_t offset = 0; offset <= text.size();) {
    const std::size_t here = offset;
    offset += offset == text.size() ? 1 : 0;
    if (here == text.size() || is_whitespace(decode_next(text, offset))) {
      if (here > start) {
        words.push(covered(text, {start, here}));
      }
      start = offset;
    }
  }
  return words;
}

Array split_string(const Str& self, const Given<std::optional<Pattern>>& given) {
  const std::optional<Pattern> pattern = given.value_or(std::nullopt);
  if (!pattern) {
    return words_of(self);
  }
  Array parts;
  std::size_t start = 0;
  for_each_match(self, *pattern, [&](const Match& match) {
    parts.push(covered(self, {std::exchange(start, match.end), match.start}));
    return true;
  });
  parts.push(self.view().substr(start));
  return parts;
}

} // namespace

void declare_string_searches(Scope& methods) {
  define_all(
      methods,
      {
          {"contains(self, pattern)", "Whether the pattern occurs.",
           [](const Str& self, const Pattern& pattern) -> Value {
             return search(self, pattern).has_value();
           }},
          {"starts-with(self, pattern)", "Whether the pattern occurs at the start.", starts_with},
          {"ends-with(self, pattern)", "Whether the pattern occurs at the end.", ends_with},
          {"find(self, pattern)", "The text of the first match, or `none`.",
           [](const Str& self, const Pattern& pattern) {
             const std::optional<Match> match = search(self, pattern);
             return match ? Value(covered(self, *match)) : Value();
           }},
          {"position(self, pattern)", "The index of the first match, or `none`.",
           [](const Str& self, const Pattern& pattern) {
             const std::optional<Match> match = search(self, pattern);
             return match ? Value(match->start) : Value();
           }},
          {"match(self, pattern)",
           "The first match with its `start`, `end`, `text` and `captures`, or `none`.",
           [](const Str& self, const Pattern& pattern) {
             const std::optional<Match> match = search(self, pattern);
             return match ? describe_match(self, *match) : Value();
           }},
          {"matches(self, pattern)", "All matches that do not overlap, as `match` gives them.",
           all_matches},
          {"replace(self, pattern, replacement, count:)",
           "Replaces matches by text, or by what a function makes of them.", replaced},
          {"trim(self, pattern?, at:, repeat: true)",
           "Removes matches, or white space, from the ends.", trimmed},
          {"split(self, pattern?)", "The parts between matches, or between runs of white space.",
           split_string},
      });
}

} // namespace quoin::plugins
