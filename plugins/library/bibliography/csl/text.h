#pragma once

#include <cstdint>
#include <optional>
#include <quoin/support/ascii.h>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Formatted text, as works hold it and as styles write it.
namespace quoin::csl {

enum class Weight : std::uint8_t { Normal, Bold, Light };
enum class Shift : std::uint8_t { Baseline, Superscript, Subscript };
enum class Display : std::uint8_t { Inline, Block, LeftMargin, RightInline, Indent };
enum class LetterCase : std::uint8_t {
  Unchanged,
  Lower,
  Upper,
  CapitalizeFirst,
  CapitalizeAll,
  Sentence,
  Title,
};

struct Format {
  bool italic = false;
  bool small_caps = false;
  bool underlined = false;
  Weight weight = Weight::Normal;
  Shift shift = Shift::Baseline;

  /// The format of a work's own markup where a style sets it in `outer`. Italics alternate.
  Format inside(const Format& outer) const;
  bool operator==(const Format&) const = default;
};

struct Run {
  enum class Kind : std::uint8_t {
    Text,
    /// Text whose letter case no style changes.
    Kept,
    /// The source of an equation.
    Math,
    /// Stands for the supplement of the run's cite.
    Supplement,
    Prefix,
    /// A suffix or a delimiter, whose punctuation gives way to that before it.
    Joint,
    ClosingQuote,
    /// These two enclose runs that are set as the first one's `display`.
    Open,
    Close,
  };

  Kind kind = Kind::Text;
  std::string text;
  Format format;
  Display display = Display::Inline;
  /// Where it leads on the web, if anywhere.
  std::string address;
  /// In a citation: the cite that it belongs to.
  std::optional<std::uint32_t> cite;

  bool is_marker() const { return kind == Kind::Open || kind == Kind::Close; }
};

using Text = std::vector<Run>;

/// No runs for empty text.
Text plain_run(std::string text, Run::Kind kind = Run::Kind::Text);
std::string plain_text(std::span<const Run> runs);

/// The trimmed pieces between the separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

bool starts_in_lowercase(std::string_view text);

void change_case(std::span<Run> runs, LetterCase letter_case);

/// Settles the punctuation and spaces where runs meet. With `moves_into_quotes`, a full stop or
/// comma after a closing quotation mark goes before it.
Text settle_punctuation(Text runs, bool moves_into_quotes);

} // namespace quoin::csl
