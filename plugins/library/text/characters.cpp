#include "characters.h"

#include <hb.h>
#include <unicode/bytestream.h>
#include <unicode/casemap.h>
#include <unicode/uchar.h>

namespace quoin::plugins {

bool is_ascii(std::string_view text) {
  unsigned char all = 0;
  for (const char byte : text) {
    all |= static_cast<unsigned char>(byte);
  }
  return all < 0x80;
}

bool is_ignorable(char32_t point) {
  return point >= soft_hyphen &&
         u_hasBinaryProperty(static_cast<UChar32>(point), UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0;
}

bool is_alphabetic(char32_t point) {
  return point < 0x80 ? is_ascii_letter(point) : u_isUAlphabetic(static_cast<UChar32>(point)) != 0;
}

bool is_numeric(char32_t point) {
  return (U_GET_GC_MASK(static_cast<UChar32>(point)) & U_GC_N_MASK) != 0;
}

bool is_mark(char32_t point) {
  return (U_GET_GC_MASK(static_cast<UChar32>(point)) & U_GC_M_MASK) != 0;
}

bool is_uppercase(char32_t point) { return u_isUUppercase(static_cast<UChar32>(point)) != 0; }

std::uint32_t script_of(char32_t point) {
  if (point < 0x80) {
    return is_ascii_letter(point) ? HB_SCRIPT_LATIN : 0;
  }
  const hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), point);
  const bool is_shared =
      script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN;
  return is_shared ? 0 : script;
}

std::string change_case(std::string_view text, LetterCase change) {
  if (change == LetterCase::Unchanged) {
    return std::string(text);
  }
  std::string result;
  icu::StringByteSink<std::string> sink(&result);
  UErrorCode status = U_ZERO_ERROR;
  const icu::StringPiece source(text.data(), static_cast<std::int32_t>(text.size()));
  if (change == LetterCase::Upper) {
    icu::CaseMap::utf8ToUpper("", 0, source, sink, nullptr, status);
  } else {
    icu::CaseMap::utf8ToLower("", 0, source, sink, nullptr, status);
  }
  if (U_FAILURE(status) != 0) {
    throw Error(concat("ICU could not change the case of this text: ", u_errorName(status)));
  }
  return result;
}

} // namespace quoin::plugins
