#pragma once

#include <quoin/color.h>
#include <quoin/engine.h>

namespace quoin {

/// The service that colours the text of `raw` elements.
class QUOIN_API Highlighter {
public:
  static constexpr Name service{"quoin.highlighter/draft.1"};

  struct Look {
    /// Nothing for the theme's plain text, which keeps the colour of its surroundings.
    std::optional<Color> color;
    bool bold = false;
    bool italic = false;
    bool underline = false;
    bool operator==(const Look&) const = default;
  };
  /// Bytes of the text that look alike.
  struct Piece {
    std::size_t start = 0;
    std::size_t end = 0;
    Look look;
  };
  struct Request {
    /// Its lines end in a line feed, the last aside.
    std::string_view text;
    /// A language's name or file extension, in lower case.
    std::string_view language;
    /// Users' `.sublime-syntax` files, which win over the built-in grammars.
    std::span<const Loaded> syntaxes;
    /// A `.tmTheme` file; null for the default theme.
    const Loaded* theme = nullptr;
  };

  virtual ~Highlighter() = default;
  // These two throw if the file is faulty.
  virtual void check_syntax(const Loaded& file) = 0;
  virtual void check_theme(const Loaded& file) = 0;
  /// Pieces that cover the text, in order; none if the language is not known.
  virtual std::vector<Piece> highlight(Engine& engine, const Request& request) = 0;
};

} // namespace quoin
