#include "sources/rich_text.h"

#include <array>

namespace quoin::plugins {
namespace {

struct Tag {
  std::string_view opening;
  std::string_view closing;
  void (*apply)(csl::Run&);
};

void set_italic(csl::Run& run) { run.format.italic = !run.format.italic; }
void set_bold(csl::Run& run) { run.format.weight = csl::Weight::Bold; }
void set_small_caps(csl::Run& run) { run.format.small_caps = true; }
void set_lowered(csl::Run& run) { run.format.shift = csl::Shift::Subscript; }
void set_raised(csl::Run& run) { run.format.shift = csl::Shift::Superscript; }
void keep_case(csl::Run& run) {
  run.kind = run.kind == csl::Run::Kind::Text ? csl::Run::Kind::Kept : run.kind;
}

constexpr std::array known_tags{
    Tag{"<i>", "</i>", set_italic},
    Tag{"<em>", "</em>", set_italic},
    Tag{"<italic>", "</italic>", set_italic},
    Tag{"<b>", "</b>", set_bold},
    Tag{"<strong>", "</strong>", set_bold},
    Tag{"<sub>", "</sub>", set_lowered},
    Tag{"<inf>", "</inf>", set_lowered},
    Tag{"<sup>", "</sup>", set_raised},
    Tag{"<sc>", "</sc>", set_small_caps},
    Tag{"<scp>", "</scp>", set_small_caps},
    Tag{R"(<span style="font-variant:small-caps;">)", "</span>", set_small_caps},
    Tag{R"(<span class="nocase">)", "</span>", keep_case}};

/// A stretch of the text without its runs' borders.
struct Marked {
  const Tag* tag;
  std::size_t opening;
  std::size_t closing = std::string_view::npos;

  bool is_tag_at(std::size_t offset) const {
    return (offset >= opening && offset < opening + tag->opening.size()) ||
           (offset >= closing && offset < closing + tag->closing.size());
  }
};

std::vector<Marked> find_marked(std::string_view lowered) {
  constexpr std::size_t most_tags = 256;
  std::vector<Marked> marked;
  for (std::size_t at = lowered.find('<');
       at != std::string_view::npos && marked.size() < most_tags; at = lowered.find('<', at + 1)) {
    const std::string_view rest = lowered.substr(at);
    const auto* opened = std::ranges::find_if(
        known_tags, [&](const Tag& tag) { return rest.starts_with(tag.opening); });
    const auto closed = std::find_if(marked.rbegin(), marked.rend(), [&](const Marked& open) {
      return open.closing == std::string_view::npos && rest.starts_with(open.tag->closing);
    });
    if (opened != known_tags.end()) {
      marked.push_back({opened, at});
    } else if (closed != marked.rend()) {
      closed->closing = at;
    }
  }
  std::erase_if(marked, [](const Marked& open) { return open.closing == std::string_view::npos; });
  return marked;
}

} // namespace

csl::Text apply_tags(csl::Text text) {
  const std::vector<Marked> marked = find_marked(ascii_lowercase(csl::plain_text(text)));
  if (marked.empty()) {
    return text;
  }
  csl::Text result;
  std::size_t offset = 0;
  for (const csl::Run& run : text) {
    bool continues = false;
    for (const char byte : run.text) {
      if (std::ranges::any_of(marked, [&](const Marked& one) { return one.is_tag_at(offset); })) {
        continues = false;
      } else if (std::exchange(continues, true)) {
        result.back().text += byte;
      } else {
        result.push_back({run.kind, {byte}, run.format, run.display, run.address});
        for (const Marked& one : marked) {
          if (one.opening < offset && offset < one.closing) {
            one.tag->apply(result.back());
          }
        }
      }
      ++offset;
    }
  }
  return result;
}

std::optional<std::size_t> find_formula_end(std::string_view text) {
  const std::size_t end = text.find('$', 1);
  if (end == std::string_view::npos) {
    return std::nullopt;
  }
  const auto is_digit_at = [&](std::size_t offset) {
    return text.find_first_of("0123456789", offset) == offset;
  };
  const bool has_markup = text.substr(0, end).find_first_of("\\^_{=") != std::string_view::npos;
  return is_digit_at(1) && is_digit_at(end + 1) && !has_markup ? std::nullopt : std::optional(end);
}

} // namespace quoin::plugins
