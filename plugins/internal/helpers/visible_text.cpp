#include <quoin/helpers/visible_text.h>
#include <quoin/library/layout.h>
#include <quoin/library/model.h>
#include <quoin/library/text.h>

namespace quoin {

std::string visible_text(const Content& content, const Library& library) {
  constexpr std::array<Id, 4> unseen{footnote::element, hide::element, Id("metadata"),
                                     Id("quoin.index.entry")};
  std::string text;
  std::size_t parts_to_skip = 0;
  bool follows_gap = false;
  content.traverse([&](const Content& part) {
    if (parts_to_skip == 0 && std::ranges::find(unseen, part.element()) != unseen.end()) {
      part.traverse([&](const Content& /*inner*/) { return ++parts_to_skip > 0; });
      follows_gap = true;
    }
    if (parts_to_skip > 0) {
      --parts_to_skip;
    } else if (part.is(text::element) || part.is(symbol::element)) {
      text += part.get(text::characters);
      follows_gap = false;
    } else if (const auto append = library.element(part.element()).hooks().plain_text) {
      const bool doubles_space = follows_gap && (text.empty() || text.back() == ' ');
      if (!doubles_space || !part.is(space::element)) {
        append(part, text);
      }
    }
    return true;
  });
  if (follows_gap && text.ends_with(' ')) {
    text.pop_back();
  }
  return text;
}

} // namespace quoin
