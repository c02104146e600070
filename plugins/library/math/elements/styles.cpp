#include "elements/declarations.h"
#include "elements/fields.h"

namespace quoin::plugins {
namespace {

template <Alphabet Chosen> Content in_alphabet(const Content& body) {
  return body.styled(math_fields::alphabet, Chosen);
}

template <bool Italic> Content with_slant(const Content& body) {
  return body.styled(math_fields::is_italic, Italic);
}

/// Scripts are cramped unless the call says otherwise.
template <bool Display, int Level>
Content at_size(const Content& body, const Given<bool>& cramped) {
  Styles styles;
  styles.set(math_fields::is_display, Display)
      .set(text::script_level, Level)
      .set(math_fields::is_cramped, cramped.value_or(Level > 0));
  return body.styled(styles);
}

} // namespace

void declare_math_styles(Scope& module) {
  module.function({"upright(body)", "Upright letters.", with_slant<false>});
  module.function(
      {"italic(body)", "Italic letters, where they would not be by default.", with_slant<true>});
  module.function({"bold(body)", "Bold letters and digits.",
                   [](const Content& body) { return body.styled(math_fields::is_bold, true); }});
  module.function({"serif(body)", "The usual letters, with serifs.", in_alphabet<Alphabet::Serif>});
  module.function({"sans(body)", "Letters without serifs.", in_alphabet<Alphabet::Sans>});
  module.function({"cal(body)", "Calligraphic letters.", in_alphabet<Alphabet::Chancery>});
  module.function({"scr(body)", "Roundhand script letters.", in_alphabet<Alphabet::Roundhand>});
  module.function({"frak(body)", "Fraktur letters.", in_alphabet<Alphabet::Fraktur>});
  module.function({"mono(body)", "Typewriter letters.", in_alphabet<Alphabet::Monospace>});
  module.function({"bb(body)", "Double-struck letters.", in_alphabet<Alphabet::DoubleStruck>});
  module.function(
      {"display(body, cramped:)", "Sets something as in a block equation.", at_size<true, 0>});
  module.function(
      {"inline(body, cramped:)", "Sets something as in a line of text.", at_size<false, 0>});
  module.function(
      {"script(body, cramped:)", "Sets something as small as a script.", at_size<false, 1>});
  module.function({"sscript(body, cramped:)", "Sets something as small as a script's script.",
                   at_size<false, 2>});
}

} // namespace quoin::plugins
