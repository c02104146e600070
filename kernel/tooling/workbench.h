#pragma once

#include "kernel/runtime/listener.h"
#include "kernel/syntax/source_file.h"
#include "kernel/tooling/compiler.h"

#include <quoin/exporter.h>
#include <quoin/source.h>

namespace quoin {

class Session;

/// What a tool can do with a compiler, on that compiler's thread: see `Compiler::run`.
class QUOIN_API Workbench {
public:
  struct Statistics {
    std::size_t passes = 0;
    std::size_t cache_entries = 0;
    /// Since the last time that these were taken.
    std::size_t cache_hits = 0;
    std::size_t cache_misses = 0;
  };

  explicit Workbench(Session& session) : session_(session) {}

  Engine& engine();
  const Library& library() const;

  // Compiling. Paths start at the project's root.

  /// Lays a document out until its queries have settled. Throws if it is faulty. Without an
  /// exporter, it makes pages.
  Document typeset(const std::string& path, Exporter* exporter = nullptr);
  /// Runs the last pass of `typeset` once more, and tells the listener of each step.
  void replay(const std::string& path, Listener& listener);
  /// Throws if no enabled plugin writes the format.
  Exporter& exporter(const std::string& format);
  /// Typesets and exports, and gives the number of pages.
  std::size_t export_document(const Job& job, Output& output);
  /// Replaces `sys.inputs`, for later compilations.
  void set_inputs(Dict inputs);
  Dict decode_inputs(const EncodedInputs& encoded);
  /// As `json` or `yaml`.
  std::string encode(const Value& value, std::string_view format, bool pretty);
  /// Drops what the last compilation did not use, which the next one would otherwise do.
  void tidy();
  Statistics take_statistics();

  // Files.

  /// Gives a file bytes that take the place of any source's; nothing removes them.
  void overlay(const std::string& path, std::optional<std::string> bytes);
  FileId file_at(const std::string& path);
  const FilePath& path_of(FileId file) const;
  /// Where the file lies on disk, or else its path in the project or package.
  std::string display_name(FileId file) const;
  /// That of a main file which names none.
  syntax::Edition edition() const;
  /// The file is in `edition` unless it names its own. Throws if it is not text.
  const syntax::SourceFile& parse(FileId file, syntax::Edition edition);
  /// Null if the file has not been parsed.
  const syntax::SourceFile* parsed(FileId file) const;
  /// Nothing for a span that points nowhere.
  std::optional<Place> find_place(Span span) const;
  Message message_for(const Diagnostic& diagnostic) const;
  /// Where the files that the last compilation asked for are or would be on disk.
  std::vector<std::string> dependencies() const;
  /// Whether one of those is different by now.
  bool has_changed() const;

  // What names mean, without running a document.

  /// The globals and modules of all enabled plugins, sorted.
  std::vector<std::string> global_names() const;
  /// The name that every file sees, in code or in an equation.
  std::optional<Binding> find_global(const Str& name, bool in_math, syntax::Edition edition);
  /// Whether the name has a meaning in that edition which it lacks today.
  bool is_old_global(const Str& name, syntax::Edition edition) const;
  /// `target.name`, or an error at `span`.
  Value field_of(const Value& target, const Str& name, Span span);
  /// The definitions of a module, type or function.
  Dict definitions_of(const Value& value) const;
  /// The function that calling `callee` runs, if there is one.
  std::optional<Func> function_of(const Value& callee) const;
  /// The manual's text on a type or module.
  const char* documentation_of(Id name) const;
  /// The file that an import or include in the file `from` names.
  FileId resolve_import(FileId from, std::string_view path, syntax::Edition edition);
  /// The file that importing the package evaluates.
  FileId entry_point_of(const PackageName& package, Span span);

  /// Null unless the function is native.
  static const Native* native_of(const Func& function);
  /// Requires a tree with errors.
  static Error syntax_errors(const syntax::Tree& tree);
  /// The name that `import source` binds; nothing if it has none before it runs.
  static std::optional<Str> implied_name(syntax::Node source);

private:
  Session& session_;
};

} // namespace quoin
