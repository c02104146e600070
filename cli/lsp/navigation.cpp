// Definitions, references and renaming, for names, labels and the keys of works.

#include "cli/lsp/labels.h"
#include "kernel/syntax/source_file.h"
#include <filesystem>

namespace quoin::lsp {
namespace {

/// Lists of `Location`s.
struct Occurrences {
  Json definitions = Json::array();
  Json uses = Json::array();

  void add(const Request& request, FileId file, std::string_view text, ByteRange range,
           bool defines) {
    (defines ? definitions : uses).push_back(request.locations(file, text, {&range, 1}).front());
  }
  Json all() const {
    Json list = definitions;
    list.insert(list.end(), uses.begin(), uses.end());
    return list;
  }
};

Occurrences occurrences_of_label(const Request& request, std::string_view name) {
  Occurrences found;
  const std::vector<const syntax::Tree*> files = request.document_files();
  for (const syntax::Tree* file : files) {
    for (const LabelUse& use : find_labels(*file)) {
      if (use.name() == name) {
        found.add(request, file->file, file->text, use.range, use.is_definition());
      }
    }
  }
  for (const Bibliography& bibliography : found.definitions.empty()
                                              ? find_bibliographies(request, files)
                                              : std::vector<Bibliography>()) {
    for (const ByteRange range : bibliography.find_key(name)) {
      found.add(request, bibliography.file, bibliography.text.view(), range,
                found.definitions.empty());
    }
  }
  return found;
}

Occurrences occurrences_of_name(const Request& request, Node name,
                                std::span<const syntax::Tree* const> files) {
  Occurrences found;
  const Node declaration = request.resolver.meaning_of(name).declaration;
  if (!declaration) {
    return found;
  }
  found.add(request, declaration.tree().file, declaration.tree().text, declaration.range(), true);
  for (const syntax::Tree* file : files) {
    std::vector<ByteRange> ranges;
    for (const Node node : all_nodes(*file)) {
      if (is_name(node) && node != declaration && node.text() == name.text() &&
          request.resolver.meaning_of(node).declaration == declaration) {
        ranges.push_back(node.range());
      }
    }
    const Json locations = request.locations(file->file, file->text, ranges);
    found.uses.insert(found.uses.end(), locations.begin(), locations.end());
  }
  return found;
}

Occurrences occurrences(const Request& request, std::span<const syntax::Tree* const> files) {
  const Node node = request.subject().up(0);
  const std::optional<LabelUse> label = LabelUse::of(node);
  return label           ? occurrences_of_label(request, label->name())
         : is_name(node) ? occurrences_of_name(request, node, files)
                         : Occurrences();
}

/// Throws unless the project defines what is there.
ByteRange renamed_range(const Request& request) {
  const Node node = request.subject().up(0);
  if (const std::optional<LabelUse> label = LabelUse::of(node);
      label && !occurrences(request, {}).definitions.empty()) {
    return label->range;
  }
  const Node declaration = is_name(node) ? request.resolver.meaning_of(node).declaration : Node();
  if (!declaration || request.bench.path_of(declaration.tree().file).package) {
    throw Error("only the project's own names, labels and keys of works can be renamed");
  }
  return node.range();
}

void check_new_name(const Request& request, const std::string& name) {
  const bool is_label = !is_name(request.subject().up(0));
  const syntax::SourceFile trial(request.tree.file, (is_label ? '@' : '#') + name);
  const Node whole = Lineage::at(*trial.tree(), 1).up(0);
  if (!whole.is(is_label ? SyntaxKind::RefMarker : SyntaxKind::Ident) ||
      whole.range().end != name.size() + 1) {
    throw Error(concat('`', name, "` cannot be the name of a ", is_label ? "label" : "variable"));
  }
}

/// Throws if the name would not work at one of the uses.
void check_uses(const Request& request, const std::string& name,
                std::span<const syntax::Tree* const> files) {
  const Node old = request.subject().up(0);
  const Node declaration = is_name(old) ? request.resolver.meaning_of(old).declaration : Node();
  for (const syntax::Tree* file : declaration ? files : std::span<const syntax::Tree* const>()) {
    for (const Node node : all_nodes(*file)) {
      if (!is_name(node) || node.text() != old.text() ||
          request.resolver.meaning_of(node).declaration != declaration) {
        continue;
      }
      if (node.is(SyntaxKind::MathIdent) &&
          (name.size() == 1 || name.find_first_of("-_") != std::string::npos)) {
        throw Error(concat('`', old.text(), "` is used in a formula, where `", name,
                           "` would not be one name"));
      }
      if (request.resolver.find(name, Lineage::of(node), node.range().start, false).declaration &&
          name != old.text()) {
        throw Error(
            concat('`', name, "` already means something else where `", old.text(), "` is used"));
      }
    }
  }
}

} // namespace

Json definition(const Request& request) {
  const Lineage lineage = request.subject();
  const Node node = lineage.up(0);
  const Meaning meaning = is_name(node) ? request.resolver.meaning_of(node) : Meaning();
  const std::optional<FileId> file =
      meaning.module != nullptr && (!meaning.declaration || meaning.declaration == node)
          ? meaning.module->file
          : request.resolver.file_named(node);
  if (std::error_code ignored;
      file && std::filesystem::is_regular_file(request.path_on_disk(*file), ignored)) {
    return request.locations(*file, "", std::array{ByteRange()});
  }
  return occurrences(request, {}).definitions;
}

Json references(const Request& request) {
  const Occurrences found = occurrences(request, request.project_files());
  return request.parameters.value("/context/includeDeclaration"_json_pointer, true) ? found.all()
                                                                                    : found.uses;
}

Json highlights(const Request& request) {
  const std::string uri = request.uri_for(request.path_on_disk(request.tree.file));
  Json list = Json::array();
  for (const Json& location : occurrences(request, std::array{&request.tree}).all()) {
    if (location["uri"] == uri) {
      list.push_back({{"range", location["range"]}});
    }
  }
  return list;
}

Json prepare_rename(const Request& request) {
  return request.positions.range_of(renamed_range(request));
}

Json rename(const Request& request) {
  const auto name = request.parameters.at("newName").get<std::string>();
  const std::vector<const syntax::Tree*> files = request.project_files();
  renamed_range(request);
  check_new_name(request, name);
  check_uses(request, name, files);
  Json changes = Json::object();
  for (const Json& location : occurrences(request, files).all()) {
    changes[location["uri"].get<std::string>()].push_back(
        {{"range", location["range"]}, {"newText", name}});
  }
  return {{"changes", std::move(changes)}};
}

} // namespace quoin::lsp
