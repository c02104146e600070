#pragma once

#include <quoin/helpers/qpdf.h>
#include <quoin/services/pdf_import.h>

namespace quoin::plugins {

/// Removes from a form what standards forbid and what does not change its look, such as marks of
/// its own structure. Gives what else keeps it from being shown to conform; empty if nothing does.
std::string make_conforming(const QPDFObjectHandle& form, PdfImporter::Demands demands);

} // namespace quoin::plugins
