#include <quoin/operators.h>
#include <quoin/registry.h>
#include <quoin/selector.h>
#include <quoin/support/switches.h>

#include "kernel/value/descent.h"
#include <algorithm>

namespace quoin {
namespace {

bool field_matches(const Content& content, const Dict::Entry& wanted, const Library& library,
                   const StyleChain* styles) {
  if (const std::optional<Value> actual = content.reflect(wanted.key, library)) {
    return *actual == wanted.value;
  }
  const FieldInfo* field =
      styles != nullptr ? library.element(content.element()).field(Id(wanted.key)) : nullptr;
  const bool is_styled =
      field != nullptr && (field->is_settable() || field->role == FieldInfo::Role::StyleOnly);
  return is_styled && styles->get_stored(content.element(), field->name).reveal() == wanted.value;
}

} // namespace

Selector::Selector(Form form, std::vector<Selector> operands) : node_(make_ref<Node>()) {
  node_->form = form;
  node_->operands = std::move(operands);
  for (const Selector& operand : node_->operands) {
    node_->size += operand->size;
  }
  if (node_->size > limits::selector_parts) {
    throw Error(
        concat("this selector has more than the limit of ", limits::selector_parts, " parts"));
  }
}

Selector::Selector(Id element, std::optional<Dict> fields) : Selector(Form::Element) {
  node_->element = element;
  node_->fields = std::move(fields);
}

Selector::Selector(const Label& label) : Selector(Form::Label) { node_->subject = label; }

Selector::Selector(Location location) : Selector(Form::Location) {
  node_->subject = to_value(location);
}

Selector::Selector(const Regex& regex) : Selector(Form::Regex) {
  if (regex.find("")) {
    throw Error("a selector must not match empty text");
  }
  node_->subject = to_value(regex);
}

Selector Selector::any_of(std::vector<Selector> alternatives) {
  return Selector(Form::Or, std::move(alternatives));
}

Selector Selector::all_of(std::vector<Selector> conditions) {
  return Selector(Form::And, std::move(conditions));
}

Selector Selector::before(const Selector& end, bool inclusive) const {
  Selector result(Form::Before, {*this, end});
  result.node_->inclusive = inclusive;
  return result;
}

Selector Selector::after(const Selector& start, bool inclusive) const {
  Selector result = before(start, inclusive);
  result.node_->form = Form::After;
  return result;
}

Selector Selector::within(const Selector& ancestor) const {
  Selector result = before(ancestor);
  result.node_->form = Form::Within;
  return result;
}

Selector Selector::follows(const Selector& sibling) const {
  Selector result = before(sibling);
  result.node_->form = Form::Follows;
  return result;
}

bool Selector::matches(const Content& content, const Library& library,
                       const StyleChain* styles) const {
  const auto picks = [&](const Selector& operand) {
    return operand.matches(content, library, styles);
  };
  switch (node_->form) {
  case Form::Element:
    return content.is(node_->element) &&
           (!node_->fields || std::ranges::all_of(*node_->fields, [&](const Dict::Entry& wanted) {
             return field_matches(content, wanted, library, styles);
           }));
  case Form::Label: {
    const std::optional<Label> label = content.label();
    return label && label->name() == node_->subject.as_text();
  }
  case Form::Location: return content.location() == *unbox<Location>(node_->subject);
  case Form::Or: return std::ranges::any_of(node_->operands, picks);
  case Form::And: return std::ranges::all_of(node_->operands, picks);
  default: return false;
  }
}

void Selector::require_locatable(const Library& library) const {
  if (node_->form == Form::Regex) {
    throw Error("text cannot be located").hint("give it a label, and select that");
  }
  if (node_->form == Form::Element && !library.element(node_->element).traits().locatable) {
    throw Error(concat("`", library.element(node_->element).name(), "` cannot be located"))
        .hint("give the element a label, and select that");
  }
  for (const Selector& operand : node_->operands) {
    operand.require_locatable(library);
  }
}

void Selector::describe(Expected& expected) {
  expected.insert(expected.end(), {"element function", "label", "string", "regex", "location"});
}

bool Selector::accepts(const Value& value) {
  return value.is(Kind::Func) || value.is(Kind::Label) || Cast<Str>::accepts(value) ||
         unbox<Regex>(value) != nullptr || unbox<Location>(value) != nullptr;
}

Selector Selector::from_value(const Value& value) {
  if (value.is(Kind::Func)) {
    const Element* element = value.node<Func::Node>().element();
    if (element == nullptr) {
      throw Error("expected an element function as the selector, found another kind of function");
    }
    return Selector(element->id());
  }
  if (value.is(Kind::Label)) {
    return Selector(cast<Label>(value));
  }
  if (const Location* location = unbox<Location>(value)) {
    return Selector(*location);
  }
  const Regex* regex = unbox<Regex>(value);
  return Selector(regex != nullptr ? *regex : Regex::literal(cast<Str>(value)));
}

std::string Selector::repr(const Library& library) const {
  std::vector<std::string> operands;
  for (const Selector& operand : node_->operands) {
    operands.push_back(operand.repr(library));
  }
  const char* owner = switches::named_reprs.is_on(library) ? "selector." : "";
  switch (node_->form) {
  case Form::Element:
    return concat(library.element(node_->element).name(),
                  node_->fields ? ".where" + quoin::repr(*node_->fields, library) : "");
  case Form::Or: return concat(owner, "or", repr_list(operands));
  case Form::And: return concat(owner, "and", repr_list(operands));
  case Form::Before:
  case Form::After:
    return concat(operands[0], node_->form == Form::Before ? ".before(" : ".after(", operands[1],
                  node_->inclusive ? ")" : ", inclusive: false)");
  case Form::Within: return concat(operands[0], ".within(", operands[1], ')');
  case Form::Follows: return concat(operands[0], ".follows(", operands[1], ')');
  default: return quoin::repr(node_->subject, library);
  }
}

Hash Selector::hash() const {
  const Node& node = *node_;
  if (node.cached_hash == 0) {
    const Descent step;
    node.cached_hash =
        hash_all(node.form, node.element, node.fields, node.subject, node.operands, node.inclusive);
  }
  return node.cached_hash;
}

bool Selector::operator==(const Selector& other) const {
  const Descent step;
  return node_->form == other->form && node_->element == other->element &&
         node_->fields == other->fields && node_->subject == other->subject &&
         node_->operands == other->operands && node_->inclusive == other->inclusive;
}

} // namespace quoin
