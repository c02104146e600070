#pragma once

#include "elements.h"

namespace quoin::plugins {

struct Receiver {
  Location location;
  bool has_height = false;
  /// All that was sent to it, in order and with its separators.
  Content arrivals;
};

using Receivers = Ref<Shared<std::vector<Receiver>>>;

/// The receivers of a galley, in the document's order.
Receivers route(Engine& engine, const Str& name);

} // namespace quoin::plugins
