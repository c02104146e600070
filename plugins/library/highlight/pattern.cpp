#include "pattern.h"

#include "native_pattern.h"

#include <oniguruma.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

namespace quoin::plugins {
namespace {

const OnigUChar* as_bytes(std::string_view text) {
  return reinterpret_cast<const OnigUChar*>(text.data());
}

/// The offset of the next backslash before a digit from 1 to 9.
std::size_t find_back_reference(std::string_view source, std::size_t from) {
  for (std::size_t index = from; (index = source.find('\\', index)) < source.size() - 1;
       index += 2) {
    if (source[index + 1] >= '1' && source[index + 1] <= '9') {
      return index;
    }
  }
  return std::string_view::npos;
}

/// It errs on the side of no.
bool means_the_same_in_ascii(std::string_view source) {
  // These escapes name characters by their numbers or by Unicode's properties.
  constexpr std::string_view wide_escapes = "pPxXuo0";
  bool is_escaped = false;
  for (const char byte : source) {
    if (static_cast<unsigned char>(byte) >= 0x80 ||
        (is_escaped && wide_escapes.find(byte) != std::string_view::npos)) {
      return false;
    }
    is_escaped = !is_escaped && byte == '\\';
  }
  return source.find("punct") == std::string_view::npos;
}

} // namespace

void Pattern::Deleter::operator()(re_pattern_buffer* program) const { onig_free(program); }

Pattern::Pattern(std::string source)
    : source_(std::move(source)), is_anchored_(source_.find("\\G") != std::string::npos) {}

Pattern::Pattern(Pattern&&) noexcept = default;
Pattern& Pattern::operator=(Pattern&&) noexcept = default;
Pattern::~Pattern() = default;

Pattern::Program Pattern::compile(bool for_ascii, std::string& message) const {
  static std::array<OnigEncoding, 2> encodings{ONIG_ENCODING_UTF8, ONIG_ENCODING_ASCII};
  [[maybe_unused]] static const int initialized = onig_initialize(encodings.data(), 2);
  OnigRegex program = nullptr;
  OnigErrorInfo details{};
  const int status = onig_new(&program, as_bytes(source_), as_bytes(source_) + source_.size(),
                              ONIG_OPTION_CAPTURE_GROUP, encodings.at(for_ascii ? 1 : 0),
                              ONIG_SYNTAX_ONIGURUMA, &details);
  if (status == ONIG_NORMAL) {
    return Program(program);
  }
  message.resize(ONIG_MAX_ERROR_MESSAGE_LEN);
  message.resize(static_cast<std::size_t>(
      onig_error_code_to_str(reinterpret_cast<OnigUChar*>(message.data()), status, &details)));
  return nullptr;
}

std::optional<std::string> Pattern::fault() const {
  if (std::string message; !program_ && !fault_) {
    program_ = compile(false, message);
    fault_ = program_ ? std::nullopt : std::optional(message);
  }
  return fault_;
}

/// Most of the time and memory of compiling goes into classes of characters that ASCII never meets.
re_pattern_buffer* Pattern::program_for(bool is_ascii) const {
  if (std::string ignored; is_ascii && !std::exchange(has_tried_ascii_, true) && !program_ &&
                           means_the_same_in_ascii(source_)) {
    ascii_program_ = compile(true, ignored);
  }
  return is_ascii && ascii_program_ ? ascii_program_.get() : fault() ? nullptr : program_.get();
}

bool Pattern::has_back_references() const {
  return find_back_reference(source_, 0) != std::string_view::npos;
}

Pattern Pattern::with_groups(std::string_view line, const Match& opening) const {
  std::string result;
  std::size_t copied = 0;
  for (std::size_t index = 0;
       (index = find_back_reference(source_, copied)) != std::string_view::npos;
       copied = index + 2) {
    result.append(source_, copied, index - copied);
    const auto group = static_cast<std::size_t>(source_[index + 1] - '0');
    const Range range = group < opening.size() ? opening[group] : Range();
    for (const char byte : line.substr(range.start, range.end - range.start)) {
      result += byte == ' ' || std::ispunct(static_cast<unsigned char>(byte)) != 0 ? "\\" : "";
      result += byte;
    }
  }
  return Pattern(result.append(source_, copied));
}

/// A pattern gets machine code once its searches have cost about as much as making that does.
bool Pattern::search_natively(std::string_view line, std::size_t from, Match& match) const {
  const std::size_t price = 500 + source_.size() / 2;
  if (searched_bytes_ < price) {
    searched_bytes_ += line.size() - from;
    native_ = searched_bytes_ >= price ? NativePattern::make(source_) : nullptr;
  }
  return native_ && native_->search(line, from, match);
}

void Pattern::search(std::string_view line, bool is_ascii, std::size_t from, Anchors anchors,
                     Match& match) const {
  match.clear();
  const bool is_usual =
      is_ascii && !anchors.at_text_start && !(is_anchored_ && anchors.at_search_start);
  re_pattern_buffer* const program = program_for(is_ascii);
  if (program == nullptr || (is_usual && search_natively(line, from, match))) {
    return;
  }
  const OnigOptionType options = (anchors.at_text_start ? 0 : ONIG_OPTION_NOT_BEGIN_STRING) |
                                 (anchors.at_search_start ? 0 : ONIG_OPTION_NOT_BEGIN_POSITION);
  const OnigUChar* start = as_bytes(line);
  OnigRegion region{};
  // Oniguruma gives up on a search that backtracks too much, which counts as no match.
  if (onig_search(program, start, start + line.size(), start + from, start + line.size(), &region,
                  options) >= 0) {
    for (int group = 0; group < region.num_regs; ++group) {
      const bool took_part = region.beg[group] >= 0 && region.beg[group] <= region.end[group];
      match.push_back(took_part ? Range{static_cast<std::size_t>(region.beg[group]),
                                        static_cast<std::size_t>(region.end[group])}
                                : Range());
    }
  }
  onig_region_free(&region, 0);
}

} // namespace quoin::plugins
