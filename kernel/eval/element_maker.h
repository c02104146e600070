#pragma once

#include "kernel/eval/translator.h"

namespace quoin::eval {

/// Builds the expression for markup that stands for an element. Constant parts are put in at once,
/// so most markup needs no expression at all.
class ElementMaker {
public:
  ElementMaker(Translator& translator, const Name& element, Node node, std::size_t fields = 1)
      : translator_(translator), content_(translator.make(element, node.span(), fields)) {}

  template <class T> ElementMaker& set(const Field<T>& field, std::type_identity_t<T> value) {
    content_.set(field, std::move(value));
    return *this;
  }
  /// Gives a field the content that `part` shows. A null node leaves it unset.
  template <class T> ElementMaker& show(const Field<T>& field, Node part) {
    return show(field.name, translator_.translate_optional(part));
  }
  ElementMaker& show(Id field, ExprPointer part);
  ExprPointer finish();

private:
  Translator& translator_;
  Content content_;
  std::vector<std::pair<Id, ExprPointer>> parts_;
};

} // namespace quoin::eval
