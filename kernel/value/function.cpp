#include "kernel/value/function.h"
#include "kernel/value/budget.h"

#include <quoin/engine.h>
#include <quoin/library/math.h>
#include <quoin/limits.h>
#include <quoin/symbol.h>

namespace quoin {
namespace {

/// Another function, with arguments applied in advance or only with a span of its own.
class Applied final : public Func::Node {
public:
  Applied(Func inner, std::optional<Args> applied, Span written_at)
      : inner_(std::move(inner)), applied_(std::move(applied)), depth_(depth_of(inner_) + 1) {
    span = written_at;
    if (depth_ > limits::value_depth) {
      Nesting::fail(limits::value_depth, {}, "calls of `with`", nullptr);
    }
  }

  Value call(Call& call) const override {
    if (applied_) {
      std::vector<Argument>& items = call.args.items;
      items.insert(items.begin(), applied_->items.begin(), applied_->items.end());
    }
    return inner_.borrow().call(call);
  }
  std::string_view name() const override { return inner_.name(); }
  Hash hash() const override { return applied_ ? hash_all(inner_, applied_) : inner_.hash(); }
  bool equals(const Node& other) const override {
    const auto* sibling = dynamic_cast<const Applied*>(&other);
    if (!applied_) {
      return other.equals(inner_.borrow());
    }
    if (sibling != nullptr && !sibling->applied_) {
      return equals(sibling->inner_.borrow());
    }
    return sibling != nullptr && inner_ == sibling->inner_ && applied_ == sibling->applied_;
  }
  std::string repr() const override { return applied_ ? "(..) => .." : inner_.borrow().repr(); }
  const Scope* scope() const override { return inner_.scope(); }
  const Element* element() const override { return applied_ ? nullptr : inner_.element(); }

private:
  static int depth_of(const Func& function) {
    const auto* applied = dynamic_cast<const Applied*>(&function.borrow());
    return applied != nullptr ? applied->depth_ : 0;
  }

  Func inner_;
  std::optional<Args> applied_;
  int depth_;
};

/// A type or symbol in the place of a function.
class StandIn final : public Func::Node {
public:
  explicit StandIn(Value callee) : callee_(std::move(callee)) {}

  Value call(Call& call) const override {
    return require_function(callee_, call.engine.library()).borrow().call(call);
  }
  std::string_view name() const override {
    return callee_.is(Kind::Type) ? callee_.as_type().name.text : "";
  }
  Hash hash() const override { return callee_.hash(); }

private:
  Value callee_;
};

[[noreturn]] void fail_without_context() {
  throw Error("this needs to know its place in the document")
      .hint("put it, and all that depends on it, inside a `context` expression");
}

} // namespace

Location Context::location() const {
  if (!location_if_known()) {
    fail_without_context();
  }
  return *location_;
}

const StyleChain& Context::styles() const {
  if (!styles_if_known()) {
    fail_without_context();
  }
  return *styles_;
}

void Context::require() const {
  ++uses_;
  if (!location_ && !styles_) {
    fail_without_context();
  }
}

const std::optional<Location>& Context::location_if_known() const {
  ++uses_;
  return location_;
}

const std::optional<StyleChain>& Context::styles_if_known() const {
  ++uses_;
  return styles_;
}

Value Func::call(Engine& engine, const Context& context, Args args) const {
  Call call{engine, context, args};
  return at(args.span, [&] { return node_->call(call); });
}

Func Func::with(Args applied) const {
  return Func(make_ref<Applied>(*this, std::move(applied), span()));
}

Func Func::spanned(Span written_at) const {
  return span().is_detached() ? Func(make_ref<Applied>(*this, std::nullopt, written_at)) : *this;
}

bool Func::operator==(const Func& other) const {
  return node_ == other.node_ || node_->equals(*other.node_);
}

bool Cast<Func>::accepts(const Value& value) {
  return value.is(Kind::Func) || value.is(Kind::Type) || unbox<Symbol>(value) != nullptr;
}

Func Cast<Func>::from_value(const Value& value) {
  return value.is(Kind::Func) ? value.as<Func>() : Func(make_ref<StandIn>(value));
}

std::optional<Func> find_function(const Value& callee, const Library& library) {
  if (callee.is(Kind::Func)) {
    return callee.as<Func>();
  }
  if (const Symbol* symbol = unbox<Symbol>(callee)) {
    return library.service<SymbolFunctions>().function_of(symbol->text());
  }
  const Scope* scope = callee.is(Kind::Type) ? library.scope_of(callee.as_type()) : nullptr;
  const std::optional<Binding> constructor =
      scope != nullptr ? scope->find(constructor_name) : std::nullopt;
  return constructor ? std::optional(constructor->value.as<Func>()) : std::nullopt;
}

Func require_function(const Value& callee, const Library& library) {
  if (std::optional<Func> function = find_function(callee, library)) {
    return *std::move(function);
  }
  if (callee.is(Kind::Type)) {
    throw Error(concat("the type ", callee.as_type().title, " has no constructor"));
  }
  if (const Symbol* symbol = unbox<Symbol>(callee)) {
    throw Error(concat("the symbol ", symbol->text(), " cannot be called"));
  }
  throw Error(concat("expected function, found ", callee.type().title));
}

} // namespace quoin
