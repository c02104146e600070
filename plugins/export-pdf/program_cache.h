#pragma once

#include "font_program.h"

#include <map>
#include <mutex>

namespace quoin::plugins::pdf {

/// The font programs of recent exports. The documents of a batch, and one document before and after
/// an edit, mostly use the same glyphs, if in another order.
class ProgramCache {
public:
  /// What `make_program` gives. Safe on several threads at once.
  FontProgram program_for(const Subset& subset);

private:
  struct Entry {
    FontProgram program;
    std::map<GlyphId, std::uint16_t> cids;
  };
  using Key = std::pair<const Font*, std::vector<GlyphId>>;

  std::mutex mutex_;
  std::map<Key, Entry> entries_;
  std::size_t bytes_ = 0;
};

} // namespace quoin::plugins::pdf
