#include "regex_dialect.h"
#include "wide_regex.h"

#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/regex.h>
#include <quoin/unicode.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <memory>

namespace quoin {
namespace {

/// Machine code pays for itself only after this many searches.
constexpr int searches_before_compiling = 16;

constexpr std::uint32_t quick_steps = 1'000'000;
/// The other matcher takes time by the square of this, and has no limit of its own.
constexpr std::size_t longest_parallel_search = 1024;
constexpr std::size_t state_space = 1 << 14;

PCRE2_SPTR as_subject(std::string_view text) {
  return reinterpret_cast<PCRE2_SPTR>(text.empty() ? "" : text.data());
}

std::string describe_status(int status) {
  std::array<PCRE2_UCHAR, 256> message{};
  pcre2_get_error_message(status, message.data(), message.size());
  return reinterpret_cast<const char*>(message.data());
}

} // namespace

template <auto Free> struct Deleter {
  template <class T> void operator()(T* object) const { Free(object); }
};

struct Regex::Program final : Counted {
  std::unique_ptr<pcre2_code, Deleter<pcre2_code_free>> code;
  std::unique_ptr<pcre2_match_data, Deleter<pcre2_match_data_free>> result;
  std::unique_ptr<pcre2_match_context, Deleter<pcre2_match_context_free>> context;
  int searches = 0;
  /// In place of the above.
  std::unique_ptr<WideRegex> wide;

  int backtrack(std::string_view text, std::size_t from, std::uint32_t steps) const {
    pcre2_set_match_limit(context.get(), steps);
    const auto search = [&](std::uint32_t options) {
      return pcre2_match(code.get(), as_subject(text), text.size(), from,
                         options | PCRE2_NO_UTF_CHECK, result.get(), context.get());
    };
    const int status = search(0);
    return status == PCRE2_ERROR_JIT_STACKLIMIT ? search(PCRE2_NO_JIT) : status;
  }

  /// Backtracking takes longest where it fails. So if a first try is slow, the matcher that follows
  /// all paths at once finds where a match starts, and backtracking picks among those there.
  int search(std::string_view text, std::size_t from) const {
    const int status = backtrack(text, from, quick_steps);
    if (status != PCRE2_ERROR_MATCHLIMIT) {
      return status;
    }
    if (text.size() - from > longest_parallel_search) {
      return backtrack(text, from, limits::regex_steps);
    }
    std::vector<int> states(state_space);
    pcre2_set_match_limit(context.get(), limits::regex_steps);
    const int found = pcre2_dfa_match(code.get(), as_subject(text), text.size(), from,
                                      PCRE2_NO_UTF_CHECK | PCRE2_DFA_SHORTEST, result.get(),
                                      context.get(), states.data(), states.size());
    if (found == PCRE2_ERROR_NOMATCH) {
      return found;
    }
    return backtrack(text, found >= 0 ? *pcre2_get_ovector_pointer(result.get()) : from,
                     limits::regex_steps);
  }
};

Regex::Regex(Str pattern) : pattern_(std::move(pattern)), program_(make_ref<Program>()) {
  const std::string translated = to_pcre_pattern(pattern_);
  int status = 0;
  PCRE2_SIZE offset = 0;
  program_->code.reset(pcre2_compile(
      reinterpret_cast<PCRE2_SPTR>(translated.data()), translated.size(),
      PCRE2_UTF | PCRE2_DOLLAR_ENDONLY | PCRE2_ALT_CIRCUMFLEX, &status, &offset, nullptr));
  if (!program_->code && status == PCRE2_ERROR_PATTERN_TOO_LARGE) {
    program_->wide = std::make_unique<WideRegex>(translated);
    return;
  }
  if (!program_->code) {
    throw Error("invalid regular expression: " + describe_status(status));
  }
  program_->result.reset(pcre2_match_data_create_from_pattern(program_->code.get(), nullptr));
  program_->context.reset(pcre2_match_context_create(nullptr));
  pcre2_set_heap_limit(program_->context.get(), limits::string_bytes / 1024);
}

Regex Regex::literal(std::string_view text) {
  std::string pattern;
  for (const char letter : text) {
    if (std::string_view(R"(\.+*?()|[]{}^$#&-~)").find(letter) != std::string_view::npos) {
      pattern += '\\';
    }
    pattern += letter;
  }
  return Regex(pattern);
}

std::optional<Regex::Match> Regex::find(std::string_view text, std::size_t from) const {
  Program& program = *program_;
  if (!program.wide && program.searches < searches_before_compiling &&
      ++program.searches == searches_before_compiling) {
    pcre2_jit_compile(program.code.get(), PCRE2_JIT_COMPLETE);
  }
  std::vector<std::size_t> wide_offsets;
  const int status =
      program.wide ? program.wide->search(text, from, wide_offsets) : program.search(text, from);
  if (status == PCRE2_ERROR_NOMATCH) {
    return std::nullopt;
  }
  if (status < 0) {
    throw Error(concat("searching for ", repr_text(pattern_), " failed: ", describe_status(status)))
        .hint("nested repetitions such as `(a+)+` can take very long");
  }
  const std::span<const PCRE2_SIZE> offsets =
      program.wide ? wide_offsets
                   : std::span(pcre2_get_ovector_pointer(program.result.get()),
                               2 * std::size_t{pcre2_get_ovector_count(program.result.get())});
  Match match{{offsets[0], offsets[1]}, {}};
  for (std::size_t group = 1; 2 * group < offsets.size(); ++group) {
    const Range range{offsets[2 * group], offsets[2 * group + 1]};
    match.groups.push_back(range.start == PCRE2_UNSET ? std::nullopt : std::optional(range));
  }
  return match;
}

std::vector<Regex::Match> Regex::find_all(std::string_view text) const {
  std::vector<Match> matches;
  std::size_t from = 0;
  while (std::optional<Match> match = find(text, from)) {
    const bool is_empty = match->start == match->end;
    from = match->end;
    // An empty match does not count where it touches the match before it.
    if (!is_empty || matches.empty() || matches.back().end != from) {
      matches.push_back(*std::move(match));
    }
    if (is_empty && from == text.size()) {
      break;
    }
    if (is_empty) {
      decode_next(text, from);
    }
  }
  return matches;
}

std::string Regex::repr(const Library& /*library*/) const {
  return concat("regex(", repr_text(pattern_), ')');
}

} // namespace quoin
