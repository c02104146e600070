// Blind text. The data file holds the first ten thousand words or so that Typst's `lorem` gives,
// which are phrases of Cicero's "De finibus", so that a mock-up fills the same lines in both.
// Longer text starts over.
#include "data_file.h"
#include "elements/declarations.h"

#include <quoin/engine.h>
#include <quoin/limits.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

class BlindText {
public:
  static constexpr Name service{"quoin.text.blind-text/1"};

  explicit BlindText(const Library& library) : words_(read_data_file<char>(library, "lorem.txt")) {
    if (words_.empty() || words_.back() != '\n') {
      throw Error(concat("the file lorem.txt in ", library.data_folder(), " is missing or damaged"))
          .hint("install Quoin again");
    }
    std::ranges::replace(words_, '\n', ' ');
  }

  std::string sentence(std::int64_t count, bool counts_dashes) const {
    std::string text;
    std::string_view rest;
    while (count > 0) {
      rest = rest.empty() ? std::string_view(words_.data(), words_.size()) : rest;
      const std::string_view word = rest.substr(0, rest.find(' ') + 1);
      rest.remove_prefix(word.size());
      text += word;
      count -= counts_dashes || word != "– " ? 1 : 0;
    }
    if (!text.empty()) {
      text.pop_back();
    }
    if (!text.empty() && std::string_view(".!?").find(text.back()) == std::string_view::npos) {
      text.resize(text.ends_with("–") ? text.rfind(' ') + 1
                                      : text.find_last_not_of(",;:'.!?()") + 1);
      text += '.';
    }
    return text;
  }

private:
  std::vector<char> words_;
};

std::string lorem(Call& call, Natural words) {
  constexpr auto most_words = static_cast<std::int64_t>(limits::string_bytes / 8);
  if (words > most_words) {
    throw Error(concat("expected at most ", most_words, " words, found ", words.number));
  }
  return call.engine.library().service<BlindText>().sentence(
      words, !switches::lorem_counts_only_words.is_on(call.engine));
}

} // namespace

void declare_lorem(Registry& registry) {
  registry.service<BlindText, BlindText>("text");
  registry.function(
      {"lorem(words)", "Latin blind text of that many words, the same each time.", lorem});
}

} // namespace quoin::plugins
