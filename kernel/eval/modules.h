#pragma once

#include "kernel/runtime/runtime.h"

/// Evaluating whole files and texts.
namespace quoin {

Module evaluate_main_file(Runtime& runtime, FileId file);
/// The file or package that `source` names, as written at `span` in a file of this edition. Each is
/// evaluated once.
Module import_module(Runtime& runtime, const Value& source, Span span, syntax::Edition edition);
/// See `Engine::evaluate`.
Value evaluate_text(Runtime& runtime, std::string_view text, SyntaxMode mode, Span span,
                    const Dict& scope);

/// The name that every file sees, in code or in an equation.
std::optional<Binding> find_global(Runtime& runtime, const Str& name, bool in_math,
                                   syntax::Edition edition);
/// The file that an import or include in the file `from` names.
FileId resolve_import(Runtime& runtime, FileId from, std::string_view path,
                      syntax::Edition edition);
/// Requires a tree with errors.
Error syntax_errors(const syntax::Tree& tree);
/// The file that importing the package evaluates.
FileId find_entry_point(Runtime& runtime, const PackageName& package, Span span);
/// The name that `import source` binds; nothing if it has none before it runs.
std::optional<Str> implied_name(syntax::Node source);
/// A file's name without its folder and extension.
std::string module_name(std::string_view path);

} // namespace quoin
