#pragma once

#include "kernel/eval/expr.h"
#include "kernel/syntax/ast.h"

namespace quoin::eval {

using syntax::Node;
using syntax::SyntaxKind;

/// Translates the code of one function or file, and gives its variables their slots.
class Translator {
public:
  struct Variable {
    /// Empty for the slot of an `import ..: *`, whose names are only known when it has run.
    Str name;
    std::uint32_t slot = 0;
    /// One more than the index of the variable that it hides.
    std::uint32_t hidden = 0;
  };
  /// How to read a name that code may have defined.
  struct Lookup {
    /// Null if it certainly has not.
    ExprPointer expr;
    /// Whether `expr` may give `undefined()`.
    bool is_uncertain = false;
  };

  Translator(Runtime& runtime, syntax::Edition edition) : runtime_(runtime), edition_(edition) {}
  /// For a closure inside `outer`, which knows itself as `own_name` unless that is empty.
  Translator(Translator& outer, Str own_name)
      : runtime_(outer.runtime_), edition_(outer.edition_), outer_(&outer),
        own_name_(std::move(own_name)) {}

  ExprPointer translate(Node node);
  /// Null for a null node.
  ExprPointer translate_optional(Node node) { return node ? translate(node) : nullptr; }
  /// Runs `body` in a scope of its own, whose variables are cleared when its result has run.
  ExprPointer scoped(Callback<ExprPointer()> body);

  std::uint32_t declare(const Str& name);
  std::uint32_t declare_wildcard() { return declare(Str()); }
  Lookup look_up(const Str& name, Span span);
  /// The names of the variables in scope, for suggestions.
  std::vector<std::string> visible_names() const;

  /// Content of this element, without fields yet. Throws if no plugin provides it.
  Content make(const Name& element, Span span, std::size_t fields = 1) const;

  Runtime& runtime() const { return runtime_; }
  syntax::Edition edition() const { return edition_; }
  std::span<const Variable> variables() const { return variables_; }
  std::uint32_t slot_count() const { return slot_count_; }
  /// What a closure copies from the code around it, in the order of `Activation::captures`.
  std::vector<ExprPointer> take_captures() { return std::move(captures_); }

private:
  struct Capture {
    std::uint32_t index = 0;
    bool is_uncertain = false;
  };
  Lookup look_up_outside(const Str& name, Span span);

  Runtime& runtime_;
  syntax::Edition edition_;
  Translator* outer_ = nullptr;
  Str own_name_;
  /// Those in scope. A variable's index is its slot.
  std::vector<Variable> variables_;
  /// By name: one more than the index of the innermost variable.
  HashMap<std::uint32_t> innermost_;
  std::uint32_t slot_count_ = 0;
  std::vector<ExprPointer> captures_;
  HashMap<Capture> captured_;
};

// One function for each family of nodes. The comment names its file.

// markup.cpp
ExprPointer translate_markup(Translator& translator, Node markup);
ExprPointer translate_markup_element(Translator& translator, Node node);
// math.cpp
ExprPointer translate_math(Translator& translator, Node node);
// code.cpp
ExprPointer translate_code(Translator& translator, Node code);
ExprPointer translate_literal(Node node);
ExprPointer translate_array(Translator& translator, Node node);
ExprPointer translate_dict(Translator& translator, Node node);
// variables.cpp
ExprPointer translate_name(Translator& translator, Node name);
// operators.cpp
ExprPointer translate_unary(Translator& translator, ast::Unary unary);
ExprPointer translate_binary(Translator& translator, ast::Binary binary);
// fields.cpp
ExprPointer translate_field_access(Translator& translator, ast::FieldAccess access);
// calls.cpp
ExprPointer translate_call(Translator& translator, ast::FuncCall call);
// closure.cpp
ExprPointer translate_closure(Translator& translator, ast::Closure closure);
/// Gives a function.
ExprPointer translate_rule_body(Translator& translator, ast::ShowRule rule);
ExprPointer translate_context(Translator& translator, Node node);
// pattern.cpp
ExprPointer translate_let(Translator& translator, ast::LetBinding binding);
ExprPointer translate_destructuring_assignment(Translator& translator,
                                               ast::DestructAssignment assignment);
// control.cpp
ExprPointer translate_conditional(Translator& translator, ast::Conditional conditional);
ExprPointer translate_while(Translator& translator, ast::WhileLoop loop);
ExprPointer translate_for(Translator& translator, ast::ForLoop loop);
ExprPointer translate_jump(Translator& translator, Node node);
// imports.cpp
ExprPointer translate_import(Translator& translator, ast::ModuleImport import);
ExprPointer translate_include(Translator& translator, Node node);

} // namespace quoin::eval
