#include "pattern.h"

#include "native_pattern.h"

#include <oniguruma.h>

#include <cctype>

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

} // namespace

void Pattern::Deleter::operator()(re_pattern_buffer* program) const { onig_free(program); }

Pattern::Pattern(std::string source)
    : source_(std::move(source)), is_anchored_(source_.find("\\G") != std::string::npos) {}

Pattern::Pattern(Pattern&&) noexcept = default;
Pattern& Pattern::operator=(Pattern&&) noexcept = default;
Pattern::~Pattern() = default;

std::optional<std::string> Pattern::fault() const {
  if (program_ || fault_) {
    return fault_;
  }
  OnigEncoding encoding = ONIG_ENCODING_UTF8;
  [[maybe_unused]] static const int initialized = onig_initialize(&encoding, 1);
  OnigRegex program = nullptr;
  OnigErrorInfo details{};
  const int status = onig_new(&program, as_bytes(source_), as_bytes(source_) + source_.size(),
                              ONIG_OPTION_CAPTURE_GROUP, encoding, ONIG_SYNTAX_ONIGURUMA, &details);
  if (status == ONIG_NORMAL) {
    program_.reset(program);
  } else {
    std::string& message = fault_.emplace(ONIG_MAX_ERROR_MESSAGE_LEN, '\0');
    message.resize(static_cast<std::size_t>(
        onig_error_code_to_str(reinterpret_cast<OnigUChar*>(message.data()), status, &details)));
  }
  return fault_;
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
  if ((!program_ && fault()) || (is_usual && search_natively(line, from, match))) {
    return;
  }
  const OnigOptionType options = (anchors.at_text_start ? 0 : ONIG_OPTION_NOT_BEGIN_STRING) |
                                 (anchors.at_search_start ? 0 : ONIG_OPTION_NOT_BEGIN_POSITION);
  const OnigUChar* start = as_bytes(line);
  OnigRegion region{};
  // Oniguruma gives up on a search that backtracks too much, which counts as no match.
  if (onig_search(program_.get(), start, start + line.size(), start + from, start + line.size(),
                  &region, options) >= 0) {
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
