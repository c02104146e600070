#pragma once

#include "links.h"
#include "standards.h"

/// Each function gives entries for the catalog, or none if the document needs none.
namespace quoin::plugins::pdf {

std::string add_bookmarks(Engine& engine, File& file, const PageTable& pages, Standards& standards);
/// The `/Dests` entry of the name dictionary, through which URLs reach labelled headings.
std::string add_named_destinations(Engine& engine, File& file, const PageTable& pages);
std::string page_labels(Engine& engine, const Document& document,
                        std::span<const std::size_t> chosen);

} // namespace quoin::plugins::pdf
