#pragma once

#include <quoin/document.h>

#include <functional>

namespace quoin {

/// The service that draws frames as SVG, for previews and for formats that embed it.
class QUOIN_API SvgWriter {
public:
  static constexpr Name service{"quoin.svg-writer/draft.1"};

  struct Options {
    std::optional<Paint> background;
    /// Starts every id, so that several pictures can stand in one HTML document.
    std::string id_prefix;
    /// Added to the `svg` element as they are, in place of its width and height in points.
    std::string attributes;
    /// The address for a link within the document; without one it is no link.
    std::function<std::optional<std::string>(const Destination&)> inward_address;
    /// Whether each element gets a line of its own, indented by its depth.
    bool is_pretty = false;
  };

  virtual ~SvgWriter() = default;
  /// One `svg` element, without an XML declaration.
  virtual std::string write(Engine& engine, const Frame& frame, const Options& options) = 0;
};

} // namespace quoin
