#include "cli/lsp/resolver.h"

#include <quoin/support/packages.h>
#include <quoin/symbol.h>

namespace quoin::lsp {
namespace {

/// Definitions may refer to each other in a circle, or multiply.
constexpr int deepest_definition = 24;
constexpr std::size_t most_work = 2'000'000;

std::string_view literal_type(Node source) {
  switch (source ? source.kind() : SyntaxKind::End) {
  case SyntaxKind::Str: return "str";
  case SyntaxKind::Int: return "int";
  case SyntaxKind::Float: return "float";
  case SyntaxKind::Array: return "array";
  case SyntaxKind::Dict: return "dictionary";
  case SyntaxKind::Closure: return "function";
  case SyntaxKind::ContentBlock:
  case SyntaxKind::Equation: return "content";
  case SyntaxKind::FuncCall: break;
  default: return "";
  }
  const std::string_view name = called_name(source);
  return name == "range" || name == "query" || name == "csv" ? "array"
         : name == "rgb" || name == "luma"                   ? "color"
                                                             : name;
}

} // namespace

const syntax::Tree* Resolver::parse(FileId file) {
  const auto [known, is_new] = trees_.emplace(file, nullptr);
  try {
    if (is_new) {
      known->second =
          &*bench_.parse(file, bench_.path_of(file).package ? syntax::Edition::Current : edition_)
                .tree();
    }
  } catch (const Error&) {
    return nullptr;
  }
  return known->second;
}

std::optional<FileId> Resolver::file_named(Node string) {
  if (!string.is(SyntaxKind::Str)) {
    return std::nullopt;
  }
  try {
    const std::string path = ast::string_value(string);
    return path.starts_with('@') ? bench_.entry_point_of(parse_package_name(path), {})
                                 : bench_.resolve_import(string.tree().file, path, edition_);
  } catch (const Error&) {
    return std::nullopt;
  }
}

std::vector<const syntax::Tree*> Resolver::reachable_from(FileId file) {
  std::vector<const syntax::Tree*> trees;
  const auto add = [&](std::optional<FileId> found) {
    const syntax::Tree* tree = found && !bench_.path_of(*found).package ? parse(*found) : nullptr;
    if (tree != nullptr && std::ranges::count(trees, tree) == 0) {
      trees.push_back(tree);
    }
  };
  add(file);
  for (std::size_t done = 0; done < trees.size();) {
    for (const Node node : all_nodes(*trees[done++])) {
      if (node.is(SyntaxKind::ModuleImport) || node.is(SyntaxKind::ModuleInclude)) {
        add(file_named(node.first(SyntaxKind::Str)));
      }
    }
  }
  return trees;
}

Meaning Resolver::meaning_of(Node expression) {
  if (!expression || depth_ >= deepest_definition || ++work_ > most_work) {
    return {};
  }
  ++depth_;
  Meaning meaning{.source = expression};
  if (is_name(expression)) {
    meaning = meaning_of_name(expression);
  } else if (const Node field = child_after(expression, SyntaxKind::Dot);
             field && expression.is(SyntaxKind::FieldAccess)) {
    meaning = member_of(meaning_of(head_of(expression)), field.text());
  } else if (expression.is(SyntaxKind::Parenthesized)) {
    meaning = meaning_of(child_after(expression, SyntaxKind::LeftParen));
  } else if (const std::string_view method =
                 expression.is(SyntaxKind::FuncCall) ? called_name(expression) : "";
             method == "with" && !is_name(head_of(expression))) {
    meaning = meaning_of(head_of(head_of(expression)));
  }
  --depth_;
  return meaning;
}

Meaning Resolver::meaning_of_name(Node name) {
  const Lineage lineage = Lineage::of(name);
  const Node parent = lineage.up(1);
  if (parent.is(SyntaxKind::FieldAccess) && name != head_of(parent)) {
    return meaning_of(parent);
  }
  if (parent.is(SyntaxKind::ImportItemPath)) {
    return imported_by(lineage.innermost(SyntaxKind::ModuleImport), parent, name);
  }
  for (const Node around : lineage.nodes | std::views::reverse) {
    const bool binds = around.is(SyntaxKind::LetBinding) || around.is(SyntaxKind::ForLoop) ||
                       around.is(SyntaxKind::Params);
    const bool renames =
        (around.is(SyntaxKind::ModuleImport) || around.is(SyntaxKind::RenamedImportItem)) &&
        child_after(around, SyntaxKind::As) == name;
    if (renames || (binds && std::ranges::count(bound_names(around), name) > 0)) {
      return declared_by(around, name);
    }
  }
  if (parent.is(SyntaxKind::Named) && name == head_of(parent)) {
    return lineage.up(2).is(SyntaxKind::Args) ? parameter_of(lineage.up(3), name.text())
                                              : Meaning();
  }
  return find(name.text(), lineage, name.range().start, name.is(SyntaxKind::MathIdent));
}

Meaning Resolver::declared_by(Node statement, Node name) {
  Meaning meaning;
  if (statement.is(SyntaxKind::LetBinding)) {
    const Node target = child_after(statement, SyntaxKind::Let);
    meaning = meaning_of(target == name                   ? child_after(statement, SyntaxKind::Eq)
                         : target.is(SyntaxKind::Closure) ? target
                                                          : Node());
  } else if (statement.is(SyntaxKind::ModuleImport)) {
    meaning = module_of(child_after(statement, SyntaxKind::Import));
  } else if (const Node path = statement.first(SyntaxKind::ImportItemPath)) {
    meaning = meaning_of(path.last(SyntaxKind::Ident));
  }
  meaning.declaration = name;
  return meaning;
}

Meaning Resolver::module_of(Node source) {
  const std::optional<FileId> file = file_named(source);
  return file                         ? Meaning{.module = parse(*file)}
         : source.is(SyntaxKind::Str) ? Meaning()
                                      : meaning_of(source);
}

Meaning Resolver::imported_by(Node import, Node path, Node last) {
  Meaning meaning = import ? module_of(child_after(import, SyntaxKind::Import)) : Meaning();
  for (const Node part : path.children()) {
    if (is_name(part) && part.range().start <= last.range().start) {
      meaning = member_of(meaning, part.text());
    }
  }
  return meaning;
}

Meaning Resolver::callee_of(Node call) {
  if (called_name(call) == "with" || called_name(call) == "where") {
    return meaning_of(head_of(head_of(call)));
  }
  return meaning_of(call.is(SyntaxKind::SetRule) ? child_after(call, SyntaxKind::Set)
                                                 : head_of(call));
}

Meaning Resolver::parameter_of(Node call, std::string_view name) {
  const Node function = callee_of(call).source;
  for (const Node parameter : function.is(SyntaxKind::Closure)
                                  ? bound_names(function.first(SyntaxKind::Params))
                                  : std::vector<Node>()) {
    if (parameter.text() == name) {
      return {.declaration = parameter};
    }
  }
  return {};
}

Meaning Resolver::find(std::string_view name, const Lineage& lineage, std::size_t offset,
                       bool in_math) {
  std::optional<Meaning> found;
  visit_visible(lineage, offset, [&](std::string_view defined, Callback<Meaning()> meaning) {
    if (defined == name) {
      found = meaning();
    }
  });
  if (const std::optional<Binding> global =
          found ? std::nullopt : bench_.find_global(name, in_math, edition_)) {
    return {.value = global->value};
  }
  return found.value_or(Meaning());
}

void Resolver::visit_visible(const Lineage& lineage, std::size_t offset, Visitor visit) {
  const auto visit_plain = [&](Node pattern) {
    for (const Node name : bound_names(pattern)) {
      visit(name.text(), [&] { return Meaning{.declaration = name}; });
    }
  };
  for (std::size_t level = 0; level < lineage.nodes.size(); ++level) {
    const Node node = lineage.nodes[level];
    if (const Node parameters =
            node.is(SyntaxKind::Closure) ? node.first(SyntaxKind::Params) : Node();
        parameters && offset >= parameters.range().end) {
      if (const Node name = head_of(node); is_name(name)) {
        visit(name.text(), [&] { return Meaning{name, node}; });
      }
      visit_plain(parameters);
    } else if (const Node items =
                   node.is(SyntaxKind::ForLoop) ? child_after(node, SyntaxKind::In) : Node();
               items && offset >= items.range().end) {
      visit_plain(node);
    } else if (node.is(SyntaxKind::Markup) || node.is(SyntaxKind::Code) ||
               node.is(SyntaxKind::Math) || node.is(SyntaxKind::CodeBlock)) {
      const Node inner = level + 1 < lineage.nodes.size() ? lineage.nodes[level + 1] : Node();
      for (const Node child : node.children()) {
        if (child == inner || child.range().end > offset) {
          break;
        }
        visit_statement(child, visit);
      }
    }
  }
}

void Resolver::visit_statement(Node statement, Visitor visit) {
  if (statement.is(SyntaxKind::LetBinding)) {
    for (const Node name : bound_names(statement)) {
      visit(name.text(), [&] { return declared_by(statement, name); });
    }
  } else if (statement.is(SyntaxKind::ModuleImport)) {
    visit_import(statement, visit);
  } else if (statement.is(SyntaxKind::Code)) {
    for (const Node child : statement.children()) {
      visit_statement(child, visit);
    }
  }
}

void Resolver::visit_import(Node import, Visitor visit) {
  const Node source = child_after(import, SyntaxKind::Import);
  if (const Node name = child_after(import, SyntaxKind::As); is_name(name)) {
    visit(name.text(), [&] { return declared_by(import, name); });
  } else if (const auto implied = import.is_erroneous() || import.first(SyntaxKind::Colon)
                                      ? std::nullopt
                                      : Workbench::implied_name(source)) {
    visit(*implied, [&] { return module_of(source); });
  }
  if (import.first(SyntaxKind::Star)) {
    visit_members(module_of(source), visit);
  } else if (const Node items = import.first(SyntaxKind::ImportItems)) {
    for (const Node item : items.children()) {
      if (const Node name = item.last(SyntaxKind::Ident)) {
        visit(name.text(), [&] { return meaning_of(name); });
      }
    }
  }
}

const Scope* Resolver::methods_of(const Meaning& owner) {
  if (owner.value) {
    return owner.value->is(Kind::Module) || owner.value->is(Kind::Type)
               ? nullptr
               : bench_.library().scope_of(owner.value->type());
  }
  const std::string_view name = literal_type(owner.source);
  const std::optional<Binding> type =
      name.empty() ? std::nullopt : bench_.find_global(name, false, edition_);
  return type && type->value.is(Kind::Type) ? bench_.library().scope_of(type->value.as_type())
                                            : nullptr;
}

void Resolver::visit_members(const Meaning& owner, Visitor visit) {
  if (const Scope* methods = methods_of(owner)) {
    for (const Binding& method : methods->bindings()) {
      visit(method.name, [&] { return Meaning{.value = method.value}; });
    }
  }
  if (owner.module != nullptr && std::ranges::count(open_modules_, owner.module) == 0 &&
      ++work_ <= most_work) {
    open_modules_.push_back(owner.module);
    for (const Node statement : owner.module->root().children()) {
      visit_statement(statement, visit);
    }
    open_modules_.pop_back();
  } else if (owner.source.is(SyntaxKind::Dict)) {
    for (const Node entry : owner.source.children()) {
      if (entry.is(SyntaxKind::Named)) {
        visit(head_of(entry).text(),
              [&] { return Meaning{.source = child_after(entry, SyntaxKind::Colon)}; });
      }
    }
  } else if (owner.value &&
             (owner.value->is(Kind::Module) || owner.value->is(Kind::Type) ||
              (owner.value->is(Kind::Func) && owner.value->as<Func>().scope() != nullptr))) {
    for (const auto& entry : bench_.definitions_of(*owner.value)) {
      visit(entry.key, [&] { return Meaning{.value = entry.value}; });
    }
  }
}

Meaning Resolver::member_of(const Meaning& owner, std::string_view name) {
  try {
    if (owner.value) {
      return {.value = bench_.field_of(*owner.value, name, {})};
    }
  } catch (const Error&) {
    // It may be a method, which is no field.
    bench_.engine().check_budget();
  }
  Meaning found;
  visit_members(owner, [&](std::string_view member, Callback<Meaning()> meaning) {
    if (member == name) {
      found = meaning();
    }
  });
  return found;
}

} // namespace quoin::lsp
