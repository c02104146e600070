#include "box_baseline.h"

namespace quoin::plugins {
namespace {

using WrittenBaseline = std::variant<Auto, Alignment, Rel, Dict>;

constexpr Field<BoxBaseline> written_baseline{box::element, "baseline"};

Smart<Alignment> read_anchor(const Value& value) {
  const auto anchor = cast<Smart<Alignment>>(value);
  if (anchor && anchor->has_x()) {
    throw Error("expected `top`, `horizon` or `bottom`, found a horizontal alignment");
  }
  return anchor;
}

void parse_baseline(Call& call, FieldWriter& fields) {
  if (const Given<BoxBaseline> baseline = call.args.named<BoxBaseline>("baseline")) {
    fields.set(written_baseline, *baseline);
    fields.set_if_given(box::baseline, baseline->shift);
  }
}

} // namespace

void BoxBaseline::describe(Expected& expected) { Cast<WrittenBaseline>::describe(expected); }
bool BoxBaseline::accepts(const Value& value) { return Cast<WrittenBaseline>::accepts(value); }

BoxBaseline BoxBaseline::from_value(const Value& value) {
  BoxBaseline baseline;
  if (Cast<Rel>::accepts(value)) {
    baseline.shift = cast<Rel>(value);
  } else if (!value.is(Kind::Dict)) {
    baseline.at.emplace(read_anchor(value));
  } else {
    const Dict dict = value.as<Dict>();
    dict.expect_keys({"at", "shift"});
    baseline.shift = cast_key<Rel>(dict, "shift");
    if (const Value* anchor = dict.find("at")) {
      baseline.at.emplace(read_anchor(*anchor));
    }
  }
  return baseline;
}

Value BoxBaseline::to_value() const {
  Dict dict;
  if (at) {
    dict.insert("at", quoin::to_value(*at));
  }
  if (shift) {
    dict.insert("shift", *shift);
  }
  return dict;
}

void declare_box_baseline(Element& box) {
  box.settable(written_baseline, {Given<Smart<Alignment>>(std::in_place), Rel()},
               "What meets the baseline of the line: `auto` for its content's baseline, `top`, "
               "`horizon` or `bottom`; a length to lower it by; or `(at: .., shift: ..)`.")
      .folding(written_baseline)
      .internal(box::baseline, {})
      .parse(parse_baseline);
}

void place_on_baseline(Frame& frame, const Content& box, const StyleChain& styles) {
  if (const Smart<Alignment> anchor = box.get(written_baseline, styles).at.value_or(Auto())) {
    frame.set_baseline(position(fix(anchor->y), frame.height()));
  }
  const Abs shift = styles.resolve(box.get(box::baseline, styles)).relative_to(frame.height());
  if (!shift.is_zero()) {
    frame.set_baseline(frame.baseline() - shift);
  }
}

} // namespace quoin::plugins
