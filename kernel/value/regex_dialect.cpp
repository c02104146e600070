// The two dialects mostly agree. What differs is spelt out for PCRE2: Unicode's meaning of `\w` and
// `\b`, `\u` escapes, long property names, and nested classes with set operations, which become
// alternatives and look-aheads.

#include "kernel/value/regex_dialect.h"

#include <quoin/error.h>
#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/unicode.h>

#include <unicode/uchar.h>

namespace quoin {
namespace {

constexpr std::string_view word_members = R"(\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\x{200C}\x{200D})";

[[noreturn]] void reject(std::string_view reason) {
  throw Error(concat("invalid regular expression: ", reason));
}

std::string word_class() { return concat('[', word_members, ']'); }
std::string word_start() { return concat("(?<!", word_class(), ")(?=", word_class(), ')'); }
std::string word_end() { return concat("(?<=", word_class(), ")(?!", word_class(), ')'); }

/// PCRE2 knows general categories only by their short names, and a bare script name would take in
/// its extensions.
std::string property_name(std::string name) {
  const std::size_t separator = name.find_first_of("=:");
  const std::string value = separator == std::string::npos ? name : name.substr(separator + 1);
  const int category = u_getPropertyValueEnum(UCHAR_GENERAL_CATEGORY_MASK, value.c_str());
  if (category != UCHAR_INVALID_CODE) {
    return u_getPropertyValueName(UCHAR_GENERAL_CATEGORY_MASK, category, U_SHORT_PROPERTY_NAME);
  }
  const bool is_script = u_getPropertyValueEnum(UCHAR_SCRIPT, name.c_str()) != UCHAR_INVALID_CODE;
  return is_script ? "sc=" + name : name;
}

class Translator {
public:
  explicit Translator(std::string_view pattern) : rest_(pattern) {}

  std::string pattern() {
    std::string result;
    while (!rest_.empty()) {
      for (const std::string_view opening : {"(?=", "(?!", "(?<=", "(?<!"}) {
        if (rest_.starts_with(opening)) {
          reject("looking ahead or behind is not supported");
        }
      }
      if (eat("\\")) {
        result += assertion_or_escape();
      } else if (eat("[")) {
        result += character_class(0);
      } else if (rest_.starts_with("(?")) {
        result += group_opening();
      } else if (verbose_ && rest_.starts_with('#')) {
        take_until('\n');
      } else {
        result += take(1);
      }
    }
    return result;
  }

private:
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

  /// Unicode mode is always on, so its flag is dropped.
  std::string group_opening() {
    std::string opening = take(rest_.find_first_not_of("imsuxUR-", 2));
    verbose_ = verbose_ || opening.find('x') < opening.find('-');
    std::erase(opening, 'u');
    std::erase(opening, 'R');
    return opening;
  }

  std::string assertion_or_escape() {
    if (eat("b{start}") || eat("<")) {
      return word_start();
    }
    if (eat("b{end}") || eat(">")) {
      return word_end();
    }
    if (eat("b")) {
      return concat("(?:", word_start(), '|', word_end(), ')');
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
      return concat('\\', letter, '{', property_name(eat("{") ? take_until('}') : take(1)), '}');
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
      } else if (verbose_ && std::isspace(static_cast<unsigned char>(rest_.front())) != 0) {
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
  bool verbose_ = false;
};

} // namespace

std::string to_pcre_pattern(std::string_view pattern) { return Translator(pattern).pattern(); }

} // namespace quoin
