#pragma once

#include "kernel/eval/translator.h"

namespace quoin::eval {

/// What takes a value apart and stores the parts.
class Pattern {
public:
  enum class Use : std::uint8_t {
    /// Its names are new variables.
    Declare,
    /// Its expressions are existing places.
    Assign,
  };

  /// A null node ignores the value.
  Pattern(Translator& translator, Node node, Use use);

  void bind(Activation& activation, Value value) const {
    if (form_ == Form::Variable) {
      activation.slots[slot_] = std::move(value);
    } else {
      bind_other(activation, std::move(value));
    }
  }
  bool is_variable(std::size_t slot) const { return form_ == Form::Variable && slot_ == slot; }
  bool is_destructuring() const { return form_ == Form::Destructuring; }
  Span span() const { return span_; }

private:
  enum class Form : std::uint8_t { Ignored, Variable, Place, Destructuring };
  struct Part;

  void bind_other(Activation& activation, Value value) const;
  void bind_array(Activation& activation, const Array& array) const;
  void bind_dict(Activation& activation, const Dict& dict) const;

  Form form_ = Form::Ignored;
  std::uint32_t slot_ = 0;
  Span span_;
  ExprPointer place_;
  std::vector<Part> parts_;
};

struct Pattern::Part {
  enum class Role : std::uint8_t { Positional, Named, Rest };
  Role role = Role::Positional;
  /// The key that it takes from a dictionary; empty if it has no name.
  Str key;
  Span key_span;
  Pattern pattern;
};

} // namespace quoin::eval
