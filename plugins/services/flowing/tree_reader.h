#pragma once

// Realizes content for a format without pages, and turns what remains into blocks and runs.

#include "rules.h"

#include <quoin/draft/reflow.h>
#include <quoin/elements/shared_fields.h>

namespace quoin::plugins {

using flowing::Block;
using flowing::Blocks;
using flowing::Run;
using flowing::Runs;

/// What one pass gives. Its anchors and inward links are named by the hashes of locations.
struct DraftTree {
  flowing::Tree tree;
  /// The labels of the anchors' elements.
  std::map<std::string, std::string> labels;
};

/// Gives the anchors their names, and drops those that nothing leads to.
flowing::Tree finish_tree(Engine& engine, DraftTree draft, const StyleChain& info);

/// Blocks in the making.
struct BlockFlow {
  Blocks blocks;
  /// Whether the last block is a paragraph that takes more runs.
  bool is_open = false;
  /// Those of the `par` that is being read.
  std::optional<StyleChain> paragraph;
  Abs gap;

  void add(Block block);
  void add_all(Blocks more);
  void close();
};

/// A block with the look and alignment of these styles.
Block block_in(Block::Form form, const StyleChain& styles, Span span);
/// The runs of all text in the blocks, with `joint` between those of different blocks.
Runs all_runs(const Blocks& blocks, const Run& joint);

/// A field's value, or `none` if the element has no such field.
Value field_of(const Content& element, const char* name, const StyleChain& styles);
/// One table for a grid whose cells stand below each other, and hold a drawn table each.
std::optional<Block> joined_table(const Block& grid);

class TreeReader {
public:
  TreeReader(Engine& engine, bool has_pages) : engine_(engine), has_pages_(has_pages) {}

  Document read_document(const Content& content, const StyleChain& base) &&;

private:
  /// The element that is being read.
  struct Subject {
    const Content& element;
    const StyleChain& styles;
    Locator locator;
  };

  // Text: runs.cpp.
  void read_child(const Realized& child, LocatorSequence& locators, BlockFlow& flow);
  void read_into(BlockFlow& flow, const Content& content, Locator locator, const StyleChain& styles,
                 Setting setting = Setting::Container);
  Blocks read_blocks(const Content& content, Locator locator, const StyleChain& styles);
  Runs read_runs(const Content& content, Locator locator, const StyleChain& styles);
  void take_tag(const Tag& tag);
  void add_run(BlockFlow& flow, Run run, const StyleChain& styles);
  void read_text(const Realized& child, BlockFlow& flow);
  void read_gap(const Realized& child, BlockFlow& flow);
  Run read_note(const Subject& note);
  Run read_formula(const Subject& equation);
  flowing::Math to_math(const MathNode& node, LocatorSequence& locators);

  // Elements with a role: roles.cpp.
  void read_kept(const Subject& kept, BlockFlow& flow);
  void read_as_line(Block block, Blocks shown, BlockFlow& flow);
  void read_heading(const Subject& heading, Blocks shown, BlockFlow& flow);
  Block read_figure(const Subject& figure, Blocks shown);
  Block read_equation(const Subject& equation);
  Block read_list(const Subject& list);
  Content item_label(const Subject& list, Block& block);
  Block read_contents(const Subject& part);

  // Containers and tables: containers.cpp.
  void read_element(const Subject& subject, BlockFlow& flow);
  void read_container(const Subject& container, BlockFlow& flow);
  void read_stack(const Subject& stack, BlockFlow& flow);
  Block read_table(const Subject& table);
  Blocks read_in_room(Abs room, const Content& content, Locator locator, const StyleChain& styles);

  // pictures.cpp.
  void read_picture(const Subject& subject, BlockFlow& flow);

  // Tables that are drawn: drawn_tables.cpp.
  std::optional<Block> read_drawn_table(const Subject& container, const Content& body);

  // Pages: sections.cpp.
  bool starts_section(const Realized& child, const Blocks& before) const;
  void begin_section(const StyleChain& styles);
  void end_section(BlockFlow& flow);
  /// The header and footer of a further page with this number.
  std::pair<Blocks, Blocks> read_marginals(std::uint64_t page);
  Blocks read_marginal(const char* field, VAlign edge, const StyleChain& styles);
  Blocks read_foreground();
  void set_page_counter(std::uint64_t number);
  void turn_page();

  Engine& engine_;
  bool has_pages_;
  DraftTree draft_;
  /// The tags and links that queries and bundles look for.
  std::vector<Page> pages_{1};
  LocatorSequence marginal_locators_{{1}};
  /// Those outside the document, those of the section's margins, and those that footnotes get.
  std::optional<StyleChain> base_styles_;
  std::optional<StyleChain> section_styles_;
  std::optional<StyleChain> wide_styles_;
  Hash section_key_ = 0;
  std::optional<std::uint64_t> page_restart_;
  /// What the break at the end of the last section asked for.
  std::string next_parity_;
  /// The title of the last heading of the first level.
  std::string chapter_;
  /// Elements that have begun since the last run.
  std::vector<Location> anchors_;
  CharacterChooser::Progress progress_;
  /// The width of the text, and the height of a page's.
  Size room_{Abs::pt(450), Abs::pt(700)};
  std::int64_t list_depth_ = 0;
  Numbers item_numbers_;
  /// How many characters of paragraphs each style chain has.
  HashMap<std::size_t> weights_;
  std::size_t greatest_weight_ = 0;
  std::optional<StyleChain> usual_styles_;
};

} // namespace quoin::plugins
