#pragma once

#include "paragraph/lines.h"

namespace quoin::plugins {

/// Turns lines into frames: it justifies or aligns each, and stacks its parts on one baseline.
class LineFramer {
public:
  /// `size` is the lines' width, and the height that boxes in them refer to.
  Frame frame_line(Engine& engine, LocatorSequence& locators, Paragraph& paragraph, Lines& lines,
                   const Line& line, Size size);

private:
  /// How the glyphs of a line make up its width.
  struct Justification {
    /// The share of their stretch (above zero) or their shrink that they use.
    double ratio = 0;
    /// What each gap gets on top.
    Abs extra;
    /// What is still left over.
    Abs remaining;
  };
  struct Placed {
    const Segment* segment = nullptr;
    Abs x;
    Abs width;
    Reach reach;
    /// Of a box or other frame.
    std::optional<Frame> frame;
  };

  static Justification justify(const Line& line, Abs remaining);
  Placed place(Engine& engine, Paragraph& paragraph, const Segment& segment, const Line& line,
               Abs height) const;
  void add_text(Frame& frame, Point origin, const Paragraph& paragraph, const Placed& placed);
  void add_runs(Frame& frame, Point origin, const Paragraph& paragraph, const Segment& segment);
  Ref<const TextRun> make_run(const Paragraph& paragraph, const Segment& segment,
                              std::uint32_t first, std::uint32_t last);

  Justification justification_;
  std::vector<Placed> placed_;
  std::vector<Glyph> glyphs_;
};

} // namespace quoin::plugins
