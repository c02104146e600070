// Headings, figures, lists and their like. What a document's show rule made of one is read as any
// content is, and then gathered into a block of that role unless it already holds one.

#include "tree_reader.h"

#include <quoin/library/model.h>

namespace quoin::plugins {
namespace {

using Form = Block::Form;

bool holds(const Blocks& blocks, Form form) {
  return std::ranges::any_of(blocks, [&](const Block& block) {
    return block.form == form || holds(block.children, form);
  });
}

Form role_of(const Content& element) {
  switch (element.element().number()) {
  case title::element.number(): return Form::Title;
  case heading::element.number(): return Form::Heading;
  case figure::element.number(): return Form::Figure;
  case figure_caption::element.number(): return Form::Caption;
  case quote::element.number(): return Form::Quote;
  case raw::element.number(): return Form::Code;
  case terms::element.number(): return Form::Terms;
  case part::element.number(): return Form::Bibliography;
  default: return Form::List;
  }
}

/// Boxes that only indent give way to what they hold.
Blocks unboxed(Blocks blocks) {
  BlockFlow flow;
  for (Block& block : blocks) {
    const bool is_plain =
        block.form == Form::Box && !block.fill && block.rules == Block::Rules::None;
    is_plain ? flow.add_all(unboxed(std::move(block.children))) : flow.add(std::move(block));
  }
  return std::move(flow.blocks);
}

/// Each block is an item, and so is each row of a grid, whose first cell is the label.
Blocks as_items(Blocks blocks) {
  Blocks items;
  for (Block& block : unboxed(std::move(blocks))) {
    if (block.form != Form::Table || !block.is_layout || block.columns.size() != 2) {
      items.push_back({.form = Form::Item, .look = block.look, .span = block.span});
      items.back().children.push_back(std::move(block));
      continue;
    }
    for (Block& cell : block.children) {
      if (cell.column == 0 || items.empty()) {
        items.push_back({.form = Form::Item, .look = cell.look, .span = cell.span});
      }
      if (cell.column == 0 && cell.column_span == 1) {
        items.back().label = all_runs(cell.children, {.text = " ", .look = cell.look});
      } else {
        std::ranges::move(cell.children, std::back_inserter(items.back().children));
      }
    }
  }
  return items;
}

/// Moves the first runs to the label if they spell it, and a gap follows.
void take_label(Block& block, std::string_view label) {
  std::string spelt;
  auto end = block.runs.begin();
  for (; end != block.runs.end() && spelt.size() < label.size(); ++end) {
    spelt += flowing::plain_text({&*end, 1});
  }
  const std::string gap = end != block.runs.end() ? flowing::plain_text({&*end, 1}) : "";
  if (label.empty() || spelt != label || (gap != " " && gap != "\u2003")) {
    return;
  }
  const auto text = std::stable_partition(
      block.runs.begin(), end, [](const Run& run) { return run.form == Run::Form::Anchor; });
  block.label.assign(text, end);
  block.runs.erase(text, end + 1);
}

void name_captions(Blocks& blocks, const Block& figure) {
  for (Block& block : blocks) {
    if (block.form == Form::Caption) {
      block.kind = figure.kind;
      block.number = figure.number;
    } else if (block.form != Form::Figure) {
      name_captions(block.children, figure);
    }
  }
}

} // namespace

void TreeReader::read_kept(const Subject& kept, BlockFlow& flow) {
  const Content element = kept.element.get(restyled::subject);
  const Subject subject{element, kept.styles, kept.locator};
  flow.close();
  progress_ = {};
  if (!kept.element.has(restyled::body)) {
    Block block = element.is(equation::element) ? read_equation(subject)
                  : element.is(part::element)   ? read_contents(subject)
                                                : read_list(subject);
    if (!block.runs.empty() || !block.children.empty()) {
      flow.add(std::move(block));
    }
    return;
  }
  Blocks shown = read_blocks(kept.element.get(restyled::body), kept.locator, kept.styles);
  const Form form = role_of(element);
  Block block = block_in(form, kept.styles, element.span());
  if (shown.empty() || holds(shown, form) || (form == Form::Terms && holds(shown, Form::List))) {
    flow.add_all(std::move(shown));
  } else if (form == Form::Heading) {
    read_heading(subject, std::move(shown), flow);
  } else if (form == Form::Title || form == Form::Code || form == Form::Caption) {
    read_as_line(std::move(block), std::move(shown), flow);
  } else if (form == Form::Figure) {
    // A figure across the columns stands in a block of one column.
    Blocks& place = shown.size() == 1 && shown[0].form == Form::Columns && shown[0].count == 1
                        ? shown[0].children
                        : shown;
    place = {read_figure(subject, std::move(place))};
    flow.add_all(std::move(shown));
  } else {
    block.children = form == Form::Quote ? unboxed(std::move(shown)) : as_items(std::move(shown));
    block.form = form == Form::Terms ? Form::List : form;
    block.is_numbered = element.is(enumeration::element);
    flow.add(std::move(block));
  }
}

/// Gives `block` all the text that was shown. Breaks and lines stay before and after it.
void TreeReader::read_as_line(Block block, Blocks shown, BlockFlow& flow) {
  const auto has_runs = [](const Block& one) { return !one.runs.empty() || !one.children.empty(); };
  const auto first = std::ranges::find_if(shown, has_runs);
  if (first == shown.end()) {
    flow.add_all(std::move(shown));
    return;
  }
  const bool has_lines = std::ranges::count(shown, Form::Paragraph, &Block::form) > 1;
  block.runs = all_runs(shown, has_lines ? Run{Run::Form::LineBreak} : Run{.text = " "});
  const auto longest = std::ranges::max_element(block.runs, {}, [](const Run& run) {
    return run.form == Run::Form::Text ? run.text.size() : 0;
  });
  if (block.form != Form::Code && block.form != Form::Caption && longest != block.runs.end() &&
      longest->form == Run::Form::Text) {
    block.look = longest->look;
  }
  for (Run& run : block.runs) {
    run.look = run.look.language.empty() ? block.look : run.look;
  }
  block.align = first->align;
  block.gap = first->gap;
  take_label(block, block.form == Form::Heading ? block.number : "");
  for (auto one = shown.begin(); one != shown.end(); ++one) {
    if (one == first) {
      flow.add(block);
    } else if (!has_runs(*one)) {
      flow.add(std::move(*one));
    }
  }
}

void TreeReader::read_heading(const Subject& heading, Blocks shown, BlockFlow& flow) {
  const Content& element = heading.element;
  Block block = block_in(Form::Heading, heading.styles, element.span());
  block.level = element.get(heading::level).value_or(1);
  block.anchor = concat(element.location().value().hash());
  block.title = element.get(heading::body).plain_text(engine_.library());
  block.number = element.given(heading::number_text).value_or(Str()).string();
  block.is_listed = element.get(heading::bookmarked, heading.styles)
                        .value_or(element.get(heading::outlined, heading.styles));
  chapter_ = block.level == 1 ? block.title : chapter_;
  read_as_line(std::move(block), std::move(shown), flow);
}

Block TreeReader::read_figure(const Subject& figure, Blocks shown) {
  const Library& library = engine_.library();
  const auto& referable = *library.element(figure::element).capability<Referable>();
  Block block = block_in(Form::Figure, figure.styles, figure.element.span());
  if (const std::optional<Numbering> numbering = referable.numbering(figure.element)) {
    block.kind = referable.supplement(figure.element).plain_text(library);
    block.number = referable.counter(figure.element)
                       .display_at(engine_, *figure.element.location(), figure.styles, *numbering)
                       .plain_text(library);
  }
  name_captions(shown, block);
  block.children = std::move(shown);
  return block;
}

Block TreeReader::read_equation(const Subject& equation) {
  LocatorSequence locators(equation.locator);
  BlockFlow line;
  std::vector<Location> waiting = std::exchange(anchors_, {});
  Run formula = read_formula({equation.element, equation.styles, locators.next(Span())});
  anchors_.insert(anchors_.begin(), waiting.begin(), waiting.end());
  add_run(line, std::move(formula), equation.styles);
  Block block = block_in(Form::Equation, equation.styles, equation.element.span());
  block.runs = all_runs(line.blocks, {});
  if (const auto numbering = equation.element.get(known::equation_numbering, equation.styles)) {
    block.label = read_runs(
        Counter::of(equation::element)
            .display_at(engine_, *equation.element.location(), equation.styles, *numbering),
        locators.next(Span()), equation.styles);
  }
  return block;
}

/// The marker or number of the next item. It notes the list's pattern in `block`.
Content TreeReader::item_label(const Subject& list, Block& block) {
  const auto field = [&](const char* name) {
    return list.element.get_stored(Id(name), list.styles).reveal();
  };
  const Context context(std::nullopt, list.styles);
  if (!block.is_numbered) {
    const Value marker = field("marker");
    const Array cycle = marker.is(Kind::Array) ? marker.as<Array>() : Array::of({marker});
    return Content::display(marker.is(Kind::Func)
                                ? marker.as<Func>().call(engine_, context, {list_depth_})
                                : cycle[static_cast<std::size_t>(list_depth_) % cycle.size()],
                            engine_.library());
  }
  const Numbering numbering = list.element.get(enumeration::numbering, list.styles);
  const std::span<const std::uint64_t> numbers = item_numbers_;
  const bool is_full = cast<bool>(field("full"));
  const Numbering::Pattern* pattern = numbering.pattern();
  if (pattern == nullptr || (is_full && numbers.size() > 1)) {
    return Content::display(numbering.apply(engine_, context, is_full ? numbers : numbers.last(1)),
                            engine_.library());
  }
  const std::size_t level = numbers.size() - 1;
  block.numbering =
      concat(pattern->pieces.front().prefix,
             to_utf8(pattern->pieces[std::min(level, pattern->pieces.size() - 1)].counting_symbol),
             pattern->suffix);
  return Content::text(numbering.apply_level(engine_, level, numbers.back()));
}

Block TreeReader::read_list(const Subject& list) {
  const auto& [element, styles, locator] = list;
  const bool is_terms = element.is(terms::element);
  const Array items = element.get(list::children);
  Block block = block_in(is_terms ? Form::Terms : Form::List, styles, element.span());
  block.is_tight = element.get(list::tight, styles);
  block.is_numbered = element.is(enumeration::element);
  const bool is_reversed = block.is_numbered && element.get(enumeration::reversed, styles);
  if (block.is_numbered) {
    item_numbers_.push_back(
        element.get(enumeration::start, styles)
            .value_or(is_reversed ? static_cast<std::int64_t>(items.size()) : 1));
  }
  LocatorSequence locators(locator);
  for (const Value& child : items) {
    const auto source = child.as<Content>();
    Block item = block_in(Form::Item, styles, source.span());
    if (block.is_numbered) {
      const Smart<Natural> own = source.get(enum_item::number, styles);
      item.count = item_numbers_.back() = own ? own->number : item_numbers_.back();
    }
    std::vector<Location> waiting = std::exchange(anchors_, {});
    item.label = read_runs(is_terms ? source.get(terms_item::term) : item_label(list, block),
                           locators.next(source.span()), styles);
    anchors_.insert(anchors_.begin(), waiting.begin(), waiting.end());
    const int deeper = element.is(list::element) ? 1 : 0;
    list_depth_ += deeper;
    item.children = read_blocks(source.get(is_terms ? terms_item::description : list_item::body),
                                locators.next(source.span()), styles);
    list_depth_ -= deeper;
    if (block.is_numbered) {
      item_numbers_.back() =
          is_reversed ? std::max<std::uint64_t>(item.count, 1) - 1 : item.count + 1;
    }
    block.children.push_back(std::move(item));
  }
  if (block.is_numbered) {
    item_numbers_.pop_back();
  }
  return block;
}

/// Show rules on the entries are passed over, since they set page numbers that do not hold here.
Block TreeReader::read_contents(const Subject& part) {
  const Library& library = engine_.library();
  Block block = block_in(Form::Contents, part.styles, part.element.span());
  LocatorSequence locators(part.locator);
  part.element.get(part::body).for_each_leaf([&](const Content& entry) {
    if (!entry.is(outline_entry::element)) {
      return;
    }
    const Content listed = entry.get(outline_entry::listed);
    const auto read = [&](const char* method) {
      const auto function =
          cast<Func>(library.element(outline_entry::element).scope().find(method)->value);
      const Value shown = function.call(engine_, Context(std::nullopt, part.styles), {entry});
      Runs runs = read_runs(direct_link::of(*listed.location(), Content::display(shown, library)),
                            locators.next(entry.span()), part.styles);
      std::erase_if(runs, [](const Run& run) { return run.form == Run::Form::Note; });
      return runs;
    };
    Block line = block_in(Form::ContentsEntry, part.styles, entry.span());
    line.level = entry.get(outline_entry::level);
    line.label = read("prefix");
    line.runs = read("body");
    block.children.push_back(std::move(line));
    if (!listed.is(heading::element)) {
      block.kind = library.element(listed.element())
                       .capability<Referable>()
                       ->supplement(listed)
                       .plain_text(library);
    }
  });
  return block;
}

} // namespace quoin::plugins
