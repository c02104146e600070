#include "declarations.h"
#include "figure.h"

namespace quoin::plugins {
namespace {

enum class CloseMode : std::uint8_t { Smooth, Straight };
constexpr auto choices(CloseMode /*mode*/) { return std::array{"smooth", "straight"}; }

namespace curve {
using Control = Smart<std::optional<figure::Coordinates>>;

constexpr Name element{"curve"};
constexpr Field<Array> components{element, "components"};

constexpr Name move{"curve.move"};
constexpr Name line{"curve.line"};
constexpr Name quad{"curve.quad"};
constexpr Name cubic{"curve.cubic"};
constexpr Name close{"curve.close"};
constexpr Field<figure::Coordinates> start{move, "start"};
constexpr Field<figure::Coordinates> end{line, "end"};
constexpr Field<bool> relative{line, "relative"};
constexpr Field<Control> control{quad, "control"};
constexpr Field<Control> control_start{cubic, "control-start"};
constexpr Field<std::optional<figure::Coordinates>> control_end{cubic, "control-end"};
constexpr Field<CloseMode> mode{close, "mode"};
} // namespace curve

struct CurveComponent {
  Content content;

  static void describe(Expected& expected) { Cast<Content>::describe(expected); }
  static bool accepts(const Value& value) { return value.is(Kind::Content); }
  static CurveComponent from_value(const Value& value) {
    constexpr std::array<Id, 5> allowed{curve::move, curve::line, curve::quad, curve::cubic,
                                        curve::close};
    if (std::ranges::find(allowed, value.as<Content>().element()) == allowed.end()) {
      throw Error("expected `curve.move`, `curve.line`, `curve.quad`, `curve.cubic` or "
                  "`curve.close`, found other content");
    }
    return {value.as<Content>()};
  }
  Value to_value() const { return content; }
};

/// Draws components one after another.
class Pen {
public:
  Pen(const StyleChain& styles, Size region) : styles_(styles), region_(region) {}

  void draw(const Content& component) {
    if (component.is(curve::close)) {
      close(component.get(curve::mode, styles_));
      return;
    }
    origin_ = component.get(curve::relative, styles_) ? position_ : Point();
    if (component.is(curve::move)) {
      start_ = resolve(component.get(curve::start));
      is_down_ = false;
      arrive(start_, start_);
      return;
    }
    const Point end = resolve(component.get(curve::end));
    if (component.is(curve::line)) {
      lower(start_);
      path_.line_to(end);
      arrive(end, end);
    } else if (component.is(curve::quad)) {
      const Point control =
          resolve(component.get(curve::control), onward_ * 1.5 - position_ * 0.5, end);
      cubic((position_ + control * 2) / 3, (end + control * 2) / 3, end);
    } else {
      const std::optional<figure::Coordinates> second = component.get(curve::control_end);
      cubic(resolve(component.get(curve::control_start), onward_, position_),
            second ? resolve(*second) : end, end);
    }
  }

  Frame finish(const Content& element) {
    const Point extent =
        path_.empty() || !is_finite(extent_) ? extent_ : max(extent_, path_.bounds().max);
    return figure::draw(element, styles_, std::move(path_), extent);
  }

private:
  Point resolve(const figure::Coordinates& point) const {
    return origin_ + figure::resolve(point, styles_, region_);
  }

  Point resolve(const curve::Control& control, Point automatic, Point absent) const {
    if (control.is_auto()) {
      return automatic;
    }
    return *control ? resolve(**control) : absent;
  }

  /// Starts a run of segments, if none is under way; its first heads for `control`.
  void lower(Point control) {
    if (!std::exchange(is_down_, true)) {
      path_.move_to(start_);
      homeward_ = start_ * 2 - control;
    }
  }

  void arrive(Point end, Point control) {
    position_ = end;
    onward_ = end * 2 - control;
    extent_ = max(extent_, end);
  }

  void cubic(Point first, Point second, Point end) {
    lower(first);
    path_.cubic_to(first, second, end);
    arrive(end, second);
  }

  void close(CloseMode mode) {
    if (!is_down_) {
      return;
    }
    if (mode == CloseMode::Smooth) {
      cubic(onward_, homeward_, start_);
    }
    path_.close();
    is_down_ = false;
    arrive(start_, start_);
  }

  const StyleChain& styles_;
  Size region_;
  Path path_;
  Point extent_;
  /// What the present component's points are measured from.
  Point origin_;
  Point start_;
  Point position_;
  /// The control points that continue the last segment, and lead into the first, without a kink.
  Point onward_;
  Point homeward_;
  bool is_down_ = false;
};

Frame layout_curve(Engine& /*engine*/, const Content& element, Locator /*locator*/,
                   const StyleChain& styles, Region region) {
  Pen pen(styles, region.size);
  for (const Value& component : element.get(curve::components)) {
    pen.draw(component.as<Content>());
  }
  return pen.finish(element);
}

void declare_relative(Element& element) {
  element.settable(curve::relative, false,
                   "Whether the points are measured from the end of the component before.");
}

} // namespace

void declare_curves(Registry& registry) {
  figure::declare_paints(registry.element(curve::element, "A figure of lines and Bézier curves."))
      .variadic<CurveComponent>(curve::components, "The moves and segments, in order.")
      .show(targets::paged, figure::show<layout_curve>);
  declare_relative(registry.element(curve::move, "Starts a new part of a curve.")
                       .required(curve::start, "Where the part starts."));
  declare_relative(
      registry.element(curve::line, "A straight segment.").required(curve::end, "Where it ends."));
  declare_relative(registry.element(curve::quad, "A quadratic Bézier segment.")
                       .required(curve::control,
                                 "The control point; `auto` continues the segment before smoothly.")
                       .required(curve::end, "Where it ends."));
  declare_relative(
      registry.element(curve::cubic, "A cubic Bézier segment.")
          .required(curve::control_start,
                    "The first control point; `auto` continues the segment before smoothly.")
          .required(curve::control_end, "The second control point.")
          .required(curve::end, "Where it ends."));
  registry.element(curve::close, "Returns to the start of the present part.")
      .settable(curve::mode, CloseMode::Smooth,
                "Whether it follows the control points at both ends, or runs straight.");
}

} // namespace quoin::plugins
