#pragma once

#include "fonts.h"
#include "numbering.h"
#include "package.h"
#include "styles.h"

namespace quoin::docx {

class Writer {
public:
  Writer(Engine& engine, const flowing::Tree& tree)
      : engine_(engine), tree_(tree), styles_(tree), numberings_(tree) {}

  /// `reference_styles` is empty, or as `styles_in` gives it.
  std::vector<flowing::File> write(std::string reference_styles, bool embeds_fonts) &&;

private:
  /// A file of the package that holds text.
  struct Story {
    Relations relations;
    /// Word has footnotes only in the body.
    bool takes_notes = false;
  };

  /// What the blocks around a block decide.
  struct Surroundings {
    Story* story = nullptr;
    /// That of a plain paragraph.
    std::string style = "Normal";
    Abs width;
    Abs indent;
    /// How many lists are around.
    std::size_t depth = 0;
    /// The borders and shading of a box.
    std::string frame;
    /// Whether paragraphs stay on the page of the next.
    bool sticks = false;
  };

  /// What the next paragraph starts with.
  struct Pending {
    bool page_break = false;
    Abs gap;
    /// A list's `w:numPr`.
    std::string numbering;
    std::string runs;
  };

  // sections.cpp
  std::string write_section(const flowing::Section& section, bool is_last);
  /// `pages` is `default`, `even` or `first`.
  std::string marginal_reference(bool is_header, const char* pages, const Blocks& blocks,
                                 Abs width);
  std::string marginal_references(const flowing::Section& section, Abs width);

  // blocks.cpp
  std::string write_blocks(const Blocks& blocks, const Surroundings& around);
  /// Ends in a paragraph, as a cell, a note and a header must.
  std::string write_closed(const Blocks& blocks, const Surroundings& around);
  std::string write_block(const Block& block, Surroundings around);
  std::string paragraph(const Block& block, const std::string& style, const Surroundings& around,
                        Callback<std::string(const Look&)> content);
  std::string paragraph_properties(const Block& block, const std::string& style,
                                   const Surroundings& around);
  std::string write_heading(const Block& heading, const Surroundings& around);
  std::string write_equation(const Block& equation, const Surroundings& around);
  std::string write_list(const Block& list, const Surroundings& around);
  std::string write_contents(const Block& contents, const Surroundings& around);
  /// One that takes only `room`, for what is pending or for the end of a section.
  std::string blank_paragraph(std::string_view properties = "", Abs room = {});

  // tables.cpp
  std::string write_table(const Block& table, const Surroundings& around);
  std::string write_cell(const Block& table, const Block& cell, bool continues,
                         Surroundings inside);

  // runs.cpp
  std::string write_runs(std::span<const Run> runs, const Look& usual, const Surroundings& around);
  std::string write_run(const Run& run, const Look& usual, const Surroundings& around);
  std::string write_reference(const Run& run, const Look& usual);
  std::string write_caption(const Block& caption, const Look& usual, const Surroundings& around);
  std::string run_properties(const Look& look, Look usual);
  std::string text_run(std::string_view text, const Look& look, const Look& usual);
  std::string field(std::string_view instruction, std::string_view result, const Look& look,
                    const Look& usual);
  std::string bookmark(std::string_view name, std::string_view content);
  std::string write_note(const Run& mark, const Look& usual, const Surroundings& around);
  std::string write_picture(const Run& run, const Surroundings& around);

  // controls.cpp
  std::string write_control(const Run& run, const Look& usual);

  Engine& engine_;
  const flowing::Tree& tree_;
  StyleSheet styles_;
  Numberings numberings_;
  FontTable fonts_;
  Package package_;
  Story body_{.takes_notes = true};
  Story notes_;
  std::string notes_xml_;
  Pending pending_;
  /// The last id of a bookmark, picture, note, control or header.
  std::size_t last_id_ = 0;
  /// The last number that Word gives a note by itself.
  std::size_t last_note_ = 0;
};

/// The start of a field, up to its result, and its end.
std::string field_start(std::string_view instruction, bool is_outdated = false);
inline constexpr std::string_view field_end = R"(<w:r><w:fldChar w:fldCharType="end"/></w:r>)";

} // namespace quoin::docx
