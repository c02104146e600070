#include "text.h"

#include <set>

namespace quoin::epub {
namespace {

using Chapter = std::span<const Block>;

bool is_heading(const Block& block) { return block.form == Block::Form::Heading; }

/// Each heading of the highest level starts one. Breaks between chapters are dropped.
std::vector<Chapter> split_chapters(std::span<const Block> blocks) {
  std::size_t top = std::numeric_limits<std::size_t>::max();
  for (const Block& block : blocks) {
    top = is_heading(block) ? std::min(top, block.level) : top;
  }
  std::vector<Chapter> chapters;
  for (auto start = blocks.begin(); start != blocks.end();) {
    const auto end = std::find_if(start + 1, blocks.end(), [&](const Block& block) {
      return is_heading(block) && block.level == top;
    });
    const bool ends_in_break = (end - 1)->form == Block::Form::PageBreak;
    chapters.emplace_back(std::exchange(start, end), ends_in_break ? end - 1 : end);
  }
  // A book needs something to read.
  chapters.resize(std::max<std::size_t>(chapters.size(), 1));
  return chapters;
}

void find_homes(const flowing::Tree& tree, std::span<const Block> blocks, const std::string& file,
                std::map<std::string, std::string>& homes) {
  flowing::for_each_block(blocks, [&](const Block& block) {
    for (const flowing::Runs* runs : {&block.label, &block.runs}) {
      for (const Run& run : *runs) {
        if (run.form == Run::Form::Anchor) {
          homes[run.text] = file;
        } else if (run.form == Run::Form::Note) {
          find_homes(tree, tree.notes[run.note], file, homes);
        }
      }
    }
  });
}

std::string heading_text(const Block& heading) {
  const std::string text = concat(heading.number, heading.number.empty() ? "" : " ", heading.title);
  return text.find_first_not_of(' ') != std::string::npos ? text : "…";
}

struct Entry {
  std::size_t level = 1;
  std::string text;
  std::string address;
};

/// Takes the leading entries that are deeper than `outer_level`, each with those below it.
std::string nested_entries(std::span<const Entry>& entries, std::size_t outer_level) {
  std::string items;
  while (!entries.empty() && entries.front().level > outer_level) {
    const Entry& entry = std::exchange(entries, entries.subspan(1)).front();
    items += concat("<li><a href=\"", entry.address, "\">", escape_xml(entry.text), "</a>");
    items += nested_entries(entries, entry.level) + "</li>\n";
  }
  return items.empty() ? "" : concat("<ol>\n", items, "</ol>");
}

std::string navigation(const flowing::Tree& tree, const std::map<std::string, std::string>& homes,
                       const std::string& first_file) {
  constexpr std::size_t deepest = 6;
  std::vector<Entry> entries;
  // Slides show a heading again and again. Its first place is listed.
  std::set<std::string> listed;
  flowing::for_each_block(tree.sections.front().blocks, [&](const Block& block) {
    if (is_heading(block) && block.is_listed && block.level <= deepest &&
        homes.contains(block.anchor) && listed.insert(block.anchor).second) {
      entries.push_back(
          {block.level, heading_text(block), concat(homes.at(block.anchor), '#', block.anchor)});
    }
  });
  if (entries.empty()) {
    entries.push_back({1, title_of(tree), first_file});
  }
  std::span<const Entry> rest = entries;
  return xhtml_page(
      tree, title_of(tree),
      concat(R"(<nav epub:type="toc" role="doc-toc">)", nested_entries(rest, 0), "</nav>\n"));
}

} // namespace

std::string title_of(const flowing::Tree& tree) {
  std::string title = tree.title;
  for (const Block::Form form : {Block::Form::Title, Block::Form::Heading}) {
    flowing::for_each_block(tree.sections.front().blocks, [&](const Block& block) {
      title = title.empty() && block.form == form ? flowing::plain_text(block.runs) : title;
    });
  }
  return title.find_first_not_of(' ') != std::string::npos ? title : "Untitled";
}

std::string xhtml_page(const flowing::Tree& tree, std::string_view title, std::string_view body) {
  const std::string language = escape_xml(tree.look.language);
  return concat(
      R"(<?xml version="1.0" encoding="UTF-8"?>)", "\n<!DOCTYPE html>\n",
      R"(<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" lang=")",
      language, "\" xml:lang=\"", language, tree.look.is_rtl ? R"(" dir="rtl)" : "",
      "\">\n<head><title>", escape_xml(title),
      R"(</title><link rel="stylesheet" href="style.css"/></head>)", "\n<body>\n", body,
      "</body>\n</html>\n");
}

void add_chapters(Engine& engine, const flowing::Tree& tree, Book& book) {
  const std::vector<Chapter> chapters = split_chapters(tree.sections.front().blocks);
  const auto file_of = [](std::size_t index) { return concat("chapter-", index + 1, ".xhtml"); };
  std::map<std::string, std::string> homes;
  for (std::size_t index = 0; index < chapters.size(); ++index) {
    find_homes(tree, chapters[index], file_of(index), homes);
  }
  TextWriter writer(engine, tree, book, homes);
  for (std::size_t index = 0; index < chapters.size(); ++index) {
    const Chapter chapter = chapters[index];
    const std::string body = writer.write_chapter(chapter);
    const std::string title =
        !chapter.empty() && is_heading(chapter[0]) ? heading_text(chapter[0]) : title_of(tree);
    book.items.push_back({{file_of(index), xhtml_page(tree, title, body)},
                          body.find("<math ") != std::string::npos ? "mathml" : ""});
    book.spine.push_back(file_of(index));
  }
  book.items.push_back({{"navigation.xhtml", navigation(tree, homes, file_of(0))}, "nav"});
}

} // namespace quoin::epub
