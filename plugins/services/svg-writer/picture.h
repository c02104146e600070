#pragma once

#include "notation.h"

#include <quoin/draft/svg_writer.h>
#include <quoin/engine.h>

namespace quoin::plugins {

/// Writes one `svg` element. Glyphs, images, clips and paints are defined once and then referred
/// to.
class Picture {
public:
  Picture(Engine& engine, const SvgWriter::Options& options) : engine_(engine), options_(options) {}
  std::string write(const Frame& frame) &&;

  // For the scenes of SVG images.

  Engine& engine() const { return engine_; }
  std::string draw_frame(const Frame& frame, const Placement& placement);
  std::string draw_text(const TextRun& run, Point position, const Placement& placement);
  /// Puts an element among the definitions, unless it is there, and gives its id.
  std::string define(std::string element);

private:
  std::string draw_group(const Group& group, Point position, Placement placement);
  std::string draw_shape(const Shape& shape, Point position, const Placement& placement,
                         const std::optional<Rect>& text_box);
  std::string draw_image(const ImageItem& item, Point position);
  std::string draw_link(const LinkItem& link, Point position) const;
  std::string paint_attributes(const Paint& paint, const PaintBox& box, std::string_view attribute);
  /// The id of what `key` stands for. `write` gives its element the first time.
  std::string define(Hash key, Callback<std::string()> write);
  Hash add_definition(std::string element);
  std::string id_of(Hash fingerprint) const;

  Engine& engine_;
  const SvgWriter::Options& options_;
  std::string definitions_;
  /// Of the definitions, by their keys.
  HashMap<Hash> fingerprints_;
  HashMap<bool> is_defined_;
};

} // namespace quoin::plugins
