#include "canvas.h"

namespace quoin::plugins::pdf {
namespace {

constexpr std::array resource_kinds{"/Font", "/XObject", "/Pattern", "/ExtGState"};
constexpr std::array resource_prefixes{"/F", "/X", "/P", "/G"};

/// Colours have eight bits a channel, as in the other formats. They are rounded up, since some
/// readers truncate.
Rounded quantized(float component) {
  const double level = std::rint(std::clamp(component, 0.0F, 1.0F) * 255);
  return {std::ceil(level * 1e4 / 255) / 1e4, 4};
}

} // namespace

std::string form_entries(const Rect& bounds) {
  const auto edge = [](Abs length) { return Rounded{length.to_pt(), 7}; };
  return compose("/Subtype/Form/BBox[", edge(bounds.min.x), edge(-bounds.max.y), edge(bounds.max.x),
                 edge(-bounds.min.y), "]");
}

int channels_of(const Color& color) {
  return color.space() == ColorSpace::Luma ? 1 : color.space() == ColorSpace::Cmyk ? 4 : 3;
}

void put_color(std::string& out, const Color& color, int channels) {
  const ColorSpace space = channels == 1   ? ColorSpace::Luma
                           : channels == 4 ? ColorSpace::Cmyk
                                           : ColorSpace::Rgb;
  const Color converted = color.to(space);
  for (const float component :
       std::span(converted.components()).first(static_cast<std::size_t>(channels))) {
    put(out, quantized(component));
  }
}

std::string_view device_space(int channels) {
  return channels == 1 ? "/DeviceGray" : channels == 4 ? "/DeviceCMYK" : "/DeviceRGB";
}

std::string separation_space(File& file, const Colorant& colorant, bool allows_cmyk) {
  const int own_channels = channels_of(colorant.fallback);
  const int channels = own_channels == 4 && !allows_cmyk ? 3 : own_channels;
  std::string blend = "/FunctionType 2/Domain[0 1]/N 1/C0[";
  put_color(blend, channels == 4 ? Color(ColorSpace::Cmyk, {}) : Color::luma(1), channels);
  blend += "]/C1[";
  put_color(blend, colorant.fallback, channels);
  const std::string name = colorant.name == "all" ? "All" : colorant.name.value_or("None");
  return compose("[/Separation", NameOf{name}, device_space(channels), " ",
                 file.add_shared(blend + ']'), "]");
}

Canvas::Canvas(File& file, Abs height) : file_(file) {
  state_.to_stream = Transform::translate({{}, height}) * flip;
  if (!height.is_zero()) {
    write(out_, "1 0 0 1 0", height, " cm\n");
  }
}

void Canvas::save() {
  end_stretch();
  saved_.push_back(state_);
  out_ += "q\n";
}

void Canvas::restore() {
  end_stretch();
  state_ = saved_.back();
  saved_.pop_back();
  out_ += "Q\n";
}

void Canvas::transform(const Transform& by) {
  state_.to_stream = state_.to_stream * by;
  write(out_, flip * by * flip, " cm\n");
}

void Canvas::clip(const Path& path, Point at, FillRule rule) {
  put_path(path, at);
  out_ += rule == FillRule::EvenOdd ? "W* n\n" : "W n\n";
}

// A mark around text lies inside the text object, so that one object can hold many of them.
void Canvas::begin(bool is_text, const Mark& mark) {
  if (is_text != is_in_text_) {
    end_stretch();
    is_in_text_ = is_text;
    text_origin_ = {};
    out_ += is_text ? "BT\n" : "";
  }
  if (mark.identity != open_mark_) {
    out_ += open_mark_ != 0 ? "EMC" : "";
    open_mark_ = mark.identity;
    mark.open(out_);
    out_ += '\n';
  }
}

void Canvas::end_stretch() {
  if (std::exchange(open_mark_, 0) != 0) {
    out_ += "EMC\n";
  }
  if (std::exchange(is_in_text_, false)) {
    out_ += "ET\n";
  }
}

void Canvas::select_ink(const Ink& ink, bool is_stroke) {
  const bool has_pattern = ink.pattern != Object::None;
  const Hash identity =
      has_pattern ? hash_all(ink.pattern, ink.color.alpha()) : hash_all(ink.color, ink.separation);
  if (std::exchange(is_stroke ? state_.stroke : state_.fill, identity) == identity) {
    return;
  }
  if (has_pattern) {
    out_ += is_stroke ? "/Pattern CS" : "/Pattern cs";
    put_resource(Resource::Pattern, ink.pattern);
    out_ += is_stroke ? " SCN\n" : " scn\n";
  } else if (!ink.separation.empty()) {
    const auto index = std::ranges::find(separations_, ink.separation) - separations_.begin();
    if (index == std::ssize(separations_)) {
      separations_.push_back(ink.separation);
    }
    write(out_, concat("/C", index), is_stroke ? " CS" : " cs",
          Rounded{ink.color.components()[0], 4}, is_stroke ? " SCN\n" : " scn\n");
  } else {
    const int channels = channels_of(ink.color);
    put_color(out_, ink.color, channels);
    constexpr std::array operators{" g\n", " G\n", " rg\n", " RG\n", " k\n", " K\n"};
    out_ += operators[(channels == 1 ? 0U : channels == 3 ? 2U : 4U) + (is_stroke ? 1 : 0)];
  }
  const float alpha = ink.color.alpha();
  if (std::exchange(is_stroke ? state_.stroke_alpha : state_.fill_alpha, alpha) != alpha) {
    put_resource(Resource::State,
                 file_.add_shared(compose(is_stroke ? "/CA" : "/ca", quantized(alpha))));
    out_ += " gs\n";
  }
}

void Canvas::set_fill(const Ink& ink) { select_ink(ink, false); }

void Canvas::set_stroke(const Ink& ink, const FixedStroke& stroke) {
  select_ink(ink, true);
  set_line(stroke);
}

void Canvas::with_inks(const Ink* fill, const Ink* stroke, const FixedStroke* line,
                       Callback<void()> begin, Callback<void(bool, bool)> draw) {
  // In one pass, a translucent stroke would replace the fill beneath it instead of covering it.
  if (fill != nullptr && stroke != nullptr &&
      (fill->mask != Object::None || stroke->mask != Object::None || stroke->color.alpha() < 1)) {
    with_inks(fill, nullptr, line, begin, draw);
    with_inks(nullptr, stroke, line, begin, draw);
    return;
  }
  const Object mask = fill != nullptr     ? fill->mask
                      : stroke != nullptr ? stroke->mask
                                          : Object::None;
  if (mask != Object::None) {
    save();
    set_mask(mask);
  }
  begin();
  if (fill != nullptr) {
    set_fill(*fill);
  }
  if (stroke != nullptr) {
    set_stroke(*stroke, *line);
  }
  draw(fill != nullptr, stroke != nullptr);
  if (mask != Object::None) {
    restore();
  }
}

void Canvas::reset_inks() {
  if (state_.fill != 0) {
    select_ink({}, false);
  }
  if (state_.stroke != 0) {
    select_ink({}, true);
    set_line({.miter_limit = State().miter_limit});
  }
  set_text_mode(0);
}

void Canvas::set_line(const FixedStroke& stroke) {
  if (std::exchange(state_.thickness, stroke.thickness) != stroke.thickness) {
    write(out_, Rounded{stroke.thickness.to_pt(), std::max(places_, 5)}, " w\n");
  }
  if (std::exchange(state_.cap, stroke.cap) != stroke.cap) {
    write(out_, static_cast<int>(stroke.cap), " J\n");
  }
  if (std::exchange(state_.join, stroke.join) != stroke.join) {
    write(out_, static_cast<int>(stroke.join), " j\n");
  }
  if (std::exchange(state_.miter_limit, stroke.miter_limit) != stroke.miter_limit) {
    write(out_, std::max(stroke.miter_limit, 1.0), " M\n");
  }
  set_dashes(stroke);
}

void Canvas::set_dashes(const FixedStroke& stroke) {
  // Readers refuse a pattern without any length.
  const bool is_dashed = std::ranges::any_of(
      stroke.dashes, [&](Abs length) { return length.to_pt() * std::pow(10, places_) >= 0.5; });
  const Hash identity = is_dashed ? hash_all(stroke.dashes, stroke.dash_phase) : 0;
  if (std::exchange(state_.dashes, identity) == identity) {
    return;
  }
  out_ += '[';
  for (const Abs length : std::span(stroke.dashes).first(is_dashed ? stroke.dashes.size() : 0)) {
    put(out_, Rounded{length.max({}).to_pt(), places_});
  }
  write(out_, "]", Rounded{stroke.dash_phase.to_pt(), places_}, " d\n");
}

void Canvas::set_mask(Object state) {
  put_resource(Resource::State, state);
  out_ += " gs\n";
}

void Canvas::put_point(Point point) {
  write(out_, Rounded{point.x.to_pt(), places_}, Rounded{-point.y.to_pt(), places_});
}

void Canvas::put_path(const Path& path, Point at) {
  path.for_each([&](Path::Verb verb, const Point* points) {
    constexpr std::array<std::pair<std::size_t, const char*>, 4> forms{
        {{1, " m\n"}, {1, " l\n"}, {3, " c\n"}, {0, "h\n"}}};
    const auto [count, name] = forms[static_cast<std::size_t>(verb)];
    for (const Point point : std::span(points, count)) {
      put_point(at + point);
    }
    out_ += name;
  });
}

void Canvas::draw_shape(const Shape& shape, Point at, bool fills, bool strokes) {
  if (const auto* line = std::get_if<Shape::Line>(&shape.geometry)) {
    put_point(at);
    out_ += " m";
    put_point(at + line->end);
    out_ += " l ";
  } else if (const auto* rectangle = std::get_if<Shape::Rectangle>(&shape.geometry)) {
    put_point(at);
    put_point(rectangle->size);
    out_ += " re ";
  } else {
    put_path(std::get<Path>(shape.geometry), at);
  }
  put_painting(shape.fill_rule, fills, strokes);
}

void Canvas::draw_path(const Path& path, FillRule rule, bool fills, bool strokes) {
  put_path(path, {});
  put_painting(rule, fills, strokes);
}

void Canvas::put_painting(FillRule rule, bool fills, bool strokes) {
  out_ += fills ? (strokes ? 'B' : 'f') : 'S';
  out_ += fills && rule == FillRule::EvenOdd ? "*\n" : "\n";
}

void Canvas::draw_object(Object object, const Transform& placement) {
  // An object takes on the opacity of the inks.
  if (state_.fill_alpha != 1 || state_.stroke_alpha != 1) {
    select_ink({}, false);
    select_ink({}, true);
  }
  write(out_, "q", flip * placement, " cm");
  put_resource(Resource::XObject, object);
  out_ += " Do Q\n";
}

void Canvas::set_font(Object font, Abs size) {
  if (font != state_.font || size != state_.font_size) {
    state_.font = font;
    state_.font_size = size;
    put_resource(Resource::Font, font);
    write(out_, Rounded{size.to_pt(), 5}, " Tf\n");
  }
}

void Canvas::set_text_mode(int mode) {
  if (std::exchange(state_.text_mode, mode) != mode) {
    write(out_, mode, " Tr\n");
  }
}

void Canvas::set_text_matrix(const Transform& matrix) {
  write(out_, flip * matrix * flip, " Tm\n");
  text_origin_ = {};
}

void Canvas::move_text_to(Point at) {
  const Axes<double> target{std::round(at.x.to_pt() * 1000), std::round(at.y.to_pt() * 1000)};
  write(out_, (target.x - text_origin_.x) / 1000, (text_origin_.y - target.y) / 1000, " Td");
  text_origin_ = target;
}

void Canvas::put_resource(Resource kind, Object object) {
  std::vector<Object>& listed = resources_[static_cast<std::size_t>(kind)];
  std::uint32_t& name = resource_names_[hash_of(object)];
  if (name == 0) {
    listed.push_back(object);
    name = static_cast<std::uint32_t>(listed.size());
  }
  out_ += resource_prefixes[static_cast<std::size_t>(kind)];
  out_ += std::to_string(name);
}

std::string Canvas::finish(std::string& entries) && {
  end_stretch();
  std::string resources;
  for (std::size_t kind = 0; kind < resources_.size(); ++kind) {
    if (resources_[kind].empty()) {
      continue;
    }
    write(resources, resource_kinds[kind], "<<");
    for (std::size_t index = 0; index < resources_[kind].size(); ++index) {
      write(resources, resource_prefixes[kind], std::to_string(index + 1), resources_[kind][index]);
    }
    resources += ">>";
  }
  for (std::size_t index = 0; index < separations_.size(); ++index) {
    resources += concat(index == 0 ? "/ColorSpace<<" : "", "/C", index, separations_[index],
                        index + 1 == separations_.size() ? ">>" : "");
  }
  write(entries, "/Resources", file_.add_shared(std::move(resources)));
  return std::move(out_);
}

} // namespace quoin::plugins::pdf
