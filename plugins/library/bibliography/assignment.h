#pragma once

#include "fields.h"

namespace quoin::plugins {

/// Neighbouring cites of one group that belong to one bibliography.
struct CiteRun {
  Content group;
  std::vector<Content> cites;
  /// Its bibliography's index; nothing if none has its one cite's key.
  std::optional<std::size_t> bibliography;
};

/// The document's cites in order. Each goes to the first bibliography whose `target` picks it. Else
/// it goes to the next one without a target that has its key, or to the last such before it.
std::vector<CiteRun> assign_cites(Engine& engine, std::span<const Content> bibliographies);

} // namespace quoin::plugins
