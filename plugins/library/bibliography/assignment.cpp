#include "assignment.h"

namespace quoin::plugins {
namespace {

/// The bibliography of each cite that a `target` picks.
HashMap<std::size_t> targeted_cites(Engine& engine, std::span<const Content> bibliographies) {
  HashMap<std::size_t> owners;
  for (std::size_t index = bibliographies.size(); index-- > 0;) {
    const Smart<Selector> target = bibliographies[index].get(bibliography_fields::target);
    for (const Value& found : target ? engine.query(*target) : Array()) {
      owners[found.as<Content>().location()->hash()] = index;
    }
  }
  return owners;
}

/// `passed` bibliographies stand before the cite.
std::optional<std::size_t> nearest_with(const Label& key, std::span<const Content> bibliographies,
                                        std::size_t passed) {
  std::optional<std::size_t> nearest;
  for (std::size_t index = 0; index < bibliographies.size() && (!nearest || *nearest < passed);
       ++index) {
    const Content& candidate = bibliographies[index];
    if (!candidate.get(bibliography_fields::target) &&
        candidate.get(bibliography_fields::works).database->find(key)) {
      nearest = index;
    }
  }
  return nearest;
}

} // namespace

std::vector<CiteRun> assign_cites(Engine& engine, std::span<const Content> bibliographies) {
  const HashMap<std::size_t> targeted = targeted_cites(engine, bibliographies);
  std::vector<CiteRun> runs;
  std::size_t passed = 0;
  for (const Value& found : engine.query(
           Selector::any_of({Selector(cite_group::element), Selector(bibliography::element)}))) {
    const auto group = found.as<Content>();
    if (group.is(bibliography::element)) {
      ++passed;
      continue;
    }
    const std::size_t first = runs.size();
    for (const Value& child : group.get(cite_group::children)) {
      const auto cite = child.as<Content>();
      const std::size_t* picked = targeted.find(cite.location().value().hash());
      const std::optional<std::size_t> owner =
          picked != nullptr ? *picked : nearest_with(cite.get(cite::key), bibliographies, passed);
      if (runs.size() == first || !owner || runs.back().bibliography != owner) {
        runs.push_back({group, {}, owner});
      }
      runs.back().cites.push_back(cite);
    }
  }
  return runs;
}

} // namespace quoin::plugins
