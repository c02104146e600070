#pragma once

#include <quoin/content.h>
#include <quoin/counter.h>
#include <quoin/scope.h>

namespace quoin {

/// The kinds of document that default show rules are written for.
namespace targets {
inline constexpr Name paged{"paged"};
inline constexpr Name html{"html"};
/// The top level of a bundle, outside its documents.
inline constexpr Name bundle{"bundle"};
/// For a default show rule that serves every target without one of its own.
inline constexpr Name any{"any"};

/// The target that content is realized for: `paged` unless a style says otherwise.
inline constexpr Field<Id> current{Id("target"), "#current"};
} // namespace targets

/// Turns an element into more basic content.
using ShowRule = Content (*)(Engine& engine, const Content& element, const StyleChain& styles);

/// What the registry knows of a field.
struct FieldInfo {
  enum class Role : std::uint8_t {
    /// A positional argument of the constructor.
    Required,
    /// All remaining positional arguments, as an array.
    Variadic,
    /// A named argument of the constructor and of set rules.
    Settable,
    /// Like `Settable`, but positional, and recognised by its type.
    Positional,
    /// Like `Settable`, but it exists only in styles, never on an element.
    StyleOnly,
    /// Filled in by the element's `synthesize`.
    Synthesized,
    /// An argument that the element's `parse` turns into other fields.
    Shorthand,
  };

  Name name;
  Role role = Role::Settable;
  const char* documentation = "";
  /// In stored form.
  Value default_value;
  void (*describe)(Expected&) = nullptr;
  bool (*accepts)(const Value&) = nullptr;
  /// Checks a document's value and gives its stored form.
  Value (*store)(const Value&) = nullptr;
  /// Merges two stored values; null for a field whose innermost value wins.
  Value (*fold)(const Value& inner, const Value& outer) = nullptr;
  /// If this is an array, a value must also be of one of the types in it.
  Value allowed_types;

  /// Whether set rules give this field to elements.
  bool is_settable() const { return role == Role::Settable || role == Role::Positional; }
};

/// Receives the fields that `parse` finds, for a constructor and a set rule alike.
class FieldWriter {
public:
  explicit FieldWriter(Callback<void(Id, Value)> write) : write_(write) {}
  template <class T> void set(const Field<T>& field, std::type_identity_t<T> value) {
    write_(field.name, pack<T>(std::move(value)));
  }
  template <class T>
  void set_if_given(const Field<T>& field, const Given<std::type_identity_t<T>>& value) {
    if (value.has_value()) {
      set(field, *value);
    }
  }

private:
  Callback<void(Id, Value)> write_;
};

/// The declaration of an element. From it follow the constructor, set rules, field access, `where`,
/// argument errors and the reference page:
///
///     registry.element(strong::element, "Strongly emphasises content.")
///         .settable(strong::delta, 300, "How much to add to the font weight.")
///         .required(strong::body, "The content to emphasise.")
///         .show(targets::paged, show_strong);
///
/// Fields are declared in the order in which `fields()` lists them and arguments are taken.
class QUOIN_API Element {
public:
  /// Facts about an element that realization acts on.
  struct Traits {
    /// Documents can query it, so it always gets a location.
    bool locatable = false;
    /// It gets a location, but only plugins can query it.
    bool located = false;
    /// It is part of the logical structure, so tags mark its extent.
    bool structural = false;
    /// A label after it goes to the element before.
    bool unlabellable = false;
    /// Outside an equation, it is put into one.
    bool mathematical = false;
    /// The grouping rule that collects it, if any: see `GroupingRule`.
    Id group;
    /// It ends a run of inline content, but does not make paragraphs of the runs beside it.
    bool neutral = false;
  };

  /// What an element does beyond the usual. Each is optional, and is set by the function of its
  /// name.
  struct Hooks {
    /// Takes the arguments that need more than their field's type, before the others are taken.
    void (*parse)(Call&, FieldWriter&) = nullptr;
    /// Replaces the constructor. `parse_styles` and `parse_content` do the usual work.
    Content (*construct)(Call&, const Element&) = nullptr;
    /// Fills in fields before show rules see the element.
    void (*synthesize)(Engine&, Content&, const StyleChain&) = nullptr;
    /// Styles that the element brings along, which users' show-set rules override.
    Styles (*show_set)(const Content&, const StyleChain&) = nullptr;
    /// How the realized element changes its counter. Without this hook it steps the first level.
    std::optional<CounterUpdate> (*count)(const Content&) = nullptr;
    /// Appends the element's own text, that of content in its fields aside.
    void (*plain_text)(const Content&, std::string&) = nullptr;
    /// Replaces `name(field: value, ..)` as its `repr`.
    std::string (*repr)(const Content&, const Library&) = nullptr;
  };

  /// Plugins get theirs from `Registry::element`. All its strings must outlive the compiler.
  Element(Name name, const char* documentation) : name_(name), documentation_(documentation) {}

  /// This and the next six declare a field in the `FieldInfo::Role` of their name. `initial` is the
  /// default.
  template <class T> Element& required(const Field<T>& field, const char* documentation) {
    return add<T>(field.name, FieldInfo::Role::Required, {}, documentation);
  }
  /// Each argument is checked as an `Item`; the array holds them as documents see them.
  template <class Item> Element& variadic(const Field<Array>& field, const char* documentation) {
    add<Item>(field.name, FieldInfo::Role::Variadic, {}, documentation);
    fields_.back().store = [](const Value& value) { return to_value(cast<Item>(value)); };
    return *this;
  }
  template <class T>
  Element& settable(const Field<T>& field, std::type_identity_t<T> initial,
                    const char* documentation) {
    return add<T>(field.name, FieldInfo::Role::Settable, pack<T>(std::move(initial)),
                  documentation);
  }
  template <class T>
  Element& positional(const Field<T>& field, std::type_identity_t<T> initial,
                      const char* documentation) {
    return add<T>(field.name, FieldInfo::Role::Positional, pack<T>(std::move(initial)),
                  documentation);
  }
  template <class T>
  Element& style_only(const Field<T>& field, std::type_identity_t<T> initial,
                      const char* documentation) {
    return add<T>(field.name, FieldInfo::Role::StyleOnly, pack<T>(std::move(initial)),
                  documentation);
  }
  template <class T> Element& synthesized(const Field<T>& field, const char* documentation) {
    return add<T>(field.name, FieldInfo::Role::Synthesized, {}, documentation);
  }
  template <class T> Element& shorthand(const char* name, const char* documentation) {
    return add<T>(Name(name), FieldInfo::Role::Shorthand, {}, documentation);
  }
  /// Gives an internal field a default. One that is only ever stored on content needs none.
  template <class T> Element& internal(const Field<T>& field, std::type_identity_t<T> initial) {
    fields_.push_back({field.name, FieldInfo::Role::StyleOnly, "", pack<T>(std::move(initial))});
    return *this;
  }
  /// Declares a field whose type is only known at run time.
  Element& declare(FieldInfo field) {
    fields_.push_back(std::move(field));
    return *this;
  }
  /// Makes nested values of a declared field merge, by `fold` unless `Merge` names a function
  /// `T(const T& inner, const T& outer)`.
  template <auto Merge = nullptr, class T> Element& folding(const Field<T>& field) {
    edit_field(field.name).fold = [](const Value& inner, const Value& outer) {
      if constexpr (std::is_null_pointer_v<decltype(Merge)>) {
        return pack<T>(fold(unpack<T>(inner), unpack<T>(outer)));
      } else {
        return pack<T>(Merge(unpack<T>(inner), unpack<T>(outer)));
      }
    };
    return *this;
  }

  /// These seven set the `Traits`.
  Element& locatable() { return change(traits_.locatable, true); }
  Element& located() { return change(traits_.located, true); }
  Element& structural() { return change(traits_.structural, true); }
  Element& unlabellable() { return change(traits_.unlabellable, true); }
  Element& mathematical() { return change(traits_.mathematical, true); }
  Element& grouped_by(Id rule) { return change(traits_.group, rule); }
  Element& neutral() { return change(traits_.neutral, true); }

  Element& parse(decltype(Hooks::parse) hook) { return change(hooks_.parse, hook); }
  Element& construct(decltype(Hooks::construct) hook) { return change(hooks_.construct, hook); }
  Element& synthesize(decltype(Hooks::synthesize) hook) { return change(hooks_.synthesize, hook); }
  Element& show_set(decltype(Hooks::show_set) hook) { return change(hooks_.show_set, hook); }
  Element& count(decltype(Hooks::count) hook) { return change(hooks_.count, hook); }
  Element& plain_text(decltype(Hooks::plain_text) hook) { return change(hooks_.plain_text, hook); }
  Element& repr(decltype(Hooks::repr) hook) { return change(hooks_.repr, hook); }
  /// The default show rule for a target.
  Element& show(Id target, ShowRule rule);
  /// Offers a table of functions that other plugins know by `T::capability`, such as `Referable`.
  /// The table must outlive the compiler.
  template <class T> Element& offer(const T& table) {
    capabilities_[T::capability.hash()] = &table;
    return *this;
  }
  /// Adds `element.name`; with a first parameter `self`, it is also a method of such content.
  Element& function(const Native& native);

  /// The qualified name, such as `table.cell`.
  const Name& id() const { return name_; }
  /// The last part of the name.
  std::string_view name() const;
  const char* documentation() const { return documentation_; }
  std::span<const FieldInfo> fields() const { return fields_; }
  /// Null if there is no such field.
  const FieldInfo* field(Id name) const;
  const Traits& traits() const { return traits_; }
  const Hooks& hooks() const { return hooks_; }
  /// Null if there is none.
  ShowRule show_rule(Id target) const;
  /// Null if it is not offered.
  template <class T> const T* capability() const {
    const void* const* table = capabilities_.find(T::capability.hash());
    return table != nullptr ? static_cast<const T*>(*table) : nullptr;
  }
  /// The members that documents reach as `element.name`.
  Scope& scope() { return scope_; }
  const Scope& scope() const { return scope_; }
  /// The element's function, as documents hold it.
  Func constructor() const;

  /// Takes the arguments of a set rule.
  Styles parse_styles(Call& call) const;
  /// Takes the arguments of the usual constructor.
  Content parse_content(Call& call) const;

private:
  template <class T>
  Element& add(Name name, FieldInfo::Role role, Value initial, const char* documentation) {
    const auto store = [](const Value& value) { return pack<T>(cast<T>(value)); };
    fields_.push_back({name, role, documentation, std::move(initial), &Cast<T>::describe,
                       &Cast<T>::accepts, store});
    return *this;
  }
  template <class T> Element& change(T& member, T value) {
    member = value;
    return *this;
  }
  FieldInfo& edit_field(Id name);

  Name name_;
  const char* documentation_;
  std::vector<FieldInfo> fields_;
  Traits traits_;
  Hooks hooks_;
  std::vector<std::pair<Id, ShowRule>> show_rules_;
  HashMap<const void*> capabilities_;
  Scope scope_;
};

} // namespace quoin
