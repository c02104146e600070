// Gathers the characters of a `text` element, with the positions that its attributes give them.

#include "text.h"

#include "passage.h"

namespace quoin::plugins::svg {
namespace {

class TextReader {
public:
  TextReader(Builder& builder, const Place& place) : builder_(builder), place_(place) {}

  Passage read(const Node& text, const Style& style) && {
    read_children(passage_.open(text, style, nullptr));
    passage_.end_line();
    // An inner element overrides those around it.
    for (const Stretch& stretch : passage_.stretches) {
      if (!stretch.node.is("textPath"_w)) {
        assign_positions(stretch);
      }
    }
    return std::move(passage_);
  }

private:
  void append(std::string_view text, const Stretch& stretch) {
    builder_.count(text.size());
    passage_.append(text, stretch);
  }

  void read_children(Stretch& stretch) {
    for (const Node& child : stretch.node.children()) {
      if (child.form == Node::Form::Characters) {
        append(child.text, stretch);
      } else if (child.is("tspan"_w) || child.is("a"_w) || child.is("tref"_w) ||
                 child.is("altGlyph"_w) || (child.is("textPath"_w) && stretch.track == nullptr)) {
        read_element(child, stretch);
      } else if (child.form == Node::Form::Svg && !child.is("title"_w) && !child.is("desc"_w)) {
        builder_.reading().omissions.leave_out(
            concat("the element ", quoted(child.text), " inside a text"));
      }
    }
    stretch.end = passage_.characters.size();
  }

  void read_element(const Node& node, const Stretch& outer) {
    builder_.count(1);
    const Style style = outer.style.of(node);
    if (!style.own.is_displayed || !builder_.is_wanted(node)) {
      return;
    }
    const Track* track = node.is("textPath"_w) ? read_track({node, style, place_}) : outer.track;
    if (node.is("textPath"_w) && track == nullptr) {
      builder_.reading().omissions.leave_out("the text on a path that is missing");
      return;
    }
    Stretch& stretch = passage_.open(node, style, &outer);
    stretch.track = track;
    stretch.baseline_shift += baseline_shift(node, style);
    if (!node.is("tref"_w)) {
      read_children(stretch);
    } else if (const Node* source = builder_.target(node["href"_w])) {
      append(source->form == Node::Form::Svg ? source->characters() : "", stretch);
      stretch.end = passage_.characters.size();
    }
  }

  double baseline_shift(const Node& node, const Style& style) const {
    const std::string_view value = node.declared("baseline-shift"_w);
    const Font* font =
        value == "sub" || value == "super" ? primary_font(builder_.reading(), style) : nullptr;
    if (font == nullptr) {
      return parse(value, &Scanner::length, style.units)
          .value_or(Measure())
          .of(style.units.font_size);
    }
    const auto& script = value == "sub" ? font->metrics().subscript : font->metrics().superscript;
    return style.units.font_size * (script           ? script->vertical_offset.raw()
                                    : value == "sub" ? -0.2
                                                     : 0.4);
  }

  const Track* read_track(const Subject& text_path) {
    Path path = parse_path_data(text_path.node["path"_w]).path;
    const Node* shape = path.empty() ? builder_.target(text_path.node["href"_w]) : nullptr;
    if (shape != nullptr && shape->form == Node::Form::Svg) {
      const Subject subject{*shape, builder_.style_of(*shape), place_};
      if (const Path* own = builder_.path_of(subject)) {
        path = *own;
        path.transform(builder_.transform_of(subject));
      }
    }
    PathRuler ruler(path, text_path.node["side"_w] == "right");
    const double length = ruler.length();
    if (!(length > 0) || !std::isfinite(length)) {
      return nullptr;
    }
    builder_.count(ruler.step_count());
    const Measure offset =
        parse(text_path.node["startOffset"_w], &Scanner::length, text_path.style.units)
            .value_or(Measure());
    const double stated =
        shape != nullptr ? parse((*shape)["pathLength"_w], &Scanner::number).value_or(0) : 0;
    const double scale = stated > 0 && !offset.is_share ? length / stated : 1;
    return &passage_.tracks.emplace_back(Track{std::move(ruler), offset.of(length) * scale});
  }

  void assign_positions(const Stretch& stretch) {
    const std::span characters =
        std::span(passage_.characters).subspan(stretch.begin, stretch.end - stretch.begin);
    const auto assign = [&](Word name, auto member, Axis axis) {
      const std::vector<Measure> values =
          parse_list(stretch.node[name], &Scanner::length, stretch.style.units);
      for (std::size_t index = 0; index < std::min(values.size(), characters.size()); ++index) {
        (characters[index].*member)[axis] = values[index].of(place_.viewport[axis]);
      }
    };
    assign("x"_w, &Character::position, Axis::X);
    assign("y"_w, &Character::position, Axis::Y);
    assign("dx"_w, &Character::shift, Axis::X);
    assign("dy"_w, &Character::shift, Axis::Y);
    const std::vector<double> turns = parse_list(stretch.node["rotate"_w], &Scanner::number);
    for (std::size_t index = 0; index < characters.size() && !turns.empty(); ++index) {
      characters[index].turn = Angle::deg(turns[std::min(index, turns.size() - 1)]);
    }
  }

  Builder& builder_;
  const Place& place_;
  Passage passage_;
};

} // namespace

Drawn draw_text(Builder& builder, const Subject& text) {
  const Passage passage = TextReader(builder, text.place).read(text.node, text.style);
  return paint(builder, passage, lay_out(builder.reading(), passage, text.place), text.place);
}

} // namespace quoin::plugins::svg
