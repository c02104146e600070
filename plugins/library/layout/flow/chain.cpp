// One flow through places of different widths. At each of them, what is left of the children is
// gathered anew; a paragraph that has begun keeps its lines so far, and breaks its rest again.

#include "flow/chain.h"

#include "flow/flow_galley.h"
#include "flow/gatherer.h"

#include <deque>

namespace quoin::plugins {
namespace {

class Story {
public:
  Story(Engine& engine, std::span<const Station> stations, Locator locator,
        const StyleChain& styles)
      : engine_(engine), stations_(stations), locator_(locator), locators_(locator),
        styles_(styles) {}

  ChainLayouter::Filled fill() {
    std::vector<Abs> heights;
    for (const Station& station : stations_) {
      if (station.size.y.is_finite()) {
        heights.push_back(station.size.y);
      }
    }
    Fragment frames;
    for (std::size_t index = 0; index < heights.size(); ++index) {
      Regions regions(Region{stations_[index].size, {true, true}});
      regions.backlog = std::span(heights).subspan(index + 1);
      // With room to move on to, nothing runs over a station's edge.
      regions.last = Abs::infinity();
      const Flow flow = enter(index, regions);
      FlowGalley galley(flow, progress_, regions);
      frames.push_back(galley.fill_page({}, false));
      progress_ = galley.progress();
    }
    return {std::move(frames), !progress_.is_done()};
  }

  Fragment fill_open_end(Regions regions) {
    fill();
    // A block that broke in the station before counted on room here for its next lines.
    constexpr Em least_room(4);
    const bool skips =
        regions.size.y < least_room.at(styles_.font_size()) && regions.may_progress();
    if (skips) {
      regions.next();
    }
    regions.expand = {true, false};
    const Flow flow = enter(stations_.size() - 1, regions);
    Fragment frames = FlowGalley(flow, progress_, regions).fill_all();
    frames.insert(frames.begin(), skips ? 1 : 0, Frame::soft({regions.size.x, {}}));
    return frames;
  }

private:
  Flow enter(std::size_t index, const Regions& regions) {
    const Content& arrivals = stations_[index].arrivals;
    const Content paragraphs = arrivals + Content(parbreak::element);
    for (Realized& child :
         realize(engine_, Setting::Container, paragraphs, locators_, styles_).children) {
      const Locator locator = locators_.next(child.content.span());
      children_.emplace_back(std::move(child), locator);
    }
    gather_rest({regions.base(), {true, false}});

    Flow flow{engine_, styles_, locator_, arrivals.span(), {1, regions.size.x, {}}};
    for (const Station& later : stations_.subspan(index + 1)) {
      flow.narrowest_ahead.lower_to(later.size.x);
    }
    return flow;
  }

  void gather_rest(Region base) {
    const std::size_t reached =
        materials_.empty() ? 0 : materials_.back().size() - progress_.pieces.size();
    const Bookmark start =
        *(std::ranges::upper_bound(bookmarks_, reached, {}, &Bookmark::piece) - 1);
    const std::size_t taken = reached - start.piece;

    bookmarks_.clear();
    Gatherer gatherer(engine_, base, children_.size() - start.child);
    gatherer.resume(start, taken, bookmarks_);
    for (std::size_t child = start.child; child < children_.size(); ++child) {
      gatherer.add(children_[child].first, children_[child].second);
    }
    const Material& material = materials_.emplace_back(std::move(gatherer).finish());
    progress_.pieces = std::span(material).subspan(start.paragraph ? 0 : taken);
  }

  Engine& engine_;
  std::span<const Station> stations_;
  Locator locator_;
  LocatorSequence locators_;
  const StyleChain& styles_;
  std::deque<std::pair<Realized, Locator>> children_;
  /// Earlier ones stay, for the floats that wait and the block that is broken.
  std::deque<Material> materials_;
  /// For the last material.
  std::vector<Bookmark> bookmarks_{Bookmark()};
  Progress progress_;
};

class StandardChain final : public ChainLayouter {
public:
  Filled fill(Engine& engine, std::span<const Station> stations, Locator locator,
              const StyleChain& styles) override {
    const Engine::LayoutLevel level(engine, stations.front().arrivals.span());
    return engine.memoize<Filled>(hash_all(service, stations, locator, styles),
                                  [&] { return Story(engine, stations, locator, styles).fill(); });
  }

  Fragment fill_open_end(Engine& engine, std::span<const Station> stations, Locator locator,
                         const StyleChain& styles, const Regions& regions) override {
    const Engine::LayoutLevel level(engine, stations.front().arrivals.span());
    return Story(engine, stations, locator, styles).fill_open_end(regions);
  }
};

} // namespace

std::unique_ptr<ChainLayouter> make_chain_layouter(const Library& /*library*/) {
  return std::make_unique<StandardChain>();
}

} // namespace quoin::plugins
