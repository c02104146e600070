#include "declarations.h"

#include <quoin/support/names.h>
#include <quoin/support/paths.h>

namespace quoin::plugins {
namespace {

/// The curve that had this name up to Typst 0.14.
constexpr Name path_element{"path"};
constexpr const char* path_element_warning =
    "the element `path` is deprecated; use `curve` instead";

/// The element took only arrays and named arguments.
bool describes_curve(const Args& args) {
  return !args.items.empty() && std::ranges::all_of(args.items, [](const Argument& argument) {
    return argument.is_named() || argument.value.is(Kind::Array);
  });
}

Value construct_path(Call& call, Args& args) {
  const Library& library = call.engine.library();
  if (describes_curve(args) && library.has_element(path_element)) {
    call.engine.warn(call.span(), path_element_warning);
    return library.element(path_element)
        .constructor()
        .call(call.engine, call.context, args.take_rest());
  }
  const auto written = args.expect<Spanned<std::variant<Str, FilePath>>>("path");
  const Str* text = std::get_if<Str>(&written.value);
  if (text == nullptr) {
    return to_value(written.value);
  }
  if (text->view().find('\\') != std::string_view::npos) {
    throw Error(written.span, "a path must not contain a backslash")
        .hint("write `/` between its parts, on every system");
  }
  return to_value(resolve_path(call.engine, {*text, written.span}));
}

} // namespace

void declare_path(Registry& registry) {
  Scope& members = registry.type(
      FilePath::type,
      "A file's place, which stays the same in whatever file or package it is passed to.",
      Native("path(path)", "Resolves a path from the file in which the call is written.",
             construct_path));
  registry.define(FilePath::type.name.text, FilePath::type).since = year_of_0_15;
  const Library& library = registry.library();
  members.supply({.find = [&library](std::string_view name) -> std::optional<Binding> {
    if (name != former_element || !library.has_element(path_element)) {
      return std::nullopt;
    }
    return Binding{name, library.element(path_element).constructor(), path_element_warning};
  }});
}

} // namespace quoin::plugins
