#pragma once

#include <quoin/helpers/qpdf.h>

namespace quoin::plugins {

/// Takes what lies on layers that are switched off out of the page, and makes the rest plain
/// content. A page that leaves its file would otherwise show them all.
void flatten_layers(QPDF& file, QPDFPageObjectHelper& page);

} // namespace quoin::plugins
