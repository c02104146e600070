#pragma once

#include "kernel/host/session.h"

/// Evaluating whole files and texts.
namespace quoin {

Module evaluate_main_file(Session& session, FileId file);
/// The file or package that `source` names, as written at `span` in a file of this edition. Each is
/// evaluated once.
Module import_module(Session& session, std::string_view source, Span span, syntax::Edition edition);
/// See `Engine::evaluate`.
Value evaluate_text(Session& session, std::string_view text, SyntaxMode mode, Span span,
                    const Dict& scope);

/// The name that every file sees, in code or in an equation.
QUOIN_API std::optional<Binding> find_global(Session& session, const Str& name, bool in_math,
                                             syntax::Edition edition);
/// The file that an import or include in the file `from` names.
QUOIN_API FileId resolve_import(Session& session, FileId from, std::string_view path,
                                syntax::Edition edition);
/// Requires a tree with errors.
QUOIN_API Error syntax_errors(const syntax::Tree& tree);
/// The file that importing the package evaluates.
QUOIN_API FileId find_entry_point(Session& session, const PackageName& package, Span span);
/// The name that `import source` binds; nothing if it has none before it runs.
QUOIN_API std::optional<Str> implied_name(syntax::Node source);
/// A file's name without its folder and extension.
std::string module_name(std::string_view path);

} // namespace quoin
