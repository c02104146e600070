#include "kernel/eval/modules.h"

#include "kernel/eval/editions.h"
#include "kernel/eval/fields.h"
#include "kernel/eval/translator.h"

#include <quoin/library/math.h>
#include <quoin/limits.h>
#include <quoin/support/names.h>
#include <quoin/support/packages.h>
#include <quoin/unicode.h>

namespace quoin {
namespace {

using eval::Translator;

/// Marks a file as being evaluated while it lives.
class Importing {
public:
  Importing(Runtime& runtime, FileId file) : files_(runtime.machine().importing) {
    if (std::ranges::find(files_, file) != files_.end()) {
      throw Error(concat("the import of ", runtime.files().display_name(file),
                         " is cyclic: that file is still being evaluated"));
    }
    if (files_.size() >= limits::import_depth) {
      Nesting::fail(limits::import_depth, {}, "imports", nullptr);
    }
    files_.push_back(file);
  }
  Importing(const Importing&) = delete;
  Importing& operator=(const Importing&) = delete;
  ~Importing() { files_.pop_back(); }

private:
  std::vector<FileId>& files_;
};

/// Passes on what an `import ..: *` took from `source`.
void export_all(Runtime& runtime, const Value& source, syntax::Edition edition, Scope& exports) {
  for (const auto& [name, value] : source.is(Kind::Dict) ? source.as<Dict>() : Dict()) {
    exports.define(name, value);
  }
  for (const Binding& binding : eval::bindings_of(source, runtime.library(), edition)) {
    Binding& passed = exports.define(binding.name, binding.value);
    passed.deprecation = binding.is_listed ? nullptr : binding.deprecation;
    passed.is_listed = binding.is_listed;
    passed.feature = binding.feature;
  }
}

/// Runs a tree's root. `scope` gives variables to start with, and `exports` takes those at the end.
Value run_tree(Runtime& runtime, syntax::Node root, const Dict& scope, Scope* exports) {
  if (root.is_erroneous()) {
    throw syntax_errors(root.tree());
  }
  Translator translator(runtime, root.tree().edition);
  for (const Dict::Entry& entry : scope) {
    translator.declare(entry.key.empty() ? Str("#") : entry.key);
  }
  const eval::ExprPointer body = translator.translate(root);
  const Machine::Slots slots(runtime.machine(), translator.slot_count());
  std::ranges::transform(scope, slots.get(), &Dict::Entry::value);
  const Context context;
  eval::Activation activation{runtime, context, slots.get()};
  Value result = body->evaluate(activation);
  activation.forbid_jump();

  for (const Translator::Variable& variable :
       exports != nullptr ? translator.variables() : std::span<const Translator::Variable>()) {
    const Value& value = slots.get()[variable.slot];
    if (!variable.name.empty()) {
      exports->define(variable.name, value);
      continue;
    }
    export_all(runtime, value, root.tree().edition, *exports);
  }
  return result;
}

/// Starts on the files that a file's top level names, but for the first, which is needed at once.
void parse_imports_early(Runtime& runtime, const syntax::Tree& tree) {
  using syntax::SyntaxKind;
  bool is_first = true;
  for (const syntax::Node node : tree.root().children()) {
    const bool names_file = node.is(SyntaxKind::ModuleImport) || node.is(SyntaxKind::ModuleInclude);
    const syntax::Node source = names_file ? ast::expressions(node).at(0) : syntax::Node();
    if (!source.is(SyntaxKind::Str) || std::exchange(is_first, false) ||
        source.text().starts_with("\"@")) {
      continue;
    }
    try {
      const FileId file =
          resolve_import(runtime, tree.file, ast::string_value(source), tree.edition);
      runtime.files().parse_early(runtime, file, tree.edition);
    } catch (const Error&) { // NOLINT(bugprone-empty-catch): the import reports it.
    }
  }
}

Module evaluate_file(Runtime& runtime, FileId file, syntax::Edition edition,
                     const std::string& name) {
  const Importing importing(runtime, file);
  static constexpr Id computation("module");
  return runtime.memoize<Module>(hash_all(computation, file, edition, name), [&] {
    const Timings::Phase phase(runtime.timings(),
                               "evaluating " + runtime.files().path_of(file).path.substr(1));
    // Spans belong to one tree, so the same text after an edit and its undoing is not the same.
    static constexpr Name topic{"a source file"};
    runtime.memo().observe(topic, std::pair(file, edition), [&runtime](const auto& asked) {
      runtime.files().parse(asked.first, asked.second);
      return runtime.files().revision(asked.first);
    });
    const Ref<const syntax::Tree> tree = runtime.files().parsed(file)->tree();
    if (!tree->root().is_erroneous()) {
      parse_imports_early(runtime, *tree);
    }
    Module module(name);
    module.node()->content = run_tree(runtime, tree->root(), {}, &module.scope());
    return module;
  });
}

/// No package is as old as the early editions.
syntax::Edition package_edition(Runtime& runtime) {
  return std::max(runtime.catalog().layout_edition(), syntax::Edition::Of2025);
}

Module import_package(Runtime& runtime, std::string_view source, Span span) {
  const PackageName package = parse_package_name(source);
  return evaluate_file(runtime, find_entry_point(runtime, package, span), package_edition(runtime),
                       package.name);
}

/// A path value may come from another package, or from the project.
syntax::Edition edition_for(Runtime& runtime, const FilePath& path, Span importer,
                            syntax::Edition own) {
  const bool is_alike =
      !importer.is_detached() && runtime.files().path_of(importer.file()).package == path.package;
  return is_alike       ? own
         : path.package ? package_edition(runtime)
                        : runtime.catalog().layout_edition();
}

std::string with_extension(std::string_view path, syntax::Edition edition) {
  const bool has_extension = path.substr(path.rfind('/') + 1).find('.') != std::string_view::npos;
  return concat(path, edition == syntax::Edition::Of2022 && !has_extension ? ".typ" : "");
}

} // namespace

Error syntax_errors(const syntax::Tree& tree) {
  Error error(tree.root().errors());
  const std::optional<syntax::Edition> edition =
      !is_early(tree.edition) && tree.file != FileId::None ? syntax::guess_edition(tree.text)
                                                           : std::nullopt;
  return edition ? eval::hint_at_edition(std::move(error), year_of(*edition)) : error;
}

FileId resolve_import(Runtime& runtime, FileId from, std::string_view path,
                      syntax::Edition edition) {
  return runtime.files().resolve(from, with_extension(path, edition));
}

std::string module_name(std::string_view path) {
  const std::string_view file = path.substr(path.rfind('/') + 1);
  return std::string(file.substr(0, file.rfind('.') == 0 ? file.size() : file.rfind('.')));
}

std::optional<Str> implied_name(syntax::Node source) {
  if (source.is(syntax::SyntaxKind::Ident)) {
    return source.text();
  }
  if (source.is(syntax::SyntaxKind::FieldAccess)) {
    return ast::FieldAccess{source}.field().text();
  }
  if (!source.is(syntax::SyntaxKind::Str)) {
    return std::nullopt;
  }
  const std::string path = ast::string_value(source);
  const std::string name = path.starts_with('@')
                               ? path.substr(0, path.find(':')).substr(path.find('/') + 1)
                               : module_name(path);
  return is_identifier(name) ? std::optional<Str>(name) : std::nullopt;
}

FileId find_entry_point(Runtime& runtime, const PackageName& package, Span span) {
  const FileId manifest = runtime.files().id_of({package, "/typst.toml"});
  static constexpr Id computation("package");
  return runtime.memoize<FileId>(hash_all(computation, manifest), [&] {
    const Loaded loaded{runtime.read(manifest), span, manifest};
    return runtime.files().resolve(
        manifest, runtime.library().service<PackageManifests>().entry_point(package, loaded));
  });
}

std::optional<Binding> find_global(Runtime& runtime, const Str& name, bool in_math,
                                   syntax::Edition edition) {
  if (!in_math || name == "std") {
    const std::optional<Binding> old = eval::find_old_global(runtime, name, edition);
    return old ? old : in_edition(runtime.global(name), year_of(edition), runtime.library());
  }
  const std::optional<Binding> math = runtime.global("math");
  if (!math) {
    throw Error("no installed plugin provides the module `math`");
  }
  const std::optional<Binding> binding =
      eval::find_member(math->value, name, runtime.library(), edition);
  return binding || edition != syntax::Edition::Of2022 ? binding
                                                       : find_global(runtime, name, false, edition);
}

Module evaluate_main_file(Runtime& runtime, FileId file) {
  return evaluate_file(runtime, file, runtime.edition(),
                       module_name(runtime.files().path_of(file).path));
}

Module import_module(Runtime& runtime, const Value& source, Span span, syntax::Edition edition) {
  FileId file = FileId::None;
  try {
    if (const FilePath* path = unbox<FilePath>(source)) {
      file = runtime.files().id_of(*path);
      edition = edition_for(runtime, *path, span, edition);
    } else if (source.as_text().starts_with('@')) {
      return import_package(runtime, source.as_text(), span);
    } else {
      file = runtime.resolve(with_extension(source.as_text(), edition), span);
    }
    return evaluate_file(runtime, file, edition, module_name(runtime.files().path_of(file).path));
  } catch (Error& error) {
    // A file that could not even be parsed is the importer's mistake.
    if (Span& blamed = error.diagnostics().front().span;
        blamed.is_offset() && blamed.file() == file) {
      blamed = span;
    }
    error.locate(span);
    eval::add_trace(error, "while this was imported", span);
    throw;
  }
}

Value evaluate_text(Runtime& runtime, std::string_view text, SyntaxMode mode, Span span,
                    const Dict& scope) {
  const Nesting level(runtime.machine().call_depth, limits::call_depth, span, "function calls");
  const auto parse = mode == SyntaxMode::Markup ? syntax::parse_markup
                     : mode == SyntaxMode::Math ? syntax::parse_math
                                                : syntax::parse_code;
  const syntax::SourceFile* caller =
      span.file() != FileId::None ? runtime.files().parsed(span.file()) : nullptr;
  const Ref<const syntax::Tree> tree =
      parse(std::string(text), span,
            caller != nullptr ? caller->tree()->edition : syntax::Edition::Current);
  Value result = run_tree(runtime, tree->root(), scope, nullptr);
  if (mode != SyntaxMode::Math) {
    return result;
  }
  return Content(equation::element, span, 2)
      .with(equation::block, false)
      .with(equation::body, result.as<Content>());
}

} // namespace quoin
