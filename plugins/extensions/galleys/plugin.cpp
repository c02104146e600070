// Galleys, after Lout: content that is written in one place and set in another.
//
// Receivers that have a height form a chain, up to the first that has none. Each leaves a note of
// its size in the document. The next pass sets the story through all of them at once, and each
// takes its own part of the result.

#include "routing.h"

#include <quoin/library/text.h>
#include <quoin/services/chain_layouter.h>

namespace quoin::plugins {
namespace {

namespace room_note {
constexpr Name element{"receiver-room"};
constexpr Field<Location> owner{element, "owner"};
constexpr Field<Region> room{element, "#room"};
constexpr Field<StyleChain> styles{element, "#styles"};
} // namespace room_note

/// The receivers that share a story with one, and that one's place among them.
struct Chain {
  Receivers all;
  std::span<const Receiver> members;
  std::size_t own = 0;

  /// Nothing until a pass has found the receiver.
  static std::optional<Chain> around(Engine& engine, const Content& receiver) {
    Receivers all = route(engine, receiver.get(receive::name));
    const std::span<const Receiver> list = all->value;
    const auto own = std::ranges::find(list, *receiver.location(), &Receiver::location);
    if (own == list.end()) {
      return std::nullopt;
    }
    auto first = own;
    while (first != list.begin() && first[-1].has_height) {
      --first;
    }
    const auto last = std::find_if_not(own, list.end() - 1, std::mem_fn(&Receiver::has_height));
    return Chain{std::move(all), {first, last + 1}, static_cast<std::size_t>(own - first)};
  }
};

/// A chain as the last pass laid its receivers out.
struct Course {
  Location start;
  /// Those of the first receiver, which serve the whole story.
  StyleChain styles;
  std::vector<Station> stations;

  static std::optional<Course> of(Engine& engine, const Chain& chain) {
    std::optional<Course> course;
    for (const Receiver& member : chain.members) {
      const Array notes = engine.query(
          Selector(room_note::element, Dict::of({{"owner", to_value(member.location)}})));
      if (notes.empty()) {
        return std::nullopt;
      }
      const auto note = notes[0].as<Content>();
      if (!course) {
        course = Course{member.location, note.get(room_note::styles)};
      }
      course->stations.push_back({member.arrivals, note.get(room_note::room).size});
    }
    return course;
  }

  /// The story reads on from its first receiver, wherever its parts are drawn.
  void adopt(Frame& part) const { part.set_parent({start, true}); }
};

Frame note_room(Engine& engine, const Content& receiver, Locator locator, const StyleChain& styles,
                Size size) {
  if (!size.x.is_finite()) {
    throw Error("a story cannot run through a receiver of unlimited width")
        .hint("give the receiver a `width`");
  }
  const Content note = Content(room_note::element, receiver.span(), 3)
                           .with(room_note::owner, *receiver.location())
                           .with(room_note::room, {size, {}})
                           .with(room_note::styles, styles);
  return layout_frame(engine, note, locator, styles, {});
}

Frame layout_bounded(Engine& engine, const Content& receiver, Locator locator,
                     const StyleChain& styles, Region region) {
  // Only a fraction of an unlimited height is infinite, and that comes to nothing.
  const Size size{region.size.x, region.size.y.is_finite() ? region.size.y : Abs()};
  const Frame note = note_room(engine, receiver, locator, styles, size);
  Frame frame = Frame::soft(size);
  const std::optional<Chain> chain = Chain::around(engine, receiver);
  if (const std::optional<Course> course = chain ? Course::of(engine, *chain) : std::nullopt) {
    ChainLayouter::Filled filled = engine.library().service<ChainLayouter>().fill(
        engine, course->stations, Locator::belonging_to(course->start), course->styles);
    course->adopt(filled.frames.at(chain->own));
    frame.push_frame({}, std::move(filled.frames[chain->own]));
    if (filled.has_rest && chain->own + 1 == chain->members.size()) {
      engine.delay(
          Error(receiver.span(), concat("what was sent to ", repr_text(receiver.get(receive::name)),
                                        " does not fit into its receivers"))
              .hint("make them higher, or add one without a `height` to take the rest"));
    }
  }
  frame.push_frame({}, note);
  return frame;
}

Fragment layout_open_end(Engine& engine, const Content& receiver, Locator locator,
                         const StyleChain& styles, const Regions& regions) {
  const Frame note =
      note_room(engine, receiver, locator, styles, {regions.size.x, Abs::infinity()});
  Fragment parts{Frame::soft({regions.size.x, {}})};
  const std::optional<Chain> chain = Chain::around(engine, receiver);
  if (const std::optional<Course> course = chain ? Course::of(engine, *chain) : std::nullopt) {
    parts = engine.library().service<ChainLayouter>().fill_open_end(
        engine, course->stations, Locator::belonging_to(course->start), course->styles, regions);
    for (Frame& part : parts) {
      course->adopt(part);
    }
  }
  parts.back().push_frame({}, note);
  return parts;
}

/// Without pages there are no heights either, and nothing flows on.
Content show_arrivals(Engine& engine, const Content& receiver, const StyleChain& /*styles*/) {
  const std::optional<Chain> chain = Chain::around(engine, receiver);
  return chain ? chain->members[chain->own].arrivals : Content();
}

Content show_receiver(Engine& engine, const Content& receiver, const StyleChain& styles) {
  const Smart<Rel> width = receiver.get(receive::width, styles);
  const Rel block_width = width.value_or(Ratio(1));
  if (const Sizing height = receiver.get(receive::height, styles)) {
    return block::of(receiver, layout_bounded)
        .with(block::width, block_width)
        .with(block::height, height);
  }
  const std::optional<Chain> chain = Chain::around(engine, receiver);
  if (chain && chain->own > 0) {
    return block::of(receiver, layout_open_end).with(block::width, block_width);
  }
  const Content arrivals = show_arrivals(engine, receiver, styles);
  return width ? block::of(arrivals).with(block::width, width) : arrivals;
}

Content show_send(Engine& engine, const Content& element, const StyleChain& styles) {
  const Str name = element.get(send::name);
  const Smart<send::Way> way = element.get(send::to, styles);
  const Selector all = named(receive::element, name);
  const Selector here(*element.location());
  const bool is_ahead = way && *way == send::Way::Following;
  if (engine.query(!way ? all : is_ahead ? all.after(here) : all.before(here)).empty()) {
    const char* const where = !way ? "" : is_ahead ? " after this" : " before this";
    throw Error(concat("there is no receiver for ", repr_text(name), where))
        .hint(concat("put `quoin.receive(", repr_text(name), ")` where the content should appear"));
  }
  return {};
}

void declare(Registry& registry) {
  registry.module("quoin", "What Quoin adds to Typst's library.");
  registry.element(send::element, "Sends content to a receiver elsewhere in the document.")
      .required(send::name, "The name of the receivers.")
      .settable(send::to, {}, "Picks the nearest receiver on one side; `auto` picks the first.")
      .settable(send::key, {}, "What to sort it by. Of pieces with equal keys, the first is kept.")
      .required(send::body, "The content.")
      .locatable()
      .show(targets::any, show_send);

  registry.element(receive::element, "Shows the content that was sent to it.")
      .required(receive::name, "The name that content is sent to.")
      .settable(receive::width, {}, "Its width.")
      .settable(receive::height, {}, "If given, what does not fit flows on to the next receiver.")
      .settable(receive::separator, Content(parbreak::element), "What stands between two pieces.")
      .synthesize([](Engine& /*engine*/, Content& element, const StyleChain& styles) {
        element.set(receive::locale, text::locale(styles));
      })
      .locatable()
      .structural()
      .show(targets::paged, show_receiver)
      .show(targets::any, show_arrivals);

  registry.unnamed_element(room_note::element)
      .required(room_note::owner, "The receiver's location.")
      .located()
      .show(targets::any, [](Engine&, const Content&, const StyleChain&) { return Content(); });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
