#pragma once

#include <quoin/engine.h>
#include <quoin/frame.h>

#include <memory>

namespace quoin {

/// What remains to be set of a run of pages, at the top of a page. It places floats and footnotes
/// itself, and leaves the breaker to choose how full each page gets.
class QUOIN_API Galley {
public:
  struct FilledPage {
    /// The page's body, without its margins.
    Frame frame;
    /// The height that stayed unused, over all columns.
    Abs slack;
  };

  virtual ~Galley() = default;
  /// An independent galley at the same point, for trying another break.
  virtual std::unique_ptr<Galley> clone() const = 0;
  /// Sets as much as fits on the next page while `reserve` stays free in each column. With a
  /// reserve the page may stay empty; without one, the galley always advances.
  virtual FilledPage fill_page(Abs reserve) = 0;
  virtual bool is_exhausted() const = 0;
};

/// The service that decides where a run of equally styled pages breaks.
class QUOIN_API PageBreaker {
public:
  static constexpr Name service{"quoin.page-breaker/draft"};

  virtual ~PageBreaker() = default;
  /// Exhausts `galley` and gives the body of each page: at least one. `styles` are the pages'.
  virtual Fragment break_pages(Engine& engine, Galley& galley, const StyleChain& styles) = 0;
};

} // namespace quoin
