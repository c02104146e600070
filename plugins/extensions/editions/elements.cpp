// The elements of 2022: today's, with their arguments renamed, and some inside a box.
#include "editions.h"

#include <quoin/library/layout.h>
#include <quoin/library/model.h>
#include <quoin/support/show_rules.h>

namespace quoin::editions {
namespace {

struct Renaming {
  std::string_view element;
  std::string_view then;
  std::string_view now;
};

constexpr Renaming renamings[] = {
    {"list", "label", "marker"},   {"enum", "label", "numbering"}, {"text", "family", "font"},
    {"page", "margins", "margin"}, {"line", "to", "end"},          {"line", "origin", "start"},
};

/// These stood in the line, like a word.
constexpr std::string_view inline_elements[] = {"rect",  "square", "ellipse", "circle",
                                                "image", "move",   "scale",   "rotate"};

bool is_inline(std::string_view element) {
  return std::ranges::count(inline_elements, element) > 0;
}

namespace old_heading {
constexpr Name element{"heading-of-2022"};
constexpr Field<bool> underlined{element, "#underlined"};
} // namespace old_heading

/// An enumeration's label could be any content, which all items then share.
Value as_numbering(const Value& label) {
  if (label.is(Kind::Content)) {
    const Func constant = Native("label(body, ..numbers)", "",
                                 [](Content body, const Rest<Value>& /*numbers*/) { return body; });
    return constant.with(Args::of({}, {label}));
  }
  return label;
}

void rename_arguments(std::string_view element, Args& args) {
  for (Argument& argument : args.items) {
    for (const Renaming& renaming : renamings) {
      if (renaming.element != element || !argument.is_named() ||
          argument.name.as_text() != renaming.then) {
        continue;
      }
      if (element == "list" && argument.value.is(Kind::Func)) {
        throw Error(argument.value_span, "expected content as a list's label, found a function")
            .hint("an `enum` takes a function of the item's number");
      }
      argument.name = renaming.now;
      argument.value = element == "enum" ? as_numbering(argument.value) : argument.value;
    }
  }
}

Content underline_heading(Call& call, const Content& heading) {
  if (!call.context.styles().get(old_heading::underlined)) {
    return heading;
  }
  const Func underline = call.engine.library().element(Id("underline")).constructor();
  return underline.call(call.engine, call.context, {heading})
      .as<Content>()
      .styled(old_heading::underlined, false);
}

/// The styles for the arguments that have no equal today.
Styles take_lost_arguments(const Element& element, Args& args) {
  const Given<bool> underlined =
      element.id() == heading::element ? args.named<bool>("underline") : Given<bool>();
  if (!underlined) {
    return {};
  }
  return make_show_rule(Selector(heading::element),
                        Native("underline(heading)", "", underline_heading), args.span)
      .set(old_heading::underlined, *underlined);
}

class OldConstructor final : public Func::Node {
public:
  explicit OldConstructor(const Element& element) : element_(element) {}

  Value call(Call& call) const override {
    rename_arguments(name(), call.args);
    const Styles styles = take_lost_arguments(element_, call.args);
    if (Argument* first = call.args.items.empty() ? nullptr : call.args.items.data();
        element_.id() == ref::element && first != nullptr && !first->is_named() &&
        first->value.is(Kind::Str)) {
      first->value = Label(first->value.as_text());
    }
    const Content content = element_.constructor().borrow().call(call).as<Content>();
    if (is_inline(name())) {
      return Content(box::element, call.span()).with(box::body, content);
    }
    return styles.empty() ? content : content.styled(styles);
  }

  std::string_view name() const override { return element_.name(); }
  Hash hash() const override { return hash_all(Id("constructor of 2022"), element_.id().hash()); }
  const Scope* scope() const override { return &element_.scope(); }
  const Element* element() const override { return &element_; }

private:
  const Element& element_;
};

} // namespace

std::optional<Func> old_constructor(const Str& name, const Library& library) {
  if (!is_inline(name) && name != "heading" && name != "ref" &&
      std::ranges::count(renamings, name.view(), &Renaming::element) == 0) {
    return std::nullopt;
  }
  return Func(make_ref<OldConstructor>(library.element(Id(name))));
}

Styles old_set_rule(Call& call, const Element& element) {
  rename_arguments(element.id().text, call.args);
  Styles styles = take_lost_arguments(element, call.args);
  styles.append(element.parse_styles(call));
  return styles;
}

bool had_parameter(std::string_view element, std::string_view name) {
  return (element == "heading" && name == "underline") ||
         std::ranges::any_of(renamings, [&](const Renaming& renaming) {
           return renaming.element == element && renaming.then == name;
         });
}

void declare_underlined_headings(Registry& registry) {
  registry.unnamed_element(old_heading::element).internal(old_heading::underlined, false);
}

} // namespace quoin::editions
