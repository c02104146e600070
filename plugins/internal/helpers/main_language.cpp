#include <quoin/helpers/main_language.h>
#include <quoin/library/text.h>

namespace quoin {

Styles main_language(const Realization& root, const StyleChain& base) {
  // What is no paragraph counts as a short one.
  constexpr std::size_t block_weight = 40;
  HashMap<std::size_t> weights;
  std::size_t most = 0;
  StyleChain chosen = base.with(root.locale_styles);
  for (const Realized& child : root.children) {
    if (child.content.is(tag::element)) {
      continue;
    }
    std::size_t& weight = weights[hash_all(language_tag(child.styles), child.styles.text_dir())];
    weight += child.content.is(par::element) ? child.content.plain_text(base.library()).size()
                                             : block_weight;
    if (weight > most) {
      most = weight;
      chosen = child.styles;
    }
  }
  Styles styles(text::lang, chosen.get(text::lang));
  return styles.set(text::region, chosen.get(text::region)).set(text::dir, chosen.get(text::dir));
}

std::string language_tag(const StyleChain& styles) {
  const Locale locale = text::locale(styles);
  return concat(locale.language, locale.region.empty() ? "" : "-", locale.region);
}

} // namespace quoin
