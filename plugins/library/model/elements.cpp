#include "elements.h"

namespace quoin::plugins {

Content resolve_supplement(Engine& engine, const Supplement& supplement, const StyleChain& styles,
                           Callback<Content()> automatic, Callback<Content()> subject) {
  if (supplement.is_auto()) {
    return automatic();
  }
  if (!*supplement) {
    return {};
  }
  if (const Func* function = std::get_if<Func>(&**supplement)) {
    return Content::display(function->call(engine, Context(std::nullopt, styles), {subject()}),
                            engine.library());
  }
  return std::get<Content>(**supplement);
}

Content settled_supplement(const Content& element, const Field<Supplement>& field) {
  const Value stored = element.get_stored(field.name).reveal();
  return stored.is(Kind::Content) ? stored.as<Content>() : Content();
}

Content local_word(const StyleChain& styles, std::string_view key) {
  return Content::text(styles.library().service<Words>().word(key, text::locale(styles)));
}

Content with_supplement(Content supplement, const Content& number) {
  return supplement.is_empty() ? number : std::move(supplement) + Content::text("\u00A0") + number;
}

Content inset_block(Content body, Rel inset, const StyleChain& styles) {
  PartialSides<Rel> sides;
  sides[start_side(styles.text_dir())] = inset;
  return block::of(std::move(body)).with(block::inset, sides);
}

Abs natural_width(Engine& engine, const Content& content, Location owner,
                  const StyleChain& styles) {
  return layout_frame(engine, content, {owner.hash(), owner}, styles,
                      {{Abs::infinity(), Abs::infinity()}, {false, false}})
      .width();
}

} // namespace quoin::plugins
