// The methods of arrays that call a function on the items.

#include "declarations.h"

#include <quoin/operators.h>

#include <algorithm>
#include <numeric>

namespace quoin::plugins {
namespace {

Value apply(Call& call, const Func& function, std::initializer_list<Value> arguments) {
  return function.call(call.engine, call.context, arguments);
}

const Value* first_where(Call& call, const Array& self, const Func& test, bool wanted = true) {
  return std::find_if(self.begin(), self.end(),
                      [&](const Value& item) { return holds(call, test, item) == wanted; });
}

Array mapped(Call& call, const Array& self, const Func& mapper) {
  Array results = Array::with_capacity(self.size());
  for (const Value& item : self) {
    results.push(apply(call, mapper, {item}));
  }
  return results;
}

Array filtered(Call& call, const Array& self, const Func& test) {
  Array kept;
  for (const Value& item : self) {
    if (holds(call, test, item)) {
      kept.push(item);
    }
  }
  return kept;
}

Value fold_items(Call& call, std::span<const Value> items, Value total, const Func& folder) {
  for (const Value& item : items) {
    // Handing over the only reference lets the function extend the total in place.
    Args arguments(folder.span());
    arguments.items.reserve(2);
    arguments.push(std::move(total), folder.span());
    arguments.push(item, folder.span());
    total = folder.call(call.engine, call.context, std::move(arguments));
  }
  return total;
}

/// A merge sort, which unlike the standard library's is safe with an order that contradicts itself.
void merge_sort(std::vector<std::uint32_t>& order,
                Callback<bool(std::uint32_t, std::uint32_t)> in_order) {
  std::vector<std::uint32_t> merged(order.size());
  for (std::size_t width = 1; width < order.size(); width *= 2) {
    for (std::size_t start = 0; start < order.size(); start += 2 * width) {
      const std::size_t middle = std::min(start + width, order.size());
      const std::size_t end = std::min(middle + width, order.size());
      std::size_t left = start;
      std::size_t right = middle;
      for (std::size_t place = start; place < end; ++place) {
        const bool takes_left =
            right == end || (left < middle && in_order(order[left], order[right]));
        merged[place] = order[takes_left ? left++ : right++];
      }
    }
    order.swap(merged);
  }
}

Array sorted(Call& call, const Array& self, const Given<Func>& key, const Given<Func>& by) {
  if (self.size() < 2) {
    return self;
  }
  const Array keys = key ? mapped(call, self, *key) : self;
  std::vector<std::uint32_t> order(self.size());
  std::iota(order.begin(), order.end(), 0);
  merge_sort(order, [&](std::uint32_t left, std::uint32_t right) {
    return by ? cast<bool>(apply(call, *by, {keys[left], keys[right]}))
              : compare(keys[left], keys[right]) <= 0;
  });
  Array items = Array::with_capacity(self.size());
  for (const std::uint32_t index : order) {
    items.push(self[index]);
  }
  return items;
}

/// Equal for equal values, which `Value::hash` is not.
Hash equality_class(const Value& value) {
  if (value.is(Kind::Str) || value.is(Kind::Label)) {
    return value.hash();
  }
  if (Cast<double>::accepts(value)) {
    return hash_of(cast<double>(value) + 0.0);
  }
  return value.is(Kind::Array) ? hash_of(value.node<Array::Node>().size) : 0;
}

Array deduplicated(Call& call, const Array& self, const Given<Func>& key) {
  const Array keys = key ? mapped(call, self, *key) : self;
  // A plugin's type may equal anything, as a decimal does an integer.
  const bool has_objects = std::any_of(keys.begin(), keys.end(),
                                       [](const Value& value) { return value.is(Kind::Object); });
  HashMap<std::vector<Value>> seen;
  Array kept;
  for (std::size_t index = 0; index < self.size(); ++index) {
    std::vector<Value>& similar = seen[has_objects ? 0 : equality_class(keys[index])];
    if (std::find(similar.begin(), similar.end(), keys[index]) == similar.end()) {
      similar.push_back(keys[index]);
      kept.push(self[index]);
    }
    call.engine.check_budget();
  }
  return kept;
}

} // namespace

bool holds(Call& call, const Func& test, const Value& item) {
  const Value verdict = apply(call, test, {item});
  return at(test.span(), [&] { return cast<bool>(verdict); });
}

void declare_array_traversals(Scope& methods) {
  define_all(
      methods,
      {
          {"find(self, searcher)", "The first item that passes a test, or `none`.",
           [](Call& call, const Array& self, const Func& test) {
             const Value* found = first_where(call, self, test);
             return found != self.end() ? *found : Value();
           }},
          {"position(self, searcher)", "The index of the first item that passes a test, or `none`.",
           [](Call& call, const Array& self, const Func& test) {
             const Value* found = first_where(call, self, test);
             return found != self.end() ? Value(found - self.begin()) : Value();
           }},
          {"any(self, test)", "Whether some item passes a test.",
           [](Call& call, const Array& self, const Func& test) {
             return first_where(call, self, test) != self.end();
           }},
          {"all(self, test)", "Whether every item passes a test.",
           [](Call& call, const Array& self, const Func& test) {
             return first_where(call, self, test, false) == self.end();
           }},
          {"filter(self, test)", "The items that pass a test.", filtered},
          {"map(self, mapper)", "What a function makes of each item.", mapped},
          {"fold(self, init, folder)", "Combines `init` with each item in turn.",
           [](Call& call, const Array& self, Value initial, const Func& folder) {
             return fold_items(call, {self.begin(), self.end()}, std::move(initial), folder);
           }},
          {"reduce(self, reducer)", "Combines the first item with each other one in turn.",
           [](Call& call, const Array& self, const Func& reducer) {
             return self.empty()
                        ? Value()
                        : fold_items(call, {self.begin() + 1, self.end()}, self[0], reducer);
           }},
          {"sorted(self, key:, by:)",
           "The items in the order of their keys; `by` tells whether two are in order.", sorted},
          {"dedup(self, key:)", "The first item for each key.", deduplicated},
      });
}

} // namespace quoin::plugins
