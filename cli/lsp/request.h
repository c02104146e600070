#pragma once

#include "cli/lsp/positions.h"
#include "cli/lsp/resolver.h"

#include <quoin/services/inspection.h>

namespace quoin::lsp {

/// An entry of a list of completions, without its place.
struct Suggestion {
  /// The protocol's `CompletionItemKind`.
  enum class Kind : std::uint8_t {
    Function = 3,
    Field = 5,
    Variable = 6,
    Type = 7,
    Module = 9,
    Value = 12,
    Keyword = 14,
    File = 17,
    Reference = 18,
    Folder = 19,
    Constant = 21
  };

  std::string label;
  Kind kind = Kind::Variable;
  std::string detail;
  std::string documentation;
  /// What is put in after the label.
  std::string suffix;
};

/// What is costly to find out and seldom changes, as plain data.
struct Notebook {
  std::vector<Suggestion> globals;
  std::vector<Suggestion> math_names;
  std::vector<Suggestion> fonts;
  /// For each file, its hash and its works.
  std::map<FileId, std::pair<Hash, std::vector<WorkLister::Work>>> bibliographies;
};

/// All that the answer to a request on one file needs. It lives on the thread of a compiler that
/// typesets nothing, so no request waits for a compilation.
struct Request {
  Workbench& bench;
  Resolver& resolver;
  Notebook& notebook;
  const Json& parameters;
  const syntax::Tree& tree;
  FileId main;
  Units units;
  std::size_t line_width;
  /// The editor's own spelling for a file that it has open.
  Callback<std::string(const std::string& path_on_disk)> uri_for;
  Positions positions{tree.text, units};

  /// Of the parameter `position`. Throws if that lies past the end.
  std::size_t offset() const;
  /// The name, label, reference or string at or just before that; else whatever is there.
  Lineage subject() const;
  /// Empty for a file that is not on disk.
  std::string path_on_disk(FileId file) const;
  /// Where the bytes of any file are, as the protocol's `Location`s.
  Json locations(FileId file, std::string_view text, std::span<const ByteRange> ranges) const;
  /// The files of the document that this one belongs to.
  std::vector<const syntax::Tree*> document_files() const;
  /// Those, and all other sources below the root.
  std::vector<const syntax::Tree*> project_files() const;
};

/// What gives the result of a request.
using Handler = Json (*)(const Request&);

Json complete(const Request& request);
/// Fills the notebook's lists of the library's names.
void list_library(Workbench& bench, Notebook& notebook);

Json hover(const Request& request);
Json signature_help(const Request& request);
/// The file's text with the hovered expression handed to `quoin.inspect`; empty if it has no values
/// to show.
std::string probing_text(const Request& request);

Json definition(const Request& request);
Json references(const Request& request);
Json highlights(const Request& request);
Json prepare_rename(const Request& request);
Json rename(const Request& request);

Json outline(const Request& request);
Json workspace_symbols(const Request& request);
Json folding_ranges(const Request& request);
Json document_links(const Request& request);
Json formatting(const Request& request);

Json semantic_tokens(const Request& request);
Json semantic_legend();
Json document_colors(const Request& request);
Json color_presentations(const Request& request);

} // namespace quoin::lsp
