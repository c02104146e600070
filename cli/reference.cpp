// The library's reference, written from what the plugins declare.
#include "cli/project.h"
#include "cli/report.h"
#include "kernel/tooling/installation.h"
#include "kernel/tooling/workbench.h"

namespace quoin::cli {
namespace {

/// A scope with more members than this is a table of symbols or tags.
constexpr std::size_t most_described = 100;

std::string table_cell(std::string_view text) {
  std::string result;
  for (const char letter : text) {
    result += letter == '|' ? "\\|" : letter == '\n' ? " " : std::string(1, letter);
  }
  return result;
}

class Reference {
public:
  explicit Reference(const Workbench& bench) : bench_(bench), library_(bench.library()) {}

  void describe(const std::string& name, const Value& value) {
    if (value.is(Kind::Module)) {
      describe_owner(name, "module", bench_.documentation_of(Id(name)),
                     &value.as<Module>().scope());
    } else if (value.is(Kind::Type)) {
      const Scope* methods = library_.scope_of(value.as_type());
      describe_owner(name, "type", bench_.documentation_of(value.as_type().name), methods);
    } else if (const Element* element =
                   value.is(Kind::Func) ? value.as<Func>().element() : nullptr) {
      describe_element(name, *element);
    } else if (value.is(Kind::Func)) {
      const Func function = value.as<Func>();
      const Native* native = Workbench::native_of(function);
      text += concat("\n## `", name, "` (function)\n\n",
                     native != nullptr
                         ? concat('`', native->signature, "`\n\n", native->documentation, '\n')
                         : "");
      describe_members(name, function.scope());
    } else {
      constants.push_back(concat('`', name, '`'));
    }
  }

  std::string text;
  std::vector<std::string> constants;

private:
  void describe_owner(const std::string& name, const char* kind, const char* documentation,
                      const Scope* scope) {
    text += concat("\n## `", name, "` (", kind, ")\n\n",
                   documentation != nullptr ? documentation : "", '\n');
    describe_members(name, scope);
  }

  std::string example_of(const std::string& name) const {
    const std::string title = concat("--- ", name, " ---\n");
    const std::size_t at = examples_.find(title);
    if (at == std::string::npos) {
      return "";
    }
    const std::size_t start = at + title.size();
    return concat("\n```typ\n", examples_.substr(start, examples_.find("\n--- ", start) - start),
                  "```\n");
  }

  void describe_element(const std::string& name, const Element& element) {
    constexpr std::array roles{"required", "variadic", "settable", "positional, settable",
                               "settable", "computed", "named"};
    std::string rows;
    for (const FieldInfo& field : element.fields()) {
      if (field.name.is_internal() || field.describe == nullptr) {
        continue;
      }
      Expected types;
      field.describe(types);
      const bool has_default = field.is_settable() || field.role == FieldInfo::Role::StyleOnly;
      const std::string initial = has_default ? repr(field.default_value.reveal(), library_) : "";
      rows += concat(
          "| `", field.name.text, "` | ", roles.at(static_cast<std::size_t>(field.role)), " | ",
          types.size() > 12 ? "one of many" : table_cell(enumerate(types, "or")), " | ",
          has_default && initial.size() < 60 ? concat('`', table_cell(initial), '`') : "", " | ",
          table_cell(field.documentation), " |\n");
    }
    text += concat(
        "\n## `", name, "` (element)\n\n", element.documentation(), '\n', example_of(name),
        rows.empty() ? ""
                     : "\n| Field | Form | Takes | Default | Meaning |\n|---|---|---|---|---|\n",
        rows);
    describe_members(name, &element.scope());
  }

  void describe_members(const std::string& owner, const Scope* scope) {
    std::string rows;
    std::vector<std::string> others;
    std::vector<Binding> nested;
    const std::vector<Binding> members =
        scope != nullptr ? scope->bindings() : std::vector<Binding>();
    for (const Binding& member : members) {
      const std::optional<Func> function =
          member.value.is(Kind::Func) ? std::optional(member.value.as<Func>()) : std::nullopt;
      const Native* native = function ? Workbench::native_of(*function) : nullptr;
      if (function && function->element() != nullptr &&
          std::string_view(function->element()->id().text).starts_with(owner + '.')) {
        nested.push_back(member);
      } else if (native != nullptr) {
        rows += concat("| `", table_cell(native->signature), "` | ",
                       table_cell(native->documentation), " |\n");
      } else if (!member.name.view().starts_with('#')) {
        others.push_back(concat('`', member.name, '`'));
      }
    }
    text += rows.empty() ? "" : "\n| Function | Meaning |\n|---|---|\n" + rows;
    if (!others.empty()) {
      text += concat("\nIt holds ",
                     others.size() > most_described
                         ? concat(others.size(), " more names, as Typst's does")
                         : enumerate(others, "and"),
                     ".\n");
    }
    for (const Binding& member : nested) {
      describe(concat(owner, '.', member.name), member.value);
    }
  }

  const Workbench& bench_;
  const Library& library_;
  /// Snippets that are named for elements.
  std::string examples_ = read_file(library_.data_folder() + "/examples.typ");
};

} // namespace

ExitStatus run_reference(const Options& options) {
  Compiler compiler(load_config(options), Compiler::Use::Once);
  const Outcome outcome = compiler.run([](Workbench& bench) {
    Reference reference(bench);
    for (const std::string& name : bench.global_names()) {
      reference.describe(name,
                         bench.find_global(name, false, syntax::Edition::Current).value().value);
    }
    print_output(concat("# The library\n\n`quoin reference` writes this page from the plugins' "
                        "declarations. In a signature, `name?` is\noptional, `name:` named and "
                        "`..name` variadic.\n\nThe constants are ",
                        enumerate(reference.constants, "and"), ".\n", reference.text));
  });
  return Reporter(options).print(outcome) ? ExitStatus::Success : ExitStatus::FaultyDocument;
}

} // namespace quoin::cli
