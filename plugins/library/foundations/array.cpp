// Making arrays, and the methods that call no function.

#include "declarations.h"
#include "indexing.h"

#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/version.h>

#include <algorithm>

namespace quoin::plugins {
namespace {

Indexing indexing_of(const Array& array) { return {array.size(), "an array"}; }

Array construct_array(const std::variant<Array, Bytes, Version>& source) {
  if (const auto* array = std::get_if<Array>(&source)) {
    return *array;
  }
  Array items;
  if (const auto* bytes = std::get_if<Bytes>(&source)) {
    items.reserve(bytes->size());
    for (const std::uint8_t byte : std::span(bytes->data(), bytes->size())) {
      items.push(int{byte});
    }
    return items;
  }
  for (const std::uint32_t component : std::get<Version>(source).components) {
    items.push(component);
  }
  return items;
}

Array range(Args& args) {
  const auto step =
      args.named<Spanned<std::int64_t>>("step").value_or(Spanned<std::int64_t>{1, {}});
  if (step.value == 0) {
    throw Error(step.span, "the step must not be zero");
  }
  const bool is_inclusive = args.named<bool>("inclusive").value_or(false);
  const auto first = args.expect<std::int64_t>("end");
  const Given<std::int64_t> second = args.eat<std::int64_t>();
  const __int128 start = second ? first : 0;
  const int sign = step.value > 0 ? 1 : -1;
  const __int128 distance = second.value_or(first) - start + (is_inclusive ? sign : 0);
  const __int128 count = (distance + step.value - sign) / step.value;
  Array items = Array::with_capacity(count > 0 ? static_cast<std::size_t>(count) : 0);
  for (__int128 index = 0; index < count; ++index) {
    items.push(static_cast<std::int64_t>(start + index * step.value));
  }
  return items;
}

Value item_at(const Array& self, std::int64_t index, const Given<Value>& fallback) {
  const std::optional<std::size_t> offset = self.find_offset(index);
  return offset ? self[*offset] : indexing_of(self).fall_back(index, fallback);
}

Array zip(const Array& self, Given<bool> exact, const Rest<Spanned<Array>>& others) {
  std::size_t size = self.size();
  for (const auto& [other, span] : others) {
    if (exact.value_or(false) && other.size() != self.size()) {
      throw Error(span, concat("expected an array of length ", self.size(),
                               ", found one of length ", other.size()));
    }
    size = std::min(size, other.size());
  }
  Array rows = Array::with_capacity(size);
  for (std::size_t index = 0; index < size; ++index) {
    Array row = Array::with_capacity(others.size() + 1);
    row.push(self[index]);
    for (const Spanned<Array>& other : others) {
      row.push(other.value[index]);
    }
    rows.push(std::move(row));
  }
  return rows;
}

Array enumerated(const Array& self, Given<std::int64_t> start) {
  Array pairs = Array::with_capacity(self.size());
  for (const Value& item : self) {
    pairs.push(Array::of({add(start.value_or(0), pairs.size()), item}));
  }
  return pairs;
}

template <auto Combine> Value combine_items(const Array& self, const Given<Value>& fallback) {
  if (self.empty()) {
    return indexing_of(self).fall_back(fallback);
  }
  Value result = self[0];
  for (const Value& item : std::span(self.begin() + 1, self.end())) {
    result = Combine(std::move(result), item);
  }
  return result;
}

template <class F> void for_each_leaf(const Array& self, F visit) {
  std::vector<std::span<const Value>> open{{self.begin(), self.end()}};
  // An array may hold the same one many times over, so the steps need a limit of their own.
  for (std::size_t steps = 0; !open.empty(); ++steps) {
    if (steps > 2 * limits::array_items) {
      throw Error(
          concat("the nested arrays have more than the limit of ", limits::array_items, " items"));
    }
    if (open.back().empty()) {
      open.pop_back();
      continue;
    }
    const Value& item = open.back().front();
    open.back() = open.back().subspan(1);
    if (item.is(Kind::Array)) {
      open.emplace_back(item.node<Array::Node>().items(), item.node<Array::Node>().size);
    } else {
      visit(item);
    }
  }
}

Array flatten(const Array& self) {
  std::size_t count = 0;
  for_each_leaf(self, [&](const Value& /*item*/) { ++count; });
  Array flat = Array::with_capacity(count);
  for_each_leaf(self, [&](const Value& item) { flat.push(item); });
  return flat;
}

Array split_array(const Array& self, const Value& separator) {
  Array parts;
  for (const Value* start = self.begin();;) {
    const Value* stop = std::find(start, self.end(), separator);
    parts.push(Array::copy_of({start, stop}));
    if (stop == self.end()) {
      return parts;
    }
    start = stop + 1;
  }
}

Value join_items(const Array& self, const Given<Value>& separator, const Given<Value>& last,
                 const Given<Value>& fallback) {
  Value result = self.empty() ? fallback.value_or(Value()) : Value();
  for (std::size_t index = 0; index < self.size(); ++index) {
    const Given<Value>& between = last && index + 1 == self.size() ? last : separator;
    if (index > 0 && between) {
      result = join(std::move(result), *between);
    }
    result = join(std::move(result), self[index]);
  }
  return result;
}

Array intersperse(const Array& self, const Value& separator) {
  Array items;
  for (const Value& item : self) {
    if (!items.empty()) {
      items.push(separator);
    }
    items.push(item);
  }
  return items;
}

/// The runs of `size` items that start `stride` apart. The last may have as few as `least`.
Array runs(const Array& self, std::size_t size, std::size_t stride, std::size_t least) {
  if (size <= self.size() && (self.size() - size) / stride * size > limits::array_items) {
    throw Error(concat("together, the runs would have more than the limit of ", limits::array_items,
                       " items"));
  }
  Array result;
  for (std::size_t start = 0; start + least <= self.size(); start += stride) {
    result.push(Array::copy_of({self.begin() + start, std::min(size, self.size() - start)}));
  }
  return result;
}

Dict to_dict(const Array& self) {
  Dict dict;
  for (const Value& item : self) {
    const auto pair = cast<Array>(item);
    if (pair.size() != 2) {
      throw Error(
          concat("expected pairs of a key and a value, found an array of length ", pair.size()));
    }
    dict.insert(cast<Str>(pair[0]), pair[1]);
  }
  return dict;
}

void declare_array_access(Scope& methods) {
  define_all(
      methods,
      {
          {"len(self)", "The number of items.", [](const Array& self) { return self.size(); }},
          {"first(self, default:)", "The first item.",
           [](const Array& self, const Given<Value>& fallback) {
             return self.empty() ? indexing_of(self).fall_back(fallback) : self[0];
           }},
          {"last(self, default:)", "The last item.",
           [](const Array& self, const Given<Value>& fallback) {
             return self.empty() ? indexing_of(self).fall_back(fallback) : self.back();
           }},
          {"at(self, index, default:)", "The item at an index; a negative one counts from the end.",
           item_at},
          {"slice(self, start, end?, count:)",
           "The items from `start` up to `end`, or `count` of them.",
           [](Call& call, const Array& self, std::int64_t start,
              Given<std::optional<std::int64_t>> end, Given<std::int64_t> count) {
             require_one_bound(call, end, count);
             const Indexing::Slice part = indexing_of(self).slice(start, end, count);
             return Array::copy_of({self.begin() + part.start, part.length});
           }},
          {"contains(self, value)", "Whether an item equals the value.",
           [](const Array& self, const Value& value) { return contains(self, value); }},
      });
}

/// The evaluator changes a variable in place when these are called as its methods.
void declare_array_changes(Scope& methods) {
  define_all(methods, {
                          {"push(self, value)", "Adds an item at the end.",
                           [](Array self, const Value& value) { self.push(value); }},
                          {"pop(self)", "Removes the last item and gives it.",
                           [](const Array& self) { return self[self.offset(-1)]; }},
                          {"insert(self, index, value)", "Adds an item before the one at an index.",
                           [](Array self, std::int64_t index, const Value& value) {
                             self.insert(self.offset(index, true), value);
                           }},
                          {"remove(self, index, default:)",
                           "Removes the item at an index and gives it.", item_at},
                      });
}

void declare_array_reshaping(Scope& methods) {
  define_all(
      methods,
      {
          {"enumerate(self, start: 0)", "Pairs each item with its index.", enumerated},
          {"zip(self, exact: false, ..others)",
           "Groups the items at equal indices of several arrays.", zip},
          {"sum(self, default:)", "Adds the items.", combine_items<add>},
          {"product(self, default:)", "Multiplies the items.", combine_items<multiply>},
          {"flatten(self)", "Puts the items of nested arrays in their place.", flatten},
          {"rev(self)", "The items from last to first.",
           [](Array self) {
             std::ranges::reverse(self.edit());
             return self;
           }},
          {"split(self, at)", "The runs of items between those that equal `at`.", split_array},
          {"join(self, separator?, last:, default:)",
           "Joins the items, with a separator between them.", join_items},
          {"intersperse(self, separator)", "Puts a separator between the items.", intersperse},
          {"chunks(self, chunk-size, exact: false)",
           "Cuts the array into runs; `exact` drops a short last one.",
           [](const Array& self, Positive size, Given<bool> exact) {
             return runs(self, size, size, exact.value_or(false) ? size.number : 1);
           }},
          {"windows(self, window-size)", "All runs of neighbouring items of one length.",
           [](const Array& self, Positive size) { return runs(self, size, 1, size); }},
          {"to-dict(self)", "Makes a dictionary of pairs of keys and values.", to_dict},
      });
}

} // namespace

void declare_arrays(Registry& registry) {
  Scope& methods =
      registry.type(type_of(Kind::Array), "A list of values.",
                    Native("array(value)", "The numbers in bytes or a version.", construct_array));
  const Binding& shared = methods.function(
      {"range(start?, end, inclusive: false, step: 1)",
       "The integers from `start`, or zero, up to `end`, which only an inclusive range holds.",
       range});
  registry.define("range", shared.value);
  declare_array_access(methods);
  declare_array_changes(methods);
  declare_array_reshaping(methods);
  declare_array_traversals(methods);
}

} // namespace quoin::plugins
