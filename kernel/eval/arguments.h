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
  /// Makes an array of the positional arguments before each semicolon of a call in an equation.
  void gather_rows(Args& args) const {
    if (has_rows_) {
      end_rows(args, true);
    }
  }
  /// Drops the marks that `evaluate` left for those semicolons.
  static void end_rows(Args& args, bool gathers);

private:
  struct Item {
    Span span;
    /// A string for a named one.
    Value name;
    bool is_spread = false;
    ExprPointer value;
    bool ends_row = false;
  };
  void find_rows(Node list);
  static void spread(const Item& item, const Value& value, Args& args);

  std::vector<Item> items_;
  bool has_rows_ = false;
};

/// Adds a hint to an error about an argument that `function` did not take.
void suggest_parameter(const Runtime& runtime, Error& error, const Args& args,
                       const Func& function);
/// Throws if an argument is left.
void reject_leftovers(const Runtime& runtime, const Args& args, const Func& function);

} // namespace quoin::eval
