// Content as documents see it: its visible fields, its text and its equality.

#include "kernel/content/lifecycle.h"
#include "kernel/value/descent.h"

#include <quoin/library/text.h>

#include <algorithm>
#include <quoin/draft/realized_styles.h>

namespace quoin {
namespace {

bool is_visible(const FieldInfo& field) {
  return !field.name.is_internal() && field.role != FieldInfo::Role::StyleOnly &&
         field.role != FieldInfo::Role::Shorthand;
}

std::optional<Value> reflect_field(const Content& content, const FieldInfo& field) {
  if (const Value* own = content.find(field.name)) {
    return own->reveal();
  }
  const StyleChain* adopted = adopted_styles(content);
  if (adopted != nullptr && field.is_settable()) {
    return adopted->get_stored(content.element(), field.name).reveal();
  }
  return std::nullopt;
}

bool traverse_value(const Value& value, Callback<bool(const Content&)> visit) {
  switch (value.kind()) {
  case Kind::Content: return value.as<Content>().traverse(visit);
  case Kind::Packed: return traverse_value(value.reveal(), visit);
  case Kind::Array:
    return std::ranges::all_of(value.as<Array>(),
                               [&](const Value& item) { return traverse_value(item, visit); });
  default: return true;
  }
}

/// Whether `other` has each visible field of `content`; with `compare`, with an equal value.
bool fields_are_in(const Content& content, const Content& other, bool compare) {
  return std::ranges::all_of(content.slots(), [&](const Content::Slot& slot) {
    const Value* counterpart = other.find(slot.field);
    return slot.field.is_internal() ||
           (counterpart != nullptr && (!compare || slot.value == *counterpart));
  });
}

} // namespace

std::optional<Value> Content::reflect(std::string_view name, const Library& library) const {
  if (name == "label" && label()) {
    return Value(*label());
  }
  const FieldInfo* field = library.element(element()).field(Id(name));
  const bool exists = field != nullptr && is_visible(*field) && name == field->name.text;
  return exists ? reflect_field(*this, *field) : std::nullopt;
}

Dict Content::reflect_all(const Library& library) const {
  Dict fields;
  for (const FieldInfo& field : library.element(element()).fields()) {
    if (std::optional<Value> value =
            is_visible(field) ? reflect_field(*this, field) : std::nullopt) {
      fields.insert(field.name.text, *std::move(value));
    }
  }
  if (const std::optional<Label> own = label()) {
    fields.insert("label", *own);
  }
  return fields;
}

bool Content::traverse(Callback<bool(const Content&)> visit) const {
  const Descent step;
  return visit(*this) && std::ranges::all_of(slots(), [&](const Slot& slot) {
           return slot.field.is_internal() || traverse_value(slot.value, visit);
         });
}

const StyleChain* styles_at(const Content& element) { return adopted_styles(element); }

std::string Content::plain_text(const Library& library) const {
  std::string result;
  traverse([&](const Content& part) {
    if (part.is(text::element) || part.is(symbol::element)) {
      result += part.get(text::characters);
    } else if (const auto append = library.element(part.element()).hooks().plain_text) {
      append(part, result);
    }
    return true;
  });
  return result;
}

bool Content::operator==(const Content& other) const {
  const Descent step;
  if (element() != other.element()) {
    return false;
  }
  if (is(styled::element)) {
    return get(styled::child) == other.get(styled::child);
  }
  const StyleChain* adopted = adopted_styles(adopted_styles(*this) != nullptr ? *this : other);
  if (adopted == nullptr) {
    return fields_are_in(*this, other, true) && fields_are_in(other, *this, false);
  }
  return std::ranges::all_of(
      adopted->library().element(element()).fields(), [&](const FieldInfo& field) {
        return !is_visible(field) || field.role == FieldInfo::Role::Synthesized ||
               reflect_field(*this, field) == reflect_field(other, field);
      });
}

} // namespace quoin
