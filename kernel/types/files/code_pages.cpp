#include <quoin/error.h>
#include <quoin/support/code_pages.h>
#include <quoin/unicode.h>

#include <unicode/ucnv.h>

namespace quoin {

std::optional<std::string> decode_code_page(std::string_view bytes, const std::string& name) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(name.c_str(), &status));
  if (U_FAILURE(status) != 0 || name.empty()) {
    throw Error(concat("the encoding ", name, " is not known"))
        .hint("save the file again as UTF-8");
  }
  // No code page takes more than four bytes of UTF-8 for one of its own.
  if (bytes.size() > INT32_MAX / 4) {
    throw Error(concat("text in the encoding ", name, " may have 512 MiB at most"));
  }
  std::string converted(4 * bytes.size(), '\0');
  ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                      &status);
  const std::int32_t size =
      ucnv_toAlgorithmic(UCNV_UTF8, converter.getAlias(), converted.data(),
                         static_cast<std::int32_t>(converted.size()), bytes.data(),
                         static_cast<std::int32_t>(bytes.size()), &status);
  return U_SUCCESS(status) != 0 ? std::optional(converted.substr(0, size)) : std::nullopt;
}

std::string decode_stray_bytes(std::string_view bytes) {
  std::array<std::string, 128> upper_half;
  std::string text;
  while (const std::optional<std::size_t> stray = find_invalid_utf8(bytes)) {
    std::string& letter = upper_half.at(static_cast<unsigned char>(bytes[*stray]) % 128);
    if (letter.empty()) {
      letter = decode_code_page(bytes.substr(*stray, 1), "windows-1252").value_or("\uFFFD");
    }
    text.append(bytes.substr(0, *stray)).append(letter);
    bytes.remove_prefix(*stray + 1);
  }
  return text.append(bytes);
}

bool is_legacy_text(std::string_view bytes) {
  const bool may_be_utf16 = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ||
                            bytes.find('\0') != std::string_view::npos;
  return !may_be_utf16 && find_invalid_utf8(bytes);
}

} // namespace quoin
