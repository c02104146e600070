#pragma once

#include "book.h"

#include <algorithm>

namespace quoin::epub {

/// Writes blocks as XHTML, one chapter after the other.
class TextWriter {
public:
  /// `homes` names the file of each anchor.
  TextWriter(Engine& engine, const flowing::Tree& tree, Book& book,
             std::map<std::string, std::string> homes)
      : engine_(engine), tree_(tree), book_(book), homes_(std::move(homes)) {}

  /// With its notes at the end.
  std::string write_chapter(std::span<const Block> blocks);

private:
  std::string write_blocks(std::span<const Block> blocks);
  std::string write_block(const Block& block);
  std::string write_list(const Block& list);
  std::string write_table(const Block& table);
  std::string write_figure(const Block& figure);
  /// A lone paragraph needs no element of its own there.
  std::string write_inside(const Block& holder);
  std::string start_tag(std::string_view tag, const Block& block, std::string style = "",
                        std::string_view attributes = "") const;
  std::string write_runs(std::span<const Run> runs, const Look& usual);
  std::string write_run(const Run& run, const Look& usual);
  std::string write_text(const Run& run, const Look& usual);
  std::string write_picture(const Run& run);
  std::string address_of(const Run& run);

  Engine& engine_;
  const flowing::Tree& tree_;
  Book& book_;
  std::map<std::string, std::string> homes_;
  std::map<Hash, std::string> pictures_;
  /// The marks of the chapter's notes.
  std::vector<Run> marks_;
  bool has_fields_ = false;
};

} // namespace quoin::epub
