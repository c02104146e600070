#include "layout/equation.h"
#include "elements/declarations.h"
#include "elements/fields.h"

#include <quoin/library/layout.h>
#include <quoin/library/model.h>

namespace quoin::plugins {
namespace {

constexpr Field<Smart<std::optional<std::variant<Content, Func>>>> equation_supplement{
    equation::element, "supplement"};
constexpr Field<std::optional<Str>> equation_alt{equation::element, "alt"};

void parse_equation(Call& call, FieldWriter& fields) {
  if (const auto align = call.args.named<Spanned<Alignment>>("number-align")) {
    if (align->value.x == HAlign::Center) {
      throw Error(
          align->span,
          "expected `start`, `left`, `right` or `end` for the number's side, found `center`");
    }
    fields.set(math_fields::number_align, align->value);
  }
}

void synthesize_equation(Engine& engine, Content& element, const StyleChain& styles) {
  const auto given = element.get(equation_supplement, styles);
  Content word;
  if (!given) {
    constexpr Id key("quoin.math.supplement");
    word = styles.derive<Content>(key, [&] {
      Words* words = engine.library().optional_service<Words>();
      return words != nullptr ? Content::text(words->word("equation", text::locale(styles)))
                              : Content();
    });
  } else if (const Func* function = *given ? std::get_if<Func>(&**given) : nullptr) {
    word = Content::display(function->call(engine, Context(std::nullopt, styles), {element}),
                            engine.library());
  } else if (*given) {
    word = std::get<Content>(**given);
  }
  element.set_stored(equation_supplement.name, std::move(word));
}

Styles equation_styles(const Content& element, const StyleChain& styles) {
  const bool is_block = element.get(equation::block, styles);
  Styles own;
  if (is_block) {
    own.set(align::alignment, {HAlign::Center})
        .set(block::breakable, false)
        .set(par_line::numbering, std::nullopt);
  }
  own.set(math_fields::is_display, is_block)
      .set(text::script_level, 0)
      .set(text::weight, 450)
      .set(text::font, "new computer modern math");
  return own;
}

Content show_equation(Engine& /*engine*/, const Content& element, const StyleChain& styles) {
  return element.get(equation::block, styles) ? block::of(element, layout_block_equation)
                                              : inline_layout::of(element, layout_inline_equation);
}

bool is_numbered(const Content& element) {
  return element.get(equation::block) && element.get(math_fields::numbering);
}

Content supplement_of(const Content& element) {
  const Value stored = element.get_stored(equation_supplement.name);
  return stored.is(Kind::Content) ? stored.as<Content>() : Content();
}

constexpr Referable referable_equation{
    .supplement = supplement_of,
    .counter = [](const Content&) { return Counter::of(equation::element); },
    .numbering = [](const Content& element) { return element.get(math_fields::numbering); },
};

constexpr Outlinable outlinable_equation{
    .is_outlined = is_numbered,
    .level = [](const Content&) -> std::size_t { return 1; },
    .prefix =
        [](const Content& element, Content number) {
          const Content supplement = supplement_of(element);
          return supplement.is_empty() ? std::move(number)
                                       : supplement + Content::text("\u00A0") + number;
        },
    .body = [](const Content&) { return Content(); },
};

} // namespace

void declare_equation(Registry& registry) {
  registry.element(equation::element, "A formula, in a line of text or as a block of its own.")
      .settable(equation::block, false, "Whether it is a block of its own.")
      .settable(math_fields::numbering, std::nullopt, "How to number block equations, if at all.")
      .settable(math_fields::number_align, {HAlign::End, VAlign::Horizon},
                "The side and the height at which the number stands.")
      .settable(equation_supplement, Auto(),
                "The word before its number in a reference, or a function from the equation to it.")
      .settable(equation_alt, std::nullopt, "The formula in words, for those who cannot see it.")
      .required(equation::body, "The formula.")
      .internal(math_fields::is_display, false)
      .internal(math_fields::is_cramped, false)
      .internal(math_fields::alphabet, Alphabet::Serif)
      .internal(math_fields::is_bold, false)
      .internal(math_fields::is_italic, Auto())
      .internal(math_fields::forced_class, std::nullopt)
      .locatable()
      .structural()
      .parse(parse_equation)
      .synthesize(synthesize_equation)
      .show_set(equation_styles)
      .count([](const Content& element) {
        return is_numbered(element) ? std::optional(CounterUpdate{CounterUpdate::Step()})
                                    : std::nullopt;
      })
      .offer(referable_equation)
      .offer(outlinable_equation)
      .show(targets::paged, show_equation);
  registry.unnamed_element(align_point::element).mathematical();
}

} // namespace quoin::plugins
