#include "cli/analysis/signature.h"

#include "kernel/tooling/workbench.h"

#include <quoin/element.h>
#include <quoin/support/spelling.h>

namespace quoin {
namespace {

using syntax::SyntaxKind;

/// With a hook, an element decides for itself how many positional arguments it takes.
Signature signature_of(const Element& element, bool is_set_rule) {
  using Role = FieldInfo::Role;
  const bool is_regular =
      element.hooks().parse == nullptr && (is_set_rule || element.hooks().construct == nullptr);
  Signature signature{.most_positional = 0, .named = std::vector<std::string>()};
  bool is_variadic = false;
  for (const FieldInfo& field : element.fields()) {
    if (field.name.is_internal() || field.role == Role::Synthesized ||
        (is_set_rule && (field.role == Role::Required || field.role == Role::Variadic))) {
      continue;
    }
    if (field.role == Role::Required && is_regular) {
      signature.required.emplace_back(field.name.text);
    }
    const bool is_positional = field.role == Role::Required || field.role == Role::Positional ||
                               field.role == Role::Variadic;
    *signature.most_positional += is_positional ? 1 : 0;
    is_variadic |= field.role == Role::Variadic;
    if (!is_positional || !is_regular) {
      signature.named->emplace_back(field.name.text);
    }
  }
  signature.most_positional = is_variadic || !is_regular ? std::nullopt : signature.most_positional;
  return signature;
}

} // namespace

Signature Signature::of_closure(ast::Closure closure) {
  Signature signature{.named = std::vector<std::string>()};
  bool has_sink = false;
  for (const syntax::Node parameter : ast::items(closure.params())) {
    if (parameter.is(SyntaxKind::Named)) {
      signature.named->emplace_back(ast::Named{parameter}.name().text());
    } else if (parameter.is(SyntaxKind::Spread)) {
      has_sink = true;
    } else {
      signature.required.emplace_back(parameter.text());
    }
  }
  signature.most_positional = signature.required.size();
  return has_sink ? Signature{signature.required} : signature;
}

Signature Signature::of_function(const Func& function) {
  if (function.element() != nullptr) {
    return signature_of(*function.element(), false);
  }
  if (Workbench::native_of(function) == nullptr) {
    return {};
  }
  Signature signature{.most_positional = 0, .named = std::vector<std::string>()};
  bool is_variadic = false;
  for (const auto& [name, form] : function.borrow().parameters()) {
    if (form == Parameter::Form::Named) {
      signature.named->emplace_back(name);
    } else {
      ++*signature.most_positional;
    }
    if (form == Parameter::Form::Required) {
      signature.required.emplace_back(name);
    }
    is_variadic |= form == Parameter::Form::Variadic;
  }
  return is_variadic ? Signature{signature.required} : signature;
}

Signature Signature::of_set_rule(const Element& element) { return signature_of(element, true); }

std::optional<Error> Signature::misfit(Span call, syntax::Node arguments) const {
  std::size_t positional = 0;
  bool has_spread = false;
  for (const syntax::Node argument : ast::items(arguments)) {
    if (argument.is(SyntaxKind::Named)) {
      const std::string_view name = ast::Named{argument}.name().text();
      if (named && std::ranges::find(*named, name) == named->end()) {
        return suggest(Error(argument.span(), concat("unexpected argument: ", name)), name, *named);
      }
    } else if (argument.is(SyntaxKind::Spread)) {
      has_spread = true;
    } else if (most_positional && ++positional > *most_positional) {
      return Error(argument.span(),
                   concat("unexpected argument: the function takes ",
                          *most_positional == 0 ? "none" : concat("at most ", *most_positional),
                          " without a name"));
    } else if (!most_positional) {
      ++positional;
    }
  }
  return !has_spread && positional < required.size()
             ? std::optional(Error(call, concat("missing argument: ", required[positional])))
             : std::nullopt;
}

} // namespace quoin
