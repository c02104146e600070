#include "text_services.h"

#include "elements/smartquote.h"
#include "text_style.h"

namespace quoin::plugins {
namespace {

class StyleReader final : public TextServices {
public:
  const std::vector<Family>& families(const StyleChain& styles) override {
    return TextStyle::of(styles).families;
  }
  FontVariant variant(const StyleChain& styles) override { return TextStyle::of(styles).variant; }
  const std::vector<Feature>& features(const StyleChain& styles) override {
    return TextStyle::of(styles).features;
  }

  const Font& instance(const StyleChain& styles, const Font& font) override {
    return TextStyle::of(styles).instance(font);
  }

  BreakCosts break_costs(const StyleChain& styles) override {
    const Costs& costs = TextStyle::of(styles).costs;
    return {costs.widow.value_or(Ratio(1)), costs.orphan.value_or(Ratio(1))};
  }

  Quotes quotes(const StyleChain& styles, bool is_double) override {
    return quotation_marks(Content(smartquote::element), styles, is_double);
  }

  Axes<Abs> edges(const StyleChain& styles, const Font& font, Abs size,
                  const Frame& frame) override {
    const Reach reach =
        TextStyle::of(styles).edges.reach(font, size, Reach{frame.ascent(), frame.descent()});
    return {reach.above, reach.below};
  }
};

} // namespace

std::unique_ptr<TextServices> make_text_services(const Library& /*library*/) {
  return std::make_unique<StyleReader>();
}

} // namespace quoin::plugins
