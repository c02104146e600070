#include "planner.h"

#include <quoin/elements/shared_fields.h>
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

void parse_pagination(Call& call, FieldWriter& fields) {
  if (const auto grid = call.args.named<Spanned<Smart<std::optional<Length>>>>("grid")) {
    const Length step = grid->value.value_or(std::nullopt).value_or(Em(1));
    if (!step.is_finite() || step.at(Abs::pt(10)) < Abs::pt(1)) {
      throw Error(grid->span,
                  "the distance of the grid's baselines must be finite, and at least 1pt");
    }
    fields.set(known::baseline_grid, grid->value);
  }
}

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
      .style_only(
          known::baseline_grid, std::optional<Length>(),
          "The distance of the baselines that all lines and blocks keep to; `auto` is that of "
          "the text's own lines.")
      .parse(parse_pagination)
      .construct(refuse_construction);
  registry.service<Paginator, StandardPaginator>("standard");
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
