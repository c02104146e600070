#pragma once

#include <quoin/function.h>

#include <tuple>

namespace quoin {

/// The C++ type of a variadic parameter.
template <class T> struct Rest : std::vector<T> {
  explicit Rest(std::vector<T> items) : std::vector<T>(std::move(items)) {}
};

/// A C++ function that documents can call.
///
/// One declaration gives its signature, its manual entry and its code:
///
///     {"at(self, index, default:)", "The item at an index.",
///      [](const Array& self, std::int64_t index, Given<Value> fallback) -> Value { ... }}
///
/// In the signature, `name` is required, `name?` optional, `name:` named and `..name` variadic.
/// The C++ parameters follow in the same order: optional and named ones are `Given<T>`, a variadic
/// one is `Rest<T>`, or `Args` for all that is left. A first parameter `Call&` is extra.
///
/// A function whose only parameter is `Args&`, after that `Call&` if any, takes its arguments
/// itself, and its signature is only documentation.
class QUOIN_API Native {
public:
  /// The strings must outlive the compiler, and `body` must capture nothing.
  template <class F>
  Native(const char* signature, const char* documentation, F body)
      : Native(signature, documentation, +body, Deduce()) {}

  /// The function as a value.
  operator Func() const;
  /// The signature up to its parenthesis.
  std::string_view name() const;

  const char* signature;
  const char* documentation;

private:
  friend class NativeFunction;
  using Erased = void (*)();
  struct Deduce {};

  template <class Result, class... Parameters>
  Native(const char* declared, const char* described, Result (*body)(Parameters...), Deduce /*tag*/)
      : signature(declared), documentation(described), body_(reinterpret_cast<Erased>(body)),
        invoke_(&invoke<Result, Parameters...>) {}

  template <class T> struct Binder {
    static T bind(Call& call, const Parameter*& next) { return call.args.expect<T>(next++->name); }
  };
  template <class T> struct Binder<Given<T>> {
    static Given<T> bind(Call& call, const Parameter*& next) {
      const Parameter& parameter = *next++;
      const bool named = parameter.form == Parameter::Form::Named;
      return named ? call.args.named<T>(parameter.name) : call.args.eat<T>();
    }
  };
  template <class T> struct Binder<Rest<T>> {
    static Rest<T> bind(Call& call, const Parameter*& next) {
      ++next;
      return Rest<T>(call.args.all<T>());
    }
  };

  template <class P> static decltype(auto) bind(Call& call, const Parameter*& next) {
    if constexpr (std::is_same_v<P, Call&>) {
      return (call);
    } else if constexpr (std::is_same_v<P, Args&>) {
      return (call.args);
    } else if constexpr (std::is_same_v<P, Args>) {
      return call.args.take_rest();
    } else {
      return Binder<std::remove_cvref_t<P>>::bind(call, next);
    }
  }

  template <class Result, class... Parameters>
  static Value invoke(Erased erased, Call& call, [[maybe_unused]] const Parameter* next) {
    // Braces fix the order in which the arguments are taken.
    std::tuple<decltype(bind<Parameters>(call, next))...> bound{bind<Parameters>(call, next)...};
    if constexpr (!(std::is_same_v<Parameters, Args&> || ...)) {
      call.args.finish();
    }
    const auto body = reinterpret_cast<Result (*)(Parameters...)>(erased);
    if constexpr (std::is_void_v<Result>) {
      std::apply(body, std::move(bound));
      return {};
    } else if constexpr (Handle<Result> || std::is_same_v<Result, Value>) {
      return std::apply(body, std::move(bound));
    } else {
      return to_value(std::apply(body, std::move(bound)));
    }
  }

  Erased body_;
  Value (*invoke_)(Erased, Call&, const Parameter*);
};

} // namespace quoin
