#include "kernel/syntax/parser.h"

#include <quoin/support/ascii.h>

namespace quoin::syntax {
namespace {

bool has_old_syntax(Node node) {
  const Node pattern =
      node.is(SyntaxKind::ForLoop) ? node.first(SyntaxKind::Destructuring) : Node();
  bool found = node.is(SyntaxKind::Wrap) || node.is(SyntaxKind::From) ||
               (node.is(SyntaxKind::ShowRule) && node.first(SyntaxKind::As)) ||
               (node.is(SyntaxKind::Markup) && node.first(SyntaxKind::CodeBlock) &&
                !node.first(SyntaxKind::Hash)) ||
               (pattern && !pattern.first(SyntaxKind::LeftParen));
  for (const Node child : node.children()) {
    found = found || has_old_syntax(child);
  }
  return found;
}

} // namespace

Edition edition_named(std::string_view name) {
  for (const Edition edition : {Edition::Of2022, Edition::Of2023, Edition::Of2025}) {
    if (name == concat(year_of(edition))) {
      return edition;
    }
  }
  if (name != "current") {
    throw Error(concat("expected the edition 2022, 2023, 2025 or current, found `", name, '`'));
  }
  return Edition::Current;
}

std::optional<std::string_view> declared_edition(std::string_view text) {
  constexpr std::string_view key = "edition:";
  if (!text.starts_with("//")) {
    return std::nullopt;
  }
  const std::string_view comment = trimmed(text.substr(0, text.find_first_of("\r\n")).substr(2));
  const std::string_view name = comment.starts_with(key) ? trimmed(comment.substr(key.size())) : "";
  // A comment such as `// edition: second, revised` is not meant for the compiler.
  const bool is_year =
      name.size() == 4 && name.find_first_not_of("0123456789") == std::string_view::npos;
  return is_year || name == "current" ? std::optional(name) : std::nullopt;
}

std::optional<Edition> guess_edition(std::string_view markup) {
  for (const Edition edition : {Edition::Of2023, Edition::Of2022}) {
    const Ref<const Tree> tree = parse_markup(std::string(markup), {}, edition);
    if (!tree->root().is_erroneous() && has_old_syntax(tree->root())) {
      return edition;
    }
  }
  return std::nullopt;
}

} // namespace quoin::syntax
