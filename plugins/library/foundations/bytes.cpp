#include "declarations.h"
#include "indexing.h"

namespace quoin::plugins {
namespace {

Indexing indexing_of(const Bytes& bytes) { return {bytes.size(), "bytes"}; }

Bytes to_bytes(const std::variant<Str, Array, Bytes>& source) {
  if (const auto* text = std::get_if<Str>(&source)) {
    return Bytes(text->string());
  }
  if (const auto* bytes = std::get_if<Bytes>(&source)) {
    return *bytes;
  }
  std::string data;
  for (const Value& item : std::get<Array>(source)) {
    const auto number = cast<std::int64_t>(item);
    if (number < 0 || number > 255) {
      throw Error(concat("expected a byte from 0 to 255, found ", number));
    }
    data += static_cast<char>(number);
  }
  return Bytes(std::move(data));
}

} // namespace

void declare_bytes(Registry& registry) {
  Scope& methods = registry.type(
      type_of(Kind::Bytes), "A run of bytes.",
      Native("bytes(value)", "A string as UTF-8, or an array of numbers from 0 to 255.",
             [](const Spanned<std::variant<Str, Array, Bytes>>& source) {
               return at(source.span, [&] { return to_bytes(source.value); });
             }));
  define_all(
      methods,
      {
          {"len(self)", "The number of bytes.", [](const Bytes& self) { return self.size(); }},
          {"at(self, index, default:)", "The byte at an index; a negative one counts from the end.",
           [](const Bytes& self, std::int64_t index, const Given<Value>& fallback) {
             const std::optional<std::size_t> offset = indexing_of(self).find(index);
             return offset ? Value(int{self.data()[*offset]})
                           : indexing_of(self).fall_back(index, fallback);
           }},
          {"slice(self, start, end?, count:)",
           "The bytes from `start` up to `end`, or `count` of them.",
           [](const Bytes& self, std::int64_t start, Given<std::optional<std::int64_t>> end,
              Given<std::int64_t> count) {
             const Indexing::Slice part = indexing_of(self).slice(start, end, count);
             return Bytes(std::string(self.view().substr(part.start, part.length)));
           }},
      });
}

} // namespace quoin::plugins
