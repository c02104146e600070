#include "kernel/eval/arguments.h"
#include "kernel/eval/editions.h"

#include <quoin/support/spelling.h>

namespace quoin::eval {
namespace {

/// The name of the argument that stands for a semicolon. Documents cannot write it in an equation.
constexpr std::string_view row_end = ";";

} // namespace

Arguments::Arguments(Translator& translator, Node list) {
  for (const Node item : ast::items(list)) {
    if (item.is(SyntaxKind::Named)) {
      const ast::Named named{item};
      items_.push_back(
          {item.span(), named.name().text(), false, translator.translate(named.value())});
    } else {
      const bool is_spread = item.is(SyntaxKind::Spread);
      items_.push_back({item.span(),
                        {},
                        is_spread,
                        translator.translate(is_spread ? ast::operand(item) : item)});
    }
  }
  if (translator.edition() == syntax::Edition::Current && list &&
      list.first(SyntaxKind::Semicolon)) {
    find_rows(list);
  }
}

void Arguments::find_rows(Node list) {
  std::size_t count = 0;
  bool is_code = false;
  for (const Node child : list.children()) {
    count += count < items_.size() && child.span() == items_[count].span ? 1 : 0;
    if (child.is(SyntaxKind::Semicolon) && count > 0 && !is_code) {
      has_rows_ = items_[count - 1].ends_row = true;
    }
    // A semicolon right after embedded code only ends that.
    is_code = child.is(SyntaxKind::Hash) ||
              (is_code && !child.is(SyntaxKind::Semicolon) && !child.is(SyntaxKind::Comma) &&
               !syntax::is_trivia(child.kind()) && !child.is(SyntaxKind::Space));
  }
}

void Arguments::end_rows(Args& args, bool gathers) {
  std::vector<Argument> rows;
  Array row;
  std::erase_if(args.items, [&](const Argument& argument) {
    if (argument.is_named() && argument.name.as_text() == row_end) {
      rows.push_back({argument.span, argument.span, {}, std::exchange(row, {})});
      return true;
    }
    if (gathers && !argument.is_named()) {
      row.push(argument.value);
    }
    return gathers && !argument.is_named();
  });
  if (!row.empty()) {
    rows.push_back({args.span, args.span, {}, std::move(row)});
  }
  if (gathers) {
    args.items.insert(args.items.end(), rows.begin(), rows.end());
  }
}

void Arguments::evaluate(Activation& activation, Args& args) const {
  std::vector<Argument>& list = args.items;
  // A method's target may come first.
  if (const std::size_t wanted = list.size() + items_.size() + 1; list.capacity() < wanted) {
    list.reserve(wanted);
  }
  for (const Item& item : items_) {
    Value value = item.value->get(activation);
    if (item.is_spread) {
      spread(item, value, args);
    } else {
      list.push_back({item.span, item.value->span, item.name, std::move(value)});
    }
    if (item.ends_row) {
      list.push_back({item.span, item.span, row_end, {}});
    }
  }
}

Arguments::Plan Arguments::plan_for(const Routine& routine) const {
  const std::span<const Routine::Receiver> receivers = routine.receivers;
  const Plan none{routine.hash};
  if (has_rows_ || routine.has_sink || std::max(receivers.size(), items_.size()) > most_planned) {
    return none;
  }
  Plan plan{.routine = routine.hash, .suits = true};
  std::size_t taken = 0;
  auto positional = items_.begin();
  for (std::size_t place = 0; place < receivers.size(); ++place) {
    const Routine::Receiver& receiver = receivers[place];
    const bool is_named = receiver.form == Parameter::Form::Named;
    const Value name = is_named ? Value(receiver.name) : Value();
    const auto item =
        std::ranges::find(is_named ? items_.begin() : positional, items_.end(), name, &Item::name);
    if (!receiver.pattern.is_variable(place) ||
        (item != items_.end() ? item->is_spread : !is_named)) {
      return none;
    }
    if (item == items_.end()) {
      plan.defaults |= 1U << place;
      continue;
    }
    plan.places |= place << 4 * (item - items_.begin());
    positional = is_named ? positional : item + 1;
    ++taken;
  }
  return taken == items_.size() ? plan : none;
}

void Arguments::evaluate_into(Activation& activation, const Closure& closure, Value* slots) const {
  // An argument may run this same call, with another function.
  Plan plan = plan_;
  for (const Item& item : items_) {
    slots[plan.places % most_planned] = item.value->get(activation);
    plan.places /= most_planned;
  }
  for (; plan.defaults != 0; plan.defaults &= plan.defaults - 1) {
    const int place = std::countr_zero(plan.defaults);
    slots[place] = closure.default_of(closure.routine().receivers[place]);
  }
}

void Arguments::spread(const Item& item, const Value& value, Args& args) {
  if (value.is(Kind::Array)) {
    const Array values = value.as<Array>();
    if (values.size() > args.items.size()) {
      args.items.reserve(args.items.capacity() + values.size());
    }
    for (const Value& one : values) {
      args.push(one, item.span);
    }
  } else if (value.is(Kind::Dict)) {
    for (const auto& [name, one] : value.as<Dict>()) {
      args.push_named(name, one, item.span);
    }
  } else if (const Args* more = unbox<Args>(value)) {
    args.items.insert(args.items.end(), more->items.begin(), more->items.end());
  } else if (!value.is_none()) {
    throw Error(item.span, concat("expected an array, a dictionary or arguments to spread, found ",
                                  value.type().title));
  }
}

void suggest_parameter(const Runtime& runtime, Error& error, const Args& args,
                       const Func& function) {
  const Diagnostic& first = error.diagnostics().front();
  if (args.items.empty() || first.span != args.items.front().span || !first.trace.empty() ||
      !first.hints.empty()) {
    return;
  }
  const Argument& refused = args.items.front();
  if (!function.name().empty()) {
    error = hint_at_edition(std::move(error), runtime, function.name(),
                            refused.is_named() ? refused.name.as_text() : "");
  }
  if (!refused.is_named()) {
    return;
  }
  std::vector<std::string> names;
  for (const Parameter& parameter : function.borrow().parameters()) {
    names.emplace_back(parameter.form == Parameter::Form::Named ? parameter.name : "");
  }
  for (const FieldInfo& field : function.element() != nullptr ? function.element()->fields()
                                                              : std::span<const FieldInfo>()) {
    names.emplace_back(field.name.is_internal() || field.role == FieldInfo::Role::Synthesized
                           ? ""
                           : field.name.text);
  }
  error = suggest(std::move(error), refused.name.as_text(), names);
}

void reject_leftovers(const Runtime& runtime, const Args& args, const Func& function) {
  try {
    args.finish();
  } catch (Error& error) {
    suggest_parameter(runtime, error, args, function);
    throw;
  }
}

} // namespace quoin::eval
