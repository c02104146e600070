#pragma once

#include "fonts.h"

#include <quoin/elements/widget.h>

namespace quoin::plugins::pdf {

/// The interactive form (ISO 32000, 12.7). Widgets of one name are one field.
class FormFields {
public:
  /// A widget on a page.
  struct Placed {
    Widget widget;
    Object object;
    /// In the page's own space.
    Rect area;
    /// From the widget's upright box to the page's space.
    Transform to_page;
    /// The form that draws `Widget::appearance`.
    Object drawing;
    std::optional<std::size_t> structure_key;
  };

  FormFields(File& file, Standards& standards, Fonts& fonts)
      : file_(file), standards_(standards), fonts_(fonts) {}

  /// Throws if it contradicts an earlier widget of its name.
  void add(Placed placed);
  /// Defines the fields, and gives the catalog's entry for them.
  std::string finish();

private:
  void check(const Widget& widget);
  std::string field_entries(std::span<const Placed> widgets);
  std::string widget_entries(const Placed& placed);
  std::string text_entries(const Widget& widget);
  Object add_appearance(const Placed& placed, bool shows_drawing);

  File& file_;
  Standards& standards_;
  Fonts& fonts_;
  std::vector<std::vector<Placed>> fields_;
  /// Places in `fields_`, counted from 1.
  HashMap<std::size_t> field_by_name_;
  /// The fonts for typing, each named after its index.
  std::vector<const Font*> typing_fonts_;
};

} // namespace quoin::plugins::pdf
