// Scripts and limits, placed by the constants and the corner kerning of the OpenType MATH table.
#include "layout/formula.h"

#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

constexpr std::array attachment_fields{attach::top,           attach::bottom,
                                       math_fields::top_left, math_fields::bottom_left,
                                       attach::top_right,     math_fields::bottom_right};

Content without_equation(Content content) {
  while (content.is(equation::element)) {
    content = content.get(equation::body);
  }
  return content;
}

/// Set where a prime has moved in to a base that had its `t` before.
constexpr Field<bool> has_late_prime{attach::element, "#late-prime"};

/// Moves attachments onto a base that has attachments itself, wherever that has room for them.
Content merged_with_base(Content element, bool keeps_order) {
  Content base = without_equation(element.get(attach::base));
  if (!base.is(attach::element)) {
    return element;
  }
  if (keeps_order) {
    base = merged_with_base(std::move(base), true);
    if (base.has(attach::top) && !base.has(attach::top_right) && element.has(attach::top_right)) {
      base.set(has_late_prime, true);
    }
  }
  for (const Field<std::optional<Content>>& field : attachment_fields) {
    if (!base.has(field) && element.has(field)) {
      base.set_stored(field.name, *element.find(field.name));
      element.unset(field.name);
    }
  }
  return std::move(element).with(attach::base, base);
}

std::optional<RelAbs> base_stretch(const Content& element, const Atom& laid_out,
                                   const StyleChain& styles) {
  if (switches::stretches_compose.is_on(styles)) {
    return laid_out.character.request;
  }
  Content base = element;
  while (base.is(attach::element)) {
    base = without_equation(base.get(attach::base));
  }
  return base.is(math_fields::stretch)
             ? std::optional(styles.resolve(base.get(math_fields::size, styles)))
             : std::nullopt;
}

using Attachment = std::optional<Atom>;

/// What stands above and below the baseline on one side of the base, or over and under it.
struct AttachmentPair {
  Attachment upper;
  Attachment lower;
};

/// Gathers a base and its attachments around the base's origin, and then frames them.
class Arrangement {
public:
  Arrangement(Atom& base, Constants constants)
      : base_(base), constants_(constants), right_(base.width), ascent_(base.ascent),
        descent_(base.descent()) {
    parts_.push_back({&base, {}});
  }

  void add_scripts(AttachmentPair& before, AttachmentPair& after, bool is_cramped) {
    for (const AttachmentPair* pair : {&before, &after}) {
      clear_base(*pair, is_cramped);
    }
    for (const AttachmentPair* pair : {&before, &after}) {
      keep_apart(*pair);
    }
    const Abs space = constants_[HB_OT_MATH_CONSTANT_SPACE_AFTER_SCRIPT];
    if (before.upper) {
      add(*before.upper, -before.upper->width - kerning(*before.upper, HB_OT_MATH_KERN_TOP_LEFT),
          -rise_, space, {});
    }
    if (before.lower) {
      add(*before.lower, -before.lower->width - kerning(*before.lower, HB_OT_MATH_KERN_BOTTOM_LEFT),
          drop_, space, {});
    }
    if (after.upper) {
      add(*after.upper, base_.width + kerning(*after.upper, HB_OT_MATH_KERN_TOP_RIGHT), -rise_, {},
          space);
    }
    if (after.lower) {
      add(*after.lower,
          base_.width - base_.italics_correction +
              kerning(*after.lower, HB_OT_MATH_KERN_BOTTOM_RIGHT),
          drop_, {}, space);
    }
  }

  /// Limits lean with the base.
  void add_limits(AttachmentPair& limits) {
    const Abs lean = base_.italics_correction / 2;
    if (Attachment& upper = limits.upper) {
      const Abs rise = constants_[HB_OT_MATH_CONSTANT_UPPER_LIMIT_BASELINE_RISE_MIN].max(
          constants_[HB_OT_MATH_CONSTANT_UPPER_LIMIT_GAP_MIN] + upper->descent());
      add(*upper, (base_.width - upper->width) / 2 + lean, -base_.ascent - rise, {}, {});
    }
    if (Attachment& lower = limits.lower) {
      const Abs drop = constants_[HB_OT_MATH_CONSTANT_LOWER_LIMIT_BASELINE_DROP_MIN].max(
          constants_[HB_OT_MATH_CONSTANT_LOWER_LIMIT_GAP_MIN] + lower->ascent);
      add(*lower, (base_.width - lower->width) / 2 - lean, base_.descent() + drop, {}, {});
    }
  }

  /// Uses up the atoms.
  Frame into_frame() {
    const Abs ascent = ascent_.max(rise_);
    Frame frame = Frame::soft({right_ - left_, ascent + descent_.max(drop_)});
    frame.set_baseline(ascent);
    for (const auto& [atom, origin] : parts_) {
      std::move(*atom).draw(frame, origin + Point{-left_, ascent - atom->ascent});
    }
    return frame;
  }

private:
  struct Part {
    Atom* atom;
    Point origin;
  };

  void add(Atom& atom, Abs x, Abs y, Abs space_before, Abs space_after) {
    parts_.push_back({&atom, {x, y}});
    left_.lower_to(x - space_before);
    right_.raise_to(x + atom.width + space_after);
    ascent_.raise_to(atom.ascent - y);
    descent_.raise_to(atom.descent() + y);
  }

  void clear_base(const AttachmentPair& pair, bool is_cramped) {
    if (pair.upper) {
      rise_.raise_to(constants_[is_cramped ? HB_OT_MATH_CONSTANT_SUPERSCRIPT_SHIFT_UP_CRAMPED
                                           : HB_OT_MATH_CONSTANT_SUPERSCRIPT_SHIFT_UP]);
      rise_.raise_to(constants_[HB_OT_MATH_CONSTANT_SUPERSCRIPT_BOTTOM_MIN] +
                     pair.upper->descent().max(Abs()));
      rise_.raise_to(base_.is_text_like
                         ? Abs()
                         : base_.ascent - base_.accent_height -
                               constants_[HB_OT_MATH_CONSTANT_SUPERSCRIPT_BASELINE_DROP_MAX]);
    }
    if (pair.lower) {
      drop_.raise_to(constants_[HB_OT_MATH_CONSTANT_SUBSCRIPT_SHIFT_DOWN]);
      drop_.raise_to(pair.lower->ascent - constants_[HB_OT_MATH_CONSTANT_SUBSCRIPT_TOP_MAX]);
      drop_.raise_to(base_.is_text_like
                         ? Abs()
                         : base_.descent() - base_.accent_depth +
                               constants_[HB_OT_MATH_CONSTANT_SUBSCRIPT_BASELINE_DROP_MIN]);
    }
  }

  /// The superscript moves up as far as it may; the two share what is still missing.
  void keep_apart(const AttachmentPair& pair) {
    if (!pair.upper || !pair.lower) {
      return;
    }
    const Abs upper_bottom = rise_ - pair.upper->descent();
    const Abs missing = (constants_[HB_OT_MATH_CONSTANT_SUB_SUPERSCRIPT_GAP_MIN] -
                         (upper_bottom + drop_ - pair.lower->ascent))
                            .max(Abs());
    const Abs upwards =
        (constants_[HB_OT_MATH_CONSTANT_SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT] - upper_bottom)
            .max(Abs())
            .min(missing);
    rise_ += (missing + upwards) / 2;
    drop_ += (missing - upwards) / 2;
  }

  /// The looser of the fits at the two heights where base and script start and stop facing each
  /// other.
  Abs kerning(const Atom& script, hb_ot_math_kern_t corner) const {
    const bool is_top = corner == HB_OT_MATH_KERN_TOP_LEFT || corner == HB_OT_MATH_KERN_TOP_RIGHT;
    const bool is_left =
        corner == HB_OT_MATH_KERN_TOP_LEFT || corner == HB_OT_MATH_KERN_BOTTOM_LEFT;
    const hb_ot_math_kern_t facing =
        is_top ? (is_left ? HB_OT_MATH_KERN_BOTTOM_RIGHT : HB_OT_MATH_KERN_BOTTOM_LEFT)
               : (is_left ? HB_OT_MATH_KERN_TOP_RIGHT : HB_OT_MATH_KERN_TOP_LEFT);
    const auto fit_at = [&](Abs height) {
      return base_.kerning(corner, height) + script.kerning(facing, height);
    };
    return is_top ? fit_at(base_.ascent - rise_).max(fit_at(rise_ - script.descent()))
                  : fit_at(script.ascent - drop_).max(fit_at(drop_ - base_.descent()));
  }

  Atom& base_;
  Constants constants_;
  std::vector<Part> parts_;
  /// The baselines of the scripts.
  Abs rise_;
  Abs drop_;
  Abs left_;
  Abs right_;
  Abs ascent_;
  Abs descent_;
};

struct Attachments {
  AttachmentPair limits;
  AttachmentPair before;
  AttachmentPair after;
};

Atom arranged(const Job& job, Atom base, Attachments around) {
  Arrangement arrangement(base, job.formula.constants(base, job.styles));
  arrangement.add_scripts(around.before, around.after, job.style.is_cramped);
  arrangement.add_limits(around.limits);
  Atom result = Atom::of(arrangement.into_frame(), job.style);
  result.kind = base.kind;
  return result;
}

} // namespace

Atom with_limit(const Job& job, Atom base, const Content& note, bool is_over) {
  Attachments around;
  (is_over ? around.limits.upper : around.limits.lower) =
      job.formula.atom(note, styles_for(is_over ? Role::Superscript : Role::Subscript, job.styles));
  return arranged(job, std::move(base), std::move(around));
}

void layout_attach(const Job& job) {
  const Content element =
      merged_with_base(job.element, switches::scripts_keep_their_order.is_on(job.styles));
  Atom base = job.formula.atom(element.get(attach::base), job.styles);
  const auto read = [&](const Field<std::optional<Content>>& field) {
    return element.get(field, job.styles);
  };
  std::optional<Content> top = read(attach::top);
  std::optional<Content> bottom = read(attach::bottom);
  std::optional<Content> top_right = read(attach::top_right);
  std::optional<Content> bottom_right = read(math_fields::bottom_right);
  std::optional<Content> late_prime;
  if (base.limits == Limits::Never || (base.limits == Limits::InDisplay && !job.style.is_display)) {
    if (top && (!top_right || top_right->is(primes::element))) {
      if (element.has(has_late_prime)) {
        late_prime.swap(top_right);
      }
      top_right = top_right ? *top_right + *top : *top;
      top.reset();
    }
    if (!bottom_right) {
      bottom_right.swap(bottom);
    }
  }

  const auto lay_out = [&](const std::optional<Content>& content, Role role) {
    return content ? Attachment(job.formula.atom(*content, styles_for(role, job.styles)))
                   : std::nullopt;
  };
  AttachmentPair limits{lay_out(top, Role::Superscript), lay_out(bottom, Role::Subscript)};
  if (const std::optional<RelAbs> stretch = base_stretch(element, base, job.styles)) {
    base.stretch(Axis::X,
                 stretch->relative_to((limits.upper ? limits.upper->width : Abs())
                                          .max(limits.lower ? limits.lower->width : Abs())));
  }
  AttachmentPair before{lay_out(read(math_fields::top_left), Role::Superscript),
                        lay_out(read(math_fields::bottom_left), Role::Subscript)};
  AttachmentPair after{lay_out(top_right, Role::Superscript),
                       lay_out(bottom_right, Role::Subscript)};

  Atom result =
      arranged(job, std::move(base), {std::move(limits), std::move(before), std::move(after)});
  job.push(late_prime ? arranged(job, std::move(result),
                                 {.after = {lay_out(late_prime, Role::Superscript)}})
                      : std::move(result));
}

void layout_primes(const Job& job) {
  constexpr std::u32string_view ready_made = U"′″‴⁗";
  const auto count = static_cast<std::size_t>(job.element.get(primes::count).number);
  if (count >= 1 && count <= ready_made.size()) {
    job.push(job.formula.symbol(ready_made[count - 1], job.span(), job.styles));
    return;
  }
  if (count > limits::numeral_signs) {
    throw Error(concat("expected at most ", limits::numeral_signs, " primes, found ", count));
  }
  const Frame prime = (switches::long_primes_are_no_symbols.is_on(job.styles)
                           ? job.formula.glyph("′", job.span(), job.styles).value_or(Atom())
                           : job.formula.symbol(ready_made.front(), job.span(), job.styles))
                          .into_frame();
  const Abs step = prime.width() / 2;
  Frame frame = Frame::soft({step * static_cast<double>(count + 1), prime.height()});
  frame.set_baseline(prime.ascent());
  for (std::size_t index = 0; index < count; ++index) {
    frame.push_frame({step * static_cast<double>(index), Abs()}, prime);
  }
  job.push(std::move(frame)).is_text_like = true;
}

void layout_limits(const Job& job) {
  Atom& base = job.push(job.formula.atom(job.body(), job.styles));
  if (base.is_drawn()) {
    base.limits = job.element.is(math_fields::scripts)  ? Limits::Never
                  : job.get(math_fields::limits_inline) ? Limits::Always
                                                        : Limits::InDisplay;
  }
}

} // namespace quoin::plugins
