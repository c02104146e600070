#include "kernel/value/descent.h"

#include <quoin/function.h>
#include <quoin/operators.h>

#include <algorithm>
#include <memory>

namespace quoin {
namespace {

Argument take(std::vector<Argument>& items, std::vector<Argument>::iterator place) {
  Argument taken = std::move(*place);
  // What was moved from holds nothing, so this is `erase` without the tests for that.
  for (; place + 1 != items.end(); ++place) {
    std::construct_at(&*place, std::move(place[1]));
  }
  items.pop_back();
  return taken;
}

template <class F> std::optional<Argument> take_first(std::vector<Argument>& items, F wanted) {
  for (auto place = items.begin(); place != items.end(); ++place) {
    if (wanted(*place)) {
      return take(items, place);
    }
  }
  return std::nullopt;
}

[[noreturn]] void fail_without(Args& args, std::string_view name) {
  if (const std::optional<Argument> named = args.take_named(name)) {
    throw Error(named->span, concat("the argument `", name, "` is positional"))
        .hint(concat("remove `", name, ":`"));
  }
  throw Error(args.span, concat("missing argument: ", name));
}

} // namespace

Args Args::of(Span span, std::initializer_list<Value> positional) {
  Args args(span);
  args.items.reserve(positional.size());
  for (const Value& value : positional) {
    args.push(value, span);
  }
  return args;
}

std::optional<Argument> Args::take_positional() {
  return take_first(items, [](const Argument& argument) { return !argument.is_named(); });
}

Argument Args::take_required(std::string_view name) {
  for (auto place = items.begin(); place != items.end(); ++place) {
    if (!place->is_named()) {
      return take(items, place);
    }
  }
  fail_without(*this, name);
}

std::optional<Argument> Args::take_accepted(bool (*accepts)(const Value&)) {
  return take_first(items, [&](const Argument& argument) {
    return !argument.is_named() && accepts(argument.value);
  });
}

std::optional<Argument> Args::take_named(std::string_view name) {
  return take_first(items, [&](const Argument& argument) {
    return argument.is_named() && argument.name.as_text() == name;
  });
}

std::vector<Argument> Args::take_all_positional() {
  std::vector<Argument> positional = std::exchange(items, {});
  std::copy_if(positional.begin(), positional.end(), std::back_inserter(items),
               std::mem_fn(&Argument::is_named));
  std::erase_if(positional, std::mem_fn(&Argument::is_named));
  return positional;
}

void Args::reject(const Argument& argument) {
  throw Error(argument.span, argument.is_named()
                                 ? concat("unexpected argument: ", argument.name.as_text())
                                 : "unexpected argument");
}

std::size_t Args::count_positional() const {
  return items.size() - std::ranges::count_if(items, &Argument::is_named);
}

Array Args::positional_values() const {
  Array values = Array::with_capacity(items.size());
  for (const Argument& argument : items) {
    if (!argument.is_named()) {
      values.push(argument.value);
    }
  }
  return values;
}

Dict Args::named_values() const {
  Dict values;
  for (const Argument& argument : items) {
    if (argument.is_named()) {
      values.insert(Str::of(argument.name), argument.value);
    }
  }
  return values;
}

std::string Args::repr(const Library& library) const {
  std::vector<std::string> parts;
  for (const Argument& argument : items) {
    const std::string value = quoin::repr(argument.value, library);
    parts.push_back(argument.is_named() ? concat(argument.name.as_text(), ": ", value) : value);
  }
  return "arguments" + repr_list(parts);
}

Hash Args::hash() const {
  const Descent step;
  Hash result = span.hash();
  for (const Argument& argument : items) {
    result = hash_all(result, argument.value_span, argument.name, argument.value);
  }
  return result;
}

bool Args::operator==(const Args& other) const {
  const Descent step;
  return positional_values() == other.positional_values() && named_values() == other.named_values();
}

std::optional<Value> Args::operate(Operator op, const Value& left, const Value& right) {
  const Args* first = unbox<Args>(left);
  const Args* second = unbox<Args>(right);
  if (op != Operator::Add || first == nullptr || second == nullptr) {
    return std::nullopt;
  }
  Args joined;
  const Dict overridden = second->named_values();
  for (const Argument& argument : first->items) {
    if (!argument.is_named() || overridden.find(Str::of(argument.name)) == nullptr) {
      joined.items.push_back(argument);
    }
  }
  joined.items.insert(joined.items.end(), second->items.begin(), second->items.end());
  return to_value(joined);
}

} // namespace quoin
