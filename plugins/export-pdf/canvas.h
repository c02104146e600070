#pragma once

#include "file.h"

#include <quoin/shape.h>

namespace quoin::plugins::pdf {

/// Turns the frames' coordinates, in which y grows downwards, into PDF's, and back.
inline constexpr Transform flip = Transform::scale(1, -1);

/// A paint as a content stream selects it.
struct Ink {
  /// With a pattern, only its alpha counts.
  Color color;
  Object pattern = Object::None;
  /// The graphics state with the soft mask of a gradient that is not opaque.
  Object mask = Object::None;
  /// The colour space of a spot colour, whose tint is then the lightness of `color`.
  std::string separation;
};

/// What a stretch of a page is in the document's structure.
struct Mark {
  /// Equal for stretches that may be joined; 0 for content that gets no mark.
  Hash identity = 0;
  /// Appends the operands and the operator that start the stretch.
  Callback<void(std::string&)> open;
};

/// One content stream with its resources. It takes coordinates in which y grows downwards, and
/// leaves out operators that would change nothing.
class Canvas {
public:
  enum class Resource : std::uint8_t { Font, XObject, Pattern, State };

  /// The canvas's top edge lies `height` above the stream's origin.
  Canvas(File& file, Abs height);

  /// From the current coordinates to the stream's initial ones, to which patterns refer.
  const Transform& to_stream() const { return state_.to_stream; }
  void save();
  void restore();
  /// How many `save`s are not restored yet.
  std::size_t depth() const { return saved_.size(); }
  void transform(const Transform& by);
  void clip(const Path& path, Point at, FillRule rule = FillRule::NonZero);
  /// How many decimal places the points of paths get from now on; three at first.
  void set_precision(int places) { places_ = places; }

  /// Says what the following text, or other drawing, is. Call it before selecting its inks.
  void begin(bool is_text, const Mark& mark);
  void set_fill(const Ink& ink);
  void set_stroke(const Ink& ink, const FixedStroke& stroke);
  /// Calls `begin`, selects the inks that are not null and calls `draw(fills, strokes)`; twice if
  /// they cannot be painted at once. A stroke needs its `line`.
  void with_inks(const Ink* fill, const Ink* stroke, const FixedStroke* line,
                 Callback<void()> begin, Callback<void(bool, bool)> draw);
  /// Selects a graphics state, which lasts until the next `restore`.
  void set_mask(Object state);
  void draw_shape(const Shape& shape, Point at, bool fills, bool strokes);
  void draw_path(const Path& path, FillRule rule, bool fills, bool strokes);
  /// Selects the inks and lines that a stream starts with, since a form inherits them.
  void reset_inks();
  /// `placement` maps the object's own space, where y grows upwards, to the current coordinates.
  void draw_object(Object object, const Transform& placement);

  void set_font(Object font, Abs size);
  void set_text_mode(int mode);

  /// Lasts until the text object ends. Unlike `transform`, it leaves a stroke as it is.
  void set_text_matrix(const Transform& matrix);
  void move_text_to(Point at);
  /// For the operators that show text.
  std::string& operators() { return out_; }

  /// Ends the stream and gives it. `entries` gets the entry for its resources.
  std::string finish(std::string& entries) &&;

private:
  struct State {
    Transform to_stream;
    Hash fill = 0;
    Hash stroke = 0;
    Abs thickness = Abs::pt(1);
    LineCap cap = LineCap::Butt;
    LineJoin join = LineJoin::Miter;
    double miter_limit = 10;
    Hash dashes = 0;
    float fill_alpha = 1;
    float stroke_alpha = 1;
    Object font = Object::None;
    Abs font_size;
    int text_mode = 0;
  };

  void put_resource(Resource kind, Object object);
  void put_point(Point point);
  void put_path(const Path& path, Point at);
  void put_painting(FillRule rule, bool fills, bool strokes);
  void set_line(const FixedStroke& stroke);
  void select_ink(const Ink& ink, bool is_stroke);
  void set_dashes(const FixedStroke& stroke);
  void end_stretch();

  File& file_;
  std::string out_;
  std::array<std::vector<Object>, 4> resources_;
  std::vector<std::string> separations_;
  HashMap<std::uint32_t> resource_names_;
  State state_;
  std::vector<State> saved_;
  int places_ = 3;
  Hash open_mark_ = 0;
  bool is_in_text_ = false;
  /// Where the current line of text starts, in thousandths of a point as it was written.
  Axes<double> text_origin_;
};

/// The entries of a form that shows what a canvas without a height has within `bounds`.
std::string form_entries(const Rect& bounds);

/// How many components a colour has in a PDF file: 1 for grey, 3 for RGB and 4 for CMYK.
int channels_of(const Color& color);
/// Writes the components of `color` in the space with that many.
void put_color(std::string& out, const Color& color, int channels);
std::string_view device_space(int channels);
/// The colour space of an ink's tints. Without `allows_cmyk`, its stand-in is given in RGB.
std::string separation_space(File& file, const Colorant& colorant, bool allows_cmyk);

} // namespace quoin::plugins::pdf
