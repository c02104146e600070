// PDF holds neither variations nor CFF2 outlines, so such a font is traced into a new one without
// hints. The format is that of Adobe's Technical Notes 5176 (CFF) and 5177 (Type 2 charstrings).
#include "traced_font.h"

namespace quoin::plugins::pdf {
namespace {

void put_big_endian(std::string& out, std::size_t number, int size) {
  for (int byte = size - 1; byte >= 0; --byte) {
    out += static_cast<char>(number >> (8 * byte));
  }
}

std::string cff_index(std::span<const std::string> items) {
  constexpr int offset_size = 4;
  std::string out;
  put_big_endian(out, items.size(), 2);
  if (items.empty()) {
    return out;
  }
  out += static_cast<char>(offset_size);
  std::size_t offset = 1;
  put_big_endian(out, offset, offset_size);
  for (const std::string& item : items) {
    offset += item.size();
    put_big_endian(out, offset, offset_size);
  }
  for (const std::string& item : items) {
    out += item;
  }
  return out;
}

/// The keys of dictionaries. Those of two bytes have the escape 12 as their high byte.
enum class CffKey : std::uint16_t {
  Charset = 15,
  CharStrings = 17,
  Private = 18,
  NominalWidth = 21,
  CharacterCollection = 0xC1E,
  CidCount = 0xC22,
  FontDictionaries = 0xC24,
  FontSelection = 0xC25,
};

/// Each operand takes five bytes, so a dictionary's size is known before its offsets are.
std::string cff_entry(CffKey key, std::initializer_list<std::size_t> operands) {
  constexpr char long_integer = 29;
  std::string out;
  for (const std::size_t operand : operands) {
    out += long_integer;
    put_big_endian(out, operand, 4);
  }
  const auto code = static_cast<std::size_t>(key);
  put_big_endian(out, code, code > UINT8_MAX ? 2 : 1);
  return out;
}

/// Writes an outline in thousandths of the font size, rounded to quarters of those.
class CharStringWriter {
public:
  std::string write(const Path& outline, double width) && {
    put_operand(width);
    outline.for_each([&](Path::Verb verb, const Point* points) {
      if (verb == Path::Verb::Cubic) {
        put_step(std::span(points, 3), CurveBy);
      } else if (verb != Path::Verb::Close) {
        put_step(std::span(points, 1), verb == Path::Verb::Move ? MoveBy : LineBy);
      }
    });
    out_ += static_cast<char>(End);
    return std::move(out_);
  }

private:
  enum Code : std::uint8_t {
    LineBy = 5,
    CurveBy = 8,
    End = 14,
    MoveBy = 21,
    ShortInteger = 28,
    Fixed = 255,
  };

  void put_operand(double number) {
    constexpr int smallest_in_byte = -107;
    constexpr int byte_bias = 139;
    const auto fixed = std::lround(std::clamp<double>(number, INT16_MIN, INT16_MAX) * 65536);
    const auto whole = fixed / 65536;
    if (fixed % 65536 != 0) {
      out_ += static_cast<char>(Fixed);
      put_big_endian(out_, static_cast<std::size_t>(fixed), 4);
    } else if (whole >= smallest_in_byte && whole <= -smallest_in_byte) {
      out_ += static_cast<char>(whole + byte_bias);
    } else {
      out_ += static_cast<char>(ShortInteger);
      put_big_endian(out_, static_cast<std::size_t>(whole), 2);
    }
  }

  void put_step(std::span<const Point> points, Code code) {
    for (const Point point : points) {
      const Axes<double> target{std::round(point.x.to_pt() * 4000) / 4,
                                std::round(point.y.to_pt() * -4000) / 4};
      put_operand(target.x - pen_.x);
      put_operand(target.y - pen_.y);
      pen_ = target;
    }
    out_ += static_cast<char>(code);
  }

  std::string out_;
  Axes<double> pen_;
};

std::string assemble_cff(std::span<const std::string> char_strings) {
  constexpr std::size_t first_own_string = 391;
  const std::size_t count = char_strings.size();
  // One range of CIDs after the placeholder, and one range of glyphs for the only dictionary.
  std::string charset{'\2', '\0', '\1'};
  put_big_endian(charset, std::max<std::size_t>(count, 2) - 2, 2);
  std::string selection{'\3', '\0', '\1', '\0', '\0', '\0'};
  put_big_endian(selection, count, 2);
  const std::string outlines = cff_index(char_strings);
  const std::string hints = cff_entry(CffKey::NominalWidth, {0});

  const auto head = [&](std::size_t start) {
    const std::size_t outlines_start = start + charset.size() + selection.size();
    const std::string top =
        cff_entry(CffKey::CharacterCollection, {first_own_string, first_own_string + 1, 0}) +
        cff_entry(CffKey::CidCount, {count}) + cff_entry(CffKey::Charset, {start}) +
        cff_entry(CffKey::FontSelection, {start + charset.size()}) +
        cff_entry(CffKey::CharStrings, {outlines_start}) +
        cff_entry(CffKey::FontDictionaries, {outlines_start + outlines.size() + hints.size()});
    return std::string{'\1', '\0', '\4', '\4'} + cff_index(std::array{std::string("Instance")}) +
           cff_index(std::array{top}) + cff_index(std::array<std::string, 2>{"Adobe", "Identity"}) +
           cff_index({});
  };
  const std::string front = head(head(0).size()) + charset + selection + outlines;
  return front + hints +
         cff_index(std::array{cff_entry(CffKey::Private, {hints.size(), front.size()})});
}

} // namespace

TracedFont::TracedFont(std::span<const Glyph> glyphs) {
  std::vector<std::string> char_strings;
  for (const auto& [outline, width] : glyphs) {
    char_strings.push_back(CharStringWriter().write(*outline, width));
    const Rect ink = outline->empty() ? Rect() : outline->bounds();
    bounds = {std::min(bounds[0], ink.min.x.to_pt() * 1000),
              std::min(bounds[1], ink.max.y.to_pt() * -1000),
              std::max(bounds[2], ink.max.x.to_pt() * 1000),
              std::max(bounds[3], ink.min.y.to_pt() * -1000)};
  }
  data = assemble_cff(char_strings);
}

} // namespace quoin::plugins::pdf
