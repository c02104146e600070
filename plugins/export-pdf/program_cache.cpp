#include "program_cache.h"

namespace quoin::plugins::pdf {

FontProgram ProgramCache::program_for(const Subset& subset) {
  constexpr std::size_t most_bytes = 2 << 20;
  Key key{&subset.font, {}};
  std::ranges::transform(subset.characters(), std::back_inserter(key.second), &Character::glyph);
  std::ranges::sort(key.second);
  key.second.erase(std::ranges::unique(key.second).begin(), key.second.end());

  std::unique_lock lock(mutex_);
  if (const auto known = entries_.find(key); known != entries_.end()) {
    FontProgram program = known->second.program;
    program.cids.clear();
    for (const Character& character : subset.characters()) {
      program.cids.push_back(known->second.cids.at(character.glyph));
    }
    return program;
  }
  lock.unlock();
  Entry entry{make_program(subset)};
  for (std::size_t index = 0; index < entry.program.cids.size(); ++index) {
    entry.cids[subset.characters()[index].glyph] = entry.program.cids[index];
  }
  lock.lock();
  if (bytes_ > most_bytes) {
    entries_.clear();
    bytes_ = 0;
  }
  bytes_ += entry.program.data.size() + 64 * entry.cids.size();
  return entries_.insert_or_assign(std::move(key), std::move(entry)).first->second.program;
}

} // namespace quoin::plugins::pdf
