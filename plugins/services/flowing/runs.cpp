#include "tree_reader.h"

#include <quoin/draft/introspection.h>
#include <quoin/elements/widget.h>

namespace quoin::plugins {
namespace {

bool is_hidden(const StyleChain& styles) {
  return styles.has(hide::element, hide::hidden.name) && styles.get(hide::hidden);
}

std::shared_ptr<const flowing::Input> input_of(const StyleChain& styles) {
  if (!styles.has(widget::spelt.element, widget::spelt.name)) {
    return nullptr;
  }
  const Widget widget = styles.get(widget::spelt);
  flowing::Input input{.form = static_cast<flowing::Input::Form>(widget.kind),
                       .name = widget.name.string(),
                       .description = widget.description.value_or(Str()).string(),
                       .text = widget.shown_text().string(),
                       .max_length = widget.max_length,
                       .is_checked = widget.is_checked,
                       .is_multiline = widget.is_multiline,
                       .is_editable = widget.is_editable,
                       .is_required = widget.is_required,
                       .is_read_only = widget.is_read_only};
  for (const auto& [value, text] : widget.options) {
    input.options.emplace_back(value.string(), text.string());
  }
  return std::make_shared<const flowing::Input>(std::move(input));
}

Abs first_line_indent(const StyleChain& styles, bool follows_paragraph) {
  const Value value = styles.get_stored(par::element, par::first_line_indent.name).reveal();
  if (!value.is(Kind::Dict)) {
    return {};
  }
  const auto indent = value.as<Dict>();
  const bool applies = follows_paragraph || cast_key<bool>(indent, "all").value_or(false);
  return applies ? styles.resolve(cast_key<Length>(indent, "amount").value_or(Length())) : Abs();
}

bool is_space(const Run& run) { return run.form == Run::Form::Text && run.text == " "; }

void collect_runs(const Blocks& blocks, const Run& joint, Runs& runs) {
  for (const Block& block : blocks) {
    for (const Runs* part : {&block.label, &block.runs}) {
      if (!runs.empty() && !part->empty()) {
        runs.push_back(joint);
      }
      runs.insert(runs.end(), part->begin(), part->end());
    }
    collect_runs(block.children, joint, runs);
  }
}

} // namespace

void BlockFlow::close() {
  if (std::exchange(is_open, false) && is_space(blocks.back().runs.back())) {
    blocks.back().runs.pop_back();
  }
}

void BlockFlow::add(Block block) {
  close();
  block.gap += std::exchange(gap, {});
  blocks.push_back(std::move(block));
}

void BlockFlow::add_all(Blocks more) {
  for (Block& block : more) {
    add(std::move(block));
  }
}

Block block_in(Block::Form form, const StyleChain& styles, Span span) {
  const FixedAlign side = styles.resolve(styles.get(align::alignment)).x;
  return {.form = form,
          .look = look_of(styles),
          .span = span,
          .align = styles.text_dir() == Dir::Rtl ? opposite(side) : side,
          .is_justified = styles.get(par::justify)};
}

Runs all_runs(const Blocks& blocks, const Run& joint) {
  Runs runs;
  collect_runs(blocks, joint, runs);
  return runs;
}

void TreeReader::read_into(BlockFlow& flow, const Content& content, Locator locator,
                           const StyleChain& styles, Setting setting) {
  const Engine::LayoutLevel level(engine_, content.span());
  LocatorSequence locators(locator);
  for (const Realized& child : realize(engine_, setting, content, locators, styles).children) {
    read_child(child, locators, flow);
  }
}

Blocks TreeReader::read_blocks(const Content& content, Locator locator, const StyleChain& styles) {
  BlockFlow flow;
  read_into(flow, content, locator, styles);
  flow.close();
  return std::move(flow.blocks);
}

Runs TreeReader::read_runs(const Content& content, Locator locator, const StyleChain& styles) {
  return all_runs(read_blocks(content, locator, styles), {.text = " ", .look = look_of(styles)});
}

void TreeReader::take_tag(const Tag& tag) {
  pages_.back().frame.push({}, tag);
  if (!tag.is_start() || !tag.introspectable) {
    return;
  }
  if (tag.element->is(counter_update::element)) {
    const std::optional<CounterUpdate> update = Counter::of(page::element).update_in(*tag.element);
    const Numbers* numbers = update ? std::get_if<Numbers>(&update->change) : nullptr;
    page_restart_ = numbers != nullptr && !numbers->empty() ? numbers->front() : page_restart_;
    return;
  }
  anchors_.push_back(tag.location);
  if (const std::optional<Label> label = tag.element->label()) {
    draft_.labels[concat(tag.location.hash())] = label->name().string();
  }
}

void TreeReader::add_run(BlockFlow& flow, Run run, const StyleChain& styles) {
  if (is_hidden(styles) || (!flow.is_open && is_space(run) && !look_of(styles).is_code)) {
    return;
  }
  if (!flow.is_open) {
    const StyleChain& own = flow.paragraph.value_or(styles);
    Block paragraph = block_in(Block::Form::Paragraph, own, run.span);
    if (flow.paragraph) {
      paragraph.indent = own.resolve(own.get(par::hanging_indent));
      paragraph.first_indent = first_line_indent(
          own, !flow.blocks.empty() && flow.blocks.back().form == Block::Form::Paragraph);
    }
    flow.add(std::move(paragraph));
    flow.is_open = true;
  }
  Runs& runs = flow.blocks.back().runs;
  for (const Location anchor : std::exchange(anchors_, {})) {
    runs.push_back({Run::Form::Anchor, concat(anchor.hash())});
  }
  Frame& marks = pages_.back().frame;
  const std::optional<Destination> destination = FrameModifiers::in(styles).link;
  if (const Location* target = destination ? std::get_if<Location>(&*destination) : nullptr) {
    run.link = concat('#', target->hash());
    marks.push({}, LinkItem{*target, {}});
  } else if (const Str* address = destination ? std::get_if<Str>(&*destination) : nullptr) {
    // An address that starts like an inward link has no meaning outside a web page.
    run.link = address->view().starts_with('#') ? "" : address->string();
  }
  if (marks.empty() || marks.items().back().tag() != nullptr) {
    // Selectors ask whether anything stands between two elements.
    marks.push({}, LinkItem{Position(), {}});
  }
  run.look = look_of(styles);
  run.input = input_of(styles);
  run.form = styles.get(marking::is_page_reference) ? Run::Form::PageReference : run.form;
  runs.push_back(std::move(run));
}

void TreeReader::read_text(const Realized& child, BlockFlow& flow) {
  const std::string text =
      engine_.library().service<CharacterChooser>().characters(child, progress_);
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t end = rest.find_first_of("\r\n");
    const std::string_view piece = rest.substr(0, end > 0 ? end : rest.starts_with("\r\n") ? 2 : 1);
    add_run(flow,
            {.form = end > 0 ? Run::Form::Text : Run::Form::LineBreak,
             .text = end > 0 ? std::string(piece) : "",
             .span = child.content.span()},
            child.styles);
    rest.remove_prefix(piece.size());
  }
  const StyleChain& styles = flow.paragraph.value_or(child.styles);
  if (std::size_t& weight = weights_[styles.hash()] += text.size(); weight > greatest_weight_) {
    greatest_weight_ = weight;
    usual_styles_ = styles;
  }
}

/// Spacing becomes the nearest of Unicode's spaces.
void TreeReader::read_gap(const Realized& child, BlockFlow& flow) {
  const Spacing amount = child.content.get(h::amount);
  const Rel* width = std::get_if<Rel>(&amount);
  if (width == nullptr || width->ratio > Ratio()) {
    add_run(flow, {Run::Form::Tab}, child.styles);
    return;
  }
  const double ems = child.styles.resolve(width->fixed) / child.styles.font_size();
  if (ems > 0.1 && flow.is_open) {
    add_run(flow, {.text = ems > 0.5 ? "\u2003" : " "}, child.styles);
  }
}

void TreeReader::read_child(const Realized& child, LocatorSequence& locators, BlockFlow& flow) {
  const auto& [content, styles] = child;
  switch (content.element().number()) {
  case tag::element.number(): take_tag(content.get(tag::value)); return;
  case text::element.number():
  case smartquote::element.number(): read_text(child, flow); return;
  case h::element.number(): read_gap(child, flow); return;
  case parbreak::element.number(): flow.close(); return;
  case space::element.number():
  case linebreak::element.number():
    progress_.last = " ";
    add_run(flow, content.is(space::element) ? Run{.text = " "} : Run{Run::Form::LineBreak},
            styles);
    return;
  default: break;
  }
  const Subject subject{content, styles, locators.next(content.span())};
  at(content.span(), [&] {
    if (content.is(par::element)) {
      flow.close();
      progress_ = {};
      flow.paragraph = styles;
      read_into(flow, content.get(par::body), subject.locator, styles, Setting::Paragraph);
      flow.paragraph.reset();
      flow.close();
    } else if (content.is(kept_inline::element)) {
      const Content kept = content.get(kept_inline::subject);
      const Subject inner{kept, styles, subject.locator};
      // What has begun before it must not get its anchor inside.
      std::vector<Location> waiting = std::exchange(anchors_, {});
      Run run = kept.is(footnote::element) ? read_note(inner) : read_formula(inner);
      anchors_.insert(anchors_.begin(), waiting.begin(), waiting.end());
      add_run(flow, std::move(run), styles);
    } else if (content.is(kept_block)) {
      read_kept(subject, flow);
    } else {
      read_element(subject, flow);
    }
  });
}

Run TreeReader::read_note(const Subject& note) {
  const Location location = note.element.location().value();
  const Content mark = Counter::of(footnote::element)
                           .display_at(engine_, location, note.styles,
                                       note.element.get(footnote::numbering, note.styles));
  const std::size_t index = draft_.tree.notes.size();
  if (is_hidden(note.styles)) {
    return {};
  }
  draft_.tree.notes.emplace_back();
  const CharacterChooser::Progress outer = std::exchange(progress_, {});
  // Further marks of the note lead here.
  anchors_.push_back(location.variant(1));
  Blocks blocks = read_blocks(std::get<Content>(note.element.get(footnote::body)), note.locator,
                              wide_styles_->with(text::size, Em(0.85)));
  draft_.tree.notes[index] = std::move(blocks);
  progress_ = outer;
  return {.form = Run::Form::Note,
          .text = mark.plain_text(engine_.library()),
          .note = index,
          .span = note.element.span()};
}

flowing::Math TreeReader::to_math(const MathNode& node, LocatorSequence& locators) {
  flowing::Math math{
      std::string(node.tag), node.text, {node.attributes.begin(), node.attributes.end()}};
  if (node.foreign) {
    BlockFlow flow;
    std::vector<Location> waiting = std::exchange(anchors_, {});
    read_child(*node.foreign, locators, flow);
    anchors_.insert(anchors_.begin(), waiting.begin(), waiting.end());
    const Runs runs = all_runs(flow.blocks, {.text = " "});
    math.text = flowing::plain_text(runs);
    for (const Run& run : runs) {
      if (run.form == Run::Form::Equation) {
        math.tag = "mrow";
        math.children.insert(math.children.end(), run.math->children.begin(),
                             run.math->children.end());
      } else if (run.form == Run::Form::Picture || run.form == Run::Form::Note) {
        engine_.warn(run.span, "a formula in this format holds only text, so this is left out");
      }
    }
    if (math.tag == "mrow" && !math.text.empty()) {
      math.children.insert(math.children.begin(), {"mtext", std::exchange(math.text, {})});
    }
  }
  for (const MathNode& child : node.children) {
    if (flowing::Math inner = to_math(child, locators); !inner.tag.empty()) {
      math.children.push_back(std::move(inner));
    }
  }
  return math;
}

Run TreeReader::read_formula(const Subject& equation) {
  LocatorSequence locators(equation.locator);
  const MathNode math = engine_.library().service<FormulaReader>().read(
      engine_, equation.element, locators.next(Span()), equation.styles);
  Run run{.form = Run::Form::Equation,
          .math = std::make_shared<const flowing::Math>(to_math(math, locators)),
          .span = equation.element.span()};
  progress_.last = "\uFFFC";
  return run;
}

} // namespace quoin::plugins
