#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace quoin::cli {

/// Text with the places where it may break, after Wadler's "A prettier printer".
struct PrintPlan {
  enum class Form : std::uint8_t {
    /// `parts`, in order.
    Sequence,
    /// `text`. Any line breaks in it stay as they are.
    Text,
    /// A line break where the group around it is broken, and else `text`.
    Line,
    /// A line break, followed by the indentation and then `text`.
    HardLine,
    /// A line break before an empty line, which gets no indentation.
    BareLine,
    /// `text`, only where the group around it is broken.
    IfBroken,
    /// `parts`, one level deeper where the group around them is broken.
    Indented,
    /// `parts`, on one line if they fit up to their first hard line.
    Group,
    BrokenGroup,
    /// A group that is not broken for want of room.
    FlatGroup,
    /// `parts`, which are never wrapped, and so give no reason to break the code before them.
    Prose,
  };

  Form form = Form::Sequence;
  std::string text;
  std::vector<PrintPlan> parts;

  /// Whether it takes several lines at any width.
  bool has_line_break() const;
  std::string print(std::size_t width, std::string_view line_ending) const;
};

using PlanForm = PrintPlan::Form;

} // namespace quoin::cli
