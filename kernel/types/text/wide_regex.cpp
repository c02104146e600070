#include "wide_regex.h"

#include <quoin/limits.h>
#include <quoin/unicode.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

namespace quoin {

struct WideRegex::Parts {
  std::unique_ptr<pcre2_code_32, void (*)(pcre2_code_32*)> code{nullptr, pcre2_code_free_32};
  std::unique_ptr<pcre2_match_data_32, void (*)(pcre2_match_data_32*)> result{
      nullptr, pcre2_match_data_free_32};
  std::unique_ptr<pcre2_match_context_32, void (*)(pcre2_match_context_32*)> context{
      pcre2_match_context_create_32(nullptr), pcre2_match_context_free_32};
  /// The last text, which the next search is likely to go on in: as it was given, as code points,
  /// and the offset of each of those and of its end.
  std::string text;
  std::u32string points;
  std::vector<std::size_t> starts{0};
};

WideRegex::WideRegex(std::string_view pattern) : parts_(std::make_unique<Parts>()) {
  const std::u32string points = to_code_points(pattern);
  int status = 0;
  PCRE2_SIZE offset = 0;
  parts_->code.reset(pcre2_compile_32(reinterpret_cast<PCRE2_SPTR32>(points.data()), points.size(),
                                      PCRE2_UTF | PCRE2_DOLLAR_ENDONLY | PCRE2_ALT_CIRCUMFLEX,
                                      &status, &offset, nullptr));
  if (!parts_->code) {
    throw Error("invalid regular expression: it is too large");
  }
  pcre2_jit_compile_32(parts_->code.get(), PCRE2_JIT_COMPLETE);
  parts_->result.reset(pcre2_match_data_create_from_pattern_32(parts_->code.get(), nullptr));
  pcre2_set_heap_limit_32(parts_->context.get(), limits::string_bytes / 1024);
  pcre2_set_match_limit_32(parts_->context.get(), limits::regex_steps);
}

WideRegex::~WideRegex() = default;

int WideRegex::search(std::string_view text, std::size_t from, std::vector<std::size_t>& offsets) {
  Parts& parts = *parts_;
  if (text != parts.text) {
    parts.text = text;
    parts.points.clear();
    parts.starts = {0};
    for (std::size_t offset = 0; offset < text.size(); parts.starts.push_back(offset)) {
      parts.points += decode_next(text, offset);
    }
  }
  const auto run = [&](std::uint32_t options) {
    return pcre2_match_32(parts.code.get(), reinterpret_cast<PCRE2_SPTR32>(parts.points.data()),
                          parts.points.size(),
                          static_cast<std::size_t>(std::ranges::lower_bound(parts.starts, from) -
                                                   parts.starts.begin()),
                          options | PCRE2_NO_UTF_CHECK, parts.result.get(), parts.context.get());
  };
  int status = run(0);
  status = status == PCRE2_ERROR_JIT_STACKLIMIT ? run(PCRE2_NO_JIT) : status;
  const std::span<const PCRE2_SIZE> found(
      pcre2_get_ovector_pointer_32(parts.result.get()),
      2 * std::size_t{pcre2_get_ovector_count_32(parts.result.get())});
  for (const PCRE2_SIZE index : status >= 0 ? found : found.first(0)) {
    offsets.push_back(index == PCRE2_UNSET ? index : parts.starts[index]);
  }
  return status;
}

} // namespace quoin
