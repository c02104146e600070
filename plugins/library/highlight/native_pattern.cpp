#include "native_pattern.h"

#include <quoin/helpers/owned.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <algorithm>
#include <cctype>

namespace quoin::plugins {
namespace {

/// Rewrites Oniguruma's dialect as PCRE2's. It accepts what it knows to mean the same, and no more.
class Translator {
public:
  explicit Translator(std::string_view source) : rest_(source) {}

  std::optional<std::string> run() && {
    // Elsewhere, such options reach over a `|` in different ways.
    is_extended_ = copy_any({"(?x)", "(?ix)", "(?xi)"});
    copy_any({"(?i)"});
    while (!rest_.empty()) {
      if (static_cast<unsigned char>(rest_.front()) >= 0x80 ||
          !(rest_.front() == '\\' ? copy_escape()
            : is_in_set_          ? copy_in_set()
                                  : copy_outside())) {
        return std::nullopt;
      }
    }
    return std::move(out_);
  }

private:
  bool copy(std::size_t length) {
    out_ += rest_.substr(0, length);
    rest_.remove_prefix(std::min(length, rest_.size()));
    return true;
  }

  bool copy_any(std::initializer_list<std::string_view> starts) {
    return std::ranges::any_of(starts, [&](std::string_view start) {
      return rest_.starts_with(start) && copy(start.size());
    });
  }

  bool replace(std::string_view start, std::string_view by) {
    const bool is_there = rest_.starts_with(start);
    if (is_there) {
      out_ += by;
      rest_.remove_prefix(start.size());
    }
    return is_there;
  }

  bool copy_escape() {
    if (!rest_.starts_with("\\h-") && replace("\\h", is_in_set_ ? "[:xdigit:]" : "[[:xdigit:]]")) {
      return true;
    }
    if (!is_in_set_ &&
        (replace("\\A", "(?!)") || replace("\\G", "(?!)") || replace("\\s+{0,1}", "\\s*"))) {
      return true;
    }
    if (!is_in_set_ && copy_any({"\\g<"})) {
      return true;
    }
    const auto letter = static_cast<unsigned char>(rest_.size() > 1 ? rest_[1] : 'Q');
    return letter < 0x80 &&
           (std::isalnum(letter) == 0 ||
            std::string_view("bBdDsSwWnrtfzZ").find(rest_[1]) != std::string_view::npos) &&
           copy(2);
  }

  bool copy_in_set() {
    if (rest_.front() == '[') {
      return copy_any({"[:alpha:]", "[:alnum:]", "[:digit:]", "[:xdigit:]", "[:upper:]",
                       "[:lower:]", "[:space:]", "[:blank:]", "[:word:]"});
    }
    is_in_set_ = rest_.front() != ']';
    return !rest_.starts_with("&&") && copy(1);
  }

  bool copy_outside() {
    if (rest_.front() == '[') {
      is_in_set_ = true;
      return copy_any({"[^]", "[]", "[^", "["});
    }
    if (rest_.front() == '#' && is_extended_) {
      rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
      return true;
    }
    if (rest_.starts_with("(?") || rest_.starts_with("(*")) {
      return copy_any({"(?:", "(?=", "(?!", "(?>", "(?<", "(?i:", "(?-i:"});
    }
    // To Oniguruma, these are a count from zero, and a second quantifier after a count.
    return !rest_.starts_with("{,") && !rest_.starts_with("}+") && !rest_.starts_with("}?") &&
           copy(1);
  }

  std::string_view rest_;
  std::string out_;
  bool is_extended_ = false;
  bool is_in_set_ = false;
};

class JitPattern final : public NativePattern {
public:
  JitPattern(Owned<pcre2_code, pcre2_code_free> code, bool calls_groups)
      : calls_groups_(calls_groups), code_(std::move(code)),
        found_(pcre2_match_data_create_from_pattern(code_.get(), nullptr)) {
    if (!found_) {
      throw std::bad_alloc();
    }
  }

  bool search(std::string_view line, std::size_t from, Pattern::Match& match) override {
    const int groups = pcre2_jit_match(code_.get(), reinterpret_cast<PCRE2_SPTR>(line.data()),
                                       line.size(), from, 0, found_.get(), nullptr);
    if (groups <= 0 || calls_groups_) {
      return groups == PCRE2_ERROR_NOMATCH;
    }
    const PCRE2_SIZE* const ends = pcre2_get_ovector_pointer(found_.get());
    match.resize(pcre2_get_ovector_count(found_.get()));
    for (std::size_t group = 0; group < static_cast<std::size_t>(groups); ++group) {
      if (ends[2 * group] != PCRE2_UNSET) {
        match[group] = {ends[2 * group], ends[2 * group + 1]};
      }
    }
    return true;
  }

private:
  /// The engines differ in what such calls capture, so this only tells that there is no match.
  bool calls_groups_;
  Owned<pcre2_code, pcre2_code_free> code_;
  Owned<pcre2_match_data, pcre2_match_data_free> found_;
};

} // namespace

std::unique_ptr<NativePattern> NativePattern::make(std::string_view source) {
  const std::optional<std::string> translated = Translator(source).run();
  int error = 0;
  PCRE2_SIZE place = 0;
  Owned<pcre2_code, pcre2_code_free> code(
      translated ? pcre2_compile(reinterpret_cast<PCRE2_SPTR>(translated->data()),
                                 translated->size(), PCRE2_MULTILINE, &error, &place, nullptr)
                 : nullptr);
  return code && pcre2_jit_compile(code.get(), PCRE2_JIT_COMPLETE) == 0
             ? std::make_unique<JitPattern>(std::move(code),
                                            source.find("\\g<") != std::string_view::npos)
             : nullptr;
}

} // namespace quoin::plugins
