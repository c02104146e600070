#include "svg_text.h"

#include "canvas.h"

#include <quoin/error.h>
#include <quoin/unicode.h>

#include <expat.h>

namespace quoin::plugins {
namespace {

constexpr std::array<std::string_view, 4> position_keys{"x", "y", "dx", "dy"};

std::vector<std::string> split_coordinates(std::string_view list) {
  constexpr std::string_view separators = " ,\t\r\n";
  std::vector<std::string> items;
  if (list.find_first_of("<&'") != std::string_view::npos) {
    return items;
  }
  for (std::size_t start = 0;
       (start = list.find_first_not_of(separators, start)) != std::string_view::npos;) {
    start += items.emplace_back(list.substr(start, list.find_first_of(separators, start) - start))
                 .size();
  }
  return items;
}

class LetterSpreader {
public:
  explicit LetterSpreader(std::string_view svg)
      : svg_(svg), parser_(XML_ParserCreateNS(nullptr, ' ')) {}

  std::string spread() && {
    static constexpr auto self = [](void* data) -> LetterSpreader& {
      return *static_cast<LetterSpreader*>(data);
    };
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* data, const char* name, const char** attributes) {
          self(data).open(name, attributes);
        },
        [](void* data, const char* /*name*/) { self(data).open_.pop_back(); });
    XML_SetCharacterDataHandler(parser_.get(), [](void* data, const char* text, int size) {
      self(data).add_text({text, static_cast<std::size_t>(size)});
    });
    XML_SetCdataSectionHandler(
        parser_.get(), [](void* data) { self(data).is_verbatim_ = true; },
        [](void* data) { self(data).is_verbatim_ = false; });
    XML_Parse(parser_.get(), svg_.begin(), static_cast<int>(svg_.size()), XML_TRUE);
    return std::move(result_ += svg_.substr(copied_));
  }

private:
  struct Open {
    bool is_text = false;
    bool keeps_spaces = false;
    std::array<std::vector<std::string>, position_keys.size()> positions;
    /// How many letters came before its first.
    std::size_t first_letter = 0;
  };

  void open(std::string_view name, const char** attributes) {
    Open element{.is_text = name.ends_with(" text") || name.ends_with(" tspan"),
                 .keeps_spaces = !open_.empty() && open_.back().keeps_spaces,
                 .first_letter = letters_};
    follows_space_ = follows_space_ || name.ends_with(" text");
    for (; *attributes != nullptr; attributes += 2) {
      const std::string_view key = attributes[0];
      if (const auto* known = std::ranges::find(position_keys, key);
          element.is_text && known != position_keys.end()) {
        element.positions.at(known - position_keys.begin()) = split_coordinates(attributes[1]);
      } else if (key.ends_with("namespace space")) {
        element.keeps_spaces = std::string_view(attributes[1]) == "preserve";
      }
    }
    open_.push_back(std::move(element));
  }

  /// The renderer itself applies the first item of each list.
  std::string own_positions() const {
    std::string attributes;
    for (std::size_t key = 0; key < position_keys.size(); ++key) {
      for (auto element = open_.rbegin(); element != open_.rend() && element->is_text; ++element) {
        if (const std::size_t index = letters_ - element->first_letter;
            index < element->positions.at(key).size()) {
          attributes += index > 0 ? concat(' ', position_keys.at(key), "='",
                                           element->positions.at(key)[index], '\'')
                                  : "";
          break;
        }
      }
    }
    return attributes;
  }

  void add_text(std::string_view text) {
    const auto place = static_cast<std::size_t>(XML_GetCurrentByteIndex(parser_.get()));
    const std::string_view written = svg_.substr(place, XML_GetCurrentByteCount(parser_.get()));
    for (std::size_t start = 0, end = 0; open_.back().is_text && start < text.size(); start = end) {
      const bool is_space = decode_next(text, end) <= ' ';
      if (std::exchange(follows_space_, is_space) && is_space && !open_.back().keeps_spaces) {
        continue;
      }
      if (!is_space && written == text) {
        position_letter(place + start, end - start);
      } else if (!is_space && only_char(text)) {
        position_letter(place, written.size());
      }
      ++letters_;
    }
  }

  void position_letter(std::size_t start, std::size_t size) {
    if (const std::string positions = own_positions();
        !positions.empty() && !is_verbatim_ && start >= copied_) {
      result_ +=
          concat(svg_.substr(copied_, start - copied_), "<tspan xmlns='http://www.w3.org/2000/svg'",
                 positions, '>', svg_.substr(start, size), "</tspan>");
      copied_ = start + size;
    }
  }

  std::string_view svg_;
  Owned<XML_ParserStruct, XML_ParserFree> parser_;
  std::vector<Open> open_;
  std::size_t letters_ = 0;
  bool follows_space_ = true;
  bool is_verbatim_ = false;
  std::string result_;
  std::size_t copied_ = 0;
};

} // namespace

std::string spread_letters(std::string_view svg) {
  return find_invalid_utf8(svg) || svg.find('\0') != std::string_view::npos
             ? std::string(svg)
             : LetterSpreader(svg).spread();
}

std::string text_style_sheet(const FontMetrics& metrics) {
  // The renderer would use a font of its own choice, and not underline the parts of underlined
  // text.
  std::string sheet = "svg:root:not([font-family]) { font-family: serif } "
                      "tspan:not([text-decoration]) { text-decoration: inherit }";
  const std::pair<const char*, Em> baselines[] = {
      {"middle", metrics.x_height / 2},
      {"central", (metrics.ascender + metrics.descender) / 2},
      {"hanging", 0.8 * metrics.ascender},
      {"mathematical", metrics.ascender / 2},
      {"text-before-edge", metrics.ascender},
      {"text-after-edge", metrics.descender},
      {"ideographic", metrics.descender}};
  for (const auto& [name, height] : baselines) {
    sheet += concat("text[dominant-baseline=", name, "], text[alignment-baseline=", name,
                    "], text[style*='dominant-baseline:", name,
                    "'], text[style*='dominant-baseline: ", name,
                    "'] { baseline-shift: ", -height.raw(), "em }");
  }
  return sheet;
}

} // namespace quoin::plugins
