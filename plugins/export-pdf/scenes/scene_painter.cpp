// A part that is placed more than once is a form, and a layer that is composited is a transparency
// group. All else is written where it stands.

#include "scene_painter.h"

#include "ramps.h"

namespace quoin::plugins::pdf {
namespace {

/// PDF/A allows 28 saved states in a stream, and painting a part takes up to three more.
constexpr std::size_t deepest_state = 24;

constexpr std::array blend_names{"/Normal",    "/Multiply",   "/Screen",     "/Overlay",
                                 "/Darken",    "/Lighten",    "/ColorDodge", "/ColorBurn",
                                 "/HardLight", "/SoftLight",  "/Difference", "/Exclusion",
                                 "/Hue",       "/Saturation", "/Color",      "/Luminosity"};

/// Readers cut a form at its box without smoothing, so that gets a rim.
Rect with_rim(const Rect& bounds, const Transform& to_pixels) {
  constexpr double pixels = 4;
  return scene::grown(bounds, scene::stretch_of(to_pixels).map(
                                  [](double stretch) { return Abs::pt(pixels / stretch); }));
}

class ScenePainter {
public:
  /// `to_pixels` is for the coordinates that the canvas has now.
  ScenePainter(Workshop& workshop, Canvas& canvas, const Transform& to_pixels)
      : workshop_(workshop), canvas_(canvas), to_pixels_(to_pixels) {}

  /// `to_pixels` is for the part's own coordinates.
  static Object form_of(Workshop& workshop, const Ref<const scene::Part>& part,
                        const Transform& to_pixels) {
    const Hash key = scene::key_of(*part, to_pixels);
    if (const auto* known = workshop.scene_forms.find(key)) {
      return known->second;
    }
    const Object form = make_form(workshop, form_entries(with_rim(part->bounds, to_pixels)),
                                  to_pixels, [&](ScenePainter& inner) { inner.paint_part(*part); });
    workshop.scene_forms[key] = {part, form};
    return form;
  }

private:
  static Object make_form(Workshop& workshop, std::string entries, const Transform& to_pixels,
                          Callback<void(ScenePainter&)> paint) {
    Canvas canvas(workshop.file, {});
    ScenePainter painter(workshop, canvas, to_pixels);
    paint(painter);
    std::string stream = std::move(canvas).finish(entries);
    return workshop.file.add_text(std::move(entries), std::move(stream));
  }

  void paint(const scene::Placed& placed) {
    workshop_.engine.check_budget();
    const Transform to_pixels = to_pixels_ * placed.transform;
    if (!scene::is_drawable(placed.transform) || !scene::is_drawable(to_pixels)) {
      return;
    }
    if (!placed.part->is_unique() || canvas_.depth() >= deepest_state) {
      const Object form = form_of(workshop_, placed.part, to_pixels);
      begin(false);
      canvas_.reset_inks();
      canvas_.draw_object(form, placed.transform * flip);
    } else if (placed.transform.is_identity()) {
      paint_part(*placed.part);
    } else {
      canvas_.save();
      canvas_.transform(placed.transform);
      ScenePainter(workshop_, canvas_, to_pixels).paint_part(*placed.part);
      canvas_.restore();
    }
  }

  void paint_part(const scene::Part& part) {
    std::visit([&](const auto& content) { paint_content(content, part.bounds); }, part.content);
  }

  void paint_content(const scene::Figure& figure, const Rect& bounds) {
    set_precision(figure.outline->bounds);
    with_inks(figure.inks, bounds, false, [&](bool fills, bool strokes) {
      canvas_.draw_path(figure.outline->path, figure.outline->rule, fills, strokes);
    });
  }

  void paint_content(const scene::Text& text, const Rect& bounds) {
    set_precision(bounds);
    with_inks(text.inks, bounds, true, [&](bool fills, bool strokes) {
      canvas_.set_text_mode(strokes ? (fills ? 2 : 1) : 0);
      for (const scene::Text::Run& run : text.runs) {
        if (scene::is_drawable(run.transform)) {
          canvas_.set_text_matrix(run.transform);
          workshop_.runs.write(canvas_, workshop_.fonts, *run.glyphs, {});
        }
      }
    });
  }

  void paint_content(const scene::Bitmap& bitmap, const Rect& /*bounds*/) {
    const Axes<std::uint32_t> pixels = scene::pixels_for(bitmap.size, to_pixels_);
    const Images::Stored stored =
        bitmap.is_computed
            ? workshop_.images.store(bitmap.image->pixels(pixels.x, pixels.y))
            : workshop_.images.store(ImageItem{bitmap.image, bitmap.size, bitmap.scaling});
    begin(false);
    canvas_.draw_object(stored.object, stored.placement(bitmap.size));
  }

  void paint_content(const scene::Layer& layer, const Rect& bounds) {
    // Isolation matters only to blend modes, and PDF/A-1 has neither.
    const bool is_composited =
        workshop_.standards.archive_part == 1
            ? layer.mask || layer.opacity < 1 || layer.blend != scene::Blend::Normal
            : layer.is_composited();
    if (!layer.clip && !is_composited) {
      paint_all(layer.children);
      return;
    }
    if (layer.clip && layer.clip->path.empty()) {
      return;
    }
    canvas_.save();
    if (layer.clip) {
      set_precision(layer.clip->bounds);
      canvas_.clip(layer.clip->path, {}, layer.clip->rule);
    }
    if (is_composited) {
      canvas_.reset_inks();
      canvas_.set_mask(state_of(layer, bounds));
      canvas_.draw_object(group_of(layer.children, bounds), flip);
    } else {
      paint_all(layer.children);
    }
    canvas_.restore();
  }

  void paint_all(std::span<const scene::Placed> parts) {
    for (const scene::Placed& part : parts) {
      paint(part);
    }
  }

  Object group_of(std::span<const scene::Placed> parts, const Rect& bounds) {
    return make_form(workshop_,
                     form_entries(with_rim(bounds, to_pixels_)) +
                         "/Group<</S/Transparency/I true/CS/DeviceRGB>>",
                     to_pixels_, [&](ScenePainter& inner) { inner.paint_all(parts); });
  }

  Object state_of(const scene::Layer& layer, const Rect& bounds) {
    std::string entries = compose("/ca", layer.opacity, "/CA", layer.opacity, "/BM",
                                  blend_names.at(static_cast<std::size_t>(layer.blend)));
    if (layer.mask) {
      write(entries, "/SMask<</S", layer.masks_by_alpha ? "/Alpha" : "/Luminosity", "/G",
            group_of({&layer.mask, 1}, bounds), ">>");
    }
    return workshop_.file.add_shared(std::move(entries));
  }

  /// Enough for the path's own shape, and for its place at the size that it is shown in.
  void set_precision(const Rect& bounds) {
    const Axes<double> stretch = scene::stretch_of(to_pixels_);
    const double for_place =
        std::clamp(std::ceil(std::log10(std::max(stretch.x, stretch.y) * 25)), 0.0, 9.0);
    canvas_.set_precision(std::max(scene::decimals_for(bounds), static_cast<int>(for_place)));
  }

  /// The image as a whole is marked where it is placed.
  void begin(bool is_text) {
    canvas_.begin(is_text, {0, [](std::string& /*out*/) {}});
  }

  void with_inks(const scene::Inks& inks, const Rect& bounds, bool is_text,
                 Callback<void(bool, bool)> draw) {
    const Ink fill = inks.fill ? ink_for(*inks.fill, bounds) : Ink();
    const Ink stroke = inks.stroke ? ink_for(*inks.stroke, bounds) : Ink();
    canvas_.with_inks(
        inks.fill ? &fill : nullptr, inks.stroke ? &stroke : nullptr, &inks.line,
        [&] { begin(is_text); }, draw);
  }

  Ink ink_for(const scene::Ink& ink, const Rect& bounds) {
    if (!ink.pattern) {
      return {ink.color};
    }
    const Transform& transform = ink.pattern->transform;
    const auto* ramp = std::get_if<scene::Ramp>(&ink.pattern->source);
    Ink result =
        ramp != nullptr
            ? ramp_ink(workshop_.file, *ramp, transform, with_rim(bounds, to_pixels_),
                       canvas_.to_stream())
            : Ink{.pattern = tile_pattern(std::get<scene::Tile>(ink.pattern->source), transform)};
    result.color = ink.color;
    return result;
  }

  Object tile_pattern(const scene::Tile& tile, const Transform& transform) {
    const Transform to_pixels = to_pixels_ * transform;
    const Transform matrix = canvas_.to_stream() * transform;
    const Hash key = hash_all(scene::key_of(*tile.content.part, to_pixels), tile.content.transform,
                              tile.size, matrix);
    if (const auto* known = workshop_.scene_forms.find(key)) {
      return known->second;
    }
    const Axes<Rounded> step =
        tile.size.map([](Abs side) { return Rounded{std::max(side.to_pt(), 1e-7), 7}; });
    const std::string entries =
        compose("/PatternType 1/PaintType 1/TilingType 1/BBox[0 0", step.x, step.y, "]/XStep",
                step.x, "/YStep", step.y, "/Matrix[", matrix, "]");
    const Object pattern = make_form(workshop_, entries, to_pixels, [&](ScenePainter& inner) {
      // Readers round a tile to pixels from its origin on, which therefore is its top left corner.
      inner.canvas_.transform(flip);
      inner.paint(tile.content);
    });
    workshop_.scene_forms[key] = {tile.content.part, pattern};
    return pattern;
  }

  Workshop& workshop_;
  Canvas& canvas_;
  Transform to_pixels_;
};

} // namespace

Images::Stored store_scene(Workshop& workshop, const scene::Placed& scene,
                           const Transform& to_stream, Size size) {
  const Transform to_pixels =
      Transform::scale(scene::print_density, scene::print_density) * to_stream * scene.transform;
  if (!scene || !scene::is_drawable(to_pixels)) {
    return {workshop.file.add_encoded(form_entries({}) + "/Resources<<>>", "")};
  }
  const Transform from_square = Images::Stored().placement(size);
  return {ScenePainter::form_of(workshop, scene.part, to_pixels),
          from_square.inverse().value_or(Transform()) * scene.transform * flip};
}

} // namespace quoin::plugins::pdf
