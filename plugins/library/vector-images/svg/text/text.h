#pragma once

#include "svg/builder.h"

namespace quoin::plugins::svg {

Drawn draw_text(Builder& builder, const Subject& text);
/// The plain text of a `foreignObject`, in about the place where a browser would set it.
Drawn draw_foreign_text(Builder& builder, const Subject& object);

} // namespace quoin::plugins::svg
