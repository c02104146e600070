#pragma once

#include <quoin/engine.h>
#include <quoin/field.h>
#include <quoin/frame.h>

#include <memory>

namespace quoin {

/// What remains to be set of a run of pages, at the top of a page. It places floats and footnotes
/// itself, keeps widows, orphans and headings with their neighbours, and leaves the breaker to
/// choose how full each page gets.
class QUOIN_API Galley {
public:
  /// How a page came out.
  struct Fit {
    /// The sum of the squares of the heights that the columns lack or exceed, in square points. One
    /// that the document ends, by a break or by its own end, lacks nothing. Infinite if a column's
    /// spacing cannot shrink enough.
    double unevenness = 0;
    /// The unused height of the fullest column. Only a larger reserve gives another page.
    Abs least_slack;
    /// How many floats and footnotes had to wait for a later column, as a whole or in part.
    std::size_t strays = 0;
    /// Whether it holds a part of a block of several pages, such as a long table. All of that is
    /// laid out again for each other reserve.
    bool has_long_block = false;
  };

  virtual ~Galley() = default;
  /// An independent galley at the same point, for trying another break.
  virtual std::unique_ptr<Galley> clone() const = 0;
  /// Sets as much as fits on the next page while `reserve` stays free in each column, and gives the
  /// page's body. With a reserve the page may stay empty; without one, the galley always advances.
  /// A negative reserve lets a column take more, for which its spacing shrinks. With `flush`, the
  /// spacing grows to fill the columns.
  virtual Frame fill_page(Abs reserve, bool flush) = 0;
  /// Advances as `fill_page` does, at a small part of the cost.
  virtual Fit try_page(Abs reserve) = 0;
  /// Equal for clones that have the same content before them.
  virtual Hash state() const = 0;
  virtual bool is_exhausted() const = 0;
};

/// The service that decides where a run of equally styled pages breaks.
class QUOIN_API PageBreaker {
public:
  static constexpr Name service{"quoin.page-breaker/draft.1"};

  virtual ~PageBreaker() = default;
  /// Exhausts `galley` and gives the body of each page: at least one. `styles` are those of the
  /// run's first content.
  virtual Fragment break_pages(Engine& engine, Galley& galley, const StyleChain& styles) = 0;
};

/// A document's own choice of how its pages break.
namespace pagination {
enum class Breaks : std::uint8_t { Greedy, Optimal };
constexpr auto choices(Breaks /*breaks*/) { return std::array{"greedy", "optimal"}; }

inline constexpr Name element{"quoin.pagination"};
inline constexpr Field<Breaks> breaks{element, "breaks"};
inline constexpr Field<bool> flush{element, "flush"};
} // namespace pagination

/// The breaker of the runs that start under a set rule on `quoin.pagination`.
class QUOIN_API Paginator : public PageBreaker {
public:
  static constexpr Name service{"quoin.paginator/draft.1"};
};

} // namespace quoin
