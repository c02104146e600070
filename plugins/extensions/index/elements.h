#pragma once

#include <quoin/library/model.h>

namespace quoin::plugins {

namespace index_list {
inline constexpr Name element{"quoin.index"};
inline constexpr Field<Smart<Content>> see{element, "see"};
inline constexpr Field<Smart<Content>> see_also{element, "see-also"};
inline constexpr Field<Smart<std::optional<Content>>> continued{element, "continued"};
} // namespace index_list

namespace index_entry {
inline constexpr Name element{"quoin.index.entry"};
inline constexpr Field<Content> term{element, "term"};
inline constexpr Field<std::optional<Content>> subentry{element, "subentry"};
inline constexpr Field<std::optional<Content>> subsubentry{element, "subsubentry"};
inline constexpr Field<std::optional<OneOrMany<Str>>> sort{element, "sort"};
inline constexpr Field<bool> is_main{element, "main"};
inline constexpr Field<std::optional<Content>> see{element, "see"};

/// From the broadest term to the narrowest.
inline std::vector<Content> wordings(const Content& entry, const StyleChain& styles) {
  std::vector<Content> all{entry.get(term)};
  for (const Field<std::optional<Content>>& level : {subentry, subsubentry}) {
    if (const std::optional<Content> wording = entry.get(level, styles)) {
      all.push_back(*wording);
    }
  }
  return all;
}
} // namespace index_entry

namespace index_group {
inline constexpr Name element{"quoin.index.group"};
inline constexpr Field<Str> letter{element, "letter"};
} // namespace index_group

namespace index_item {
inline constexpr Name element{"quoin.index.item"};
inline constexpr Field<Positive> level{element, "level"};
inline constexpr Field<Content> term{element, "term"};
inline constexpr Field<std::vector<Content>> pages{element, "pages"};
inline constexpr Field<std::optional<Content>> see{element, "see"};
} // namespace index_item

namespace index_page {
inline constexpr Name element{"quoin.index.page"};
inline constexpr Field<bool> is_main{element, "main"};
inline constexpr Field<Content> body{element, "body"};
} // namespace index_page

inline Content joined(std::span<const Content> items, const char* separator) {
  Content all;
  for (const Content& item : items) {
    all += &item == items.data() ? item : Content::text(separator) + item;
  }
  return all;
}

} // namespace quoin::plugins
