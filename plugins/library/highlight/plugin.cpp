#include "early_scans.h"
#include "theme.h"

#include <quoin/support/encoding.h>
#include <quoin/support/errands.h>
#include <quoin/support/highlight.h>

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

class GrammarHighlighter final : public Highlighter, public CodeAnticipator {
public:
  explicit GrammarHighlighter(const Library& library)
      : installed_(library.data_folder() + "/grammars/") {}

  void check_syntax(const Loaded& file) override { users_grammar(file); }
  void check_theme(const Loaded& file) override { users_theme(file); }

  void anticipate(Engine& engine, std::string_view language, std::string_view text) override {
    // Tabs reach `highlight` as spaces, and their width is not known yet.
    if (const std::string name = ascii_lowercase(language);
        !typst_mode(name) && text.find('\t') == std::string_view::npos) {
      early_scans_.start(engine, name, text);
    }
  }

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
    if (const std::optional<SyntaxMode> mode = typst_mode(request.language)) {
      highlight_typst(request.text, *mode,
                      [&](const SourcePiece& piece) { add(piece.end, piece.scopes); });
    } else if (!request.syntaxes.empty() ||
               !early_scans_.finish(request.language, request.text, add)) {
      scan(engine, request, add);
    }
    return pieces;
  }

private:
  void scan(Engine& engine, const Request& request, ScopeVisitor visit) {
    const auto lock = installed_.lock();
    const auto find = [&](std::string_view key) { return find_grammar(key, request.syntaxes); };
    if (const Grammar* grammar = find(request.language)) {
      scan_scopes(*grammar, request.text, find, visit, [&] { engine.check_budget(); });
    }
  }

  const Grammar& users_grammar(const Loaded& file) {
    std::unique_ptr<Grammar>& grammar = users_grammars_[file.data.hash()];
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
    return installed_.find(lower);
  }

  InstalledGrammars installed_;
  EarlyScans early_scans_{installed_};
  HashMap<std::unique_ptr<Grammar>> users_grammars_;
  HashMap<std::unique_ptr<Theme>> themes_;
  Theme default_theme_;
};

void declare_highlight(Registry& registry) {
  registry.service<Highlighter, GrammarHighlighter>("highlight");
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_highlight);
