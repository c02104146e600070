#include "tokens.h"

#include <algorithm>

namespace quoin::plugins::pdf {
namespace {

std::size_t length_of_string(std::string_view text) {
  std::size_t index = 1;
  for (int depth = 1; depth > 0 && index < text.size(); ++index) {
    depth += text[index] == '(' ? 1 : text[index] == ')' ? -1 : 0;
    index += text[index] == '\\' ? 1 : 0;
  }
  return index;
}

std::size_t length_of_token(std::string_view text) {
  if (text.starts_with("<<") || text.starts_with(">>")) {
    return 2;
  }
  switch (text.front()) {
  case '(': return length_of_string(text);
  case '<': return std::min(text.find('>'), text.size()) + 1;
  case '[':
  case ']': return 1;
  default: return text.find_first_of(" \n/[]()<>", 1);
  }
}

} // namespace

std::string_view take_token(std::string_view& rest) {
  rest.remove_prefix(std::min(rest.find_first_not_of(" \n"), rest.size()));
  const std::string_view token = rest.substr(0, rest.empty() ? 0 : length_of_token(rest));
  rest.remove_prefix(token.size());
  return token;
}

} // namespace quoin::plugins::pdf
