#pragma once

#include <quoin/library/layout.h>

namespace quoin::plugins {

struct ColumnRequest {
  std::int64_t count = 1;
  RelAbs gutter;
  bool is_balanced = false;
};

/// Realizes content and sets it from top to bottom. Gives at least one frame.
Fragment layout_content(Engine& engine, const Content& content, Locator locator,
                        const StyleChain& styles, const Regions& regions,
                        ColumnRequest columns = {});

inline Frame layout_in_one(Engine& engine, const Content& content, Locator locator,
                           const StyleChain& styles, Region region) {
  return std::move(layout_content(engine, content, locator, styles, region).front());
}

/// Sets the body of a run of pages, with its footnotes and line numbers.
Fragment layout_page_bodies(Engine& engine, std::span<const Realized> children, Locator locator,
                            const StyleChain& styles, const Regions& regions,
                            ColumnRequest columns);

/// Throws once content has taken more regions than a document may have pages.
void check_region_count(std::size_t count, Span span);

} // namespace quoin::plugins
