#include "kernel/syntax/characters.h"

#include <quoin/unicode.h>

#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <span>

namespace quoin::syntax {
namespace {

// In both tables, a spelling stands before those that it starts with.
constexpr Shorthand markup_shorthands[] = {
    {"...", U'…'}, {"---", U'—'}, {"--", U'–'}, {"-?", U'\u00AD'}, {"-", U'−'}, {"~", U'\u00A0'},
};

constexpr Shorthand math_shorthands[] = {
    {"<-->", U'⟷'}, {"<==>", U'⟺'}, {"...", U'…'}, {"::=", U'⩴'}, {"<<<", U'⋘'}, {">>>", U'⋙'},
    {"-->", U'⟶'},  {"|->", U'↦'},  {">->", U'↣'}, {"->>", U'↠'}, {"<--", U'⟵'}, {"<-<", U'↢'},
    {"<<-", U'↞'},  {"<->", U'↔'},  {"~~>", U'⟿'}, {"<~~", U'⬳'}, {"|=>", U'⤇'}, {"==>", U'⟹'},
    {"<==", U'⟸'},  {"<=>", U'⇔'},  {"!=", U'≠'},  {":=", U'≔'},  {"=:", U'≕'},  {"<<", U'≪'},
    {">>", U'≫'},   {"<=", U'≤'},   {">=", U'≥'},  {"->", U'→'},  {"<-", U'←'},  {"~>", U'⇝'},
    {"<~", U'⇜'},   {"=>", U'⇒'},   {"[|", U'⟦'},  {"|]", U'⟧'},  {"||", U'‖'},  {"-", U'−'},
    {"*", U'∗'},    {"~", U'∼'},
};

Shorthand find_shorthand(std::span<const Shorthand> table, std::string_view text) {
  for (const Shorthand& shorthand : table) {
    if (text.starts_with(shorthand.spelling[0]) && text.starts_with(shorthand.spelling)) {
      return shorthand;
    }
  }
  return {};
}

bool has_property(char32_t point, UProperty property) {
  return u_hasBinaryProperty(static_cast<UChar32>(point), property) != 0;
}

bool all_characters(std::string_view text, std::size_t offset, bool (*test)(char32_t)) {
  while (offset < text.size()) {
    if (!test(decode_next(text, offset))) {
      return false;
    }
  }
  return true;
}

} // namespace

bool is_alphabetic(char32_t point) {
  return point < 0x80 ? is_ascii_letter(point) : has_property(point, UCHAR_ALPHABETIC);
}

bool is_numeric(char32_t point) {
  return point < 0x80 ? is_digit(point)
                      : (U_GET_GC_MASK(static_cast<UChar32>(point)) & U_GC_N_MASK) != 0;
}

bool is_word_character(char32_t point) {
  if (point < 0x80 || !is_alphanumeric(point)) {
    return is_alphanumeric(point);
  }
  UErrorCode status = U_ZERO_ERROR;
  const UScriptCode script = uscript_getScript(static_cast<UChar32>(point), &status);
  return script != USCRIPT_HAN && script != USCRIPT_HIRAGANA && script != USCRIPT_KATAKANA &&
         script != USCRIPT_HANGUL;
}

bool starts_unicode_name(char32_t point) { return has_property(point, UCHAR_XID_START); }

bool continues_unicode_name(char32_t point) { return has_property(point, UCHAR_XID_CONTINUE); }

Shorthand markup_shorthand(std::string_view text) {
  return find_shorthand(markup_shorthands, text);
}

Shorthand math_shorthand(std::string_view text) { return find_shorthand(math_shorthands, text); }

} // namespace quoin::syntax

namespace quoin {

bool is_identifier(std::string_view text) {
  std::size_t offset = 0;
  if (text.empty() || !syntax::starts_name(decode_next(text, offset))) {
    return false;
  }
  return syntax::all_characters(text, offset, syntax::continues_name);
}

bool is_label_literal(std::string_view text) {
  return !text.empty() && syntax::all_characters(text, 0, syntax::continues_label);
}

} // namespace quoin
