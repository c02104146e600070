#pragma once

#include <quoin/units.h>

#include <string_view>

/// What browsers assume of an operator that has no attributes.
namespace quoin::plugins {

enum class OperatorForm : std::uint8_t { Infix, Prefix, Postfix };

struct OperatorDefaults {
  /// In eighteenths of an em.
  int before = 5;
  int after = 5;
  bool is_stretchy = false;
  bool is_symmetric = false;
  bool is_large = false;
  bool has_movable_limits = false;
  bool is_fence = false;
  bool is_separator = false;
};

/// Unless the form `is_stated`, the entry for another form stands in for a missing one.
OperatorDefaults operator_defaults(std::string_view text, OperatorForm form, bool is_stated);
/// Whether browsers stretch it sideways, and not upwards.
bool stretches_sideways(std::string_view text);

} // namespace quoin::plugins
