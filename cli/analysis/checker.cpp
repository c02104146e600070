// Walks the syntax tree with the evaluator's rules of scope. For each expression it works out what
// is certain about its value, which is mostly nothing.

#include "cli/analysis/checker.h"

#include "cli/analysis/signature.h"
#include "kernel/tooling/workbench.h"

#include <quoin/support/packages.h>
#include <quoin/support/spelling.h>
#include <quoin/symbol.h>

#include <set>

namespace quoin {
namespace {

using syntax::Node;
using syntax::SyntaxKind;

struct Names;
/// Nothing, a value from the library, a closure's parameters, or a file's definitions.
using Known = std::variant<std::monostate, Value, Signature, std::shared_ptr<const Names>>;

/// Definitions in order. One without a name is a wildcard import of something unknown.
struct Names {
  std::vector<std::pair<std::string, Known>> list;

  std::optional<Known> find(std::string_view name) const {
    const auto found = std::find_if(list.rbegin(), list.rend(), [&](const auto& one) {
      return one.first == name || one.first.empty();
    });
    return found != list.rend() ? std::optional(found->second) : std::nullopt;
  }
  std::vector<std::string> all() const {
    std::vector<std::string> names;
    std::ranges::transform(list, std::back_inserter(names),
                           [](const auto& one) { return one.first; });
    return names;
  }
};

struct Findings {
  Workbench& bench;
  std::vector<Diagnostic> diagnostics;
  /// `std::monostate` while a file is still being checked.
  std::map<FileId, Known> files;
};

Known check_module(Findings& findings, FileId file, syntax::Edition edition);

class FileChecker {
public:
  FileChecker(Findings& findings, FileId file, syntax::Edition edition)
      : findings_(findings), bench_(findings.bench), file_(file), edition_(edition) {}

  Names check(Node root) && {
    note_assignments(root);
    visit(root);
    return std::move(names_);
  }

private:
  void report(const Error& error) {
    if (!bench_.path_of(file_).package) {
      findings_.diagnostics.push_back(error.diagnostics().front());
    }
  }

  /// A name that is assigned to anywhere in the file may hold anything.
  void note_assignments(Node node) {
    const bool assigns =
        node.is(SyntaxKind::DestructAssignment) ||
        (node.is(SyntaxKind::Binary) && ast::Binary{node}.op() >= ast::BinaryOperator::Assign);
    if (assigns) {
      for (const Node name : ast::bindings(ast::items(node).at(0))) {
        assigned_.emplace(name.text());
      }
    }
    for (const Node child : node.children()) {
      note_assignments(child);
    }
  }

  void define(std::string_view name, Known known = {}) {
    names_.list.emplace_back(name, assigned_.contains(name) ? Known() : std::move(known));
  }

  void define_pattern(Node pattern) {
    for (const Node name : pattern ? ast::bindings(pattern) : std::vector<Node>()) {
      define(name.text());
    }
  }

  template <class F> Known in_scope(const F& body) {
    const std::size_t outer = names_.list.size();
    body();
    names_.list.resize(outer);
    return {};
  }

  Known visit(Node node) {
    using enum SyntaxKind;
    switch (node ? node.kind() : End) {
    case End: return {};
    case Ident:
    case MathIdent: return visit_name(node);
    case FieldAccess: return visit_field({node}, false);
    case FuncCall: return visit_call({node});
    case SetRule: return visit_set_rule({node});
    case LetBinding: return visit_let({node});
    case Closure: return visit_closure({node});
    case ForLoop: return visit_for({node});
    case ShowRule: return visit_show_rule({node});
    case ModuleImport: return visit_import({node});
    case ModuleInclude: visit_source(ast::operand(node)); return {};
    case Named: visit(ast::Named{node}.value()); return {};
    case CodeBlock:
    case ContentBlock:
    case Contextual: return in_scope([&] { visit_children(node); });
    default: visit_children(node); return {};
    }
  }

  void visit_children(Node node) {
    for (const Node child : node.children()) {
      visit(child);
    }
  }

  Known visit_name(Node name) {
    if (std::optional<Known> local = names_.find(name.text())) {
      return *std::move(local);
    }
    // The earlier editions' functions do not declare their parameters.
    if (bench_.is_old_global(name.text(), edition_)) {
      return {};
    }
    const std::optional<Binding> global =
        bench_.find_global(name.text(), name.is(SyntaxKind::MathIdent), edition_);
    if (!global) {
      std::vector<std::string> candidates = names_.all();
      std::ranges::copy(bench_.global_names(), std::back_inserter(candidates));
      report(suggest(Error(name.span(), concat("unknown variable: ", name.text())), name.text(),
                     candidates));
    }
    return global ? Known(global->value) : Known();
  }

  Known member_of(const Known& owner, Node name) {
    if (const auto* names = std::get_if<std::shared_ptr<const Names>>(&owner)) {
      const std::optional<Known> found = (*names)->find(name.text());
      if (!found) {
        report(
            suggest(Error(name.span(), concat("the module does not contain `", name.text(), '`')),
                    name.text(), (*names)->all()));
      }
      return found.value_or(Known());
    }
    const Value* value = std::get_if<Value>(&owner);
    if (value == nullptr || !(value->is(Kind::Module) || Cast<Func>::accepts(*value))) {
      return {};
    }
    const Element* element = value->is(Kind::Func) ? value->as<Func>().element() : nullptr;
    if (element != nullptr && element->field(Id(name.text())) != nullptr &&
        !element->scope().find(name.text())) {
      return {};
    }
    try {
      return bench_.field_of(*value, name.text(), name.span());
    } catch (const Error& error) {
      report(error);
      return {};
    }
  }

  Known visit_field(ast::FieldAccess access, bool is_called) {
    const Known owner = visit(access.target());
    const Value* value = std::get_if<Value>(&owner);
    const Scope* methods =
        is_called && value != nullptr ? bench_.library().scope_of(value->type()) : nullptr;
    return methods != nullptr && methods->find(access.field().text())
               ? Known()
               : member_of(owner, access.field());
  }

  void check_arguments(const Signature& signature, Node call, Node arguments) {
    if (const std::optional<Error> error = signature.misfit(call.span(), arguments)) {
      report(*error);
    }
  }

  Known visit_call(ast::FuncCall call) {
    const Known callee = call.callee().is(SyntaxKind::FieldAccess)
                             ? visit_field({call.callee()}, true)
                             : visit(call.callee());
    visit(call.args());
    const Value* value = std::get_if<Value>(&callee);
    if (const Signature* signature = std::get_if<Signature>(&callee)) {
      check_arguments(*signature, call.node, call.args());
    } else if (const std::optional<Func> function =
                   value != nullptr ? bench_.function_of(*value) : std::nullopt) {
      check_arguments(Signature::of_function(*function), call.node, call.args());
    }
    return {};
  }

  Known visit_set_rule(ast::SetRule rule) {
    const Known target = visit(rule.target());
    visit(rule.args());
    visit(rule.condition());
    const Value* value = std::get_if<Value>(&target);
    if (const Element* element =
            value != nullptr && value->is(Kind::Func) ? value->as<Func>().element() : nullptr) {
      check_arguments(Signature::of_set_rule(*element), rule.node, rule.args());
    } else if (std::holds_alternative<Signature>(target)) {
      report(Error(rule.target().span(),
                   "a set rule needs an element function, such as `text` or `heading`"));
    }
    return {};
  }

  Known visit_show_rule(ast::ShowRule rule) {
    visit(rule.selector());
    return in_scope([&] {
      define_pattern(rule.binding() ? ast::operand(rule.binding()) : Node());
      visit(rule.transform());
    });
  }

  Known visit_let(ast::LetBinding binding) {
    Known value = visit(binding.value());
    if (binding.pattern().is(SyntaxKind::Ident)) {
      define(binding.pattern().text(), std::move(value));
    } else {
      define_pattern(binding.pattern());
    }
    return {};
  }

  Known visit_closure(ast::Closure closure) {
    Signature signature = Signature::of_closure(closure);
    for (const Node parameter : ast::items(closure.params())) {
      visit(parameter.is(SyntaxKind::Named) ? parameter : Node());
    }
    in_scope([&] {
      if (closure.name()) {
        define(closure.name().text(), signature);
      }
      for (const Node parameter : ast::items(closure.params())) {
        define_pattern(parameter.is(SyntaxKind::Named)    ? ast::Named{parameter}.name()
                       : parameter.is(SyntaxKind::Spread) ? ast::operand(parameter)
                                                          : parameter);
      }
      visit(closure.body());
    });
    return signature;
  }

  Known visit_for(ast::ForLoop loop) {
    visit(loop.iterable());
    return in_scope([&] {
      define_pattern(loop.pattern());
      visit(loop.body());
    });
  }

  Known visit_source(Node source) {
    if (!source.is(SyntaxKind::Str)) {
      return visit(source);
    }
    const std::string path = ast::string_value(source);
    try {
      return path.starts_with('@')
                 ? check_module(findings_,
                                bench_.entry_point_of(parse_package_name(path), source.span()),
                                syntax::Edition::Current)
                 : check_module(findings_, bench_.resolve_import(file_, path, edition_), edition_);
    } catch (Error& error) {
      error.locate(source.span());
      report(error);
      return {};
    }
  }

  void define_all(const Known& source) {
    const Value* value = std::get_if<Value>(&source);
    if (const auto* names = std::get_if<std::shared_ptr<const Names>>(&source)) {
      for (const auto& [name, known] : (*names)->list) {
        define(name, known);
      }
    } else if (value != nullptr) {
      for (const auto& [name, member] : bench_.definitions_of(*value)) {
        define(name, member);
      }
    } else {
      define("");
    }
  }

  Known visit_import(ast::ModuleImport import) {
    const Known source = visit_source(import.source());
    if (import.new_name()) {
      define(import.new_name().text(), source);
    } else if (const std::optional<Str> name =
                   import.has_imports() ? std::nullopt : Workbench::implied_name(import.source())) {
      define(*name, source);
    }
    if (import.is_wildcard()) {
      define_all(source);
    }
    for (const ast::ImportItem& item : import.imports()) {
      Known member = source;
      for (const Node part : item.path) {
        member = member_of(member, part);
      }
      define(item.name.text(), member);
    }
    return {};
  }

  Findings& findings_;
  Workbench& bench_;
  FileId file_;
  syntax::Edition edition_;
  Names names_;
  std::set<std::string, std::less<>> assigned_;
};

Known check_module(Findings& findings, FileId file, syntax::Edition edition) {
  if (const auto known = findings.files.find(file); known != findings.files.end()) {
    return known->second;
  }

  const Ref<const syntax::Tree> tree = findings.bench.parse(file, edition).tree();
  findings.files[file] = {};
  if (tree->root().is_erroneous()) {
    std::ranges::copy(Workbench::syntax_errors(*tree).diagnostics(),
                      std::back_inserter(findings.diagnostics));
    return {};
  }
  Known names =
      std::make_shared<const Names>(FileChecker(findings, file, tree->edition).check(tree->root()));
  return findings.files[file] = std::move(names);
}

} // namespace

std::vector<Diagnostic> check_file(Workbench& bench, const std::string& path) {
  Findings findings{bench};
  check_module(findings, bench.file_at(path), bench.edition());
  return std::move(findings.diagnostics);
}

} // namespace quoin
