#include <quoin/content.h>
#include <quoin/operators.h>
#include <quoin/symbol.h>

#include <algorithm>

namespace quoin {

void fail_cast(const Value& found, void (*describe)(Expected&)) {
  Expected described;
  describe(described);
  Expected expected;
  for (const std::string& alternative : described) {
    if (std::ranges::find(expected, alternative) == expected.end()) {
      expected.push_back(alternative);
    }
  }
  const auto expects = [&](std::string_view part) {
    return std::ranges::any_of(
        expected, [&](const std::string& one) { return one.find(part) != std::string::npos; });
  };

  const bool is_wrong_word = found.is(Kind::Str) && expects("\"");
  Error error(concat("expected ", enumerate(expected, "or"), ", found ",
                     is_wrong_word ? repr_text(found.as_text()) : found.type().title));
  if (found.is(Kind::Int) && expects("length")) {
    throw std::move(error).hint(concat("give the length a unit, as in ", found.as_int(), "pt"));
  }
  if (found.is(Kind::Str) && expects("label") && is_label_literal(found.as_text())) {
    throw std::move(error).hint(concat("write a label as <", found.as_text(), ">"));
  }
  throw std::move(error);
}

bool Cast<Str>::accepts(const Value& value) {
  return value.is(Kind::Str) || unbox<Symbol>(value) != nullptr;
}

Str Cast<Str>::from_value(const Value& value) {
  return value.is(Kind::Str) ? Str::of(value) : unbox<Symbol>(value)->text();
}

bool Cast<Content>::accepts(const Value& value) {
  return value.is(Kind::Content) || value.is_none() || Cast<Str>::accepts(value);
}

Content Cast<Content>::from_value(const Value& value) {
  switch (value.kind()) {
  case Kind::Content: return value.as<Content>();
  case Kind::None: return {};
  case Kind::Str: return Content::text(Str::of(value));
  default: return Content::symbol(unbox<Symbol>(value)->text());
  }
}

} // namespace quoin
