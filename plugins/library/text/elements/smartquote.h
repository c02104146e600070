#pragma once

#include <quoin/library/text.h>

namespace quoin::plugins {

/// The marks of a `smartquote` element, by its own fields, its styles and the language.
TextServices::Quotes quotation_marks(const Content& quote, const StyleChain& styles,
                                     bool is_double);

/// Follows the quotations of one paragraph, to tell which mark each smart quote stands for.
struct QuoteTracker {
  /// `before` is the paragraph's text so far, and `following` the character after the quote, if
  /// known.
  Str next(const Content& quote, const StyleChain& styles, std::string_view before,
           std::optional<char32_t> following = {});

  /// Whether each open quotation is a double one, the innermost last.
  std::vector<bool> open_quotes;
};

} // namespace quoin::plugins
