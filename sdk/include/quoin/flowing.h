#pragma once

#include <quoin/exporter.h>

#include <memory>

/// For exporters of formats without pages: a document as a tree of blocks and runs of text. Show
/// rules have run, and references, citations and numbers are resolved. Later releases may add forms
/// and members, so treat a form that you do not know as its `runs` and `children`.
namespace quoin::flowing {

/// What `target()` gives in such a format. Default show rules can be written for it.
inline constexpr Name target{"text"};

/// How a run of text looks.
struct Look {
  enum class Shift : std::uint8_t { None, Raised, Lowered };

  /// The first of its families that is installed; null if there is none.
  const Font* font = nullptr;
  Abs size;
  Color color;
  std::optional<Color> highlight;
  Shift shift = Shift::None;
  bool is_bold = false;
  bool is_italic = false;
  bool is_underlined = false;
  bool is_struck = false;
  bool is_small_caps = false;
  bool is_code = false;
  bool is_rtl = false;
  /// As in `en` or `de-CH`.
  std::string language;

  bool operator==(const Look&) const = default;
};

/// An element of MathML Core.
struct QUOIN_API Math {
  std::string tag;
  /// The characters of a token such as `mi`.
  std::string text;
  std::vector<std::pair<std::string, std::string>> attributes;
  std::vector<Math> children;

  /// Empty if it is not set.
  std::string_view attribute(std::string_view name) const;
  /// `text` with plain letters for the italic ones, which formulas have as a matter of course.
  std::string upright_text() const;
  /// The element as XML.
  std::string to_xml() const;
};

/// An image, or content that the tree has no form for, laid out as on a page.
struct Picture {
  Frame frame;
  /// Null unless it is just one image.
  Ref<const Image> image;
  /// An image's `alt`, or the words in a drawing.
  std::string description;
};

/// A field of a form.
struct Input {
  enum class Form : std::uint8_t { Text, CheckBox, Radio, Choice, Signature };

  Form form = Form::Text;
  std::string name;
  std::string description;
  /// What a text field or a choice shows at first.
  std::string text;
  /// A choice's values, each with the text that is shown for it.
  std::vector<std::pair<std::string, std::string>> options;
  std::optional<std::int64_t> max_length;
  bool is_checked = false;
  bool is_multiline = false;
  /// For a choice: whether other text may be typed in.
  bool is_editable = false;
  bool is_required = false;
  bool is_read_only = false;

  bool operator==(const Input&) const = default;
};

/// A piece of a line.
struct Run {
  enum class Form : std::uint8_t {
    Text,
    LineBreak,
    /// Spacing that takes what the line leaves free.
    Tab,
    /// A place that links lead to. `text` is its name: letters, digits, `-` and `_`.
    Anchor,
    /// A footnote's mark. `text` is its number, and `note` its index in `Tree::notes`.
    Note,
    /// `math` is set.
    Equation,
    /// `picture` is set.
    Picture,
    /// These three stand only in headers and footers, for what changes from page to page.
    PageNumber,
    PageCount,
    ChapterTitle,
    /// The number of the page that `link` leads to, which only the format's reader can know. Only
    /// an exporter that `has_pages` gets it.
    PageReference,
  };

  Form form = Form::Text;
  std::string text;
  Look look;
  /// Where it leads: a URL, or `#` and the name of an anchor. Empty if it is no link.
  std::string link;
  std::size_t note = 0;
  std::shared_ptr<const Math> math;
  std::shared_ptr<const Picture> picture;
  Span span;
  /// Set if the run spells out a field, as in `[x]`. Neighbours with equal ones spell out the same.
  std::shared_ptr<const Input> input;
};

using Runs = std::vector<Run>;

/// Something that stands apart from what is above and below it.
struct Block {
  enum class Form : std::uint8_t {
    // These have `runs`.
    Paragraph,
    Title,
    /// It has a `level`, a `label` if it is numbered, and an `anchor`.
    Heading,
    /// Its lines are parted by line breaks.
    Code,
    /// Its one formula stands apart. `label` is its number, if it has one.
    Equation,
    /// Its runs start with its figure's name and `number`, as in "Figure 1: ".
    Caption,
    /// A line of a table of contents, with a `level`, and a `label` if it is numbered.
    ContentsEntry,

    // These have `children`.
    /// Of items. If it is numbered, `is_numbered` is set.
    List,
    /// Of items, whose labels are the terms.
    Terms,
    /// Of items, whose labels may be empty.
    Bibliography,
    /// Its `label` is its marker or number as the document writes it.
    Item,
    Quote,
    Figure,
    /// Of cells, by row and then by column. They cover all of its `columns`.
    Table,
    Cell,
    /// Blocks with an `indent`, a `fill` or a border.
    Box,
    /// Blocks in `count` columns.
    Columns,
    /// Of entries. `kind` is empty if it lists headings, or else that of the figures.
    Contents,

    // These have neither.
    Divider,
    /// `kind` is `odd` or `even` if the next page must be so.
    PageBreak,
  };
  /// Which lines a table has. A box has all or none.
  enum class Rules : std::uint8_t { None, Horizontal, All };

  Form form = Form::Paragraph;
  Runs runs;
  std::vector<Block> children;
  Runs label;
  /// The look of its text where nothing is emphasised.
  Look look;
  Span span;

  /// `Start` is the side on which its lines start.
  FixedAlign align = FixedAlign::Start;
  bool is_justified = false;
  /// Spacing that the document adds above it.
  Abs gap;
  /// For a paragraph, that of its lines but the first.
  Abs indent;
  /// Of a paragraph's first line.
  Abs first_indent;
  std::optional<Color> fill;
  Rules rules = Rules::None;

  /// From 1.
  std::size_t level = 0;
  /// For a heading: the anchor among its runs, and its own words, whatever a show rule made of
  /// them.
  std::string anchor;
  std::string title;
  /// For a heading: whether navigation lists it.
  bool is_listed = true;
  /// For a figure and its caption: the word before its number, and the number. Either may be empty.
  std::string kind;
  std::string number;

  /// For a list: whether its items are a line apart, not a paragraph. For any other block: whether
  /// it follows a paragraph so closely.
  bool is_tight = false;
  bool is_numbered = false;
  /// For a numbered list: a pattern with one counting symbol, such as `(a)`, that writes its
  /// labels. Empty if there is none.
  std::string numbering;
  /// An item's number, or the number of columns.
  std::uint64_t count = 0;

  /// For a table: widths that suit the columns.
  std::vector<Abs> columns;
  /// For a table: whether it only arranges its cells, as a `grid` does.
  bool is_layout = false;
  /// For a table: whether it was made out from placed boxes and lines.
  bool is_drawn = false;
  // For a cell.
  std::size_t column = 0;
  std::size_t row = 0;
  std::size_t column_span = 1;
  std::size_t row_span = 1;
  bool is_header = false;
  bool is_footer = false;
};

using Blocks = std::vector<Block>;

/// A stretch of the document with one set-up of its pages. The next starts on a new page.
struct Section {
  Blocks blocks;
  Size size;
  Sides<Abs> margins;
  std::size_t columns = 1;
  Blocks header;
  Blocks footer;
  /// Set if even pages have other ones.
  std::optional<Blocks> even_header;
  std::optional<Blocks> even_footer;
  bool first_page_lacks_header = false;
  bool first_page_lacks_footer = false;
  /// Whether even pages swap the left and right margins.
  bool has_mirrored_margins = false;
  /// Whether all its content stands halfway down the page.
  bool is_centered = false;
  /// `odd` or `even` if its first page must be so.
  std::string parity;
  /// The counting symbol of its page numbers, such as `1` or `i`.
  char32_t page_symbol = U'1';
  /// Set if they start anew.
  std::optional<std::uint64_t> first_page;
};

struct Tree {
  /// Just one, with only its blocks, unless the exporter `has_pages`.
  std::vector<Section> sections;
  /// The footnotes, in the order of their marks. A note can hold marks too.
  std::vector<Blocks> notes;
  /// The look of most of the text, and the space between its lines and its paragraphs.
  Look look;
  Abs leading;
  Abs spacing;

  std::string title;
  std::vector<std::string> authors;
  std::string description;
  std::vector<std::string> keywords;
  /// The document's date or else the compilation's, as in `2026-06-04T12:00:00Z`.
  std::string date;
};

/// A file of an archive, or a picture as a file.
struct File {
  /// For a picture, only its extension.
  std::string name;
  std::string bytes;
};

/// The service behind `Exporter`.
class QUOIN_API Reader {
public:
  static constexpr Name service{"quoin.flowing/1"};

  virtual ~Reader() = default;
  /// One layout pass.
  virtual Document read(Engine& engine, const Content& content, const StyleChain& styles,
                        bool has_pages) = 0;
  /// For what the last pass gave.
  virtual Tree tree_of(Engine& engine, const Document& document) = 0;
  /// As `png` or `jpg`; with `may_be_vector`, a drawing or a vector image is `svg`.
  virtual File encode(Engine& engine, const Picture& picture, bool may_be_vector) = 0;
  /// A ZIP archive of the files in this order. The first is not compressed, as EPUB asks.
  virtual std::string archive(std::span<const File> files) = 0;
};

/// Derive an exporter from this, and override `write_tree`.
class QUOIN_API Exporter : public quoin::Exporter, private PageLayouter {
public:
  /// Whether the format knows page sizes, headers and footers. If not, setting them gives a
  /// warning.
  virtual bool has_pages() const { return false; }
  virtual void write_tree(Engine& engine, const Tree& tree, Output& output) = 0;

  Id target() const final { return flowing::target; }
  PageLayouter* layouter() final { return this; }
  void write(Engine& engine, const Document& document, std::span<const std::size_t> pages,
             Output& output) final;

private:
  Document layout_document(Engine& engine, const Content& content, const StyleChain& styles) final;
};

/// The characters of the text, with a space for each line break and tab.
QUOIN_API std::string plain_text(std::span<const Run> runs);
/// For text and attribute values. What XML cannot hold becomes U+FFFD.
QUOIN_API std::string escape_xml(std::string_view text);
/// A link's address with percent signs for what a URL cannot hold.
QUOIN_API std::string escape_address(std::string_view address);
/// The file that a setting names by its path from the project's root; nothing if it is not set.
QUOIN_API std::optional<Bytes> file_from_setting(Engine& engine, std::string_view setting);
/// Visits the blocks and all inside them, parents first.
QUOIN_API void for_each_block(std::span<const Block> blocks, Callback<void(const Block&)> visit);

} // namespace quoin::flowing
