#include "scanner.h"
#include "theme.h"

#include <quoin/support/encoding.h>
#include <quoin/support/highlight.h>

#include <fstream>
#include <sstream>

namespace quoin::plugins {
namespace {

std::optional<SyntaxMode> typst_mode(std::string_view language) {
  if (language == "typ" || language == "typst") {
    return SyntaxMode::Markup;
  }
  return language == "typc"   ? std::optional(SyntaxMode::Code)
         : language == "typm" ? std::optional(SyntaxMode::Math)
                              : std::nullopt;
}

Loaded as_text_file(Loaded file) {
  file.data =
      decode_text(file.data, file.file, file.file == FileId::None ? "the data" : "the file");
  return file;
}

class GrammarHighlighter final : public Highlighter {
public:
  explicit GrammarHighlighter(const Library& library)
      : folder_(library.data_folder() + "/grammars/") {}

  void check_syntax(const Loaded& file) override { users_grammar(file); }
  void check_theme(const Loaded& file) override { users_theme(file); }

  std::vector<Piece> highlight(Engine& engine, const Request& request) override {
    const Theme& theme = request.theme != nullptr ? users_theme(*request.theme) : default_theme_;
    std::vector<Piece> pieces;
    const auto add = [&](std::size_t end, std::span<const std::string_view> scopes) {
      const Look look = theme.look(scopes);
      if (pieces.empty() || pieces.back().look != look) {
        pieces.push_back({pieces.empty() ? 0 : pieces.back().end, end, look});
      }
      pieces.back().end = end;
    };
    const auto find = [&](std::string_view key) { return find_grammar(key, request.syntaxes); };
    if (const std::optional<SyntaxMode> mode = typst_mode(request.language)) {
      highlight_typst(request.text, *mode,
                      [&](const SourcePiece& piece) { add(piece.end, piece.scopes); });
    } else if (const Grammar* grammar = find(request.language)) {
      scan_scopes(engine, *grammar, request.text, find, add);
    }
    return pieces;
  }

private:
  const Grammar& users_grammar(const Loaded& file) {
    std::unique_ptr<Grammar>& grammar = grammars_[file.data.hash()];
    if (!grammar) {
      grammar = read_sublime_syntax(as_text_file(file));
    }
    return *grammar;
  }

  const Theme& users_theme(const Loaded& file) {
    std::unique_ptr<Theme>& theme = themes_[file.data.hash()];
    if (!theme) {
      theme = std::make_unique<Theme>(as_text_file(file));
    }
    return *theme;
  }

  const Grammar* find_grammar(std::string_view key, std::span<const Loaded> syntaxes) {
    const std::string lower = ascii_lowercase(key);
    for (const Loaded& file : syntaxes) {
      if (const Grammar& grammar = users_grammar(file);
          !key.empty() && std::ranges::find(grammar.keys, lower) != grammar.keys.end()) {
        return &grammar;
      }
    }
    if (index_.size() == 0) {
      std::ifstream file(folder_ + "index.txt");
      for (std::string known, name; file >> known >> name;) {
        index_[hash_of(ascii_lowercase(known))] = name;
      }
    }
    const std::string* name = index_.find(hash_of(lower));
    return name != nullptr ? &installed_grammar(*name) : nullptr;
  }

  const Grammar& installed_grammar(const std::string& name) {
    std::unique_ptr<Grammar>& grammar = grammars_[hash_all(service, name)];
    if (!grammar) {
      std::ostringstream json;
      json << std::ifstream(concat(folder_, name, ".json")).rdbuf();
      grammar = read_textmate_grammar(json.view());
    }
    return *grammar;
  }

  std::string folder_;
  /// The names of the installed grammars, by all that they are known as.
  HashMap<std::string> index_;
  HashMap<std::unique_ptr<Grammar>> grammars_;
  HashMap<std::unique_ptr<Theme>> themes_;
  Theme default_theme_;
};

void declare_highlight(Registry& registry) {
  registry.service<Highlighter, GrammarHighlighter>("highlight");
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_highlight);
