#include "kernel/tooling/message.h"

#include "kernel/runtime/files.h"
#include <quoin/unicode.h>

namespace quoin {
namespace {

Place place_in(std::string file, std::string_view text, const syntax::Lines& lines,
               syntax::ByteRange range) {
  const syntax::LineColumn start = lines.locate(range.start);
  const syntax::LineColumn end = lines.locate(range.end);
  const syntax::ByteRange line = lines.range(start.line);
  return {std::move(file),  start.line + 1,
          start.column + 1, end.line + 1,
          end.column + 1,   std::string(text.substr(line.start, line.end - line.start))};
}

bool encloses(const Place& outer, const Place& inner) {
  return outer.file == inner.file &&
         std::pair(outer.line, outer.column) <= std::pair(inner.line, inner.column) &&
         std::pair(outer.end_line, outer.end_column) >= std::pair(inner.end_line, inner.end_column);
}

} // namespace

std::optional<Place> find_place(const Files& files, Span span) {
  if (span.is_detached()) {
    return std::nullopt;
  }
  if (const Bytes* bytes = span.is_offset() ? files.bytes(span.file()) : nullptr) {
    return place_in(files.display_name(span.file()), bytes->view(), syntax::Lines(bytes->view()),
                    {span.number(), span.number()});
  }
  const syntax::SourceFile* source = files.parsed(span.file());
  const std::optional<syntax::ByteRange> range =
      source != nullptr ? source->range(span) : std::nullopt;
  return range ? std::optional(place_in(files.display_name(span.file()), source->text(),
                                        source->lines(), *range))
               : std::nullopt;
}

Message to_message(const Files& files, const Diagnostic& diagnostic) {
  Message message{diagnostic.severity, diagnostic.message, find_place(files, diagnostic.span),
                  diagnostic.hints};
  for (const auto& [text, span] : diagnostic.trace) {
    // A step around the error itself, or one that repeats, tells the reader nothing.
    const std::optional<Place> place = find_place(files, span);
    const bool is_known =
        place && ((message.place && encloses(*place, *message.place)) ||
                  (!message.trace.empty() && encloses(*place, message.trace.back().place)));
    if (place && !is_known) {
      message.trace.push_back({text, *place});
    }
  }
  return message;
}

std::string valid_text(std::string_view bytes) {
  std::string text;
  while (const std::optional<std::size_t> offset = find_invalid_utf8(bytes)) {
    text += concat(bytes.substr(0, *offset), "\uFFFD");
    bytes.remove_prefix(*offset + 1);
  }
  return text += bytes;
}

std::string json_text(std::string_view text) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string result = "\"";
  for (const char letter : valid_text(text)) {
    const auto byte = static_cast<unsigned char>(letter);
    result += byte < 0x20 ? concat("\\u00", digits[byte / 16], digits[byte % 16])
                          : concat(letter == '"' || letter == '\\' ? "\\" : "", letter);
  }
  return result + '"';
}

} // namespace quoin
