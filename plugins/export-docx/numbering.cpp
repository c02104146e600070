#include "numbering.h"

namespace quoin::docx {
namespace {

std::string level_xml(std::size_t level, std::uint64_t start, std::string_view format,
                      std::string_view middle, std::string_view text, std::string_view after) {
  return concat("<w:lvl w:ilvl=\"", level, "\">",
                property("start", std::min<std::uint64_t>(start, 32'767)),
                property("numFmt", format), middle, property("lvlText", text),
                property("lvlJc", "left"), after, "</w:lvl>");
}

/// Those before its first text, which the figure's own is among.
std::vector<std::string> leading_anchors(const Block& figure) {
  std::vector<std::string> anchors;
  bool has_begun = false;
  flowing::for_each_block(figure.children, [&](const Block& block) {
    for (const Run& run : block.runs) {
      has_begun |= run.form != Run::Form::Anchor;
      if (!has_begun) {
        anchors.push_back(run.text);
      }
    }
  });
  return anchors;
}

} // namespace

std::string bookmark_name(std::string anchor) {
  if (const std::size_t dash = anchor.find('-'); dash != std::string::npos) {
    anchor.replace(dash, 1, "_n");
  }
  return anchor;
}

const char* number_format(char32_t counting_symbol) {
  constexpr std::u32string_view symbols = U"1aAiI";
  constexpr std::array formats{"decimal", "lowerLetter", "upperLetter", "lowerRoman", "upperRoman"};
  const std::size_t index = symbols.find(counting_symbol);
  return index != std::u32string_view::npos ? formats.at(index) : nullptr;
}

Numberings::Numberings(const flowing::Tree& tree) {
  for (const flowing::Section& section : tree.sections) {
    flowing::for_each_block(section.blocks, [&](const Block& block) {
      if (block.form == Block::Form::Heading && !block.label.empty() && block.level <= levels) {
        count_heading(block);
      } else if (block.form == Block::Form::Figure && !block.kind.empty()) {
        count_figure(block);
      }
    });
  }
}

void Numberings::count_heading(const Block& heading) {
  auto counts = heading_counts_;
  ++counts.at(heading.level - 1);
  std::fill(counts.begin() + static_cast<std::ptrdiff_t>(heading.level), counts.end(), 0);
  std::string number;
  std::string text;
  for (std::size_t level = 1; level <= heading.level; ++level) {
    number += concat(level > 1 ? "." : "", counts.at(level - 1));
    text += concat(level > 1 ? ".%" : "%", level);
  }
  const std::string label = flowing::plain_text(heading.label);
  text += label.ends_with('.') ? "." : "";
  std::string& known = heading_texts_.at(heading.level - 1);
  const bool skips_level = std::ranges::count(std::span(counts).first(heading.level), 0) > 0;
  if ((label == number || label == number + '.') && (known.empty() || known == text) &&
      !skips_level) {
    known = text;
    heading_counts_ = counts;
    bookmarks_[&heading];
    targets_[heading.anchor] = {number, concat("REF ", bookmark_name(heading.anchor), R"( \r \h)")};
  }
}

void Numberings::count_figure(const Block& figure) {
  const Block* caption = nullptr;
  flowing::for_each_block(figure.children, [&](const Block& block) {
    const bool is_own =
        block.form == Block::Form::Caption && block.kind == figure.kind &&
        flowing::plain_text(block.runs).starts_with(concat(figure.kind, "\u00A0", figure.number));
    caption = is_own ? &block : caption;
  });
  if (caption == nullptr || figure.number != concat(figure_counts_[figure.kind] + 1)) {
    return;
  }
  ++figure_counts_[figure.kind];
  const std::string bookmark = concat("_Ref", bookmarks_.size() + 1);
  bookmarks_[caption] = bookmark;
  for (const std::string& anchor : leading_anchors(figure)) {
    targets_[anchor] = {figure.number, concat("REF ", bookmark, R"( \h)")};
  }
}

std::string Numberings::sequence_of(const std::string& kind) const {
  const auto count = figure_counts_.find(kind);
  std::string name = count != figure_counts_.end() && count->second > 0 ? kind : "";
  std::ranges::replace_if(
      name, [](unsigned char byte) { return byte < 0x80 && std::isalnum(byte) == 0; }, '_');
  return name;
}

const Numberings::Target* Numberings::target_at(const std::string& anchor) const {
  const auto found = targets_.find(anchor);
  return found != targets_.end() ? &found->second : nullptr;
}

std::size_t Numberings::for_item(const Block& list, const Block& item, std::size_t depth,
                                 Abs indent, std::optional<std::size_t> previous) {
  const std::size_t symbol = list.numbering.find_first_of("1aAiI");
  const bool is_counted = symbol != std::string::npos && item.count > 0;
  const std::string label = flowing::plain_text(item.label);
  if (previous && (is_counted ? (&item - 1)->count + 1 == item.count && (&item - 1)->count > 0
                              : flowing::plain_text((&item - 1)->label) == label)) {
    return *previous;
  }
  std::string definition;
  for (std::size_t level = 0; level < levels; ++level) {
    const Abs step = Abs::pt(is_counted || label.size() > 3 ? 20 : 14);
    const Abs start = indent + step * (static_cast<double>(level) - static_cast<double>(depth) + 1);
    const std::string text =
        is_counted ? std::string(list.numbering).replace(symbol, 1, concat('%', level + 1)) : label;
    definition += level_xml(level, level == depth ? item.count : 1,
                            is_counted ? number_format(list.numbering[symbol]) : "bullet", "", text,
                            concat("<w:pPr><w:ind w:left=\"", twips(start), "\" w:hanging=\"",
                                   twips(step), "\"/></w:pPr>"));
  }
  const auto equal = is_counted ? lists_.end() : std::ranges::find(lists_, definition);
  const auto index = static_cast<std::size_t>(equal - lists_.begin());
  if (equal == lists_.end()) {
    lists_.push_back(std::move(definition));
  }
  return index + of_headings + 1;
}

std::string Numberings::xml() const {
  std::string headings;
  for (std::size_t level = 0; level < levels; ++level) {
    const std::string& text = heading_texts_.at(level);
    headings +=
        level_xml(level, 1, text.empty() ? "none" : "decimal",
                  concat(text.empty() ? "" : property("pStyle", concat("Heading", level + 1)),
                         property("suff", "space")),
                  text, "");
  }
  std::string definitions;
  std::string instances;
  for (std::size_t id = of_headings; id <= of_headings + lists_.size(); ++id) {
    definitions += concat(
        "<w:abstractNum w:abstractNumId=\"", id, "\">", property("multiLevelType", "multilevel"),
        id == of_headings ? headings : lists_[id - of_headings - 1], "</w:abstractNum>");
    instances += concat("<w:num w:numId=\"", id, "\">", property("abstractNumId", id), "</w:num>");
  }
  return part_xml("w:numbering", definitions + instances);
}

} // namespace quoin::docx
