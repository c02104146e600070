#pragma once

#include "fonts.h"
#include "form_fields.h"
#include "glyph_writer.h"
#include "gradients.h"
#include "images.h"
#include "links.h"
#include "tags/tagger.h"

#include <quoin/helpers/drawing.h>

namespace quoin::plugins::pdf {

/// What all content streams of a file share.
struct Workshop {
  Workshop(Engine& engine, File& file, Standards& standards, RunWriter& runs)
      : engine(engine), file(file), standards(standards), runs(runs),
        fonts(engine, file, standards), images(engine, file, standards),
        form(file, standards, fonts) {}

  Engine& engine;
  File& file;
  Standards& standards;
  RunWriter& runs;
  Fonts fonts;
  Images images;
  FormFields form;
  /// Patterns by their tiling and matrix.
  HashMap<Object> tilings;
  /// The forms of scenes' parts. Each keeps its part, whose address is in the key.
  HashMap<std::pair<Ref<const Counted>, Object>> scene_forms;
};

/// Draws frames on a canvas.
class Painter {
public:
  /// Only a page has `links`, and only a tagged page a `tagger`.
  Painter(Workshop& workshop, Canvas& canvas, Annotations* links = nullptr,
          Tagger* tagger = nullptr)
      : workshop_(workshop), canvas_(canvas), links_(links), tagger_(tagger) {}

  void paint_background(const Paint& paint, const Rect& area);
  void paint(const Frame& frame);
  /// Stores a frame as a form whose origin is the frame's.
  static Object make_form(Workshop& workshop, const Frame& frame, const Rect& bounds);

private:
  /// The innermost hard frame.
  struct Container {
    Transform to_stream;
    Point origin;
    Size size;
  };
  /// What is about to be painted.
  struct Subject {
    Point origin;
    /// Gives its own box and what it covers, for the paints that need them.
    Callback<std::pair<Rect, Rect>(ShapePart)> measure;
    Tagger::Drawing drawing;
    const Locale* locale = nullptr;
  };

  void paint_frame(const Frame& frame, Point at);
  void paint_group(const Group& group, Point at);
  void paint_text(const TextRun& run, Point at);
  void paint_shape(const Shape& shape, Point at, Tagger::Drawing drawing);
  void paint_image(const ImageItem& image, Point at);
  /// Counts a box in the current coordinates towards the structure's bounding boxes.
  void cover(Callback<Rect()> measure);
  void add_widget(Widget widget, Point at);
  void add_link(const LinkItem& link, Point at);
  /// Selects the inks and calls `draw(fills, strokes)`, twice if each needs a mask of its own.
  void with_inks(const Subject& subject, const Paint* fill, const FixedStroke* stroke,
                 Callback<void(bool, bool)> draw);
  void begin(Tagger::Drawing drawing, const Locale* locale);
  Ink ink_for(const Paint& paint, const Subject& subject, ShapePart part);
  Object tiling_pattern(const Tiling& tiling, const Transform& matrix);

  Workshop& workshop_;
  Canvas& canvas_;
  Annotations* links_;
  Tagger* tagger_;
  Container container_;
};

} // namespace quoin::plugins::pdf
