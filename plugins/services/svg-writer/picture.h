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

private:
  std::string draw_frame(const Frame& frame, const Placement& placement);
  std::string draw_group(const Group& group, Point position, Placement placement);
  std::string draw_text(const TextRun& run, Point position, const Placement& placement);
  std::string draw_shape(const Shape& shape, Point position, const Placement& placement, Rect box,
                         bool is_text);
  std::string draw_image(const ImageItem& item, Point position);
  std::string draw_link(const LinkItem& link, Point position) const;
  std::string paint_attributes(const Paint& paint, const PaintBox& box, std::string_view attribute);
  /// The id of what `key` stands for. `write` is given the id attribute the first time.
  std::string define(Hash key, Callback<std::string(const std::string&)> write);

  Engine& engine_;
  const SvgWriter::Options& options_;
  std::string definitions_;
  HashMap<std::size_t> ids_;
};

} // namespace quoin::plugins
