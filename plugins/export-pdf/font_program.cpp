#include "font_program.h"
#include "traced_font.h"

#include <hb-ot.h>
#include <hb-subset.h>

#include <memory>

namespace quoin::plugins::pdf {
namespace {

template <auto Destroy> struct Destroyer {
  void operator()(auto* object) const { Destroy(object); }
};
using Blob = std::unique_ptr<hb_blob_t, Destroyer<hb_blob_destroy>>;
using Face = std::unique_ptr<hb_face_t, Destroyer<hb_face_destroy>>;
using SubsetInput = std::unique_ptr<hb_subset_input_t, Destroyer<hb_subset_input_destroy>>;
using SubsetPlan = std::unique_ptr<hb_subset_plan_t, Destroyer<hb_subset_plan_destroy>>;

Face open_face(const Font& font) {
  const std::string_view data = font.data();
  const Blob blob(hb_blob_create(data.data(), static_cast<unsigned>(data.size()),
                                 HB_MEMORY_MODE_READONLY, nullptr, nullptr));
  return Face(hb_face_create(blob.get(), font.face_index()));
}

std::string_view view_of(const Blob& blob) {
  unsigned size = 0;
  const char* data = hb_blob_get_data(blob.get(), &size);
  return {data, size};
}

Blob table_of(const Face& face, const char* tag) {
  return Blob(hb_face_reference_table(face.get(), hb_tag_from_string(tag, 4)));
}

/// Reads big-endian numbers; bytes past the end count as zero.
class Reader {
public:
  explicit Reader(std::string_view bytes, std::size_t offset = 0) : offset(offset), bytes_(bytes) {}

  std::uint32_t take(std::size_t size) {
    std::uint32_t number = 0;
    for (; size > 0; --size, ++offset) {
      number =
          number << 8 | (offset < bytes_.size() ? static_cast<unsigned char>(bytes_[offset]) : 0U);
    }
    return number;
  }

  /// Passes over a CFF index, and gives the range of its data.
  std::pair<std::size_t, std::size_t> skip_index() {
    const std::size_t count = take(2);
    if (count == 0) {
      return {offset, offset};
    }
    const std::size_t offset_size = take(1);
    offset += count * offset_size;
    const std::size_t length = take(offset_size) - 1;
    offset += length;
    return {offset - length, offset};
  }

  std::size_t offset;

private:
  std::string_view bytes_;
};

/// An operator of a CFF font's top dictionary. Those of two bytes are counted from 1200.
struct TopEntry {
  struct Operand {
    std::size_t offset;
    /// Only right for an integer that is not negative.
    std::uint32_t value;
  };
  std::uint32_t key = 0;
  std::vector<Operand> operands;
};

std::vector<TopEntry> read_top_dictionary(std::string_view cff) {
  Reader reader(cff, Reader(cff, 2).take(1));
  reader.skip_index();
  const auto [start, end] = reader.skip_index();
  std::vector<TopEntry> entries;
  std::vector<TopEntry::Operand> operands;
  for (reader.offset = start; reader.offset < std::min(end, cff.size());) {
    const std::size_t offset = reader.offset;
    const std::uint32_t byte = reader.take(1);
    if (byte == 28 || byte == 29) {
      operands.push_back({offset, reader.take(byte == 28 ? 2 : 4)});
    } else if (byte == 30) {
      while (reader.offset < cff.size() && (reader.take(1) & 0xF) != 0xF) {
      }
    } else if (byte >= 32) {
      operands.push_back(
          {offset, byte < 247 ? byte - 139 : (byte - 247) * 256 + reader.take(1) + 108});
    } else {
      entries.push_back({byte == 12 ? 1200 + reader.take(1) : byte, std::exchange(operands, {})});
    }
  }
  return entries;
}

/// Where the charset of a CID-keyed CFF font starts; nothing for a font keyed by names.
std::optional<std::size_t> find_cid_charset(std::string_view cff) {
  constexpr std::uint32_t charset_key = 15;
  constexpr std::uint32_t character_collection_key = 1230;
  bool is_cid_keyed = false;
  std::size_t charset = 0;
  for (const auto& [key, operands] : read_top_dictionary(cff)) {
    is_cid_keyed |= key == character_collection_key;
    charset = key == charset_key && !operands.empty() ? operands.back().value : charset;
  }
  return is_cid_keyed && charset > 2 ? std::optional(charset) : std::nullopt;
}

/// FreeType 2.12 misreads a negative integer of five bytes in a font's bounding box, and readers
/// then find no text. A real number of the same size is safe.
void respell_bounds(std::string& cff) {
  constexpr std::uint32_t bounds_key = 5;
  for (const auto& [key, operands] : read_top_dictionary(cff)) {
    for (const auto& [offset, value] : operands) {
      const std::uint32_t size = -value;
      if (key != bounds_key || cff[offset] != 29 || size == 0 || size > INT16_MAX) {
        continue;
      }
      const auto digit = [size](std::uint32_t place) { return size / place % 10; };
      const std::array bytes{30U, 0xE0U, digit(10'000) << 4 | digit(1000),
                             digit(100) << 4 | digit(10), digit(1) << 4 | 0xFU};
      std::ranges::copy(bytes, &cff[offset]);
    }
  }
}

/// The CID of each glyph. A subset of a CID-keyed font keeps the CIDs of the whole.
std::vector<std::uint16_t> cids_by_glyph(const FontProgram& program, std::size_t glyph_count) {
  std::vector<std::uint16_t> cids{0};
  const std::optional<std::size_t> charset =
      program.is_cff ? find_cid_charset(program.data) : std::nullopt;
  Reader reader(program.data, charset.value_or(0));
  const std::size_t format = std::min(reader.take(1), 2U);
  while (cids.size() < glyph_count) {
    const std::size_t first = charset ? reader.take(2) : cids.size();
    const std::size_t last = first + (charset ? reader.take(format) : 0);
    for (std::size_t cid = first; cid <= last; ++cid) {
      cids.push_back(static_cast<std::uint16_t>(cid));
    }
  }
  return cids;
}

/// Readers need only outlines, their hints and metrics. The subsetter would study all other tables
/// too.
Face essence_of(const Face& face, bool maps_characters) {
  Face essence(hb_face_builder_create());
  for (const char* tag :
       {"CFF ", "glyf", "loca", "head", "hhea", "hmtx", "maxp", "cvt ", "fpgm", "prep", "cmap"}) {
    const Blob table = table_of(face, tag);
    if (!view_of(table).empty() && (maps_characters || tag != std::string_view("cmap"))) {
      hb_face_builder_add_table(essence.get(), hb_tag_from_string(tag, 4), table.get());
    }
  }
  return essence;
}

SubsetPlan plan_subset(const Face& face, const Subset& subset) {
  const SubsetInput input(hb_subset_input_create_or_fail());
  if (!input) {
    throw std::bad_alloc();
  }
  for (const Character& character : subset.characters()) {
    hb_set_add(hb_subset_input_glyph_set(input.get()), character.glyph);
  }
  hb_subset_input_set_flags(input.get(),
                            HB_SUBSET_FLAGS_DESUBROUTINIZE | HB_SUBSET_FLAGS_NOTDEF_OUTLINE);
  return SubsetPlan(hb_subset_plan_create_or_fail(face.get(), input.get()));
}

void describe(const Face& face, const Font& font, FontProgram& program) {
  std::array<char, 100> name{};
  auto length = static_cast<unsigned>(name.size());
  hb_ot_name_get_utf8(face.get(), HB_OT_NAME_ID_POSTSCRIPT_NAME, HB_LANGUAGE_INVALID, &length,
                      name.data());
  program.postscript_name = length > 0 ? std::string(name.data(), length) : font.info().family;
  const Blob head = table_of(face, "head");
  Reader box(view_of(head), 36);
  for (double& edge : program.bounds) {
    edge = static_cast<std::int16_t>(box.take(2)) * 1000 / font.metrics().units_per_em;
  }
  const Blob post = table_of(face, "post");
  program.italic_angle = static_cast<std::int32_t>(Reader(view_of(post), 4).take(4)) / 65536.0;
}

} // namespace

bool is_embeddable(const Font& font) {
  const Face face = open_face(font);
  return !view_of(table_of(face, "glyf")).empty() || !view_of(table_of(face, "CFF ")).empty() ||
         !view_of(table_of(face, "CFF2")).empty();
}

bool needs_tracing(const Font& font) {
  return !font.variations().empty() || !view_of(table_of(open_face(font), "CFF2")).empty();
}

bool is_restricted(const Font& font) {
  constexpr std::size_t permissions = 8;
  const Blob table = table_of(open_face(font), "OS/2");
  return (Reader(view_of(table), permissions).take(2) & 0xF) == 2;
}

FontProgram make_program(const Subset& subset, bool maps_characters) {
  const Face face = open_face(subset.font);
  const SubsetPlan plan = plan_subset(essence_of(face, maps_characters), subset);
  const Face cut(plan ? hb_subset_plan_execute_or_fail(plan.get()) : nullptr);
  if (!cut) {
    throw Error(
        concat("the font ", subset.font.info().family, " is damaged and cannot be embedded"));
  }
  FontProgram program;
  describe(face, subset.font, program);
  program.data = view_of(table_of(cut, "CFF "));
  program.is_cff = !program.data.empty();
  if (program.is_cff) {
    respell_bounds(program.data);
    program.is_cid_keyed = find_cid_charset(program.data).has_value();
  } else {
    program.data = view_of(Blob(hb_face_reference_blob(cut.get())));
  }
  const hb_map_t* new_glyphs = hb_subset_plan_old_to_new_glyph_mapping(plan.get());
  const std::vector<std::uint16_t> cids = cids_by_glyph(program, hb_map_get_population(new_glyphs));
  for (const Character& character : subset.characters()) {
    const hb_codepoint_t glyph = hb_map_get(new_glyphs, character.glyph);
    program.cids.push_back(glyph < cids.size() ? cids[glyph] : 0);
  }
  program.all_cids = cids;
  return program;
}

FontProgram trace_program(const Subset& subset) {
  FontProgram program{.is_cff = true};
  describe(open_face(subset.font), subset.font, program);
  const Font& font = subset.font;
  std::vector<TracedFont::Glyph> glyphs{{&font.outline(0), font.advance(0).raw() * 1000}};
  HashMap<std::uint16_t> cids;
  for (const Character& character : subset.characters()) {
    std::uint16_t& cid = cids[character.glyph];
    if (cid == 0 && character.glyph != 0) {
      cid = static_cast<std::uint16_t>(glyphs.size());
      glyphs.push_back({subset.composites().empty() ? &font.outline(character.glyph)
                                                    : &subset.composites()[character.glyph - 1U],
                        character.width});
    }
    program.cids.push_back(cid);
  }
  TracedFont traced(glyphs);
  program.data = std::move(traced.data);
  program.bounds = traced.bounds;
  return program;
}

} // namespace quoin::plugins::pdf
