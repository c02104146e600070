#pragma once

#include "pages/page.h"

#include <quoin/document.h>

namespace quoin::plugins {

/// Turns runs of content into the pages of one document, in order.
class Binder {
public:
  explicit Binder(Engine& engine) : engine_(engine) {}

  /// Sets `children` on as many pages with these styles as they need, at least one.
  void add_run(std::span<const Realized> children, const StyleChain& styles, Locator locator);
  /// Adds a blank page unless the next page has the wanted parity already.
  void skip_to(Parity parity, const StyleChain& styles, Locator locator);
  /// Keeps tags that stand between pages for the top of the next one.
  void add_tags(std::span<const Realized> tags);
  std::vector<Page> finish() &&;

private:
  Engine& engine_;
  std::vector<Page> pages_;
  std::vector<Tag> waiting_tags_;
  /// The page counter.
  Numbers numbers_{1};
};

} // namespace quoin::plugins
