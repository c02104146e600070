#include "kernel/eval/mutation.h"

#include "kernel/eval/fields.h"

namespace quoin::eval {
namespace {

constexpr std::array<std::string_view, 4> mutation_names{"push", "pop", "insert", "remove"};
constexpr std::array<std::string_view, 3> accessor_names{"first", "last", "at"};

template <class T>
std::optional<T> find_named(std::span<const std::string_view> names, std::string_view name) {
  const auto found = std::ranges::find(names, name);
  return found != names.end() ? std::optional(static_cast<T>(found - names.begin())) : std::nullopt;
}

void require_items(const Array& array) {
  if (array.empty()) {
    throw Error("the array is empty");
  }
}

Value mutate_array(Array& array, Mutation mutation, Args& args) {
  if (mutation == Mutation::Push) {
    array.push(args.take_required("value").value);
    return {};
  }
  if (mutation == Mutation::Pop) {
    require_items(array);
    return array.remove(array.size() - 1);
  }
  const auto index = args.expect<std::int64_t>("index");
  if (mutation == Mutation::Insert) {
    Value value = args.take_required("value").value;
    array.insert(array.offset(index, true), std::move(value));
    return {};
  }
  const Given<Value> fallback = args.named<Value>("default");
  return fallback && !array.find_offset(index) ? *fallback : array.remove(array.offset(index));
}

Value mutate_dict(Dict& dict, Mutation mutation, Args& args) {
  if (mutation != Mutation::Insert && mutation != Mutation::Remove) {
    throw Error(concat("dictionary has no method `",
                       mutation_names.at(static_cast<std::size_t>(mutation)), '`'))
        .hint("use `insert` or `remove`");
  }
  const Str key = args.expect<Str>("key");
  if (mutation == Mutation::Insert) {
    dict.insert(key, args.take_required("value").value);
    return {};
  }
  const Given<Value> fallback = args.named<Value>("default");
  const std::optional<Value> removed = dict.remove(key);
  if (!removed && !fallback) {
    throw missing_key(dict, key);
  }
  return removed ? *removed : *fallback;
}

Value* array_item(Array& array, Accessor accessor, Args& args) {
  if (accessor == Accessor::At) {
    const std::size_t offset = array.offset(args.expect<std::int64_t>("index"));
    return &array.edit()[offset];
  }
  require_items(array);
  return accessor == Accessor::First ? &array.edit().front() : &array.edit().back();
}

Value* dict_item(Dict& dict, Args& args) {
  const Str key = args.expect<Str>("key");
  Value* value = dict.edit(key);
  if (value == nullptr) {
    throw missing_key(dict, key).hint("`insert` adds a key");
  }
  return value;
}

} // namespace

std::optional<Mutation> find_mutation(std::string_view method) {
  return find_named<Mutation>(mutation_names, method);
}

std::optional<Accessor> find_accessor(std::string_view method) {
  return find_named<Accessor>(accessor_names, method);
}

Value mutate(Value& target, Mutation mutation, Args& args) {
  Value result =
      target.is(Kind::Array)
          ? edit_array(target, [&](Array& array) { return mutate_array(array, mutation, args); })
          : edit_dict(target, [&](Dict& dict) { return mutate_dict(dict, mutation, args); });
  args.finish();
  return result;
}

Value& item_place(Value& target, Accessor accessor, Args& args) {
  if (!target.is(Kind::Array) && (!target.is(Kind::Dict) || accessor != Accessor::At)) {
    throw Error(concat("`", accessor_names.at(static_cast<std::size_t>(accessor)),
                       "` gives nothing of ", target.type().title, " that could be changed"));
  }
  Value* item =
      target.is(Kind::Array)
          ? edit_array(target, [&](Array& array) { return array_item(array, accessor, args); })
          : edit_dict(target, [&](Dict& dict) { return dict_item(dict, args); });
  args.finish();
  return *item;
}

const Value* peek_item(const Value& target, Accessor accessor, const Args& args) {
  const std::span<const Argument> items = args.items;
  const bool has_default = accessor == Accessor::At && items.size() == 2 && items[1].is_named() &&
                           items[1].name.as_text() == "default";
  if (accessor == Accessor::At ? (items.size() != 1 && !has_default) || items[0].is_named()
                               : !items.empty()) {
    return nullptr;
  }
  const Value key =
      accessor == Accessor::At ? items[0].value : Value(accessor == Accessor::First ? 0 : -1);
  const Value* item = nullptr;
  if (target.is(Kind::Array) && key.is(Kind::Int)) {
    const Array array = target.as<Array>();
    const std::optional<std::size_t> offset = array.find_offset(key.as_int());
    item = offset ? &array[*offset] : nullptr;
  } else if (target.is(Kind::Dict) && key.is(Kind::Str)) {
    item = target.as<Dict>().find(Str::of(key));
  } else {
    return nullptr;
  }
  return item == nullptr && has_default ? &items[1].value : item;
}

} // namespace quoin::eval
