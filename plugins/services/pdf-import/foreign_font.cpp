// ISO 32000, 9.6 and 9.7, tell how a code selects a glyph.

#include "foreign_font.h"

#include <quoin/error.h>
#include <quoin/helpers/win_ansi.h>

namespace quoin::plugins {
namespace {

constexpr std::uint32_t largest_cid = 0xFFFF;

std::uint32_t code_in(std::string_view bytes) {
  std::uint32_t code = 0;
  for (const char byte : bytes.substr(0, 4)) {
    code = code << 8 | static_cast<unsigned char>(byte);
  }
  return code;
}

/// A number as it is; of a string, its first unit of UTF-16.
std::uint32_t mapped_value(const QPDFTokenizer::Token& token) {
  return token.getType() == QPDFTokenizer::tt_string
             ? code_in(std::string_view(token.getValue()).substr(0, 2))
             : static_cast<std::uint32_t>(std::strtoul(token.getValue().c_str(), nullptr, 10));
}

double number_or(QPDFObjectHandle value, double otherwise) {
  return value.isNumber() ? value.getNumericValue() : otherwise;
}

std::uint32_t cid_in(const QPDFObjectHandle& value) {
  return static_cast<std::uint32_t>(std::clamp<double>(number_or(value, 0), 0, largest_cid));
}

bool is_meaningful(std::uint32_t unit) {
  const bool is_private = (unit >= 0xE000 && unit <= 0xF8FF) || (unit >= 0xDB80 && unit <= 0xDBFF);
  return unit != 0 && unit != 0xFEFF && unit != 0xFFFE && !is_private;
}

bool select_charmap(FT_Face face, int platform, int encoding) {
  for (FT_CharMap map : std::span(face->charmaps, static_cast<std::size_t>(face->num_charmaps))) {
    if (map->platform_id == platform && (encoding < 0 || map->encoding_id == encoding)) {
      return FT_Set_Charmap(face, map) == 0;
    }
  }
  return false;
}

} // namespace

std::string data_of(QPDFObjectHandle stream) {
  if (!stream.isStream()) {
    return "";
  }
  const std::shared_ptr<Buffer> data = stream.getStreamData();
  return {reinterpret_cast<const char*>(data->getBuffer()), data->getSize()};
}

ForeignFont::ForeignFont(QPDFObjectHandle dictionary, PdfImporter::Demands demands)
    : dictionary_(dictionary), demands_(demands),
      subtype_(dictionary.getKey("/Subtype").unparse()) {
  QPDFObjectHandle name = dictionary.getKey("/BaseFont");
  name_ = name.isName() ? name.unparse().substr(1) : "without a name";
  dictionary.replaceKey("/Type", QPDFObjectHandle::newName("/Font"));
  insist(subtype_ == "/Type3" || name.isName(), "is damaged");
  insist(subtype_ == "/Type3" || demands.archive_part != 1, "cannot be checked for this standard");
  if (subtype_ == "/Type0") {
    const std::vector<QPDFObjectHandle> descendants =
        members_of(dictionary.getKey("/DescendantFonts"));
    insist(descendants.size() == 1, "is damaged");
    read_composite(descendants[0]);
  } else {
    read_simple();
  }
  characters_ = read_ranges(dictionary.getKey("/ToUnicode"), "bf");
}

void ForeignFont::insist(bool holds, std::string_view otherwise) const {
  if (!holds) {
    throw Obstacle{concat("the font ", name_, ", which ", otherwise)};
  }
}

std::vector<ForeignFont::CodeRange> ForeignFont::read_ranges(const QPDFObjectHandle& cmap,
                                                             std::string_view kind) {
  std::vector<CodeRange> ranges;
  if (!QPDFObjectHandle(cmap).isStream()) {
    return ranges;
  }
  for_each_operation(cmap, [&](const PdfOperation& operation) {
    const bool is_range = operation.name == concat("end", kind, "range");
    const std::size_t step = is_range && kind != "codespace" ? 3 : 2;
    std::span<const QPDFTokenizer::Token> rest = operation.operands;
    while ((is_range || operation.name == concat("end", kind, "char")) && rest.size() >= step) {
      const std::string& first = rest[0].getValue();
      const std::uint32_t last = code_in(rest[is_range ? 1 : 0].getValue());
      const QPDFTokenizer::Token& value = rest[step - 1];
      rest = rest.subspan(step);
      if (value.getType() != QPDFTokenizer::tt_array_open) {
        ranges.push_back(
            {code_in(first), last,
             kind == "codespace" ? static_cast<std::uint32_t>(first.size()) : mapped_value(value)});
        continue;
      }
      for (std::uint32_t code = code_in(first); !rest.empty(); ++code) {
        const QPDFTokenizer::Token& item = rest[0];
        rest = rest.subspan(1);
        if (item.getType() == QPDFTokenizer::tt_array_close) {
          break;
        }
        ranges.push_back({code, code, mapped_value(item)});
      }
    }
  });
  return ranges;
}

std::optional<std::uint32_t> ForeignFont::look_up(std::span<const CodeRange> ranges,
                                                  std::uint32_t code) {
  const auto found = std::ranges::find_if(
      ranges, [&](const CodeRange& range) { return range.first <= code && code <= range.last; });
  return found != ranges.end() ? std::optional(found->value + code - found->first) : std::nullopt;
}

void ForeignFont::read_composite(QPDFObjectHandle glyphs) {
  open_program(entry_of(glyphs, "/FontDescriptor"));
  QPDFObjectHandle encoding = dictionary_.getKey("/Encoding");
  if (encoding.isNameAndEquals("/Identity-H") || encoding.isNameAndEquals("/Identity-V")) {
    code_spaces_ = {{0, largest_cid, 2}};
    cids_ = {{0, largest_cid, 0}};
  } else {
    insist(encoding.isStream() && entry_of(encoding, "/UseCMap").isNull() &&
               entry_of(encoding, "/CIDSystemInfo").unparseResolved() ==
                   entry_of(glyphs, "/CIDSystemInfo").unparseResolved(),
           "has an encoding that cannot be checked");
    code_spaces_ = read_ranges(encoding, "codespace");
    cids_ = read_ranges(encoding, "cid");
  }
  glyphs_by_cid_ = data_of(glyphs.getKey("/CIDToGIDMap"));
  if (glyphs.getKey("/Subtype").isNameAndEquals("/CIDFontType2") && glyphs_by_cid_.empty()) {
    glyphs.replaceKey("/CIDToGIDMap", QPDFObjectHandle::newName("/Identity"));
  }
  default_width_ = number_or(glyphs.getKey("/DW"), 1000);
  std::vector<QPDFObjectHandle> items = members_of(glyphs.getKey("/W"));
  for (std::size_t index = 0; index + 1 < items.size();
       index += items[index + 1].isArray() ? 2 : 3) {
    std::uint32_t cid = cid_in(items[index]);
    for (const QPDFObjectHandle& width : members_of(items[index + 1])) {
      widths_[cid++] = number_or(width, 0);
    }
    for (;
         items[index + 1].isNumber() && index + 2 < items.size() && cid <= cid_in(items[index + 1]);
         ++cid) {
      widths_[cid] = number_or(items[index + 2], 0);
    }
  }
}

void ForeignFont::read_simple() {
  constexpr int symbolic_flag = 4;
  const QPDFObjectHandle descriptor = dictionary_.getKey("/FontDescriptor");
  if (subtype_ != "/Type3") {
    open_program(descriptor);
  }
  code_spaces_ = {{0, 0xFF, 1}};
  std::uint32_t code = cid_in(dictionary_.getKey("/FirstChar"));
  for (const QPDFObjectHandle& width : members_of(dictionary_.getKey("/Widths"))) {
    widths_[code++] = number_or(width, 0);
  }
  insist(dictionary_.hasKey("/FirstChar") && code == cid_in(dictionary_.getKey("/LastChar")) + 1,
         "lacks widths");
  QPDFObjectHandle encoding = dictionary_.getKey("/Encoding");
  for (QPDFObjectHandle& item : members_of(entry_of(encoding, "/Differences"))) {
    if (item.isName()) {
      glyph_names_[code++] = item.getName();
    } else {
      code = cid_in(item);
    }
  }
  QPDFObjectHandle base = encoding.isName() ? encoding : entry_of(encoding, "/BaseEncoding");
  is_win_ansi_ = base.isNameAndEquals("/WinAnsiEncoding");
  bool has_map = true;
  if (subtype_ == "/TrueType" && (cid_in(entry_of(descriptor, "/Flags")) & symbolic_flag) != 0) {
    has_map =
        encoding.isNull() && (select_charmap(face_.get(), 3, 0) ||
                              (face_->num_charmaps == 1 && select_charmap(face_.get(), 1, 0)));
  } else if (subtype_ == "/TrueType") {
    has_map = is_win_ansi_ && glyph_names_.empty() && select_charmap(face_.get(), 3, 1);
  } else if (subtype_ != "/Type3") {
    // FreeType gives a font's own encoding the platform 7.
    constexpr int adobe_platform = 7;
    has_map = is_win_ansi_ ? select_charmap(face_.get(), 3, 1)
                           : base.isNull() && (select_charmap(face_.get(), adobe_platform, -1) ||
                                               !glyph_names_.empty());
  }
  insist(has_map, "has an encoding that cannot be checked");
}

void ForeignFont::open_program(const QPDFObjectHandle& descriptor) {
  for (const char* key : {"/FontFile", "/FontFile2", "/FontFile3"}) {
    program_ += data_of(entry_of(descriptor, key));
  }
  insist(!program_.empty(), "is not embedded");
  FT_Library library = nullptr;
  if (FT_Init_FreeType(&library) != 0) {
    throw std::bad_alloc();
  }
  freetype_.reset(library);
  FT_Face face = nullptr;
  FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(program_.data()),
                     static_cast<FT_Long>(program_.size()), 0, &face);
  face_.reset(face);
  insist(face != nullptr && face->units_per_EM != 0, "is damaged");
}

void ForeignFont::examine(std::string_view codes) const {
  while (!codes.empty()) {
    const auto space = std::ranges::find_if(code_spaces_, [&](const CodeRange& range) {
      const std::uint32_t code = code_in(codes.substr(0, range.value));
      return range.value > 0 && range.value <= codes.size() && range.first <= code &&
             code <= range.last;
    });
    insist(space != code_spaces_.end(), "lacks a glyph that is shown");
    if (const std::uint32_t code = code_in(codes.substr(0, space->value));
        examined_.insert(code).second) {
      examine_code(code);
    }
    codes.remove_prefix(space->value);
  }
}

void ForeignFont::examine_code(std::uint32_t code) const {
  const std::uint32_t cid = subtype_ == "/Type0" ? look_up(cids_, code).value_or(0) : code;
  const std::optional<double> drawn = drawn_width(code, cid);
  insist(drawn.has_value(), "lacks a glyph that is shown");
  const auto stated = widths_.find(cid);
  insist(std::fabs(drawn.value_or(0) -
                   (stated != widths_.end() ? stated->second : default_width_)) <= 1,
         "states other widths than its glyphs have");
  const bool is_plain = is_win_ansi_ && !glyph_names_.contains(code);
  insist(!demands_.needs_text ||
             is_meaningful(
                 look_up(characters_, code)
                     .value_or(is_plain ? from_win_ansi(static_cast<std::uint8_t>(code)) : 0)),
         "does not say what text its glyphs stand for");
}

unsigned ForeignFont::simple_glyph(std::uint32_t code) const {
  if (const auto name = glyph_names_.find(code); name != glyph_names_.end()) {
    return FT_Get_Name_Index(face_.get(), name->second.c_str() + 1);
  }
  if (is_win_ansi_) {
    return FT_Get_Char_Index(face_.get(), from_win_ansi(static_cast<std::uint8_t>(code)));
  }
  constexpr std::uint32_t symbol_area = 0xF000;
  const unsigned glyph = FT_Get_Char_Index(face_.get(), code);
  return glyph != 0 ? glyph : FT_Get_Char_Index(face_.get(), symbol_area + code);
}

std::optional<double> ForeignFont::drawn_width(std::uint32_t code, std::uint32_t cid) const {
  if (subtype_ == "/Type3") {
    const auto name = glyph_names_.find(code);
    QPDFObjectHandle steps = entry_of(entry_of(dictionary_, "/CharProcs"),
                                      name != glyph_names_.end() ? name->second : "");
    std::optional<double> width;
    if (steps.isStream() && name->second != "/.notdef") {
      for_each_operation(steps, [&](const PdfOperation& operation) {
        if (operation.is_among({"d0", "d1"})) {
          width = QPDFObjectHandle::newReal(operation.operand(0)).getNumericValue();
        }
      });
    }
    return width;
  }
  // FreeType takes a CID for the number of a glyph in a font that is keyed by them.
  const std::size_t entry = std::min(2 * std::size_t{cid}, glyphs_by_cid_.size());
  const unsigned glyph = subtype_ != "/Type0"     ? simple_glyph(code)
                         : glyphs_by_cid_.empty() ? cid
                                                  : code_in(glyphs_by_cid_.substr(entry, 2));
  if (glyph == 0 || FT_Load_Glyph(face_.get(), glyph, FT_LOAD_NO_SCALE) != 0) {
    return std::nullopt;
  }
  return static_cast<double>(face_->glyph->metrics.horiAdvance) * 1000 / face_->units_per_EM;
}

} // namespace quoin::plugins
