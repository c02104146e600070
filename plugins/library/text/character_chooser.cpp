#include "character_chooser.h"

#include "characters.h"
#include "elements/smartquote.h"
#include "elements/text.h"

namespace quoin::plugins {
namespace {

class StyledCharacters final : public CharacterChooser {
public:
  std::string characters(const Realized& leaf, Progress& progress) override {
    std::string written;
    if (leaf.content.is(smartquote::element)) {
      QuoteTracker tracker{std::move(progress.open_quotes)};
      written = tracker.next(leaf.content, leaf.styles, progress.last);
      progress.open_quotes = std::move(tracker.open_quotes);
    } else {
      const Str text = leaf.content.get(text::characters);
      const LetterCase change = leaf.styles.get(property::letter_case);
      written = change == LetterCase::Unchanged ? text.string() : change_case(text, change);
    }
    progress.last = written.empty() ? progress.last : written;
    return written;
  }
};

} // namespace

std::unique_ptr<CharacterChooser> make_character_chooser(const Library& /*library*/) {
  return std::make_unique<StyledCharacters>();
}

} // namespace quoin::plugins
