#pragma once

#include <string_view>
#include <vector>

/// What the HTML standard says of tags and attributes.
namespace quoin::plugins {

/// Whether a list of words with spaces between has this one.
bool has_word(std::string_view words, std::string_view word);
std::vector<std::string_view> words_in(std::string_view words);

/// All that the standard defines.
std::vector<std::string_view> standard_tags();
/// It has no content and no end tag.
bool is_void_tag(std::string_view tag);
/// Its content is text in which nothing can be escaped.
bool is_raw_tag(std::string_view tag);
/// Its content is text, in which `<` can be escaped.
bool is_text_only_tag(std::string_view tag);
/// Browsers keep the spaces in it.
bool is_preformatted_tag(std::string_view tag);
/// It is part of the paragraph around it.
bool is_phrasing_tag(std::string_view tag);
/// It is phrasing content that browsers show: text, or something that stands in a line as a whole.
bool joins_paragraphs(std::string_view tag);
/// Browsers give it lines of its own, or do not show it, so that spaces around it mean nothing.
bool is_block_tag(std::string_view tag);

/// A `p` ends where it starts.
bool ends_paragraph(std::string_view tag);
bool is_mathml_tag(std::string_view tag);

/// Both throw if HTML does not allow the name.
void check_tag_name(std::string_view name);
void check_attribute_name(std::string_view name);
/// Throws if the text has a character that HTML cannot hold.
void check_encodable(std::string_view text);

} // namespace quoin::plugins
