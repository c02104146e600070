#include "planner.h"

#include <quoin/registry.h>

namespace quoin::plugins {
namespace {

class StandardPaginator final : public Paginator {
public:
  Fragment break_pages(Engine& /*engine*/, Galley& galley, const StyleChain& styles) override {
    const bool is_optimal = styles.get(pagination::breaks) == pagination::Breaks::Optimal;
    const std::vector<Abs> reserves =
        is_optimal ? plan_reserves(galley, styles.font_size()) : std::vector<Abs>();
    const bool is_flush = styles.get(pagination::flush);
    Fragment pages;
    while (pages.empty() || !galley.is_exhausted()) {
      const Abs reserve = pages.size() < reserves.size() ? reserves[pages.size()] : Abs();
      pages.push_back(galley.fill_page(reserve, is_flush));
    }
    return pages;
  }
};

Content refuse_construction(Call& /*call*/, const Element& /*element*/) {
  throw Error("`quoin.pagination` is only for set rules")
      .hint("write `set quoin.pagination(breaks: \"optimal\")`");
}

void declare(Registry& registry) {
  registry.module("quoin", "What Quoin adds to Typst's library.");
  registry.element(pagination::element, "How pages break, from one page break to the next.")
      .style_only(pagination::breaks, pagination::Breaks::Greedy,
                  "Whether to fill one page after the other, or to weigh them all together.")
      .style_only(pagination::flush, false,
                  "Whether vertical spacing grows so that pages end at the same height.")
      .construct(refuse_construction);
  registry.service<Paginator, StandardPaginator>("standard");
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
