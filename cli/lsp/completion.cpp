// What is being typed rarely parses. So the word before the cursor is found in the text, and the
// tree only says what surrounds it.

#include "cli/lsp/descriptions.h"
#include "cli/lsp/labels.h"

#include <quoin/font.h>
#include <quoin/helpers/folder.h>
#include <quoin/support/ascii.h>
#include <quoin/symbol.h>

#include <filesystem>
#include <set>

namespace quoin::lsp {
namespace {

namespace fs = std::filesystem;
using ItemKind = Suggestion::Kind;

/// With more than this, the editor is told to ask again as the word grows.
constexpr std::size_t most_suggestions = 400;

Suggestion suggestion_for(const Workbench& bench, std::string_view name, const Meaning& meaning) {
  Description description = Description::of(bench, meaning, name);
  const ItemKind kind =
      meaning.value && meaning.value->is(Kind::Type) ? ItemKind::Type
      : description.is_callable                      ? ItemKind::Function
      : meaning.module != nullptr || (meaning.value && meaning.value->is(Kind::Module))
          ? ItemKind::Module
      : meaning.value ? ItemKind::Constant
                      : ItemKind::Variable;
  return {std::string(name), kind, std::move(description.heading),
          std::move(description.documentation)};
}

/// Whether the letters of `typed` come in `label` in their order.
bool matches_typed(std::string_view label, std::string_view typed) {
  for (const char letter : label) {
    typed.remove_prefix(
        !typed.empty() && ascii_lowercase(letter) == ascii_lowercase(typed.front()) ? 1 : 0);
  }
  return typed.empty();
}

std::vector<fs::directory_entry> entries_of(const fs::path& folder) {
  std::error_code failure;
  std::vector<fs::directory_entry> entries;
  for (fs::directory_iterator entry(folder, failure); !failure && entry != fs::end(entry);
       entry.increment(failure)) {
    if (!entry->path().filename().native().starts_with('.')) {
      entries.push_back(*entry);
    }
  }
  return entries;
}

class Completion {
public:
  explicit Completion(const Request& request)
      : request_(request), bench_(request.bench), text_(request.tree.text),
        cursor_(request.offset()), start_(cursor_),
        lineage_(Lineage::at(request.tree, cursor_ - std::min<std::size_t>(cursor_, 1))) {}

  Json list() && {
    gather();
    std::ranges::stable_partition(
        found_, [&](const Suggestion& one) { return one.label.starts_with(typed()); });
    const Json range = request_.positions.range_of({start_, cursor_});
    Json items = Json::array();
    for (const Suggestion& one : found_ | std::views::take(most_suggestions)) {
      items.push_back({{"label", one.label},
                       {"kind", one.kind},
                       {"detail", one.detail},
                       {"sortText", concat(1000 + items.size())},
                       {"documentation", one.documentation},
                       {"textEdit", {{"range", range}, {"newText", one.label + one.suffix}}}});
    }
    return {{"isIncomplete", found_.size() > most_suggestions}, {"items", std::move(items)}};
  }

private:
  std::string_view typed() const { return text_.substr(start_, cursor_ - start_); }
  char before_start() const { return start_ > 0 ? text_[start_ - 1] : '\n'; }

  void start_word(std::string_view more_letters) {
    const auto is_part = [&](unsigned char byte) {
      return byte >= 0x80 || std::isalnum(byte) != 0 ||
             more_letters.find(static_cast<char>(byte)) != std::string_view::npos;
    };
    for (start_ = cursor_; start_ > 0 && is_part(before_start());) {
      --start_;
    }
  }

  void offer(const Suggestion& one) {
    if (matches_typed(one.label, typed()) && labels_.insert(one.label + one.suffix).second) {
      found_.push_back(one);
    }
  }

  /// Of two names that are the same, the one that is visited later counts.
  void offer_visited(Callback<void(Resolver::Visitor)> walk) {
    std::vector<Suggestion> visited;
    walk([&](std::string_view name, Callback<Meaning()> meaning) {
      if (matches_typed(name, typed()) && !name.starts_with('#')) {
        visited.push_back(suggestion_for(bench_, name, meaning()));
      }
    });
    std::ranges::for_each(visited | std::views::reverse,
                          [&](const Suggestion& one) { offer(one); });
  }

  /// The innermost node that says whether this is markup, mathematics or code.
  Node surrounding() const {
    using enum SyntaxKind;
    for (const Node node : lineage_.nodes | std::views::reverse) {
      const bool is_closed = !node.is_erroneous() && node.range().end <= cursor_;
      const bool is_list = node.is(Args) || node.is(Array) || node.is(Dict) ||
                           node.is(Parenthesized) || node.is(CodeBlock) || node.is(Params);
      if (node.is(Markup) || node.is(Math) || node.is(Code) || syntax::is_statement(node.kind()) ||
          ((is_list || node.is(Equation) || node.is(ContentBlock)) && !is_closed)) {
        return node;
      }
    }
    return lineage_.nodes.front();
  }

  bool is_in_math(Node around) const {
    const Node call = around.is(SyntaxKind::Args) ? Lineage::of(around).up(1) : Node();
    const Node callee = call ? Lineage::at(request_.tree, call.range().start).up(0) : Node();
    return around.is(SyntaxKind::Math) || around.is(SyntaxKind::Equation) ||
           callee.is(SyntaxKind::MathIdent);
  }

  void gather() {
    const Node leaf = lineage_.up(0);
    if (leaf.is(SyntaxKind::LineComment) || leaf.is(SyntaxKind::BlockComment) ||
        lineage_.innermost(SyntaxKind::Raw)) {
      return;
    }
    if ((leaf.is(SyntaxKind::Str) && cursor_ < leaf.range().end) ||
        (leaf.is(SyntaxKind::Error) && leaf.text().starts_with('"'))) {
      gather_in_string(leaf);
      return;
    }
    const Node around = surrounding();
    const bool in_markup = around.is(SyntaxKind::Markup) || around.is(SyntaxKind::ContentBlock);
    const bool in_math = is_in_math(around);
    start_word("_-:.");
    if (before_start() == (in_markup ? '@' : '<') && !in_math) {
      gather_labels();
      return;
    }
    start_word(in_math ? "" : "_-");
    if (before_start() == '.' && gather_members()) {
      return;
    }
    const bool is_embedded = before_start() == '#';
    if (around.is(SyntaxKind::ModuleImport) && around.first(SyntaxKind::Colon)) {
      gather_imports(around);
    } else if (is_embedded || !in_markup) {
      if (around.is(SyntaxKind::Args) && !is_embedded) {
        gather_arguments(around);
      }
      gather_names(in_math && !is_embedded);
    } else if (const Node import = statement_before(); import.is(SyntaxKind::ModuleImport)) {
      gather_imports(import);
    } else if (import && import.is_erroneous()) {
      gather_names(false);
    }
  }

  /// The unfinished statement that only spaces part from the word.
  Node statement_before() const {
    const Lineage before =
        Lineage::at(request_.tree, text_.substr(0, start_).find_last_not_of(" \t"));
    const auto found = std::find_if(before.nodes.rbegin(), before.nodes.rend(),
                                    [](Node node) { return syntax::is_statement(node.kind()); });
    return found != before.nodes.rend() ? *found : Node();
  }

  void gather_names(bool in_math) {
    offer_visited(
        [&](Resolver::Visitor visit) { request_.resolver.visit_visible(lineage_, start_, visit); });
    list_library(bench_, request_.notebook);
    std::ranges::for_each(in_math ? request_.notebook.math_names : request_.notebook.globals,
                          [&](const Suggestion& one) { offer(one); });
  }

  void gather_imports(Node import) {
    const std::optional<FileId> file = request_.resolver.file_named(import.first(SyntaxKind::Str));
    const Meaning module =
        file ? Meaning{.module = request_.resolver.parse(*file)}
             : request_.resolver.meaning_of(child_after(import, SyntaxKind::Import));
    offer_visited([&](Resolver::Visitor visit) { request_.resolver.visit_members(module, visit); });
  }

  /// False if no expression ends at the dot.
  bool gather_members() {
    const Lineage before = Lineage::at(request_.tree, start_ - std::min<std::size_t>(start_, 2));
    const auto owner = std::ranges::find_if(before.nodes, [&](Node node) {
      const bool is_operand = is_name(node) ||
                              (node.kind() >= SyntaxKind::Str && node.kind() <= SyntaxKind::Dict) ||
                              node.is(SyntaxKind::FieldAccess) || node.is(SyntaxKind::FuncCall);
      return is_operand && node.range().end == start_ - 1;
    });
    if (owner == before.nodes.end()) {
      return false;
    }
    const Meaning meaning = request_.resolver.meaning_of(*owner);
    if (meaning.value && Cast<Symbol>::accepts(*meaning.value)) {
      gather_modifiers(cast<Symbol>(*meaning.value));
      return true;
    }
    offer_visited(
        [&](Resolver::Visitor visit) { request_.resolver.visit_members(meaning, visit); });
    if (!meaning.value && meaning.module == nullptr && found_.empty()) {
      gather_likely_members(before);
    }
    return true;
  }

  /// For a value of unknown type: the fields of the element that a show rule around it shows, and
  /// the methods of the usual types.
  void gather_likely_members(const Lineage& owner) {
    const Node rule = owner.innermost(SyntaxKind::ShowRule);
    const Node selector = rule ? child_after(rule, SyntaxKind::Show) : Node();
    const Meaning shown = selector.is(SyntaxKind::FuncCall)
                              ? request_.resolver.callee_of(selector)
                              : request_.resolver.meaning_of(selector);
    for (const ParameterInfo& field : Description::of(bench_, shown, "").parameters) {
      offer({field.name, ItemKind::Field, "", field.documentation});
    }
    for (const char* type : {"content", "array", "dictionary", "str"}) {
      const Meaning methods = request_.resolver.find(type, {}, 0, false);
      offer_visited(
          [&](Resolver::Visitor visit) { request_.resolver.visit_members(methods, visit); });
    }
  }

  void gather_modifiers(const Symbol& symbol) {
    for (const Symbol::Variant& variant : symbol.variants()) {
      for (const auto part : std::views::split(variant.modifiers.view(), '.')) {
        const std::string modifier(part.begin(), part.end());
        if (const std::optional<Symbol> modified = symbol.modified(modifier);
            modified && modified->chosen().deprecation == nullptr) {
          offer({modifier, ItemKind::Constant, modified->text().string()});
        }
      }
    }
  }

  /// The name before the colon that only spaces, brackets and quotes part from `offset`; else
  /// empty.
  std::string_view argument_name_before(std::size_t offset) const {
    const std::string_view before = trimmed(text_.substr(0, offset), " \t\r\n(\"");
    const Node name = before.ends_with(':')
                          ? Lineage::at(request_.tree, before.end() - text_.begin() - 2).up(0)
                          : Node();
    const Node named = lineage_.innermost(SyntaxKind::Named);
    return is_name(name)                                   ? name.text()
           : named && lineage_.up(1).is(SyntaxKind::Array) ? head_of(named).text()
                                                           : "";
  }

  Description describe_callee(Node arguments) const {
    return arguments ? Description::of(
                           bench_, request_.resolver.callee_of(Lineage::of(arguments).up(1)), "")
                     : Description();
  }

  void gather_arguments(Node arguments) {
    const Description callee = describe_callee(arguments);
    const std::string_view name = argument_name_before(start_);
    if (name == "font") {
      gather_fonts("\"");
    }
    const ParameterInfo* parameter = callee.find(name);
    for (const std::string& accepted : parameter != nullptr ? parameter->accepted : Expected()) {
      const std::string value(trimmed(accepted, "`"));
      if (value.starts_with('"') || value == "none" || value == "auto") {
        offer({value, ItemKind::Value});
      } else if (value == "boolean") {
        offer({"true", ItemKind::Value});
        offer({"false", ItemKind::Value});
      }
    }
    for (const ParameterInfo& open :
         name.empty() ? callee.parameters : std::vector<ParameterInfo>()) {
      bool is_given = false;
      for (const Node argument : arguments.children()) {
        is_given |= argument.is(SyntaxKind::Named) && head_of(argument).text() == open.name;
      }
      if (open.is_named && !is_given) {
        offer(
            {open.name, ItemKind::Field, enumerate(open.accepted, "or"), open.documentation, ": "});
      }
    }
  }

  void gather_in_string(Node string) {
    start_ = string.range().start + 1;
    const std::string_view name = argument_name_before(start_);
    const Description callee = describe_callee(lineage_.innermost(SyntaxKind::Args));
    if (name == "font") {
      gather_fonts("");
    } else if (const ParameterInfo* parameter = callee.find(name);
               parameter != nullptr &&
               std::ranges::any_of(parameter->accepted,
                                   [](const std::string& one) { return one.starts_with('"'); })) {
      for (const std::string& accepted :
           parameter->accepted |
               std::views::filter([](const std::string& one) { return one.starts_with('"'); })) {
        offer({std::string(trimmed(accepted, "\"")), ItemKind::Value});
      }
    } else if (typed().starts_with('@')) {
      gather_packages();
    } else {
      gather_paths();
    }
  }

  void gather_fonts(const char* quote) {
    std::vector<Suggestion>& fonts = request_.notebook.fonts;
    if (fonts.empty()) {
      std::set<std::string> families;
      std::ranges::transform(bench_.library().service<FontBook>().list(),
                             std::inserter(families, families.end()), &FontInfo::family);
      std::ranges::transform(families, std::back_inserter(fonts), [](const std::string& family) {
        return Suggestion{family, ItemKind::Value};
      });
    }
    for (const Suggestion& font : fonts) {
      offer({concat(quote, font.label, quote), font.kind});
    }
  }

  void gather_packages() {
    for (const std::string& folder : {installed_packages_folder(bench_.library()),
                                      downloaded_packages_folder(bench_.library())}) {
      for (const fs::path& space : entries_of(folder)) {
        for (const fs::path& package : entries_of(space)) {
          for (const fs::path& version : entries_of(package)) {
            offer({concat('@', space.filename().native(), '/', package.filename().native(), ':',
                          version.filename().native()),
                   ItemKind::Module});
          }
        }
      }
    }
  }

  void gather_paths() {
    const std::string folder(typed().substr(0, typed().rfind('/') + 1));
    start_ += folder.size();
    const fs::path base = folder.starts_with('/')
                              ? fs::path(cast<Str>(bench_.library().setting("root")).string())
                              : fs::path(request_.path_on_disk(request_.tree.file)).parent_path();
    for (const fs::directory_entry& entry : entries_of(concat(base.native(), '/', folder))) {
      std::error_code ignored;
      const bool is_folder = entry.is_directory(ignored);
      offer({entry.path().filename(), is_folder ? ItemKind::Folder : ItemKind::File, "", "",
             is_folder ? "/" : ""});
    }
  }

  void gather_labels() {
    const std::vector<const syntax::Tree*> files = request_.document_files();
    for (const syntax::Tree* file : files) {
      for (const LabelUse& use : find_labels(*file)) {
        if (use.node.is(SyntaxKind::Label) &&
            (file != &request_.tree || use.range.start != start_)) {
          offer({std::string(use.name()), ItemKind::Reference, use.context()});
        }
      }
    }
    for (const Bibliography& bibliography : find_bibliographies(request_, files)) {
      for (const auto& [key, title] : bibliography.works) {
        offer({key, ItemKind::Reference, title});
      }
    }
  }

  const Request& request_;
  Workbench& bench_;
  std::string_view text_;
  std::size_t cursor_;
  /// Of what a suggestion replaces.
  std::size_t start_;
  Lineage lineage_;
  std::vector<Suggestion> found_;
  std::set<std::string> labels_;
};

} // namespace

void list_library(Workbench& bench, Notebook& notebook) {
  if (!notebook.globals.empty()) {
    return;
  }
  for (const char* keyword : {"let",  "set", "show", "import", "include", "context",  "if",
                              "else", "for", "in",   "while",  "break",   "continue", "return",
                              "not",  "and", "or",   "none",   "auto",    "true",     "false"}) {
    notebook.globals.push_back({keyword, ItemKind::Keyword});
  }
  for (const std::string& name : bench.global_names()) {
    const std::optional<Binding> global = bench.find_global(name, false, syntax::Edition::Current);
    if (global && global->deprecation == nullptr) {
      notebook.globals.push_back(suggestion_for(bench, name, {.value = global->value}));
    }
    for (const auto& [member, value] : global && (name == "math" || name == "sym")
                                           ? bench.definitions_of(global->value)
                                           : Dict()) {
      notebook.math_names.push_back(suggestion_for(bench, member, {.value = value}));
    }
  }
}

Json complete(const Request& request) { return Completion(request).list(); }

} // namespace quoin::lsp
