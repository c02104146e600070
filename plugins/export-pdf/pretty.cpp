#include "pretty.h"

#include "tokens.h"

#include <vector>

namespace quoin::plugins::pdf {

std::string laid_out(std::string_view entries) {
  enum class Due : std::uint8_t { Key, Value, Item };
  std::vector<Due> open{Due::Key};
  std::size_t indent = 2;
  std::string out;
  const auto break_line = [&] { out.append(out.empty() ? "" : "\n").append(indent, ' '); };
  for (std::string_view token; !(token = take_token(entries)).empty(); out += token) {
    if (token == ">>" || token == "]") {
      open.resize(std::max<std::size_t>(open.size() - 1, 1));
      if (token == ">>" && indent > 2) {
        indent -= 2;
        break_line();
      }
    } else if (open.back() == Due::Key && token.front() == '/') {
      break_line();
      open.back() = Due::Value;
    } else {
      // The rest of a reference comes when a key is due.
      out += out.ends_with('[') ? "" : " ";
      open.back() = open.back() == Due::Item ? Due::Item : Due::Key;
      if (token == "<<" || token == "[") {
        open.push_back(token == "[" ? Due::Item : Due::Key);
        indent += token == "[" ? 0 : 2;
      }
    }
  }
  return out.empty() ? out : out + '\n';
}

} // namespace quoin::plugins::pdf
