#include <quoin/scope.h>

namespace quoin {

const Binding* Binding::in_edition(int year) const {
  return year >= since ? this : earlier ? earlier->in_edition(year) : nullptr;
}

Binding& Binding::revise_in(int year) {
  earlier = std::make_shared<const Binding>(*this);
  since = static_cast<std::uint16_t>(year);
  return *this;
}

Binding& Binding::withdraw_in(int year, const char* warning) {
  revise_in(year);
  deprecation = warning;
  is_listed = false;
  return *this;
}

Binding& Scope::define(const Str& name, Value value) {
  std::uint32_t& position = positions_[name.hash()];
  if (position == 0) {
    bindings_.emplace_back();
    position = bindings_.size();
  }
  return bindings_[position - 1] = {name, std::move(value)};
}

Binding& Scope::function(const Native& native) { return define(native.name(), Func(native)); }

std::optional<Binding> Scope::find(const Str& name) const {
  const Hash key = name.hash();
  if (const std::uint32_t* position = positions_.find(key)) {
    return bindings_[*position - 1];
  }
  if (!supplier_.find) {
    return std::nullopt;
  }
  if (const std::optional<Binding>* known = supplied_.find(key)) {
    return *known;
  }
  std::optional<Binding> supplied = supplier_.find(name);
  supplied_[key] = supplied;
  return supplied;
}

std::vector<Binding> Scope::bindings() const {
  std::vector<Binding> all = bindings_;
  for (const Str& name : supplier_.names ? supplier_.names() : std::vector<Str>()) {
    if (positions_.find(name.hash()) == nullptr) {
      if (std::optional<Binding> binding = find(name)) {
        all.push_back(*std::move(binding));
      }
    }
  }
  return all;
}

Hash Scope::hash() const {
  Hash result = 0;
  for (const Binding& binding : bindings_) {
    result = hash_all(result, binding.name, binding.value);
  }
  return result;
}

} // namespace quoin
