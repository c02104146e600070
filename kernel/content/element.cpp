#include <quoin/element.h>
#include <quoin/operators.h>

#include <algorithm>

namespace quoin {
namespace {

class Constructor final : public Func::Node {
public:
  explicit Constructor(const Element& element) : element_(element) {}

  Value call(Call& call) const override {
    const auto construct = element_.hooks().construct;
    Content content =
        construct != nullptr ? construct(call, element_) : element_.parse_content(call);
    call.args.finish();
    return content;
  }
  std::string_view name() const override { return element_.name(); }
  Hash hash() const override { return mix(hash_of(Kind::Content), element_.id().hash()); }
  const Scope* scope() const override { return &element_.scope(); }
  const Element* element() const override { return &element_; }

private:
  const Element& element_;
};

void check_type(const Array& allowed, const Argument& argument) {
  std::vector<std::string> titles;
  for (const Value& type : allowed) {
    if (type.as_type() == argument.value.type()) {
      return;
    }
    titles.emplace_back(type.as_type().title);
  }
  throw Error(argument.value_span, concat("expected ", enumerate(titles, "or"), ", found ",
                                          argument.value.type().title));
}

Value store(const FieldInfo& field, const Argument& argument) {
  if (field.allowed_types.is(Kind::Array)) {
    check_type(field.allowed_types.as<Array>(), argument);
  }
  return at(argument.value_span, [&] { return field.store(argument.value); });
}

/// Rules out most of an element's fields without a comparison of names.
class GivenNames {
public:
  explicit GivenNames(const Args& args) {
    for (const Argument& argument : args.items) {
      bits_ |= argument.is_named() ? bit(Id(argument.name.as_text())) : 0;
    }
  }
  bool may_give(const FieldInfo& field) const {
    return field.role == FieldInfo::Role::Positional || (bits_ & bit(field.name)) != 0;
  }

private:
  static std::uint64_t bit(Id name) { return std::uint64_t{1} << name.number() % 64; }

  std::uint64_t bits_ = 0;
};

/// The stored value of a field that set rules can give, if it is among the arguments.
std::optional<Value> take_settable(const FieldInfo& field, Args& args) {
  std::optional<Value> stored;
  if (field.role == FieldInfo::Role::Positional) {
    if (const std::optional<Argument> argument = args.take_accepted(field.accepts)) {
      stored = store(field, *argument);
    }
  } else if (field.store != nullptr && (field.role == FieldInfo::Role::Settable ||
                                        field.role == FieldInfo::Role::StyleOnly)) {
    while (const std::optional<Argument> argument = args.take_named(field.name.text)) {
      stored = store(field, *argument);
    }
  }
  return stored;
}

Array take_variadic(const FieldInfo& field, Args& args) {
  const std::vector<Argument> arguments = args.take_all_positional();
  Array items = Array::with_capacity(arguments.size());
  for (const Argument& argument : arguments) {
    items.push(store(field, argument));
  }
  return items;
}

} // namespace

std::string_view Element::name() const {
  const std::string_view qualified = name_.text;
  return qualified.substr(qualified.rfind('.') + 1);
}

const FieldInfo* Element::field(Id name) const {
  const auto found =
      std::ranges::find_if(fields_, [&](const FieldInfo& field) { return name == field.name; });
  return found != fields_.end() ? &*found : nullptr;
}

FieldInfo& Element::edit_field(Id name) {
  if (const FieldInfo* found = field(name)) {
    return const_cast<FieldInfo&>(*found);
  }
  throw Error(concat("the element `", name_.text, "` changes a field before it declares it"));
}

Element& Element::show(Id target, ShowRule rule) {
  show_rules_.emplace_back(target, rule);
  return *this;
}

ShowRule Element::show_rule(Id target) const {
  ShowRule chosen = nullptr;
  for (const auto& [served, rule] : show_rules_) {
    if (served == target || (served == targets::any && chosen == nullptr)) {
      chosen = rule;
    }
  }
  return chosen;
}

Element& Element::function(const Native& native) {
  scope_.function(native);
  return *this;
}

Func Element::constructor() const { return Func(make_ref<Constructor>(*this)); }

Styles Element::parse_styles(Call& call) const {
  Styles styles;
  const auto write = [&](Id field, Value stored) {
    styles.set_stored(name_, field, std::move(stored));
  };
  if (hooks_.parse != nullptr) {
    FieldWriter writer(write);
    hooks_.parse(call, writer);
  }
  const GivenNames names(call.args);
  for (const FieldInfo& field : fields_) {
    if (std::optional<Value> stored =
            names.may_give(field) ? take_settable(field, call.args) : std::nullopt) {
      write(field.name, *std::move(stored));
    }
  }
  return styles;
}

Content Element::parse_content(Call& call) const {
  Content content(name_, call.span(), std::min(call.args.items.size(), fields_.size()));
  if (hooks_.parse != nullptr) {
    const auto write = [&](Id field, Value stored) {
      content.set_stored(field, std::move(stored));
    };
    FieldWriter writer(write);
    hooks_.parse(call, writer);
  }
  const GivenNames names(call.args);
  for (const FieldInfo& field : fields_) {
    const bool is_wanted = field.role == FieldInfo::Role::Required ||
                           field.role == FieldInfo::Role::Variadic ||
                           (field.role != FieldInfo::Role::StyleOnly && names.may_give(field));
    if (!is_wanted || content.find(field.name) != nullptr) {
      continue;
    }
    if (field.role == FieldInfo::Role::Required) {
      content.set_stored(field.name, store(field, call.args.take_required(field.name.text)));
    } else if (field.role == FieldInfo::Role::Variadic) {
      content.set_stored(field.name, take_variadic(field, call.args));
    } else if (std::optional<Value> stored = take_settable(field, call.args)) {
      content.set_stored(field.name, *std::move(stored));
    }
  }
  return content;
}

} // namespace quoin
