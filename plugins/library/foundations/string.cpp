// Making strings, and taking them apart by position.

#include "decimal.h"
#include "declarations.h"
#include "indexing.h"

#include <quoin/operators.h>
#include <quoin/regex.h>
#include <quoin/unicode.h>
#include <quoin/version.h>

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>

namespace quoin::plugins {
namespace {

enum class NormalForm : std::uint8_t { Nfc, Nfd, Nfkc, Nfkd };
constexpr auto choices(NormalForm /*form*/) { return std::array{"nfc", "nfd", "nfkc", "nfkd"}; }

Indexing indexing_of(const Str& text) { return {text.size(), "a string"}; }

void require_boundary(std::string_view text, std::size_t offset) {
  if (!is_char_boundary(text, offset)) {
    throw Error(concat("byte ", offset, " of the string lies inside a character"))
        .hint("indices count bytes; `clusters()` gives an array of the characters");
  }
}

Value text_of(const Value& value) {
  if (const auto* decimal = unbox<Decimal>(value)) {
    return decimal->display();
  }
  if (const auto* version = unbox<Version>(value)) {
    return version->text();
  }
  switch (value.kind()) {
  case Kind::Int: return display_int(value.as_int());
  case Kind::Float: return display_float(value.as_float());
  case Kind::Label: return Str::of(value);
  case Kind::Type: return value.as_type().title;
  case Kind::Bytes:
    if (const std::optional<std::size_t> offset = find_invalid_utf8(value.as<Bytes>().view())) {
      throw Error(concat("expected bytes in UTF-8, but byte ", *offset, " is not"));
    }
    return value.as<Bytes>().view();
  default: break;
  }
  if (!Cast<Str>::accepts(value)) {
    fail_cast(value, [](Expected& expected) {
      Cast<std::variant<std::int64_t, double, Decimal, Version, Bytes, Label, Str>>::describe(
          expected);
      expected.emplace_back(type_of(Kind::Type).title);
    });
  }
  return cast<Str>(value);
}

Value construct_string(Call& call, const Spanned<Value>& source,
                       const Given<Spanned<std::int64_t>>& base) {
  Value text = at(source.span, [&] { return text_of(source.value); });
  if (!base || (base->value == 10 && !is_since_0_15(call))) {
    return text;
  }
  if (!source.value.is(Kind::Int)) {
    throw Error(base->span, concat("only an integer can be written in a base, found ",
                                   source.value.type().title));
  }
  if (base->value < 2 || base->value > 36) {
    Error error(base->span, concat("expected a base from 2 to 36, found ", base->value));
    throw base->value == 1 ? std::move(error).hint("for a tally, write `\"1\" * number`") : error;
  }
  return display_int(source.value.as_int(), static_cast<int>(base->value));
}

Value cluster_at(const Str& self, std::int64_t index, const Given<Value>& fallback) {
  const std::optional<std::size_t> offset = indexing_of(self).find(index);
  if (!offset) {
    return indexing_of(self).fall_back(index, fallback);
  }
  require_boundary(self, *offset);
  return self.view().substr(*offset, next_cluster(self, *offset) - *offset);
}

Value last_cluster(const Str& self, const Given<Value>& fallback) {
  return self.empty() ? indexing_of(self).fall_back(fallback)
                      : Value(self.view().substr(previous_cluster(self, self.size())));
}

Value slice_string(Call& call, const Str& self, std::int64_t start,
                   Given<std::optional<std::int64_t>> end, Given<std::int64_t> count) {
  require_one_bound(call, end, count);
  const Indexing::Slice part = indexing_of(self).slice(start, end, count);
  require_boundary(self, part.start);
  require_boundary(self, part.start + part.length);
  return self.view().substr(part.start, part.length);
}

std::size_t next_code_point(std::string_view text, std::size_t offset) {
  decode_next(text, offset);
  return offset;
}

template <std::size_t (*Next)(std::string_view, std::size_t)> Array pieces(const Str& self) {
  Array parts;
  for (std::size_t start = 0, end = 0; start < self.size(); start = end) {
    end = Next(self, start);
    parts.push(self.view().substr(start, end - start));
  }
  return parts;
}

Value reversed(const Str& self) {
  std::string result(self.size(), ' ');
  for (std::size_t start = 0, end = 0; start < self.size(); start = end) {
    end = next_cluster(self, start);
    result.replace(self.size() - end, end - start, self.view().substr(start, end - start));
  }
  return result;
}

Value to_unicode(const Spanned<Str>& character) {
  if (const std::optional<char32_t> point = only_char(character.value)) {
    return static_cast<std::int64_t>(*point);
  }
  throw Error(character.span,
              concat("expected exactly one code point, found ", repr_text(character.value)));
}

Value from_unicode(Natural point) {
  if (point > 0x10FFFF || (point >= 0xD800 && point <= 0xDFFF)) {
    throw Error(concat("0x", display_int(point, 16), " is not the code point of a character"));
  }
  return to_utf8(static_cast<char32_t>(point.number));
}

Value normalized(const Str& self, Given<NormalForm> form) {
  using icu::Normalizer2;
  constexpr std::array getters{Normalizer2::getNFCInstance, Normalizer2::getNFDInstance,
                               Normalizer2::getNFKCInstance, Normalizer2::getNFKDInstance};
  UErrorCode status = U_ZERO_ERROR;
  const Normalizer2* normalizer =
      getters.at(static_cast<std::size_t>(form.value_or(NormalForm::Nfc)))(status);
  std::string result;
  icu::StringByteSink<std::string> sink(&result);
  if (U_SUCCESS(status) != 0) {
    normalizer->normalizeUTF8(0, self.view(), sink, nullptr, status);
  }
  if (U_FAILURE(status) != 0) {
    throw Error(concat("could not normalise the string: ", u_errorName(status)));
  }
  return result;
}

/// Documents write the same few again and again, in loops and show rules.
Regex compile_regex(Call& call, const Spanned<Str>& pattern) {
  using Known = Shared<HashMap<std::optional<Regex>>>;
  constexpr std::size_t most_kept = 256;
  static constexpr Id computation("regular expressions");
  const auto known = call.engine.memoize<Ref<Known>>(
      computation.hash(), [] { return make_ref<Known>(HashMap<std::optional<Regex>>()); });
  if (known->value.size() > most_kept) {
    known->value.clear();
  }
  std::optional<Regex>& regex = known->value[pattern.value.hash()];
  if (!regex) {
    regex = at(pattern.span, [&] { return Regex(pattern.value); });
  }
  return *regex;
}

} // namespace

void declare_strings(Registry& registry) {
  Scope& methods = registry.type(
      type_of(Kind::Str), "Text. Lengths and indices count the bytes of its UTF-8 form.",
      Native("str(value, base: 10)", "A number, version, label, type or bytes as text.",
             construct_string));
  define_all(
      methods,
      {
          {"len(self)", "The number of bytes.", [](const Str& self) { return self.size(); }},
          {"first(self, default:)", "The first grapheme cluster.",
           [](const Str& self, const Given<Value>& fallback) {
             return self.empty() ? indexing_of(self).fall_back(fallback) : cluster_at(self, 0, {});
           }},
          {"last(self, default:)", "The last grapheme cluster.", last_cluster},
          {"at(self, index, default:)", "The grapheme cluster that starts at an index.",
           cluster_at},
          {"slice(self, start, end?, count:)",
           "The bytes from `start` up to `end`, or `count` of them.", slice_string},
          {"clusters(self)", "The grapheme clusters.", pieces<next_cluster>},
          {"codepoints(self)", "The code points, each as a string.", pieces<next_code_point>},
          {"to-unicode(character)", "The number of a code point.", to_unicode},
          {"from-unicode(value)", "The code point of a number.", from_unicode},
          {"normalize(self, form: \"nfc\")", "The string in one of Unicode's normal forms.",
           normalized},
          {"rev(self)", "The grapheme clusters from last to first.", reversed},
      });
  declare_string_searches(methods);
  registry.type(Regex::type, "A regular expression.",
                Native("regex(regex)", "Compiles a regular expression.", compile_regex));
}

} // namespace quoin::plugins
