#pragma once

// Code is translated once into a tree of `Expr` objects, in which variables are numbered slots and
// constant markup is finished content. Running code walks that tree.

#include "kernel/runtime/runtime.h"

namespace quoin::eval {

/// One running function or file.
struct Activation {
  /// A jump that is under way. Blocks and loops look at it after each step.
  enum class Jump : std::uint8_t { None, Break, Continue, Return };

  Runtime& runtime;
  const Context& context;
  Value* slots = nullptr;
  const Value* captures = nullptr;
  /// The running closure, by which it calls itself.
  const Func::Node* self = nullptr;

  Jump jump = Jump::None;
  /// Whether the jump has left an `if` or a loop.
  bool jump_is_conditional = false;
  Span jump_span;
  std::optional<Value> returned;

  bool is_jumping() const { return jump != Jump::None; }
  /// Throws if a jump has found nothing to end.
  void forbid_jump() const;
};

class Expr {
public:
  explicit Expr(Span written_at) : span(written_at) {}
  Expr(const Expr&) = delete;
  Expr& operator=(const Expr&) = delete;
  virtual ~Expr() = default;

  virtual Value evaluate(Activation& activation) const = 0;
  /// What assigning to it changes. The reference is valid until more code runs.
  virtual Value& place(Activation& activation) const;
  /// Like `place`, but it may make a dictionary's key.
  virtual Value& place_for_new_value(Activation& activation) const { return place(activation); }
  /// Null unless its value is known without running it.
  virtual const Value* constant() const { return nullptr; }

  /// Where its value lies, if it is a variable or a constant; otherwise null. That is valid until
  /// more code runs.
  [[gnu::always_inline]] const Value* peek(const Activation& activation) const {
    switch (home_) {
    case Home::Nowhere: return nullptr;
    case Home::Slot: return activation.slots + index_;
    case Home::Capture: return activation.captures + index_;
    default: return own_;
    }
  }
  /// `evaluate`, without a call where `peek` has the answer.
  [[gnu::always_inline]] Value get(Activation& activation) const {
    const Value* value = peek(activation);
    return value != nullptr ? *value : evaluate(activation);
  }

  /// Its value as a T, or an error at its span.
  template <class T> T evaluate_as(Activation& activation) const {
    const Value value = get(activation);
    return at(span, [&] { return cast<T>(value); });
  }
  /// Its value as markup shows it.
  Content display(Activation& activation) const;

  Span span;

protected:
  enum class Home : std::uint8_t { Nowhere, Slot, Capture, Own };

  Expr(Span written_at, Home home, std::uint32_t index)
      : span(written_at), home_(home), index_(index) {}
  /// Says that it gives this member from now on.
  void settle_on(const Value& own) const {
    home_ = Home::Own;
    own_ = &own;
  }

private:
  mutable Home home_ = Home::Nowhere;
  std::uint32_t index_ = 0;
  mutable const Value* own_ = nullptr;
};

using ExprPointer = std::unique_ptr<const Expr>;

ExprPointer make_constant(Span span, Value value);

/// Requires content.
void set_span(Value& content, Span span);
/// Gives content that has no span yet that of the expression which it came from.
inline Value with_span(Value value, Span span) {
  if (value.is(Kind::Content) && value.node<Content::Node>().span.is_detached()) {
    set_span(value, span);
  }
  return value;
}

Content display(Value value, Span span, const Library& library);
/// Joins the value of the expression at `span` to what a block or loop has given so far.
void join_to(Value& output, const Value& value, Span span);
/// The same, and quick where either is `none`.
inline void accumulate(Value& output, Value value, Span span) {
  if (value.is_none()) {
    return;
  }
  if (output.is_none()) {
    output = std::move(value);
  } else {
    join_to(output, value, span);
  }
}
/// Adds a step to the trace of each of the error's diagnostics.
void add_trace(Error& error, const std::string& step, Span span);
/// The binding's value, with a warning at `span` if it is deprecated.
Value read_binding(Runtime& runtime, Binding binding, Span span);

} // namespace quoin::eval
