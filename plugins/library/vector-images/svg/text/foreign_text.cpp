// Mermaid and draw.io write labels as HTML. This sets their words in lines, inside the box that the
// elements around all of the text give, and knows no more of CSS layout than those labels need.

#include "passage.h"
#include "text.h"

#include <quoin/support/ascii.h>

#include <numeric>

namespace quoin::plugins::svg {
namespace {

bool is_block(const Node& node) {
  constexpr std::array blocks{"blockquote"_w, "div"_w, "h1"_w, "h2"_w, "h3"_w,  "h4"_w,
                              "h5"_w,         "h6"_w,  "li"_w, "p"_w,  "pre"_w, "tr"_w};
  return std::ranges::find(blocks, node.tag) != blocks.end();
}

/// What a browser's own style sheet says of an element.
void apply_defaults(Style& style, const Node& node) {
  switch (node.tag) {
    // clang-format off
  case "b"_w: case "strong"_w: case "th"_w: case "h1"_w: case "h2"_w: case "h3"_w: case "h4"_w:
    style.text.variant.weight = 700;
    break;
  case "i"_w: case "em"_w: style.text.variant.style = FontStyle::Italic; break;
  case "sub"_w: case "sup"_w: case "small"_w: style.units.font_size /= 1.2; break;
  // clang-format on
  case "font"_w:
    style.color = parse(node["color"_w], &Scanner::color, style.color).value_or(style.color);
    style.text.families = node.attribute("face"_w).value_or(style.text.families);
    break;
  default: break;
  }
}

/// How much of the spare room lies before something, if the value says so.
std::optional<double> read_alignment(std::string_view value) {
  if (value.ends_with("center") || value == "middle") {
    return 0.5;
  }
  if (value.ends_with("end") || value == "right" || value == "bottom") {
    return 1;
  }
  return value.ends_with("start") || value == "left" || value == "top" ? std::optional(0.0)
                                                                       : std::nullopt;
}

/// The one child that holds all of an element's text, if there is such a one.
const Node* only_holder(const Node& node) {
  const Node* holder = nullptr;
  for (const Node& child : node.children()) {
    if (child.tag != "style"_w && !trimmed(child.characters()).empty() &&
        std::exchange(holder, &child) != nullptr) {
      return nullptr;
    }
  }
  return holder != nullptr && holder->form != Node::Form::Characters ? holder : nullptr;
}

class LabelSetter {
public:
  LabelSetter(Builder& builder, const Subject& object)
      : builder_(builder), object_(object), corner_{object.x("x"_w), object.y("y"_w)},
        room_{object.x("width"_w), object.y("height"_w)} {}

  Drawn draw() && {
    Style style = object_.style;
    style.fill = {Brush::Form::CurrentColor};
    style.stroke = {};
    style.text.is_vertical = false;
    style.text.is_rtl = false;
    style.text.anchor = 0;
    style.text.dominant_baseline = "auto"_w;
    // Browsers' text is larger than that of a picture which names no size.
    style.units.font_size =
        style.units.font_size == Units().font_size && !names_size() ? 16 : style.units.font_size;
    read(passage_.open(object_.node, style, nullptr), only_holder(object_.node));
    end_line(false);
    std::vector<Line> lines;
    for (std::size_t index = 0; index < ends_.size(); ++index) {
      break_paragraph(lines, index == 0 ? 0 : ends_[index - 1], ends_[index]);
    }
    place(lines);
    const Drawn text = paint(builder_, passage_,
                             lay_out(builder_.reading(), passage_, object_.place), object_.place);
    return {gathered({ground_of(text), text.placed}), text.box};
  }

private:
  struct Line {
    std::size_t begin = 0;
    double width = 0;
    double height = 0;
  };

  bool names_size() const {
    for (const Node* node = &object_.node; node != nullptr; node = node->parent) {
      if (!node->declared("font-size"_w).empty() || !node->declared("font"_w).empty()) {
        return true;
      }
    }
    return false;
  }

  void end_line(bool even_if_empty) {
    passage_.end_line();
    const std::size_t end = passage_.characters.size();
    if (!ends_.empty() && ends_.back() > end) {
      ends_.back() = end;
    }
    if (even_if_empty || end > (ends_.empty() ? 0 : ends_.back())) {
      ends_.push_back(end);
    }
  }

  void read(Stretch& stretch, const Node* holder) {
    for (const Node& child : stretch.node.children()) {
      builder_.count(1 + child.text.size());
      if (child.form == Node::Form::Characters) {
        passage_.append(child.text, stretch);
      } else if (child.tag == "br"_w) {
        end_line(true);
      } else if (child.tag == "img"_w || child.tag == "svg"_w) {
        builder_.reading().omissions.leave_out("the picture inside a `foreignObject`");
      } else if (child.tag != "style"_w && child.tag != "script"_w && child.tag != "annotation"_w) {
        read_element(child, stretch, &child == holder);
      }
    }
    stretch.end = passage_.characters.size();
  }

  void read_element(const Node& node, const Stretch& outer, bool holds_all) {
    Style style = outer.style;
    apply_defaults(style, node);
    style = style.of(node);
    style.fill = outer.style.fill;
    style.stroke = {};
    style.text.anchor = 0;
    style.text.is_rtl = false;
    if (!style.own.is_displayed) {
      return;
    }
    if (holds_all) {
      enter_box(node, style);
    }
    if (is_block(node)) {
      end_line(false);
    }
    Stretch& stretch = passage_.open(node, style, &outer);
    stretch.decorations |= node.tag == "u"_w ? Underline : 0;
    stretch.baseline_shift += style.units.font_size * (node.tag == "sup"_w   ? 0.4
                                                       : node.tag == "sub"_w ? -0.25
                                                                             : 0);
    read(stretch, holds_all ? only_holder(node) : nullptr);
    if (is_block(node)) {
      end_line(false);
    } else if (node.tag == "td"_w || node.tag == "th"_w) {
      passage_.append(" ", outer);
    }
  }

  void enter_box(const Node& node, const Style& style) {
    const auto length = [&](Word property, double whole, double fallback) {
      return parse(node.declared(property), &Scanner::length, style.units)
          .value_or(Measure{fallback})
          .of(whole);
    };
    const Axes<double> inset{
        length("margin-left"_w, room_.x, 0) + length("padding-left"_w, room_.x, 0),
        length("margin-top"_w, room_.x, 0) + length("padding-top"_w, room_.x, 0)};
    corner_ = {corner_.x + inset.x, corner_.y + inset.y};
    room_ = {length("width"_w, room_.x, room_.x - inset.x),
             length("height"_w, room_.y, room_.y - inset.y)};
    const std::string_view display = node.declared("display"_w);
    if (display.ends_with("flex")) {
      alignment_ = {read_alignment(node.declared("justify-content"_w)).value_or(0),
                    read_alignment(node.declared("align-items"_w)).value_or(0)};
    }
    alignment_.x = read_alignment(node.declared("text-align"_w)).value_or(alignment_.x);
    if (display == "table-cell") {
      alignment_.y = read_alignment(node.declared("vertical-align"_w)).value_or(alignment_.y);
    }
    if (const std::optional<Color> color =
            Scanner(node.declared("background-color"_w)).color(style.color)) {
      ground_ = color;
    }
  }

  void break_paragraph(std::vector<Line>& lines, std::size_t begin, std::size_t end) const {
    const std::vector<Character>& characters = passage_.characters;
    std::vector<double> offsets(end - begin + 1);
    for (const Cluster& cluster : shape(builder_.reading(), passage_, begin, end)) {
      offsets[cluster.begin - begin + 1] = cluster.advance + cluster.spacing;
    }
    std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    lines.push_back({begin, 0, begin == end && !lines.empty() ? lines.back().height : 0});
    for (std::size_t start = begin, stop = begin; start < end; start = ++stop) {
      double height = 0;
      for (; stop < end &&
             (characters[stop].point != ' ' || !characters[stop].stretch->style.text.wraps);
           ++stop) {
        const Style& style = characters[stop].stretch->style;
        height = std::max(height, style.text.line_height.of(style.units.font_size));
      }
      const auto width = [&] {
        return offsets[stop - begin] - offsets[lines.back().begin - begin];
      };
      // The box was measured with the browser's font, which may be a little narrower.
      if (start > lines.back().begin && width() > room_.x * 1.05) {
        lines.push_back({start});
      }
      lines.back() = {lines.back().begin, width(), std::max(lines.back().height, height)};
    }
  }

  void place(std::span<const Line> lines) {
    double height = 0;
    for (const Line& line : lines) {
      height += line.height;
    }
    double top = corner_.y + (room_.y - height) * alignment_.y;
    for (const Line& line : lines) {
      if (line.begin < passage_.characters.size()) {
        // The middle of a line lies about a third of the font size above its baseline.
        Character& first = passage_.characters[line.begin];
        first.position = {corner_.x + (room_.x - line.width) * alignment_.x,
                          top + line.height / 2 + 0.35 * first.stretch->style.units.font_size};
      }
      top += line.height;
    }
  }

  scene::Placed ground_of(const Drawn& text) const {
    return ground_ && ground_->alpha() > 0 && text.placed && text.box
               ? scene::place(scene::Figure{outline_of(*text.box), {scene::Ink{*ground_}}})
               : scene::Placed();
  }

  Builder& builder_;
  const Subject& object_;
  Axes<double> corner_;
  Axes<double> room_;
  Axes<double> alignment_;
  std::optional<Color> ground_;
  Passage passage_;
  /// Of the paragraphs.
  std::vector<std::size_t> ends_;
};

} // namespace

Drawn draw_foreign_text(Builder& builder, const Subject& object) {
  builder.reading().omissions.add("of the `foreignObject` in this SVG image only the plain text is "
                                  "drawn, and its layout is approximate");
  return LabelSetter(builder, object).draw();
}

} // namespace quoin::plugins::svg
