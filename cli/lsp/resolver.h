#pragma once

#include "cli/lsp/tree_walks.h"
#include "kernel/tooling/workbench.h"

#include <map>

namespace quoin::lsp {

/// What an expression stands for, as far as the text tells.
struct Meaning {
  /// The name that declares it, if a file does.
  Node declaration;
  /// At most one of these three: the expression that makes it, the file that it is the module of,
  /// or the library's value.
  Node source;
  const syntax::Tree* module = nullptr;
  std::optional<Value> value;
};

/// Follows names to their definitions, across files and in text with errors. It lives for one
/// request.
class Resolver {
public:
  using Visitor = Callback<void(std::string_view name, Callback<Meaning()> meaning)>;

  Resolver(Workbench& bench, syntax::Edition edition) : bench_(bench), edition_(edition) {}

  Meaning meaning_of(Node expression);
  Meaning member_of(const Meaning& owner, std::string_view name);
  /// What the name means at `offset`, which `lineage` surrounds.
  Meaning find(std::string_view name, const Lineage& lineage, std::size_t offset, bool in_math);
  /// Visits what the files define there; of two with one name, the later counts.
  void visit_visible(const Lineage& lineage, std::size_t offset, Visitor visit);
  void visit_members(const Meaning& owner, Visitor visit);
  /// The function that a call or set rule calls. For a method it is the type's function, with
  /// `self`.
  Meaning callee_of(Node call);

  /// Null if it cannot be read.
  const syntax::Tree* parse(FileId file);
  /// The file that a string names as a path or package.
  std::optional<FileId> file_named(Node string);
  /// The file, and all of the project that it imports or includes.
  std::vector<const syntax::Tree*> reachable_from(FileId file);

private:
  Meaning meaning_of_name(Node name);
  Meaning declared_by(Node statement, Node name);
  Meaning module_of(Node source);
  Meaning imported_by(Node import, Node path, Node last);
  Meaning parameter_of(Node call, std::string_view name);
  void visit_statement(Node statement, Visitor visit);
  void visit_import(Node import, Visitor visit);
  /// Null unless the type of what it stands for is plain to see.
  const Scope* methods_of(const Meaning& owner);

  Workbench& bench_;
  syntax::Edition edition_;
  std::map<FileId, const syntax::Tree*> trees_;
  std::vector<const syntax::Tree*> open_modules_;
  int depth_ = 0;
  std::size_t work_ = 0;
};

} // namespace quoin::lsp
