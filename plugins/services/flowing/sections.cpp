// The top level of a document, and the set-up of its pages.
//
// A header is content like any other, so it is read after each section, for an odd and an even
// page. The page counter is set to an unlikely number meanwhile, and where that shows, the page's
// number belongs. A header can tell chapters apart, so under one each chapter is a section.

#include "tree_reader.h"

#include <quoin/draft/introspection.h>
#include <quoin/helpers/main_language.h>

namespace quoin::plugins {
namespace {

constexpr std::uint64_t probe_page = 3887;

Value page_field(const StyleChain& styles, const char* name) {
  return styles.get_stored(page::element, Id(name)).reveal();
}

/// Equal for styles that set pages up alike.
Hash page_key(const StyleChain& styles) {
  static constexpr Id computation("flowing.page");
  return styles.derive<Hash>(computation, [&] {
    Hash key = 0;
    for (const char* name : {"width", "height", "flipped", "margin", "columns", "header", "footer",
                             "numbering", "number-align"}) {
      key = mix(key, page_field(styles, name).hash());
    }
    return key;
  });
}

Size page_size(const StyleChain& styles) {
  const auto side = [&](const char* name, double usual) {
    const Value length = page_field(styles, name);
    return length.is(Kind::Length) ? styles.resolve(length.as_length()) : Abs::mm(usual);
  };
  const Size size{side("width", 210), side("height", 297)};
  return cast<bool>(page_field(styles, "flipped")) ? Size{size.y, size.x} : size;
}

Sides<Abs> page_margins(const StyleChain& styles, Size size) {
  const Value given = page_field(styles, "margin");
  const auto side = [&](const char* name, const char* other, Abs whole) {
    const Dict sides = given.is(Kind::Dict) ? given.as<Dict>() : Dict::of({{name, given}});
    const Value* own = sides.find(name) != nullptr ? sides.find(name) : sides.find(other);
    if (own == nullptr || !Cast<Rel>::accepts(*own)) {
      return size.x.min(size.y) * (2.5 / 21);
    }
    return whole * cast<Rel>(*own).ratio.raw() + styles.resolve(cast<Rel>(*own).fixed);
  };
  return {side("left", "inside", size.x), side("top", "top", size.y),
          side("right", "outside", size.x), side("bottom", "bottom", size.y)};
}

/// Makes a run of `form` of each `word` in the text. Gives whether there was one.
bool replace_word(Runs& runs, std::string_view word, Run::Form form, std::size_t start = 0) {
  bool was_found = false;
  for (std::size_t index = start; index < runs.size() && !word.empty(); ++index) {
    const Run run = runs[index];
    const std::size_t place = run.form == Run::Form::Text ? run.text.find(word) : std::string::npos;
    if (place != std::string::npos) {
      runs[index].text.resize(place);
      runs.insert(runs.begin() + static_cast<std::ptrdiff_t>(++index),
                  {{form, std::string(word), run.look},
                   {Run::Form::Text, run.text.substr(place + word.size()), run.look}});
      was_found = true;
    }
  }
  return was_found;
}

/// What stands for changing text in a header.
struct Probes {
  const Numerals& numerals;
  std::uint64_t page;
  std::uint64_t last_page;
  std::string chapter;

  void replace(Blocks& blocks, flowing::Section& section) const {
    for (Block& block : blocks) {
      for (const char32_t symbol : {U'1', U'i', U'I', U'a', U'A'}) {
        if (replace_word(block.runs, numerals.write(symbol, page), Run::Form::PageNumber)) {
          section.page_symbol = symbol;
          const auto number = std::ranges::find(block.runs, Run::Form::PageNumber, &Run::form);
          number->text = numerals.write(symbol, 1);
          replace_word(block.runs, numerals.write(symbol, last_page), Run::Form::PageCount,
                       static_cast<std::size_t>(number - block.runs.begin()));
        }
      }
      replace_word(block.runs, chapter, Run::Form::ChapterTitle);
      replace(block.children, section);
    }
  }
};

bool restarts_pages(const Tag& tag) {
  return tag.is_start() && tag.element->is(counter_update::element) &&
         Counter::of(page::element).update_in(*tag.element).has_value();
}

/// Equal for headers that say the same in the same places.
std::string outline_of(const Blocks& blocks) {
  std::string outline;
  flowing::for_each_block(blocks, [&](const Block& block) {
    outline += concat(static_cast<int>(block.align), flowing::plain_text(block.runs), '\n');
  });
  return outline;
}

bool is_break(const Block& block) { return block.form == Block::Form::PageBreak; }

bool ends_in_break(const Blocks& blocks) { return !blocks.empty() && is_break(blocks.back()); }

/// Whether it is a heading of the first level that starts a page, after `before`.
bool opens_chapter(const Content& child, const Blocks& before) {
  if (!child.is(kept_block) || !child.has(restyled::body)) {
    return false;
  }
  const Content subject = child.get(restyled::subject);
  const auto is_no_break = [](const Content& part) { return !part.is(pagebreak::element); };
  return subject.is(heading::element) && subject.get(heading::level).value_or(1) == 1 &&
         (ends_in_break(before) || !child.get(restyled::body).traverse(is_no_break));
}

/// The title of the last chapter, if a header must look it up: not if it is the only one, and shows
/// more than its title.
std::string changing_title(const Blocks& blocks, const std::string& title) {
  const auto is_chapter = [](const Block& block) {
    return block.form == Block::Form::Heading && block.level == 1;
  };
  const bool is_fixed =
      std::ranges::count_if(blocks, is_chapter) == 1 &&
      flowing::plain_text(std::ranges::find_if(blocks, is_chapter)->runs) != title;
  return is_fixed ? "" : title;
}

/// A break at either end, or after another, would leave a page empty.
void drop_idle_breaks(Blocks& blocks) {
  const auto repeated = std::ranges::unique(
      blocks, [](const Block& one, const Block& next) { return is_break(one) && is_break(next); });
  blocks.erase(repeated.begin(), repeated.end());
  if (ends_in_break(blocks)) {
    blocks.pop_back();
  }
  if (!blocks.empty() && is_break(blocks.front())) {
    blocks.erase(blocks.begin());
  }
}

} // namespace

void TreeReader::turn_page() { pages_.emplace_back(); }

void TreeReader::set_page_counter(std::uint64_t number) {
  const std::optional<std::uint64_t> restart = page_restart_;
  read_blocks(Counter::of(page::element).update({}, {Numbers{number}}),
              marginal_locators_.next(Span()), *wide_styles_);
  page_restart_ = restart;
}

/// Without one of its own, a page has its number at the edge that `number-align` names.
Blocks TreeReader::read_marginal(const char* field, VAlign edge, const StyleChain& styles) {
  const Value own = page_field(styles, field);
  const std::optional<Numbering> numbering = styles.get(page::numbering);
  const Alignment place = page_field(styles, "number-align").as_alignment();
  Content content = own.is(Kind::Content) ? own.as<Content>() : Content();
  if (own.is(Kind::Auto) && numbering && (place.has_y() ? place.y : VAlign::Bottom) == edge) {
    const bool has_both =
        numbering->pattern() == nullptr || numbering->pattern()->pieces.size() > 1;
    content = Counter::of(page::element)
                  .display({}, *numbering, has_both)
                  .styled(align::alignment, {place.x});
  }
  // What stands in the margins is no place for links to lead to.
  std::vector<Location> waiting = std::exchange(anchors_, {});
  const std::optional<std::uint64_t> restart = page_restart_;
  Blocks blocks =
      read_in_room(draft_.tree.sections.back().size.x - draft_.tree.sections.back().margins.left -
                       draft_.tree.sections.back().margins.right,
                   content, marginal_locators_.next(Span()), styles);
  anchors_ = std::move(waiting);
  page_restart_ = restart;
  return blocks;
}

void TreeReader::begin_section(const StyleChain& styles) {
  flowing::Section& section = draft_.tree.sections.emplace_back();
  if (!has_pages_) {
    section_styles_ = styles;
    return;
  }
  // As on pages, only the rules that stand outside all containers reach the margins.
  section_styles_ = document_wide_styles({.children = {{Content(), styles}}}, *base_styles_);
  section.size = page_size(styles);
  section.margins = page_margins(styles, section.size);
  const Value margin = page_field(styles, "margin");
  section.has_mirrored_margins =
      margin.is(Kind::Dict) &&
      (margin.as<Dict>().find("inside") != nullptr || margin.as<Dict>().find("outside") != nullptr);
  section.parity = std::exchange(next_parity_, {});
  section.columns = cast<Positive>(page_field(styles, "columns"));
  section.first_page = std::exchange(page_restart_, std::nullopt);
  room_ = {(section.size.x - section.margins.left - section.margins.right) /
               static_cast<double>(section.columns),
           section.size.y - section.margins.top - section.margins.bottom};
  room_ = max(room_, {Abs::pt(10), Abs::pt(10)});
  section_key_ = page_key(styles);
  if (const Value drawn = page_field(styles, "background"); drawn.is(Kind::Content)) {
    engine_.warn(drawn.as<Content>().span(), "this format has no background for pages");
  }
  if (const Value drawn = page_field(styles, "foreground"); drawn.is(Kind::Content)) {
    engine_.warn(drawn.as<Content>().span(), "this format has no foreground for pages",
                 {"its text follows that of the section"});
  }
  section.first_page_lacks_header = read_marginal("header", VAlign::Top, *section_styles_).empty();
  section.first_page_lacks_footer =
      read_marginal("footer", VAlign::Bottom, *section_styles_).empty();
}

bool TreeReader::starts_section(const Realized& child, const Blocks& before) const {
  if (page_key(child.styles) != section_key_ || (page_restart_ && ends_in_break(before))) {
    return true;
  }
  const auto has_own = [&](const char* field) {
    return page_field(child.styles, field).is(Kind::Content);
  };
  return !std::ranges::all_of(before, is_break) &&
         ((ends_in_break(before) && !before.back().kind.empty()) ||
          (opens_chapter(child.content, before) && (has_own("header") || has_own("footer"))));
}

std::pair<Blocks, Blocks> TreeReader::read_marginals(std::uint64_t page) {
  do {
    turn_page();
    pages_.back().numbering = section_styles_->get(page::numbering);
  } while (pages_.size() % 2 != page % 2);
  set_page_counter(page);
  Blocks header = read_marginal("header", VAlign::Top, *section_styles_);
  Blocks footer = read_marginal("footer", VAlign::Bottom, *section_styles_);
  set_page_counter(1);
  flowing::Section& section = draft_.tree.sections.back();
  const Numbers last = Counter::of(page::element).final(engine_);
  const Probes probes{engine_.library().service<Numerals>(), page, last.empty() ? 1 : last.front(),
                      changing_title(section.blocks, chapter_)};
  probes.replace(header, section);
  probes.replace(footer, section);
  return {std::move(header), std::move(footer)};
}

/// Notes in the margin are often set in the foreground. Its text follows that of the section.
Blocks TreeReader::read_foreground() {
  Blocks blocks = read_marginal("foreground", VAlign::Horizon, *section_styles_);
  std::erase_if(blocks, [](const Block& block) {
    return std::ranges::none_of(all_runs({block}, {}), [](const Run& run) {
      return run.form == Run::Form::Text && !run.text.empty();
    });
  });
  return blocks;
}

void TreeReader::end_section(BlockFlow& flow) {
  flowing::Section& section = draft_.tree.sections.back();
  flow.close();
  section.blocks = std::exchange(flow, {}).blocks;
  for (const Block& block : section.blocks) {
    if (!is_break(block)) {
      break;
    }
    section.parity = block.kind.empty() ? section.parity : block.kind;
  }
  next_parity_ = ends_in_break(section.blocks) ? section.blocks.back().kind : "";
  drop_idle_breaks(section.blocks);
  pages_.back().numbering = section_styles_->get(page::numbering);
  if (!has_pages_) {
    return;
  }
  std::ranges::move(read_foreground(), std::back_inserter(section.blocks));
  std::tie(section.header, section.footer) = read_marginals(probe_page);
  auto [header, footer] = read_marginals(probe_page + 1);
  section.first_page_lacks_header &= !section.header.empty() || !header.empty();
  section.first_page_lacks_footer &= !section.footer.empty() || !footer.empty();
  if (outline_of(header) != outline_of(section.header)) {
    section.even_header = std::move(header);
  }
  if (outline_of(footer) != outline_of(section.footer)) {
    section.even_footer = std::move(footer);
  }
}

Document TreeReader::read_document(const Content& content, const StyleChain& base) && {
  base_styles_ = has_pages_ ? base.with(keeps_page_settings, true) : base;
  LocatorSequence locators({});
  const Realization root = realize(engine_, Setting::Document, content, locators, *base_styles_);
  marginal_locators_ = LocatorSequence(locators.next(Span()));
  wide_styles_ = document_wide_styles(root, *base_styles_);
  BlockFlow flow;
  // A heading that opens a section starts in that one, or the previous header would name it.
  std::vector<Tag> held;
  const auto release = [&] {
    for (const Tag& tag : std::exchange(held, {})) {
      take_tag(tag);
    }
  };
  for (const Realized& child : root.children) {
    if (child.content.is(tag::element)) {
      const Tag tag = child.content.get(tag::value);
      const bool starts_heading = tag.is_start() && tag.element->is(heading::element);
      if (restarts_pages(tag) || (held.empty() && !starts_heading)) {
        take_tag(tag);
      } else {
        held.push_back(tag);
      }
      continue;
    }
    if (!child.content.is(pagebreak::element)) {
      if (section_styles_ && has_pages_ && starts_section(child, flow.blocks)) {
        end_section(flow);
        turn_page();
        section_styles_.reset();
      }
      if (!section_styles_) {
        begin_section(child.styles);
        draft_.tree.sections.back().is_centered = true;
      }
      draft_.tree.sections.back().is_centered &=
          child.content.is(known::flush) || child.styles.get(align::alignment).y == VAlign::Horizon;
      page_restart_.reset();
      release();
    }
    read_child(child, locators, flow);
  }
  release();
  if (!section_styles_) {
    begin_section(*wide_styles_);
  }
  end_section(flow);
  const StyleChain usual = usual_styles_.value_or(*wide_styles_);
  flowing::Tree& tree = draft_.tree;
  tree.look = look_of(usual);
  tree.leading = usual.resolve(usual.get(par::leading));
  tree.spacing = usual.resolve(usual.get(par::spacing));
  return {std::move(pages_), base.with(root.document_styles).with(main_language(root, base)),
          make_ref<Shared<DraftTree>>(std::move(draft_))};
}

} // namespace quoin::plugins
