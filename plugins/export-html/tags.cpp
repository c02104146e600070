#include "tags.h"

#include <quoin/error.h>
#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

constexpr std::string_view phrasing_tags = "a abbr b bdi bdo br cite code data dfn em i kbd mark q "
                                           "rp rt ruby s samp small span strong sub "
                                           "sup time u var";
constexpr std::string_view block_tags =
    "address article aside base blockquote body caption col colgroup datalist dd details dialog "
    "div "
    "dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html "
    "legend li link main menu meta nav ol optgroup option p pre script search section style "
    "summary "
    "table tbody td template tfoot th thead title tr ul";
constexpr std::string_view other_tags =
    "area audio button canvas del embed iframe img input ins label map meter noscript object "
    "output "
    "picture progress select slot source textarea track video wbr";

bool is_noncharacter(char32_t point) {
  return (point >= 0xFDD0 && point <= 0xFDEF) || (point & 0xFFFEU) == 0xFFFE;
}

bool is_control(char32_t point) { return point < ' ' || (point >= 0x7F && point <= 0x9F); }

std::string describe_character(char32_t point) {
  std::string digits;
  for (char32_t rest = point; rest > 0 || digits.size() < 4; rest /= 16) {
    digits.insert(0, 1, "0123456789ABCDEF"[rest % 16]);
  }
  return is_control(point) || is_noncharacter(point) ? "U+" + digits
                                                     : concat('`', to_utf8(point), '`');
}

void check_name(std::string_view name, const char* what, bool (*allows)(char32_t)) {
  if (name.empty()) {
    throw Error(concat("the name of ", what, " must not be empty"));
  }
  for (const char32_t point : to_code_points(name)) {
    if (!allows(point)) {
      throw Error(concat("the name of ", what, " must not contain ", describe_character(point)));
    }
  }
}

} // namespace

bool has_word(std::string_view words, std::string_view word) {
  for (std::size_t at = words.find(word); !word.empty() && at != std::string_view::npos;
       at = words.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' ')) {
      return word.find(' ') == std::string_view::npos;
    }
  }
  return false;
}

std::vector<std::string_view> words_in(std::string_view words) {
  std::vector<std::string_view> list;
  for (std::size_t start = 0; start < words.size(); start += list.back().size() + 1) {
    list.push_back(words.substr(start, words.find(' ', start) - start));
  }
  return list;
}

std::vector<std::string_view> standard_tags() {
  std::vector<std::string_view> tags;
  for (const std::string_view group : {phrasing_tags, block_tags, other_tags}) {
    std::ranges::copy(words_in(group), std::back_inserter(tags));
  }
  std::ranges::sort(tags);
  return tags;
}

bool is_void_tag(std::string_view tag) {
  return has_word("area base br col embed hr img input link meta source track wbr", tag);
}

bool is_raw_tag(std::string_view tag) { return tag == "script" || tag == "style"; }
bool is_text_only_tag(std::string_view tag) { return tag == "textarea" || tag == "title"; }
bool is_preformatted_tag(std::string_view tag) {
  return tag == "pre" || is_raw_tag(tag) || is_text_only_tag(tag);
}
bool is_phrasing_tag(std::string_view tag) { return has_word(phrasing_tags, tag); }
bool joins_paragraphs(std::string_view tag) {
  return (is_phrasing_tag(tag) || has_word(other_tags, tag) || tag == "math" || tag == "svg") &&
         !has_word("area rp rt source track", tag);
}
bool ends_paragraph(std::string_view tag) {
  return is_block_tag(tag) &&
         !has_word("base datalist link meta optgroup option script style template title", tag);
}
bool is_mathml_tag(std::string_view tag) {
  return has_word(
      "merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow "
      "ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover",
      tag);
}
bool is_block_tag(std::string_view tag) { return has_word(block_tags, tag); }

void check_tag_name(std::string_view name) {
  check_name(name, "a tag", [](char32_t point) {
    return point < 0x80 && (std::isalnum(static_cast<int>(point)) != 0 || point == '-');
  });
  const auto is_capital = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
  if (name.front() < 'A') {
    throw Error("the name of a tag must start with a letter");
  }
  if (name.find('-') != std::string_view::npos && std::ranges::any_of(name, is_capital)) {
    throw Error("the name of a custom element must be in lower case");
  }
  if (has_word(
          "annotation-xml color-profile font-face font-face-format font-face-name font-face-src "
          "font-face-uri missing-glyph",
          name)) {
    throw Error(concat("HTML reserves the name `", name, "`, so no custom element can have it"));
  }
}

void check_attribute_name(std::string_view name) {
  check_name(name, "an attribute", [](char32_t point) {
    return !is_control(point) && !is_noncharacter(point) &&
           std::u32string_view(U" \"'>/=").find(point) == std::u32string_view::npos;
  });
}

void check_encodable(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t point = decode_next(text, offset);
    const bool is_blank = point == '\t' || point == '\n' || point == '\f' || point == '\r';
    if (is_noncharacter(point) || (is_control(point) && !is_blank)) {
      throw Error(concat("HTML cannot hold the character ", describe_character(point)));
    }
  }
}

} // namespace quoin::plugins
