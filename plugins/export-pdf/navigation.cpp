#include "navigation.h"

#include <quoin/library/model.h>

#include <algorithm>
#include <map>
#include <quoin/helpers/visible_text.h>

namespace quoin::plugins::pdf {
namespace {

struct Bookmark {
  std::int64_t level = 0;
  std::string entries;
  std::vector<Bookmark> children;
};

std::string bookmark_title(const Content& heading, const Library& library) {
  const Given<Str> number = heading.given(heading::number_text);
  const std::string body = visible_text(heading.get(heading::body), library);
  return number ? concat(*number, ' ', body) : body;
}

/// A heading goes under the last one of a higher rank, but never under one that came before its
/// own ancestor, even if that ancestor has no bookmark.
Bookmark gather_bookmarks(Engine& engine, const PageTable& pages, Standards& standards) {
  constexpr std::int64_t no_level = std::numeric_limits<std::int64_t>::max();
  Bookmark root;
  std::int64_t skipped_level = no_level;
  for (const Value& found : engine.query(Selector(heading::element))) {
    const auto heading = found.as<Content>();
    const std::int64_t level = heading.get(heading::level).value_or(1);
    const std::optional<std::string> destination = pages.destination(*heading.location());
    const std::string title = bookmark_title(heading, engine.library());
    standards.check_text(heading.span(), "a heading", title);
    if (!destination ||
        !heading.get(heading::bookmarked).value_or(heading.get(heading::outlined))) {
      skipped_level = std::min(skipped_level, level);
      continue;
    }
    Bookmark* parent = &root;
    while (!parent->children.empty() &&
           parent->children.back().level < std::min(level, skipped_level)) {
      parent = &parent->children.back();
    }
    parent->children.push_back(
        {level, compose("/Title", Text{title}, pages.jump_entries(*heading.location()))});
    skipped_level = no_level;
  }
  return root;
}

/// Defines the children of a bookmark, and gives its entries for them. Only the top level is open.
std::string add_children(File& file, const Bookmark& parent, Object parent_object) {
  if (parent.children.empty()) {
    return "";
  }
  std::vector<Object> objects(parent.children.size());
  std::ranges::generate(objects, [&] { return file.reserve(); });
  for (std::size_t index = 0; index < objects.size(); ++index) {
    const Bookmark& child = parent.children[index];
    std::string entries =
        compose(child.entries, "/Parent", parent_object, add_children(file, child, objects[index]));
    if (index > 0) {
      write(entries, "/Prev", objects[index - 1]);
    }
    if (index + 1 < objects.size()) {
      write(entries, "/Next", objects[index + 1]);
    }
    file.define(objects[index], std::move(entries));
  }
  const auto count = static_cast<std::int64_t>(objects.size());
  return compose("/First", objects.front(), "/Last", objects.back(), "/Count",
                 parent.level == 0 ? count : -count);
}

/// PDF's name for a way of counting, where it writes `number` as the pattern would.
std::string_view counting_style(const Numbering::Pattern& pattern, std::uint64_t number) {
  constexpr std::uint64_t letters = 26;
  switch (pattern.suffix.empty() ? pattern.pieces.front().counting_symbol : U'\0') {
  case U'1': return "/S/D";
  case U'i': return "/S/r";
  case U'I': return "/S/R";
  case U'a': return number <= letters ? "/S/a" : "";
  case U'A': return number <= letters ? "/S/A" : "";
  default: return "";
  }
}

struct PageLabel {
  std::string entries;
  /// 0 for a label that does not count on.
  std::uint64_t number = 0;
};

/// Nothing for a page whose number is not written by a pattern.
std::optional<PageLabel> label_of(Engine& engine, const Page& page) {
  const Numbering::Pattern* pattern = page.numbering ? page.numbering->pattern() : nullptr;
  if (pattern == nullptr || page.number == 0) {
    return std::nullopt;
  }
  const std::string_view style = counting_style(*pattern, page.number);
  // Readers keep integers in 32 bits.
  if (style.empty() || page.number > INT32_MAX) {
    return PageLabel{
        compose("/P", Text{page.numbering->apply(engine, {}, std::array{page.number}).as_text()})};
  }
  const std::string& prefix = pattern->pieces.front().prefix;
  return PageLabel{compose(style, prefix.empty() ? "" : compose("/P", Text{prefix})), page.number};
}

} // namespace

std::string add_bookmarks(Engine& engine, File& file, const PageTable& pages,
                          Standards& standards) {
  const Bookmark root = gather_bookmarks(engine, pages, standards);
  if (root.children.empty()) {
    return "";
  }
  const Object object = file.reserve();
  file.define(object, "/Type/Outlines" + add_children(file, root, object));
  return compose("/Outlines", object);
}

std::string add_named_destinations(Engine& engine, File& file, const PageTable& pages) {
  std::map<std::string, std::string> destinations;
  for (const Value& found : engine.query(Selector(heading::element))) {
    const auto heading = found.as<Content>();
    const std::optional<Label> label = heading.label();
    const Location location = *heading.location();
    if (const auto destination = label ? pages.destination(location) : std::nullopt) {
      destinations.try_emplace(label->name().string(),
                               pages.structure ? compose("<<", pages.target_entries(location), ">>")
                                               : *destination);
    }
  }
  std::string names;
  for (const auto& [name, destination] : destinations) {
    write(names, ByteString{name}, destination);
  }
  return names.empty() ? names : compose("/Dests", file.add(compose("/Names[", names, "]")));
}

std::string page_labels(Engine& engine, const Document& document,
                        std::span<const std::size_t> chosen) {
  std::string ranges;
  bool is_needed = chosen.size() < document.pages.size();
  PageLabel previous;
  for (std::size_t place = 0; place < chosen.size(); ++place) {
    const std::optional<PageLabel> own = label_of(engine, document.pages[chosen[place]]);
    is_needed = is_needed || own;
    // In an excerpt, a page without a number goes by its place in the whole.
    const PageLabel label = own.value_or(
        chosen.size() < document.pages.size() ? PageLabel{"/S/D", chosen[place] + 1} : PageLabel());
    const bool goes_on = place > 0 && label.entries == previous.entries &&
                         label.number == (previous.number == 0 ? 0 : previous.number + 1);
    if (!goes_on) {
      write(ranges, place, "<<", label.entries,
            label.number > 1 ? compose("/St", label.number) : "", ">>");
    }
    previous = label;
  }
  return is_needed ? compose("/PageLabels<</Nums[", ranges, "]>>") : "";
}

} // namespace quoin::plugins::pdf
