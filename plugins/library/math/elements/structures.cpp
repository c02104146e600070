#include "elements/declarations.h"
#include "elements/fields.h"

namespace quoin::plugins {
namespace {

template <char32_t Open, char32_t Close>
Content enclose(Call& call, const Given<Rel>& size, const Content& body) {
  Content result = delimited(Open, body, Close, call.span());
  return size ? std::move(result).with(math_fields::size, *size) : result;
}

Native floor_function() {
  return {"floor(size:, body)", "Something between floor brackets.", enclose<U'⌊', U'⌋'>};
}
Native ceil_function() {
  return {"ceil(size:, body)", "Something between ceiling brackets.", enclose<U'⌈', U'⌉'>};
}

/// Its arguments are one body, with the commas put back.
Content construct_lr(Call& call, const Element& element) {
  Content result(lr::element, call.span(), 2);
  for (const Style& style : element.parse_styles(call)) {
    result.set_stored(style.field, style.value);
  }
  return std::move(result).with(lr::body, joined_by_commas(call.args.all<Content>(), call.span()));
}

/// The lower indices may be any values, as the entries of a matrix may.
Content construct_binom(Call& call, const Element& element) {
  bool is_lower = false;
  for (Argument& argument : call.args.items) {
    if (!argument.is_named() && std::exchange(is_lower, true)) {
      argument.value = Content::display(argument.value, call.engine.library());
    }
  }
  Content result = element.parse_content(call);
  if (result.get(math_fields::lower).empty()) {
    call.args.take_required("lower");
  }
  return result;
}

} // namespace

Func rounding_function(bool is_floor) { return is_floor ? floor_function() : ceil_function(); }

void declare_structures(Registry& registry, Scope& module) {
  registry.element(frac::element, "A fraction.")
      .required(frac::numerator, "The numerator.")
      .required(frac::denominator, "The denominator.")
      .settable(math_fields::fraction_style, FractionStyle::Vertical,
                "Whether the two are stacked, staggered around a slash, or in a row.")
      .mathematical();
  registry.element(math_fields::binom, "A binomial coefficient.")
      .required(math_fields::upper, "The upper index.")
      .variadic<Content>(math_fields::lower, "The lower indices.")
      .construct(construct_binom)
      .mathematical();
  registry.element(root::element, "A root.")
      .positional(root::index, std::nullopt, "Which root it is.")
      .required(root::radicand, "What is under the sign.")
      .mathematical();
  module.function({"sqrt(radicand)", "A square root.", [](Call& call, const Content& radicand) {
                     return Content(root::element, call.span()).with(root::radicand, radicand);
                   }});

  registry
      .element(lr::element,
               "Scales the delimiters at both ends of its body to what is between them.")
      .settable(math_fields::size, Ratio(1), "Their height, relative to that of the body.")
      .required(lr::body, "The content with its delimiters.")
      .construct(construct_lr)
      .mathematical();
  registry.element(math_fields::mid, "A delimiter inside `lr` that grows with the outer ones.")
      .required(math_fields::body, "The delimiter.")
      .mathematical();
  module.function({"abs(size:, body)", "Something between vertical bars.", enclose<U'|', U'|'>});
  module.function(
      {"norm(size:, body)", "Something between double vertical bars.", enclose<U'‖', U'‖'>});
  module.function({"round(size:, body)", "Something between a floor and a ceiling bracket.",
                   enclose<U'⌊', U'⌉'>});
}

} // namespace quoin::plugins
