#pragma once

#include <quoin/engine.h>

/// What plugins tell the tools for authors.
namespace quoin {

/// The warning of `quoin.inspect` is this and then the value.
inline constexpr std::string_view inspection_prefix = "inspected: ";

/// The service that lists the works of a bibliography's file.
class QUOIN_API WorkLister {
public:
  static constexpr Name service{"quoin.work-lister/draft"};

  struct Work {
    std::string key;
    std::string title;
  };

  virtual ~WorkLister() = default;
  /// Throws if the file is faulty.
  virtual std::vector<Work> list(Engine& engine, const Bytes& file) = 0;
};

} // namespace quoin
