#include "pages/binder.h"

#include "elements.h"
#include "flow/flow.h"
#include "flow/material.h"

#include <quoin/elements/landmarks.h>
#include <quoin/library/model.h>
#include <quoin/library/pdf.h>
#include <quoin/library/text.h>

namespace quoin::plugins {
namespace {

/// What the pages of one run have in common.
class PageDesign {
public:
  PageDesign(Engine& engine, const StyleChain& styles) : engine_(engine), styles_(styles) {
    const auto extent = [&](const Smart<Length>& length) {
      return length ? styles.resolve(*length) : Abs::infinity();
    };
    size_ = {extent(styles.get(sheet::width)), extent(styles.get(sheet::height))};
    if (styles.get(sheet::flipped)) {
      std::swap(size_.x, size_.y);
    }
    read_margins();
    read_marginals();
  }

  Regions body_regions() const {
    const Size area = size_ - margins_.sides.sum_by_axis();
    return Regions::repeat(area, {area.x.is_finite(), area.y.is_finite()});
  }

  Sides<Abs> bleed(std::size_t number) const { return on_page(bleed_, number); }

  /// Puts margins and what stands in them around a body. `number` is the page's place from 1.
  Frame compose(Frame body, std::size_t number, std::span<const Tag> tags,
                LocatorSequence& locators) const {
    const Abs width = body.width();
    Frame page = Frame::hard(body.size() + margins_.sides.sum_by_axis());
    const Abs left = on_page(margins_, number).left;
    const Sides<Abs> beyond = bleed(number);
    const Point corner{-beyond.left, -beyond.top};
    const Size whole = page.size() + beyond.sum_by_axis();
    const auto add = [&](const Marginal& marginal, Point at, Size size) {
      if (marginal.content) {
        page.push_frame(at, layout(marginal, size, locators.next(marginal.content->span())));
      }
    };
    for (const Tag& tag : tags) {
      page.push({}, tag);
    }
    add(background_, corner, whole);
    add(header_, {left, {}}, {width, header_height_});
    const Point body_start{left, margins_.sides.top};
    const Point body_end = body_start + body.size();
    page.push(body_start, landmark::start_of(landmark::Role::PageBody));
    page.push_frame(body_start, std::move(body));
    page.push(body_end, landmark::end_of(landmark::Role::PageBody));
    add(footer_, {left, page.height() - footer_height_}, {width, footer_height_});
    add(foreground_, corner, whole);
    return page;
  }

private:
  struct Marginal {
    std::optional<Content> content;
    std::optional<artifact::Purpose> purpose;
  };

  struct Border {
    Sides<Abs> sides;
    bool is_two_sided = false;
  };

  Sides<Abs> on_page(Border border, std::size_t number) const {
    if (border.is_two_sided && (number % 2 == 0) == is_bound_left_) {
      std::swap(border.sides.left, border.sides.right);
    }
    return border.sides;
  }

  Border read_border(const Field<Margins>& field, Abs usual) const {
    const Margins given = styles_.get(field);
    const auto resolve = [&](const Given<Smart<Rel>>& side) {
      return side && *side ? styles_.resolve(**side) : RelAbs(usual);
    };
    return {relative_to(given.sides.map(resolve), size_), given.is_two_sided};
  }

  void read_margins() {
    const Abs shorter = size_.x.min(size_.y);
    const Abs usual = (shorter.is_finite() ? shorter : sheet::usual_size.x) * (2.5 / 21);
    margins_ = read_border(sheet::margin, usual);
    bleed_ = read_border(sheet::bleed, {});
    const Smart<Alignment> binding = styles_.get(sheet::binding);
    is_bound_left_ = binding ? binding->x == HAlign::Left : styles_.text_dir() == Dir::Ltr;
    const auto room_in = [&](Abs margin, const Field<Rel>& distance) {
      return margin - styles_.resolve(styles_.get(distance)).relative_to(margin);
    };
    header_height_ = room_in(margins_.sides.top, sheet::header_ascent);
    footer_height_ = room_in(margins_.sides.bottom, sheet::footer_descent);
  }

  std::optional<Content> page_number(HAlign alignment) const {
    const std::optional<Numbering> numbering = styles_.get(page::numbering);
    if (!numbering) {
      return std::nullopt;
    }
    const bool shows_total =
        numbering->pattern() == nullptr || numbering->pattern()->pieces.size() > 1;
    const Content number = Counter::of(page::element).display({}, *numbering, shows_total);
    return alignment == HAlign::Unset ? number : number.styled(align::alignment, {alignment});
  }

  void read_marginals() {
    const Alignment number_align = styles_.get(sheet::number_align);
    const bool is_number_on_top = number_align.y == VAlign::Top;
    const std::optional<Content> number = page_number(number_align.x);
    const auto aligned = [](const std::optional<Content>& content, Alignment alignment) {
      return content ? std::optional(content->styled(align::alignment, alignment)) : std::nullopt;
    };
    const Alignment middle{HAlign::Center, VAlign::Horizon};
    const auto header =
        styles_.get(sheet::header).value_or(is_number_on_top ? number : std::nullopt);
    const auto footer =
        styles_.get(sheet::footer).value_or(is_number_on_top ? std::nullopt : number);
    header_ = {aligned(header, {.y = VAlign::Bottom}), artifact::Purpose::Header};
    footer_ = {aligned(footer, {.y = VAlign::Top}), artifact::Purpose::Footer};
    background_ = {aligned(styles_.get(sheet::background), middle), artifact::Purpose::Page};
    foreground_ = {aligned(styles_.get(sheet::foreground), middle), std::nullopt};
  }

  Frame layout(const Marginal& marginal, Size size, Locator locator) const {
    static constexpr Id computation("marginal");
    const Hash key =
        hash_all(computation, marginal.content, marginal.purpose, locator, styles_, size);
    return engine_.memoize<Frame>(key, [&] {
      Frame frame =
          layout_in_one(engine_, *marginal.content, locator, styles_, {size, {true, true}});
      if (marginal.purpose) {
        artifact::mark(frame, *marginal.purpose);
      }
      return frame;
    });
  }

  Engine& engine_;
  const StyleChain& styles_;
  Size size_;
  Border margins_;
  Border bleed_;
  bool is_bound_left_ = true;
  Abs header_height_;
  Abs footer_height_;
  Marginal header_;
  Marginal footer_;
  Marginal background_;
  Marginal foreground_;
};

struct PageBody {
  Frame frame;
  /// Those of the page counter, so that a pass which reuses the frame need not search it.
  std::vector<CounterUpdate> updates;
};

/// `known` may be null, or a body that lies in the frame.
void find_updates(const Frame& frame, const PageBody* known, std::vector<CounterUpdate>& updates) {
  if (known != nullptr && frame.items().data() == known->frame.items().data()) {
    updates.insert(updates.end(), known->updates.begin(), known->updates.end());
    return;
  }
  const Counter counter = Counter::of(page::element);
  for (const Item& item : frame.items()) {
    if (const Group* group = item.group()) {
      find_updates(group->frame, known, updates);
    } else if (const Tag* tag = item.tag();
               tag != nullptr && tag->is_start() && tag->introspectable) {
      if (std::optional<CounterUpdate> update = counter.update_in(*tag->element)) {
        updates.push_back(*std::move(update));
      }
    }
  }
}

Content supplement_in(const StyleChain& styles) {
  if (const sheet::Marginal given = styles.get(sheet::supplement)) {
    return given->value_or(Content());
  }
  // Only numbered pages can be referred to, so others need not load the words.
  Words* words = styles.get(page::numbering) ? styles.library().optional_service<Words>() : nullptr;
  return words != nullptr ? Content::text(words->word("page", text::locale(styles))) : Content();
}

} // namespace

void Binder::add_run(std::span<const Realized> children, const StyleChain& styles,
                     Locator locator) {
  const PageDesign design(engine_, styles);
  LocatorSequence locators(locator);
  const Locator body_locator = locators.next(Hash());
  static constexpr Id computation("page bodies");
  const Hash key = hash_all(computation, children, styles, locator);
  const auto bodies = engine_.memoize<std::vector<PageBody>>(key, [&] {
    const ColumnRequest request{styles.get(sheet::columns),
                                styles.resolve(styles.get(columns::gutter)),
                                styles.get(columns::balanced)};
    std::vector<PageBody> made;
    for (Frame& frame : layout_page_bodies(engine_, children, body_locator, styles,
                                           design.body_regions(), request)) {
      PageBody& body = made.emplace_back(PageBody{std::move(frame)});
      find_updates(body.frame, nullptr, body.updates);
    }
    return made;
  });
  check_region_count(pages_.size() + bodies.size() - 1, first_span(children));
  Page page{{}, styles.get(sheet::fill), styles.get(page::numbering), supplement_in(styles)};
  for (const PageBody& body : bodies) {
    page.frame =
        design.compose(body.frame, pages_.size() + 1, std::exchange(waiting_tags_, {}), locators);
    page.bleed = design.bleed(pages_.size() + 1);
    std::vector<CounterUpdate> updates;
    find_updates(page.frame, &body, updates);
    for (const CounterUpdate& update : updates) {
      update.apply(engine_, numbers_);
    }
    numbers_.resize(1);
    page.number = numbers_.front()++;
    pages_.push_back(page);
  }
}

void Binder::skip_to(Parity parity, const StyleChain& styles, Locator locator) {
  const Parity next = pages_.size() % 2 == 0 ? Parity::Odd : Parity::Even;
  if (next != parity) {
    add_run({}, styles, locator);
  }
}

void Binder::add_tags(std::span<const Realized> tags) {
  for (const Realized& tag : tags) {
    waiting_tags_.push_back(tag_in(tag.content));
  }
}

std::vector<Page> Binder::finish() && {
  Frame& last = pages_.back().frame;
  for (Tag& tag : waiting_tags_) {
    last.push({{}, last.height()}, std::move(tag));
  }
  return std::move(pages_);
}

} // namespace quoin::plugins
