#include "elements/declarations.h"
#include "elements/fields.h"

#include <hb.h>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

struct AccentSpelling {
  char32_t mark;
  /// The characters that stand for it. A symbol with the first one can be called.
  std::u32string_view forms;
  const char* name;
};

constexpr AccentSpelling accent_spellings[] = {
    {0x300, U"`", "grave"},
    {0x301, U"´", "acute"},
    {0x302, U"^ˆ", "hat"},
    {0x303, U"∼~˜", "tilde"},
    {0x304, U"¯", "macron"},
    {0x305, U"–-‾−", "dash"},
    {0x306, U"˘", "breve"},
    {0x307, U"⋅.˙", "dot"},
    {0x308, U"¨", "dot-double"},
    {0x30A, U"○∘", "circle"},
    {0x30B, U"˝", "acute-double"},
    {0x30C, U"ˇ", "caron"},
    {0x20D0, U"↼", "harpoon-lt"},
    {0x20D1, U"⇀", "harpoon"},
    {0x20D6, U"←", "arrow-l"},
    {0x20D7, U"→⟶", "arrow"},
    {0x20DB, U"\u20DB", "dot-triple"},
    {0x20DC, U"\u20DC", "dot-quad"},
    {0x20E1, U"↔⟷", "arrow-l-r"},
};

/// Some symbols ask for the text form of a character that is also an emoji.
std::optional<char32_t> only_text_char(std::string_view text) {
  constexpr std::string_view text_selector = "\uFE0E";
  text.remove_suffix(text.ends_with(text_selector) ? text_selector.size() : 0);
  return only_char(text);
}

/// What a symbol such as `hat` is when it is called.
class AccentFunction final : public Func::Node {
public:
  explicit AccentFunction(const AccentSpelling& spelling) : spelling_(spelling) {}

  Value call(Call& call) const override {
    Content accent(math_fields::accent, call.span(), 2);
    accent.set(math_fields::accent_base, call.args.expect<Content>("base"))
        .set(math_fields::accent_mark, {spelling_.mark});
    if (const Given<Rel> size = call.args.named<Rel>("size")) {
      accent.set(math_fields::size, *size);
    }
    if (const Given<bool> dotless = call.args.named<bool>("dotless")) {
      accent.set(math_fields::dotless, *dotless);
    }
    call.args.finish();
    return accent;
  }
  std::string_view name() const override { return spelling_.name; }
  Hash hash() const override { return hash_all(math_fields::accent, spelling_.mark); }

private:
  const AccentSpelling& spelling_;
};

/// Each opening delimiter that can be called, and then its partner.
constexpr std::u32string_view delimiter_pairs =
    U"()[]{}||‖‖⌜⌝⌞⌟⎰⎱⎱⎰❲❳⟅⟆⟦⟧⟨⟩⟪⟫⟬⟭⟮⟯⦀⦀⦃⦄⦅⦆⦇⦈⦉⦊⦋⦌⦍⦐⦏⦎⦑⦒⦓⦔⦕⦖⦗⦘⧘⧙⧚⧛⧼⧽";

/// What a symbol such as `chevron.l` is when it is called.
class DelimiterFunction final : public Func::Node {
public:
  DelimiterFunction(char32_t open, char32_t close) : open_(open), close_(close) {}

  Value call(Call& call) const override {
    const Given<Rel> size = call.args.named<Rel>("size");
    Content pair = delimited(open_, call.args.expect<Content>("body"), close_, call.span());
    call.args.finish();
    return size ? std::move(pair).with(math_fields::size, *size) : pair;
  }
  std::string_view name() const override { return {}; }
  Hash hash() const override { return hash_all(lr::element, open_); }

private:
  char32_t open_;
  char32_t close_;
};

class CallableSymbols final : public SymbolFunctions {
public:
  explicit CallableSymbols(const Library& library) : library_(library) {}

  std::optional<Func> function_of(const Str& text) override {
    const char32_t character = only_text_char(text).value_or(0);
    if (character == U'⌊' || character == U'⌈') {
      return rounding_function(character == U'⌊');
    }
    for (const AccentSpelling& spelling : accent_spellings) {
      if (spelling.forms.front() == character) {
        return Func(make_ref<AccentFunction>(spelling));
      }
    }
    for (std::size_t index = 0; index < delimiter_pairs.size(); index += 2) {
      if (delimiter_pairs[index] == character && switches::callable_delimiters.is_on(library_)) {
        return Func(make_ref<DelimiterFunction>(character, delimiter_pairs[index + 1]));
      }
    }
    return std::nullopt;
  }

private:
  const Library& library_;
};

void parse_cancel(Call& call, FieldWriter& fields) {
  if (const Given<Stroke> stroke = call.args.named<Stroke>("stroke")) {
    fields.set(math_fields::cancel_stroke, *stroke);
    if (stroke->thickness) {
      fields.set(math_fields::cancel_has_thickness, true);
    }
  }
}

void declare_cancel(Registry& registry) {
  registry.element(math_fields::cancel, "Strikes something out with a slanted line.")
      .required(math_fields::body, "What is struck out.")
      .settable(math_fields::cancel_length, Rel(Ratio(1), Em(0.3)),
                "The line's length, relative to the body's diagonal.")
      .settable(math_fields::cancel_inverted, false, "Whether the line falls to the right.")
      .settable(math_fields::cancel_cross, false, "Whether there is a line in each direction.")
      .settable(
          math_fields::cancel_angle, Auto(),
          "The line's angle from the vertical, or a function from the diagonal's angle to it.")
      .settable(math_fields::cancel_stroke, Stroke{.thickness = Em(0.05)}, "How the line is drawn.")
      .folding(math_fields::cancel_stroke)
      .internal(math_fields::cancel_has_thickness, false)
      .parse(parse_cancel)
      .mathematical();
}

} // namespace

bool AccentMark::is_below() const {
  return hb_unicode_combining_class(hb_unicode_funcs_get_default(), character) ==
         HB_UNICODE_COMBINING_CLASS_BELOW;
}

AccentMark AccentMark::from_value(const Value& value) {
  if (value.is(Kind::Content) && !value.as<Content>().is(symbol::element)) {
    throw Error("expected a symbol as the accent, found other content");
  }
  const Str text =
      value.is(Kind::Content) ? value.as<Content>().get(symbol::text) : cast<Str>(value);
  const std::optional<char32_t> character = only_text_char(text);
  if (!character) {
    throw Error(concat("expected one character as the accent, found ", repr_text(text)));
  }
  for (const AccentSpelling& spelling : accent_spellings) {
    if (*character != U'–' && spelling.forms.find(*character) != std::u32string_view::npos) {
      return {spelling.mark};
    }
  }
  return {*character};
}

void declare_accents(Registry& registry) {
  registry.element(math_fields::accent, "A mark over or under something.")
      .required(math_fields::accent_base, "What gets the mark.")
      .required(math_fields::accent_mark, "The mark's character.")
      .settable(math_fields::size, Ratio(1), "The mark's width, relative to the base's.")
      .settable(math_fields::dotless, true, "Whether i and j lose their dot under it.")
      .mathematical();
  registry.element(math_fields::underline, "A line under something.")
      .required(math_fields::body, "What is above the line.")
      .mathematical();
  registry.element(math_fields::overline, "A line over something.")
      .required(math_fields::body, "What is below the line.")
      .mathematical();
  for (const Spreader& spreader : spreaders) {
    registry.element(spreader.name, spreader.documentation)
        .required(math_fields::body, "What it spans.")
        .positional(math_fields::annotation, std::nullopt, "The note on its other side.")
        .mathematical();
  }
  declare_cancel(registry);
  registry.service<SymbolFunctions, CallableSymbols>("math");
}

} // namespace quoin::plugins
