#pragma once

#include <quoin/location.h>
#include <quoin/styles.h>

namespace quoin {

class Element;
class Engine;
class Scope;

/// One argument of a call.
struct Argument {
  /// Covers the name too.
  Span span;
  Span value_span;
  /// A string, or `none` for a positional argument.
  Value name;
  Value value;

  bool is_named() const { return !name.is_none(); }
};

/// The arguments of a call. A function takes those it knows; `finish` complains of the rest.
///
/// Every `T` below may be a `Spanned<T>`. A failed conversion is reported at the argument.
class QUOIN_API Args {
public:
  static constexpr Type type{Name("arguments"), "arguments"};

  explicit Args(Span call_span = {}) : span(call_span) {}
  static Args of(Span span, std::initializer_list<Value> positional);
  void push(Value value, Span value_span) {
    items.push_back({value_span, value_span, {}, std::move(value)});
  }
  void push_named(const Str& name, Value value, Span value_span) {
    items.push_back({value_span, value_span, name, std::move(value)});
  }

  /// Takes the first positional argument, if any.
  template <class T> Given<T> eat() { return convert<T>(take_positional()); }
  /// Takes the first positional argument, which must be there; `name` is for the message.
  template <class T> T expect(std::string_view name) { return convert<T>(take_required(name)); }
  /// Takes the first positional argument that is a T.
  template <class T> Given<T> find() { return convert<T>(take_accepted(&Unspanned<T>::accepts)); }
  /// Takes all arguments of this name, and gives the last.
  template <class T> Given<T> named(std::string_view name) {
    Given<T> last;
    while (std::optional<Argument> argument = take_named(name)) {
      last.emplace(convert<T>(*argument));
    }
    return last;
  }
  /// For a parameter that may be given with or without its name.
  template <class T> Given<T> named_or_find(std::string_view name) {
    Given<T> result = named<T>(name);
    return result.has_value() ? result : find<T>();
  }
  /// Takes all positional arguments.
  template <class T> std::vector<T> all() {
    std::vector<T> result;
    for (const Argument& argument : take_all_positional()) {
      result.push_back(convert<T>(argument));
    }
    return result;
  }
  /// Takes everything that is left.
  Args take_rest() { return std::exchange(*this, Args(span)); }
  /// Throws if an argument is left.
  void finish() const {
    if (!items.empty()) {
      reject(items.front());
    }
  }

  /// These three look at what is left, and take nothing.
  std::size_t count_positional() const;
  Array positional_values() const;
  Dict named_values() const;

  /// These five are `eat`, `expect`, `find`, `named` (for one argument) and `all`, without
  /// conversion.
  std::optional<Argument> take_positional();
  Argument take_required(std::string_view name);
  std::optional<Argument> take_accepted(bool (*accepts)(const Value&));
  std::optional<Argument> take_named(std::string_view name);
  std::vector<Argument> take_all_positional();

  std::string repr(const Library& library) const;
  Hash hash() const;
  bool operator==(const Args& other) const;
  static std::optional<Value> operate(Operator op, const Value& left, const Value& right);

  /// The whole call, or its list of arguments.
  Span span;
  std::vector<Argument> items;

private:
  template <class T> struct Unspanned : Cast<T> {
    static T convert(const Argument& argument) { return cast<T>(argument.value); }
  };
  template <class T> struct Unspanned<Spanned<T>> : Cast<T> {
    static Spanned<T> convert(const Argument& argument) {
      return {cast<T>(argument.value), argument.value_span};
    }
  };
  template <class T> static T convert(const Argument& argument) {
    return at(argument.value_span, [&] { return Unspanned<T>::convert(argument); });
  }
  template <class T> static Given<T> convert(const std::optional<Argument>& argument) {
    return argument ? Given<T>(std::in_place, convert<T>(*argument)) : Given<T>();
  }
  [[noreturn]] static void reject(const Argument& argument);
};

/// What a `context` expression or a show rule knows about its place in the document.
class QUOIN_API Context {
public:
  /// Knows nothing, as outside any `context`.
  Context() = default;
  Context(std::optional<Location> location, std::optional<StyleChain> styles)
      : location_(location), styles_(std::move(styles)) {}

  // These three throw where the context is unknown.
  Location location() const;
  const StyleChain& styles() const;
  /// Requires some context, as looking at the rest of the document does.
  void require() const;

  /// These two do not throw, and count as uses too.
  const std::optional<Location>& location_if_known() const;
  const std::optional<StyleChain>& styles_if_known() const;
  /// How often this context was consulted. A call that left it alone does not depend on it.
  std::size_t uses() const { return uses_; }

private:
  std::optional<Location> location_;
  std::optional<StyleChain> styles_;
  mutable std::size_t uses_ = 0;
};

/// What a running function has at hand.
struct Call {
  Engine& engine;
  const Context& context;
  Args& args;

  Span span() const { return args.span; }
};

/// One parameter of a function. Its name lives as long as the function.
struct Parameter {
  enum class Form : std::uint8_t { Required, Optional, Named, Variadic };
  std::string_view name;
  Form form = Form::Required;
};

/// Anything that can be called: a native function, an element, a closure.
class QUOIN_API Func {
public:
  static constexpr Kind kind = Kind::Func;

  /// Derive from this for a function that carries data of its own.
  class QUOIN_API Node : public Counted {
  public:
    /// Takes its arguments from `call.args`, and must `finish` them.
    virtual Value call(Call& call) const = 0;
    /// Empty for an unnamed function.
    virtual std::string_view name() const = 0;
    virtual Hash hash() const = 0;
    /// By default, whether the hashes are equal.
    virtual bool equals(const Node& other) const { return hash() == other.hash(); }
    virtual std::string repr() const { return name().empty() ? "(..) => .." : std::string(name()); }
    /// The definitions reached as `function.name`, if it can have any.
    virtual const Scope* scope() const { return nullptr; }
    virtual const Element* element() const { return nullptr; }
    /// Empty where they are not known.
    virtual std::span<const Parameter> parameters() const { return {}; }

    /// Where it was written, if that is known.
    Span span;
  };

  explicit Func(Ref<Node> node) : node_(std::move(node)) {}

  /// An error without a place is reported at `args.span`.
  Value call(Engine& engine, const Context& context, Args args) const;
  /// Calls it with positional arguments, which are blamed on this function's `span`.
  Value call(Engine& engine, const Context& context, std::initializer_list<Value> arguments) const;
  /// This function with some arguments applied in advance.
  Func with(Args applied) const;
  /// This function, remembering the expression that gave it, unless it already does.
  Func spanned(Span span) const;
  Span span() const { return node_->span; }

  std::string_view name() const { return node_->name(); }
  const Scope* scope() const { return node_->scope(); }
  /// The element that this constructs, if any.
  const Element* element() const { return node_->element(); }
  Hash hash() const { return node_->hash(); }
  bool operator==(const Func& other) const;
  Ref<Node>& node() { return node_; }
  const Node& borrow() const { return *node_; }

private:
  Ref<Node> node_;
};

/// A type is accepted as its constructor, and a symbol as its function; both are looked up when
/// the result is called.
template <> struct QUOIN_API Cast<Func> : CastKinds<Kind::Func> {
  static bool accepts(const Value& value);
  static Func from_value(const Value& value);
};

} // namespace quoin
