#pragma once

#include "svg/builder.h"

namespace quoin::plugins::svg {

/// Applies an element's `filter`. Only `visible` need be right, if that is given.
scene::Placed with_filters(Builder& builder, const Subject& subject, const Drawn& content,
                           const std::optional<Rect>& visible);

} // namespace quoin::plugins::svg
