// The two dialects mostly agree. What differs is spelt out for PCRE2: Unicode's meaning of `\w` and
// `\b`, `\u` escapes, long property names, and nested classes with set operations, which become
// alternatives and look-aheads.

#include "regex_dialect.h"

#include <quoin/error.h>
#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/unicode.h>

#include <algorithm>
#include <charconv>
#include <unicode/uchar.h>
#include <unicode/uniset.h>

namespace quoin {
namespace {

constexpr std::string_view word_members = R"(\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\x{200C}\x{200D})";

[[noreturn]] void reject(std::string_view reason) {
  throw Error(concat("invalid regular expression: ", reason));
}

std::string word_class() { return concat('[', word_members, ']'); }
std::string word_start() { return concat("(?<!", word_class(), ")(?=", word_class(), ')'); }
std::string word_end() { return concat("(?<=", word_class(), ")(?!", word_class(), ')'); }

std::string word_boundary() { return concat("(?:", word_start(), '|', word_end(), ')'); }

std::string hex_escape(UChar32 point) {
  std::array<char, 8> digits{};
  return concat(
      "\\x{",
      std::string_view(digits.data(), std::to_chars(digits.begin(), digits.end(), point, 16).ptr),
      '}');
}

/// The members of a class for `\p{name}`. PCRE2 has the general categories, by their short names.
/// All else is spelt out from ICU, which knows more properties and a later Unicode.
std::string property_members(std::string name, bool is_negated, bool ignores_case) {
  if (const std::size_t unequal = name.find("!="); unequal != std::string::npos) {
    name.erase(unequal, 1);
    is_negated = !is_negated;
  }
  std::ranges::replace(name, ':', '=');
  name = name.starts_with("Is") || name.starts_with("is") ? name.substr(2) : name;
  const std::size_t separator = name.find('=');
  const bool may_be_category =
      separator == std::string::npos ||
      u_getPropertyEnum(name.substr(0, separator).c_str()) == UCHAR_GENERAL_CATEGORY;
  const int category =
      u_getPropertyValueEnum(UCHAR_GENERAL_CATEGORY_MASK, name.c_str() + separator + 1);
  if (may_be_category && category != UCHAR_INVALID_CODE) {
    const bool is_cased =
        (category & ~U_GC_LC_MASK) == 0 && (ignores_case || category == U_GC_LC_MASK);
    return concat(is_negated ? "\\P{" : "\\p{",
                  is_cased ? "L&"
                           : u_getPropertyValueName(UCHAR_GENERAL_CATEGORY_MASK, category,
                                                    U_SHORT_PROPERTY_NAME),
                  '}');
  }
  UErrorCode status = U_ZERO_ERROR;
  icu::UnicodeSet set(icu::UnicodeString::fromUTF8(concat("[\\p{", name, "}]")), status);
  if (U_FAILURE(status) != 0) {
    reject(concat('`', name, "` is no property of Unicode"));
  }
  (is_negated ? set.complement() : set).remove(0xD800, 0xDFFF);
  std::string members = set.isEmpty() != 0 ? "\\p{Cs}" : "";
  for (int range = 0; range < set.getRangeCount(); ++range) {
    members +=
        concat(hex_escape(set.getRangeStart(range)), '-', hex_escape(set.getRangeEnd(range)));
  }
  return members;
}

class Translator {
public:
  explicit Translator(std::string_view pattern) : rest_(pattern) {}

  std::string pattern() {
    while (!rest_.empty()) {
      for (const std::string_view opening : {"(?=", "(?!", "(?<=", "(?<!"}) {
        if (rest_.starts_with(opening)) {
          reject("looking ahead or behind is not supported");
        }
      }
      if (flags_.verbose && rest_.starts_with('#')) {
        take_until('\n');
      } else if (flags_.verbose && std::isspace(static_cast<unsigned char>(rest_.front())) != 0) {
        take(1);
      } else if (std::string_view("*+?{").find(rest_.front()) != std::string_view::npos) {
        repeat();
      } else if (eat("(")) {
        open_group();
      } else if (!groups_.empty() && eat(")")) {
        flags_ = groups_.back().outer_flags;
        last_ = {groups_.back().start, true};
        groups_.pop_back();
        result_ += ')';
      } else if (eat("|")) {
        last_.reset();
        if (groups_.empty()) {
          bars_.push_back(result_.size());
        }
        result_ += '|';
      } else {
        last_ = {result_.size(), !rest_.starts_with('^') && !rest_.starts_with('$') &&
                                     !rest_.starts_with("\\A") && !rest_.starts_with("\\z")};
        result_ += atom();
      }
    }
    return with_shared_boundary();
  }

private:
  /// Where every alternative starts or also ends with `\b`, as in a glossary, that is written once.
  std::string with_shared_boundary() const {
    const std::string boundary = word_boundary();
    const std::size_t first = result_.find(boundary);
    const std::string_view flags = std::string_view(result_).substr(0, first);
    if (bars_.empty() || (!flags.empty() && flags != "(?i)")) {
      return result_;
    }
    std::vector<std::string_view> branches;
    for (std::size_t index = 0; index <= bars_.size(); ++index) {
      const std::size_t start = index == 0 ? first : bars_[index - 1] + 1;
      const std::size_t end = index < bars_.size() ? bars_[index] : result_.size();
      const std::string_view branch = std::string_view(result_).substr(start, end - start);
      if (!branch.starts_with(boundary) ||
          branch.substr(boundary.size()).find_first_of("*+?{") == 0) {
        return result_;
      }
      branches.push_back(branch.substr(boundary.size()));
    }
    const bool shares_end = std::ranges::all_of(
        branches, [&](std::string_view branch) { return branch.ends_with(boundary); });
    const std::string_view closing = shares_end ? std::string_view(boundary) : "";
    std::string shared = concat(flags, boundary, "(?:");
    for (const std::string_view branch : branches) {
      shared += concat(branch.substr(0, branch.size() - closing.size()), '|');
    }
    shared.back() = ')';
    return concat(shared, closing);
  }

  /// Those that PCRE2 does not have, or that the translation must know of.
  struct Flags {
    bool verbose = false;
    bool unicode = true;
    bool multiline = false;
    bool crlf = false;
    bool ignores_case = false;
    bool dot_takes_all = false;
  };
  struct Group {
    std::size_t start;
    Flags outer_flags;
  };
  /// What a quantifier applies to.
  struct Operand {
    std::size_t start;
    /// Whether PCRE2 takes a quantifier right after it, and with the same meaning.
    bool is_repeatable;
    int wrappings = 0;
  };

  bool eat(std::string_view prefix) {
    const bool found = rest_.starts_with(prefix);
    rest_.remove_prefix(found ? prefix.size() : 0);
    return found;
  }

  std::string take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return std::string(taken);
  }

  std::string take_until(char end) {
    std::string taken = take(rest_.find(end));
    take(1);
    return taken;
  }

  std::string atom() {
    if (eat("\\")) {
      return assertion_or_escape();
    }
    if (eat("[")) {
      return character_class(0);
    }
    if (flags_.crlf && flags_.multiline && eat("^")) {
      return R"((?:\A|(?<=\n)|(?<=\r)(?!\n)))";
    }
    if (flags_.crlf && flags_.multiline && eat("$")) {
      return R"((?:\z|(?=\r)|(?<!\r)(?=\n)))";
    }
    if (flags_.crlf && !flags_.dot_takes_all && eat(".")) {
      return R"([^\r\n])";
    }
    std::size_t size = 0;
    decode_next(rest_, size);
    return take(size);
  }

  void repeat() {
    if (!last_) {
      reject(concat('`', rest_.front(), "` has nothing to repeat; write `\\", rest_.front(),
                    "` for the character"));
    }
    if (!std::exchange(last_->is_repeatable, false)) {
      if (++last_->wrappings > limits::syntax_depth) {
        reject("its repetitions are nested too deeply");
      }
      result_.insert(last_->start, "(?:") += ')';
    }
    result_ += eat("{") ? bounds() : take(1);
    result_ += eat("?") ? "?" : "";
  }

  /// After its `{`.
  std::string bounds() {
    const bool is_closed = rest_.find('}') != std::string_view::npos;
    std::string counts = take_until('}');
    std::erase(counts, ' ');
    if (!is_closed || counts.find_first_of("0123456789") != 0 ||
        counts.find_first_not_of("0123456789,") != std::string::npos ||
        std::ranges::count(counts, ',') > 1) {
      reject("expected a count such as `{2}` or `{2,5}`; write `\\{` for the character");
    }
    return concat('{', counts, '}');
  }

  /// After its `(`. Nothing refers to a group's name, so that is dropped.
  void open_group() {
    last_.reset();
    groups_.push_back({result_.size(), flags_});
    if (eat("?P<") || eat("?<")) {
      take_until('>');
    } else if (eat("?")) {
      result_ += concat("(?", read_flags());
      if (!rest_.starts_with(':') && !rest_.starts_with(')')) {
        reject("expected `:` or `)` after the flags of a group");
      }
      if (rest_.starts_with(')')) {
        groups_.pop_back();
      }
      result_ += take(1);
      return;
    }
    result_ += '(';
  }

  /// Gives those that PCRE2 has to see.
  std::string read_flags() {
    std::string letters = take(rest_.find_first_not_of("imsuxUR-"));
    for (const auto& [letter, flag] : {std::pair{'x', &flags_.verbose},
                                       {'u', &flags_.unicode},
                                       {'m', &flags_.multiline},
                                       {'R', &flags_.crlf},
                                       {'i', &flags_.ignores_case},
                                       {'s', &flags_.dot_takes_all}}) {
      if (const std::size_t place = letters.find(letter); place != std::string::npos) {
        *flag = place < letters.find('-');
      }
    }
    std::erase_if(letters,
                  [](char letter) { return letter == 'x' || letter == 'u' || letter == 'R'; });
    return letters;
  }

  std::string assertion_or_escape() {
    if (!flags_.unicode && rest_.find_first_of("bBdsw") == 0) {
      return '\\' + take(1);
    }
    if (eat("b{start}") || eat("<")) {
      return word_start();
    }
    if (eat("b{end}") || eat(">")) {
      return word_end();
    }
    if (eat("b")) {
      return eat("{start-half}") ? concat("(?<!", word_class(), ')')
             : eat("{end-half}") ? concat("(?!", word_class(), ')')
                                 : word_boundary();
    }
    if (rest_.find_first_of("pP") == 0) {
      return concat('[', escape(), ']');
    }
    if (eat("B")) {
      return concat("(?!", word_start(), '|', word_end(), ')');
    }
    if (eat("W")) {
      return concat("[^", word_members, ']');
    }
    if (eat("w")) {
      return word_class();
    }
    return rest_.starts_with('A') || rest_.starts_with('z') ? '\\' + take(1) : escape();
  }

  /// What follows a backslash, in a form that is also valid inside a class.
  std::string escape() {
    if (rest_.empty()) {
      reject("it ends in a backslash");
    }
    const char letter = take(1).front();
    switch (letter) {
    case 'x':
    case 'u':
    case 'U':
      return concat("\\x{",
                    eat("{") ? take_until('}')
                             : take(letter == 'x'   ? 2
                                    : letter == 'u' ? 4
                                                    : 8),
                    '}');
    case 'p':
    case 'P':
      return property_members(eat("{") ? take_until('}') : take(1), letter == 'P',
                              flags_.ignores_case);
    case 'w': return std::string(word_members);
    case 'd': return "\\p{Nd}";
    case 'D': return "\\P{Nd}";
    case 's': return "\\p{White_Space}";
    case 'S': return "\\P{White_Space}";
    case 'v': return "\\x{B}";
    default: break;
    }
    const bool is_control = std::string_view("afnrt").find(letter) != std::string_view::npos;
    if (std::isalnum(static_cast<unsigned char>(letter)) != 0 && !is_control) {
      reject(concat("`\\", letter, "` is no known escape"));
    }
    return concat('\\', letter);
  }

  /// After its `[`. Gives an expression that matches one character.
  std::string character_class(int depth) {
    if (depth > limits::syntax_depth) {
      reject("its classes are nested too deeply");
    }
    const bool negated = eat("^");
    std::string result = class_union(depth, true);
    while (!eat("]")) {
      const std::string operation = take(2);
      const std::string other = class_union(depth, false);
      if (operation == "~~") {
        result = concat("(?:(?!", result, ')', other, "|(?!", other, ')', result, ')');
      } else {
        result = concat(operation == "&&" ? "(?:(?=" : "(?:(?!", other, ')', result, ')');
      }
    }
    if (negated && result.starts_with('[')) {
      return result.insert(1, "^");
    }
    return negated ? concat("(?:(?!", result, ")(?s:.))") : result;
  }

  /// The members up to the class's end or a set operation.
  std::string class_union(int depth, bool at_start) {
    std::string members = at_start && eat("]") ? "\\]" : "";
    while (at_start && eat("-")) {
      members += "\\-";
    }
    std::string nested;
    while (!rest_.starts_with(']') && !at_operation(members.empty() && nested.empty())) {
      if (rest_.empty()) {
        reject("a character class is not closed");
      }
      if (rest_.starts_with("[:") && rest_.find(":]") < rest_.find(']', 2)) {
        members += take(rest_.find(":]") + 2);
      } else if (eat("[")) {
        nested += '|' + character_class(depth + 1);
      } else if (eat("\\W")) {
        nested += concat("|[^", word_members, ']');
      } else if (eat("\\")) {
        members += escape();
      } else if (flags_.verbose && std::isspace(static_cast<unsigned char>(rest_.front())) != 0) {
        take(1);
      } else {
        members +=
            std::string_view("^:.=").find(rest_.front()) != std::string_view::npos ? "\\" : "";
        members += take(1);
      }
    }
    const std::string plain = members.empty() ? "(?!)" : concat('[', members, ']');
    return nested.empty() ? plain : concat("(?:", plain, nested, ')');
  }

  bool at_operation(bool is_first) const {
    return rest_.starts_with("&&") || rest_.starts_with("~~") ||
           (rest_.starts_with("--") && !is_first);
  }

  std::string_view rest_;
  std::string result_;
  Flags flags_;
  std::vector<Group> groups_;
  /// Where `result_` has a `|` outside all groups.
  std::vector<std::size_t> bars_;
  std::optional<Operand> last_;
};

} // namespace

std::string to_pcre_pattern(std::string_view pattern) { return Translator(pattern).pattern(); }

} // namespace quoin
