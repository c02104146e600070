#include "pages.h"

#include <quoin/library/layout.h>

namespace quoin::plugins {
namespace {

struct MentionedPage {
  Term::Mention mention;
  Numbering numbering;
  std::uint64_t number = 0;
};

Content page_element(Content body, bool is_main, Span span) {
  return Content(index_page::element, span, 2)
      .with(index_page::is_main, is_main)
      .with(index_page::body, std::move(body));
}

/// By their places in the document. A page leads to its first main mention, or else to its first.
std::map<std::size_t, MentionedPage> find_pages(Engine& engine,
                                                std::span<const Term::Mention> mentions) {
  std::map<std::size_t, MentionedPage> pages;
  for (const Term::Mention& mention : mentions) {
    const std::size_t place = engine.page(mention.location);
    const auto known = pages.find(place);
    if (known == pages.end() || (mention.is_main && !known->second.mention.is_main)) {
      const Numbering numbering =
          engine.page_numbering(mention.location).value_or(Numbering(Str("1")));
      const Numbers numbers = Counter::of(page::element).at(engine, mention.location);
      pages.insert_or_assign(place, MentionedPage{mention, numbering.trimmed(),
                                                  numbers.empty() ? 0 : numbers.front()});
    }
  }
  return pages;
}

} // namespace

std::vector<Content> list_pages(Engine& engine, std::span<const Term::Mention> mentions,
                                const StyleChain& styles, Span span) {
  std::vector<Content> listed;
  if (styles.get(targets::current) != targets::paged) {
    for (const auto& [location, is_main] : mentions) {
      const Content count = Content::text(concat(listed.size() + 1), span);
      listed.push_back(page_element(direct_link::of(location, count), is_main, span));
    }
    return listed;
  }

  const auto linked = [&](const MentionedPage& page) {
    const Location location = page.mention.location;
    const Value number =
        page.numbering.apply(engine, Context(location, styles), std::array{page.number});
    return direct_link::of(location, Content::display(number, engine.library()).spanned(span));
  };
  const auto goes_on = [](const auto& before, const auto& after) {
    return after.first == before.first + 1 && after.second.number == before.second.number + 1 &&
           after.second.numbering.hash() == before.second.numbering.hash() &&
           after.second.mention.is_main == before.second.mention.is_main;
  };
  const std::map<std::size_t, MentionedPage> pages = find_pages(engine, mentions);
  for (auto first = pages.begin(); first != pages.end();) {
    auto last = first;
    while (std::next(last) != pages.end() && goes_on(*last, *std::next(last))) {
      ++last;
    }
    Content body = linked(first->second);
    if (last != first) {
      body += Content::text("\u2013", span) + linked(last->second);
    }
    listed.push_back(page_element(std::move(body), first->second.mention.is_main, span));
    first = std::next(last);
  }
  return listed;
}

} // namespace quoin::plugins
