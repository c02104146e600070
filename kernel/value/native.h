#pragma once

#include <quoin/scope.h>

namespace quoin {

/// A `Native` as a value.
class NativeFunction final : public Func::Node {
public:
  explicit NativeFunction(const Native& native) : native_(native) {}

  Value call(Call& call) const override;
  std::string_view name() const override { return native_.name(); }
  Hash hash() const override {
    return hash_of(reinterpret_cast<std::uintptr_t>(native_.body_)) ^ hash_bytes(native_.signature);
  }
  const Scope* scope() const override;
  std::span<const Parameter> parameters() const override;

  const Native& declaration() const { return native_; }
  /// For defining members such as `assert.eq`.
  Scope& members() const;

private:
  Native native_;
  /// Both are made on first use, since a plugin declares far more than a document calls.
  mutable std::optional<std::vector<Parameter>> parameters_;
  mutable std::unique_ptr<Scope> members_;
};

/// Null unless the function is native.
const Native* native_of(const Func::Node& function);

} // namespace quoin
