#pragma once

#include <quoin/hash.h>

#include <string>

namespace quoin {

/// Something that a plugin provides.
struct Claim {
  enum class Form : std::uint8_t {
    Element,
    Global,
    Module,
    Type,
    Grouping,
    Show,
    Service,
    Source,
    FontProvider,
    Exporter
  };

  Form form = Form::Element;
  std::string name;
  /// A show rule's target, a service's provider or an exporter's back end.
  std::string detail;

  bool operator==(const Claim&) const = default;
};

} // namespace quoin
