#pragma once

#include <quoin/engine.h>
#include <quoin/frame.h>
#include <quoin/regions.h>

namespace quoin {

/// One of the places that a story runs through.
struct Station {
  /// What joins the story's end here. It never starts in an earlier station.
  Content arrivals;
  /// An infinite height stands for an open end, which only the last station may have.
  Size size;

  Hash hash() const { return hash_all(arrivals, size); }
};

/// The service that sets one flow into a chain of places of any sizes.
class QUOIN_API ChainLayouter {
public:
  static constexpr Name service{"quoin.chain-layouter/draft"};

  struct Filled {
    /// One for each station of finite height.
    Fragment frames;
    /// Whether content is left after those.
    bool has_rest = false;
  };

  virtual ~ChainLayouter() = default;
  virtual Filled fill(Engine& engine, std::span<const Station> stations, Locator locator,
                      const StyleChain& styles) = 0;
  /// Sets what `fill` leaves, and the open station's own arrivals, into `regions`.
  virtual Fragment fill_open_end(Engine& engine, std::span<const Station> stations, Locator locator,
                                 const StyleChain& styles, const Regions& regions) = 0;
};

} // namespace quoin
