#pragma once

#include "kernel/eval/translator.h"

namespace quoin::eval {

/// The arguments of a call, as they are written.
class Arguments {
public:
  /// Takes an `Args` node.
  Arguments(Translator& translator, Node list);

  /// Appends their values.
  void evaluate(Activation& activation, Args& args) const;

private:
  struct Item {
    Span span;
    /// A string for a named one.
    Value name;
    bool is_spread = false;
    ExprPointer value;
  };
  static void spread(const Item& item, const Value& value, Args& args);

  std::vector<Item> items_;
};

/// Adds a hint to an error about an argument that `function` did not take.
void suggest_parameter(const Runtime& runtime, Error& error, const Args& args,
                       const Func& function);
/// Throws if an argument is left.
void reject_leftovers(const Runtime& runtime, const Args& args, const Func& function);

} // namespace quoin::eval
