#include "elements/declarations.h"
#include "elements/fields.h"

#include <quoin/library/layout.h>

namespace quoin::plugins {
namespace {

void define_operator(Scope& module, const char* name, const char* text, bool has_limits) {
  module.define(name, Content(math_fields::op, {}, 2)
                          .with(math_fields::op_text, Content::text(text))
                          .with(math_fields::op_limits, has_limits));
}

Content differential(char32_t letter) {
  return h::of(Rel(thin_space), true) +
         Content(math_fields::class_element, {}, 2)
             .with(math_fields::class_name, NamedClass::Unary)
             .with(math_fields::body, symbol_of(letter, {}).styled(math_fields::is_italic, false));
}

} // namespace

void declare_operators(Registry& registry, Scope& module) {
  registry
      .element(math_fields::class_element, "Makes something be spaced as a given kind of symbol.")
      .required(math_fields::class_name, "The kind.")
      .required(math_fields::body, "What is to count as one.")
      .mathematical();
  registry.element(math_fields::op, "An operator that is written as a word.")
      .required(math_fields::op_text, "The word.")
      .settable(math_fields::op_limits, false, "Whether it takes limits in a block equation.")
      .mathematical();

  for (const char* name :
       {"arccos", "arcsin", "arctan", "arg",  "cos",  "cosh", "cot",  "coth", "csc", "csch", "ctg",
        "deg",    "dim",    "exp",    "hom",  "id",   "im",   "ker",  "lg",   "ln",  "log",  "mod",
        "sec",    "sech",   "sin",    "sinc", "sinh", "tan",  "tanh", "tg",   "tr"}) {
    define_operator(module, name, name, false);
  }
  for (const char* name : {"det", "gcd", "inf", "lcm", "lim", "max", "min", "Pr", "sup"}) {
    define_operator(module, name, name, true);
  }
  define_operator(module, "liminf", "lim\u2009inf", true);
  define_operator(module, "limsup", "lim\u2009sup", true);
  module.define("dif", differential('d'));
  module.define("Dif", differential('D'));

  module.define("thin", h::of(Rel(thin_space)));
  module.define("med", h::of(Rel(medium_space)));
  module.define("thick", h::of(Rel(thick_space)));
  module.define("quad", h::of(Rel(Em(1))));
  module.define("wide", h::of(Rel(Em(2))));
}

} // namespace quoin::plugins
