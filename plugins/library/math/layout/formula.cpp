#include "layout/formula.h"

#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

void layout_spacing(const Job& job) {
  const Spacing amount = job.element.get(h::amount);
  // A formula has no width to take a share of.
  if (const Rel* length = std::get_if<Rel>(&amount); length != nullptr && length->ratio.is_zero()) {
    job.push(Atom::of(Atom::Form::Gap, job.styles.resolve(length->fixed))).is_weak =
        job.get(h::weak);
  }
}

void layout_tag(const Job& job) {
  job.push(Atom::of(Atom::Form::Tag)).frame.push({}, job.element.get(tag::value));
}

void layout_box_in_formula(const Job& job) {
  Formula& formula = job.formula;
  FlowLayouter& flow = formula.engine.library().service<FlowLayouter>();
  job.push(flow.layout_box(formula.engine, job.element, formula.locators.next(job.span()),
                           job.styles, formula.region))
      .keeps_spaces = true;
}

struct Handler {
  Id element;
  void (*layout)(const Job&);
};

/// The most frequent first.
constexpr Handler handlers[] = {
    {symbol::element, layout_symbol},
    {space::element,
     [](const Job& job) {
       job.push(Atom::of(Atom::Form::Space, job.formula.font().space_width().at(job.style.size)));
     }},
    {text::element, layout_text},
    {attach::element, layout_attach},
    {lr::element, layout_delimited},
    {frac::element, layout_fraction},
    {h::element, layout_spacing},
    {tag::element, layout_tag},
    {linebreak::element, [](const Job& job) { job.push(Atom::of(Atom::Form::Linebreak)); }},
    {align_point::element, [](const Job& job) { job.push(Atom::of(Atom::Form::AlignPoint)); }},
    {math_fields::op, layout_operator},
    {root::element, layout_root},
    {primes::element, layout_primes},
    {math_fields::accent, layout_accent},
    {math_fields::mat, layout_matrix},
    {math_fields::vec, layout_column},
    {math_fields::cases, layout_column},
    {math_fields::binom, layout_binomial},
    {math_fields::class_element, layout_class},
    {math_fields::scripts, layout_limits},
    {math_fields::limits, layout_limits},
    {math_fields::stretch, layout_stretch},
    {math_fields::mid, layout_mid},
    {math_fields::underline, layout_bar},
    {math_fields::overline, layout_bar},
    {math_fields::cancel, layout_cancel},
    {box::element, layout_box_in_formula},
};

} // namespace

Formula::Formula(Engine& compilation, Locator locator, const StyleChain& styles, Size available,
                 Span span)
    : engine(compilation), locators(locator), region(available),
      fonts_(compilation.library().service<MathFonts>()), styles_(use_font_of(styles, span)) {
  if (styles_.get(par_line::numbering) && mends::line_numbers.is_on(styles_)) {
    styles_ = styles_.with(par_line::numbering, std::nullopt);
  }
  if (const FontInfo& info = font_->font().info(); !info.is_math) {
    engine.warn(span,
                concat("the font ", repr_text(info.family),
                       " has no data for mathematics, so this equation may look poor"),
                {"choose a math font, such as New Computer Modern Math"});
  }
}

StyleChain Formula::use_font_of(const StyleChain& styles, Span span) {
  constexpr Id key("quoin.math.main-font");
  font_ = styles.derive<const MathFont*>(key, [&] { return fonts_.main_font(styles); });
  if (font_ == nullptr) {
    throw Error(span, "none of this equation's fonts is installed")
        .hint("install a math font, or name its folder with `--font-path`");
  }
  const Ratio first(font_->constant(HB_OT_MATH_CONSTANT_SCRIPT_PERCENT_SCALE_DOWN).raw());
  const Ratio second(font_->constant(HB_OT_MATH_CONSTANT_SCRIPT_SCRIPT_PERCENT_SCALE_DOWN).raw());
  if (styles.get(text::script_scale) == first && styles.get(text::script_script_scale) == second) {
    return styles;
  }
  return styles.with(Styles(text::script_scale, first).set(text::script_script_scale, second));
}

Constants Formula::constants(const Atom& atom, const StyleChain& styles) const {
  return {atom.form == Atom::Form::Glyph ? atom.character.font : font_,
          atom.is_drawn() ? atom.font_size : styles.font_size()};
}

void Formula::add(const Content& content, const StyleChain& styles, Atoms& output) {
  if (++depth_ > limits::syntax_depth) {
    throw Error(content.span(),
                concat("this formula is nested more than ", limits::syntax_depth, " levels deep"));
  }
  const Hash families = MathStyle::of(styles).families;
  const MathFont* const outer_font = font_;
  const Realization realized = realize(engine, Setting::Equation, content, locators, styles);
  output.reserve(std::max(output.capacity(), realized.children.size()));
  for (const auto& [element, own_styles] : realized.children) {
    const bool keeps_font = own_styles == styles || MathStyle::of(own_styles).families == families;
    add_realized(element, keeps_font ? own_styles : use_font_of(own_styles, element.span()),
                 output);
    font_ = outer_font;
  }
  --depth_;
}

Atoms Formula::spaced(const Content& content, const StyleChain& styles) {
  Atoms atoms;
  add(content, styles, atoms);
  return space_atoms(std::move(atoms), styles);
}

void Formula::add_realized(const Content& element, const StyleChain& styles, Atoms& output) {
  const Job job{*this, element, styles, MathStyle::of(styles), output};
  at(element.span(), [&] {
    if (const Handler* handler = std::ranges::find(handlers, element.element(), &Handler::element);
        handler != std::end(handlers)) {
      handler->layout(job);
    } else if (const Spreader* spreader = std::ranges::find_if(
                   spreaders, [&](const Spreader& known) { return element.is(known.name); });
               spreader != std::end(spreaders)) {
      layout_spreader(job, *spreader);
    } else {
      job.push(foreign(element, styles));
    }
  });
}

/// Content that is no mathematics is centred on the axis, unless it has a baseline.
Atom Formula::foreign(const Content& element, const StyleChain& styles) {
  Frame frame = layout_frame(engine, element, locators.next(element.span()), styles,
                             {region, {false, false}});
  if (!frame.has_baseline()) {
    frame.set_baseline(frame.height() / 2 + constants(styles)[HB_OT_MATH_CONSTANT_AXIS_HEIGHT]);
  }
  Atom atom = Atom::of(std::move(frame), MathStyle::of(styles));
  atom.keeps_spaces = true;
  atom.is_transparent = element.is(place::element);
  return atom;
}

std::optional<Atom> Formula::glyph(std::string_view cluster, Span span, const StyleChain& styles) {
  const MathStyle& style = MathStyle::of(styles);
  const ShapedCluster& shaped = fonts_.shape(cluster, styles, style.shaping_key);
  return shaped.glyphs.empty() ? std::nullopt
                               : std::optional(Atom::of(shaped, cluster, span, style));
}

} // namespace quoin::plugins
