#pragma once

#include "canvas.h"
#include "fonts.h"

namespace quoin::plugins::pdf {

/// Shows runs of text, and remembers how for the next export: an edit replaces few of them.
class RunWriter {
public:
  /// Shows a run's glyphs in the canvas's open text object.
  void write(Canvas& canvas, Fonts& fonts, const TextRun& run, Point at);
  /// Forgets the runs that the export which just ended did not have.
  void finish_export();

private:
  /// A run that one subset shows from its origin on, and that added nothing to that subset.
  struct Written {
    /// It keeps the run's address, which is the key, from being used again.
    Ref<const TextRun> run;
    Hash subset = 0;
    std::string operators;
    std::size_t export_number = 0;
  };

  HashMap<Written> written_;
  /// The first export remembers nothing, since it is mostly the only one.
  std::size_t export_number_ = 0;
  std::vector<Glyph> glyphs_;
};

} // namespace quoin::plugins::pdf
