#pragma once

#include "kernel/eval/closure.h"

namespace quoin::eval {

/// The arguments of a call, as they are written.
class Arguments {
public:
  /// Takes an `Args` node.
  Arguments(Translator& translator, Node list);

  /// Appends their values.
  void evaluate(Activation& activation, Args& args) const;
  /// Whether they can go straight into the slots of this closure, without a list in between.
  bool suit(const Closure& closure) const {
    if (closure.routine().hash != plan_.routine) {
      plan_ = plan_for(closure.routine());
    }
    return plan_.suits;
  }
  /// Puts them there, with the defaults that they leave. Requires that they `suit`.
  void evaluate_into(Activation& activation, const Closure& closure, Value* slots) const;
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
  /// For the code that was last called with them.
  struct Plan {
    Hash routine = 0;
    bool suits = false;
    /// Four bits for each item: the place of its parameter.
    std::uint64_t places = 0;
    /// A bit for each parameter that none is given for.
    std::uint16_t defaults = 0;
  };
  static constexpr std::size_t most_planned = 16;

  Plan plan_for(const Routine& routine) const;
  void find_rows(Node list);
  static void spread(const Item& item, const Value& value, Args& args);

  std::vector<Item> items_;
  bool has_rows_ = false;
  mutable Plan plan_;
};

/// Adds a hint to an error about an argument that `function` did not take.
void suggest_parameter(const Runtime& runtime, Error& error, const Args& args,
                       const Func& function);
/// Throws if an argument is left.
void reject_leftovers(const Runtime& runtime, const Args& args, const Func& function);

} // namespace quoin::eval
