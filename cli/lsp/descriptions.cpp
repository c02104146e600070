#include "cli/lsp/descriptions.h"

#include <quoin/element.h>
#include <quoin/native.h>
#include <quoin/operators.h>
#include <quoin/symbol.h>

namespace quoin::lsp {
namespace {

std::string first_line(std::string_view text) {
  constexpr std::size_t longest = 100;
  const std::size_t end = std::min(text.find_first_of("\r\n"), longest);
  return concat(text.substr(0, end), end < text.size() ? " …" : "");
}

std::vector<ParameterInfo> parameters_of(Node closure) {
  std::vector<ParameterInfo> parameters;
  const Node list = closure.first(SyntaxKind::Params);
  for (const Node item : list ? ast::items(list) : ast::items(closure)) {
    const bool is_named = item.is(SyntaxKind::Named);
    parameters.push_back({std::string((is_named ? head_of(item) : item).text()),
                          first_line(item.text()), is_named, item.is(SyntaxKind::Spread),
                          comment_above(item)});
  }
  return parameters;
}

std::vector<ParameterInfo> parameters_of(const Element& element, const Library& library) {
  using Role = FieldInfo::Role;
  std::vector<ParameterInfo> parameters;
  for (const FieldInfo& field : element.fields()) {
    if (field.name.is_internal() || field.describe == nullptr || field.role == Role::Synthesized) {
      continue;
    }
    const bool is_variadic = field.role == Role::Variadic;
    const bool is_named =
        !is_variadic && field.role != Role::Required && field.role != Role::Positional;
    const bool has_default = field.is_settable() || field.role == Role::StyleOnly;
    const std::string initial = has_default && is_named
                                    ? ' ' + first_line(repr(field.default_value.reveal(), library))
                                    : "";
    parameters.push_back(
        {field.name.text,
         concat(is_variadic ? ".." : "", field.name.text, is_named ? ":" : "", initial), is_named,
         is_variadic, field.documentation});
    field.describe(parameters.back().accepted);
  }
  return parameters;
}

std::vector<ParameterInfo> parameters_of(const Func& function) {
  std::vector<ParameterInfo> parameters;
  for (const auto& [name, form] : function.borrow().parameters()) {
    const bool is_named = form == Parameter::Form::Named;
    const bool is_variadic = form == Parameter::Form::Variadic;
    parameters.push_back({std::string(name),
                          concat(is_variadic ? ".." : "", name,
                                 is_named                            ? ":"
                                 : form == Parameter::Form::Optional ? "?"
                                                                     : ""),
                          is_named, is_variadic});
  }
  return parameters;
}

Description describe_value(const Workbench& bench, const Value& value, std::string_view name) {
  Description description;
  if (Cast<Symbol>::accepts(value)) {
    description.heading = cast<Symbol>(value).text().string();
    return description;
  }
  const std::optional<Func> function =
      value.is(Kind::Func) || value.is(Kind::Type) ? bench.function_of(value) : std::nullopt;
  if (function) {
    const Native* native = Workbench::native_of(*function);
    const Element* element = function->element();
    description.is_callable = true;
    description.parameters =
        element != nullptr ? parameters_of(*element, bench.library()) : parameters_of(*function);
    description.documentation = element != nullptr  ? element->documentation()
                                : native != nullptr ? native->documentation
                                                    : "";
  } else if (value.is(Kind::Module) || value.is(Kind::Type)) {
    const char* documentation = bench.documentation_of(Id(name));
    description = {concat(value.type().title, ' ', name),
                   documentation != nullptr ? documentation : ""};
  } else {
    description.heading = first_line(repr(value, bench.library()));
  }
  return description;
}

} // namespace

Description Description::of(const Workbench& bench, const Meaning& meaning, std::string_view name) {
  Description description;
  if (meaning.value) {
    description = describe_value(bench, *meaning.value, name);
  } else if (meaning.source.is(SyntaxKind::Closure)) {
    description = {.is_callable = true, .parameters = parameters_of(meaning.source)};
  } else if (meaning.module != nullptr) {
    description.heading = concat("module ", name);
  } else if (meaning.declaration || meaning.source) {
    description.heading = meaning.source
                              ? concat("let ", name, " = ", first_line(meaning.source.text()))
                              : std::string(name);
  }
  if (description.is_callable) {
    std::string labels;
    for (const ParameterInfo& parameter : description.parameters) {
      labels += concat(labels.empty() ? "" : ", ", parameter.label);
    }
    description.heading = concat(name, '(', labels, ')');
  }
  if (meaning.declaration) {
    const Lineage lineage = Lineage::of(meaning.declaration);
    const Node statement = lineage.innermost(SyntaxKind::Params)
                               ? meaning.declaration
                               : lineage.innermost(SyntaxKind::LetBinding);
    const std::string comment = statement ? comment_above(statement) : "";
    description.documentation = comment.empty() ? description.documentation : comment;
  }
  return description;
}

const ParameterInfo* Description::find(std::string_view name) const {
  const auto found = std::ranges::find(parameters, name, &ParameterInfo::name);
  return found != parameters.end() ? &*found : nullptr;
}

} // namespace quoin::lsp
