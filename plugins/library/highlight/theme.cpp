#include "theme.h"

#include <pugixml.hpp>

#include <charconv>

namespace quoin::plugins {
namespace {

constexpr std::size_t most_known_looks = 1 << 16;

constexpr std::pair<std::uint32_t, std::string_view> default_colors[] = {
    {0x74747CFF, "comment"},
    {0x6B6B6FFF, "markup.raw"},
    {0x1D6C76FF,
     "constant.character.escape, keyword.operator.math, entity.name.label, markup.other.reference"},
    {0x198810FF, "string, punctuation.definition.math, markup.inserted, meta.diff.header.to-file"},
    {0xD73948FF, "keyword, constant.language, variable.language, storage.type, storage.modifier, "
                 "markup.deleted, meta.diff.header.from-file"},
    {0xB60157FF, "constant"},
    {0x4B69C6FF, "entity.name, variable.function, support, meta.function-call.generic"},
    {0x16718DFF, "support.macro, entity.name.function.macro"},
    {0x301414FF, "meta.annotation"},
    {0x8B41B1FF, "entity.other, meta.interpolation, meta.diff.range, punctuation.definition.list"},
};

constexpr std::pair<const char*, std::string_view> default_font_styles[] = {
    {"bold", "markup.bold, markup.heading, entity.name.section, markup.list.term"},
    {"italic", "markup.italic"},
    {"underline", "markup.underline"},
    {"bold underline", "markup.heading.typst"},
};

/// Whether `scope` is `prefix` or a kind of it.
bool is_kind_of(std::string_view scope, std::string_view prefix) {
  return scope.starts_with(prefix) &&
         (scope.size() == prefix.size() || scope[prefix.size()] == '.');
}

/// How well a path matches: by the depth of its innermost scope, then by how specific that is, then
/// by its length. Nothing if it does not match.
std::optional<std::array<std::size_t, 3>> match_path(std::span<const std::string> path,
                                                     std::span<const std::string_view> scopes) {
  std::array<std::size_t, 3> quality{0, path.empty() ? 0 : path.back().size(), path.size()};
  for (std::size_t depth = scopes.size(); depth > 0 && !path.empty(); --depth) {
    if (is_kind_of(scopes[depth - 1], path.back())) {
      quality[0] = std::max(quality[0], depth);
      path = path.first(path.size() - 1);
    }
  }
  return path.empty() ? std::optional(quality) : std::nullopt;
}

/// The value under a key of a property list's dictionary.
pugi::xml_node plist_value(pugi::xml_node dict, std::string_view key) {
  for (const pugi::xml_node entry : dict.children("key")) {
    if (key == entry.child_value()) {
      return entry.next_sibling();
    }
  }
  return {};
}

std::optional<Color> read_theme_color(const Loaded& file, pugi::xml_node node) {
  const std::vector<std::string_view> words = split_words(node.child_value());
  if (words.empty()) {
    return std::nullopt;
  }
  std::string digits;
  for (const char digit : words.front().substr(1)) {
    digits.append(words.front().size() == 4 ? 2 : 1, digit);
  }
  digits += digits.size() == 6 ? "ff" : "";
  std::uint32_t packed = 0;
  const char* end = digits.data() + digits.size();
  if (!words.front().starts_with('#') || digits.size() != 8 ||
      std::from_chars(digits.data(), end, packed, 16).ptr != end) {
    throw file.error_at(static_cast<std::size_t>(node.offset_debug()),
                        concat("expected a colour such as #1d6c76, found ", words.front()));
  }
  return Color::rgba(packed);
}

} // namespace

Theme::Theme() {
  for (const auto& [color, selectors] : default_colors) {
    add(selectors, {.color = Color::rgba(color)});
  }
  for (const auto& [font_style, selectors] : default_font_styles) {
    add(selectors, {.font_style = font_style});
  }
}

Theme::Theme(const Loaded& file) {
  pugi::xml_document document;
  const std::string_view text = file.text();
  if (const pugi::xml_parse_result result = document.load_buffer(text.data(), text.size());
      !result) {
    throw file.error_at(static_cast<std::size_t>(result.offset),
                        concat("this theme is not well-formed XML: ", result.description()));
  }
  const pugi::xml_node entries = plist_value(document.child("plist").child("dict"), "settings");
  if (!entries) {
    throw file.error_at(0, "expected a `.tmTheme` property list with `settings`");
  }
  for (const pugi::xml_node entry : entries.children("dict")) {
    const pugi::xml_node settings = plist_value(entry, "settings");
    Setting setting{read_theme_color(file, plist_value(settings, "foreground"))};
    if (const pugi::xml_node font_style = plist_value(settings, "fontStyle")) {
      setting.font_style = font_style.child_value();
    }
    if (const pugi::xml_node selectors = plist_value(entry, "scope")) {
      add(selectors.child_value(), setting);
    } else {
      foreground_ = setting.color.value_or(foreground_);
    }
  }
}

void Theme::add(std::string_view selectors, const Setting& setting) {
  for (const std::string_view selector : split_words(selectors, ",|")) {
    Entry entry{.setting = setting};
    for (std::string_view word : split_words(selector, " \t\r\n()")) {
      if (word.starts_with('-')) {
        entry.exclusions.emplace_back();
        word.remove_prefix(1);
      }
      if (!word.empty()) {
        (entry.exclusions.empty() ? entry.path : entry.exclusions.back()).emplace_back(word);
      }
    }
    if (!entry.path.empty()) {
      entries_.push_back(std::move(entry));
    }
  }
}

Highlighter::Look Theme::look(std::span<const std::string_view> scopes) const {
  const Hash key = hash_of(scopes);
  if (const Highlighter::Look* known = known_.find(key)) {
    return *known;
  }
  if (known_.size() >= most_known_looks) {
    known_.clear();
  }
  return known_[key] = find_look(scopes);
}

Highlighter::Look Theme::find_look(std::span<const std::string_view> scopes) const {
  Highlighter::Look look;
  std::array<std::size_t, 3> color_quality{};
  std::array<std::size_t, 3> style_quality{};
  for (const auto& [path, exclusions, setting] : entries_) {
    const auto quality = match_path(path, scopes);
    if (!quality || std::ranges::any_of(exclusions, [&](const ScopePath& excluded) {
          return match_path(excluded, scopes).has_value();
        })) {
      continue;
    }
    if (setting.color && *quality > color_quality) {
      color_quality = *quality;
      look.color = *setting.color == foreground_ ? std::nullopt : setting.color;
    }
    if (setting.font_style && *quality > style_quality) {
      style_quality = *quality;
      look.bold = setting.font_style->find("bold") != std::string::npos;
      look.italic = setting.font_style->find("italic") != std::string::npos;
      look.underline = setting.font_style->find("underline") != std::string::npos;
    }
  }
  return look;
}

} // namespace quoin::plugins
