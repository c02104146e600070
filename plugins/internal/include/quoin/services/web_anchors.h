#pragma once

#include <quoin/document.h>

namespace quoin {

/// The service that tells a bundle how to link into one of its web pages.
class QUOIN_API WebAnchors {
public:
  static constexpr Name service{"quoin.web-anchors/internal"};

  virtual ~WebAnchors() = default;
  /// The ids that the page will have when it is written, by the hashes of their elements'
  /// locations. Its `info` holds the links that come in.
  virtual HashMap<std::string> ids_in(const Document& page) = 0;
};

} // namespace quoin
