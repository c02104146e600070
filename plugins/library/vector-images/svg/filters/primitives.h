#pragma once

#include "graph.h"
#include "svg/builder.h"

namespace quoin::plugins::svg {

/// Adds the children of a `filter` to a graph, and gives the last one's result. `coordinates` are
/// those of its `primitiveUnits`, and `box` is that of the filtered element.
FilterGraph::Result read_primitives(Builder& builder, FilterGraph& graph, const Node& filter,
                                    const Coordinates& coordinates, const Subject& filtered,
                                    const std::optional<Rect>& box);

} // namespace quoin::plugins::svg
