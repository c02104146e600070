#pragma once

#include <quoin/function.h>

/// The methods that work on a variable itself, and not on a copy of its value.
namespace quoin::eval {

enum class Mutation : std::uint8_t { Push, Pop, Insert, Remove };
/// The methods that can be assigned to.
enum class Accessor : std::uint8_t { First, Last, At };

std::optional<Mutation> find_mutation(std::string_view method);
std::optional<Accessor> find_accessor(std::string_view method);

/// `target` is an array or a dictionary.
Value mutate(Value& target, Mutation mutation, Args& args);
Value& item_place(Value& target, Accessor accessor, Args& args);
/// A short cut for reading an item that exists. Null leaves the call to the method itself.
const Value* peek_item(const Value& target, Accessor accessor, const Args& args);

} // namespace quoin::eval
