// The compact form of a run's glyphs.
//
// Writer and reader keep the same prediction of the next glyph: it stands for the next character,
// comes from the same source, and has no offsets. They also keep the last advance of each glyph in
// a small table. A glyph is then one of three records, told apart by the first byte:
//
//     0sssssss                      as predicted, with the id and advance in table slot s
//     10aaaaaa aaaaaaaa iiiiiiii    as predicted, with a small id and an advance in font units
//     11ffffff ...                  an id, an advance, and the parts that the flags f announce
#include <quoin/text_run.h>
#include <quoin/unicode.h>

#include <bitset>

namespace quoin {
namespace {

constexpr std::size_t slot_count = 128;
constexpr unsigned short_record = 0x80;
constexpr unsigned long_record = 0xC0;
constexpr std::int64_t short_advance_limit = 1 << 14;
constexpr std::size_t longest_record = 64;

enum RecordFlag : std::uint8_t {
  FractionalAdvance = 1,
  HorizontalOffset = 2,
  VerticalParts = 4,
  OwnCluster = 8,
  OwnSpan = 16,
  OwnSpanOffset = 32,
};

/// Left uninitialised in the table: a slot is only read after it was written.
struct Slot {
  GlyphId id;
  double advance;
};

/// Where the character at `start` ends.
std::uint32_t character_end(std::string_view text, std::uint32_t start) {
  if (start >= text.size()) {
    return start;
  }
  const auto lead = static_cast<unsigned char>(text[start]);
  return start + (lead < 0x80 ? 1 : std::countl_one(lead));
}

std::uint32_t predicted_span_offset(const Glyph& previous, std::uint32_t text_start) {
  return previous.span.is_detached() ? 0 : previous.span_offset + text_start - previous.text_start;
}

class GlyphWriter {
public:
  GlyphWriter(char* output, std::string_view text, double units_per_em)
      : cursor_(output), text_(text), units_per_em_(units_per_em) {}

  char* end() const { return cursor_; }

  void write(const Glyph& glyph, const Glyph& previous) {
    const unsigned flags = surprises(glyph, previous);
    const std::size_t index = glyph.id % slot_count;
    const double advance = glyph.x_advance.raw();
    Slot& slot = slots_[index];
    if (flags == 0 && filled_[index] && slot.id == glyph.id && slot.advance == advance) {
      byte(index);
      return;
    }
    slot = {glyph.id, advance};
    filled_[index] = true;

    const std::optional<std::int64_t> units = whole_units(advance);
    if (flags == 0 && units && *units < short_advance_limit && glyph.id <= 0xFF) {
      byte(short_record | *units >> 8);
      byte(*units);
      byte(glyph.id);
    } else {
      write_long(glyph, previous, flags, units);
    }
  }

private:
  unsigned surprises(const Glyph& glyph, const Glyph& previous) const {
    const bool next_character = glyph.text_start == previous.text_end &&
                                glyph.text_end == character_end(text_, glyph.text_start);
    const bool next_offset = glyph.span_offset == predicted_span_offset(previous, glyph.text_start);
    return (glyph.x_offset.is_zero() ? 0 : HorizontalOffset) |
           (glyph.y_advance.is_zero() && glyph.y_offset.is_zero() ? 0 : VerticalParts) |
           (next_character ? 0 : OwnCluster) | (glyph.span == previous.span ? 0 : OwnSpan) |
           (next_offset ? 0 : OwnSpanOffset);
  }

  std::optional<std::int64_t> whole_units(double advance) const {
    const double units = advance * units_per_em_;
    if (units < 0 || units > 1e9) {
      return std::nullopt;
    }
    const std::int64_t whole = std::llrint(units);
    return std::fabs(units - static_cast<double>(whole)) < 1e-6 ? std::optional(whole)
                                                                : std::nullopt;
  }

  void write_long(const Glyph& glyph, const Glyph& previous, unsigned flags,
                  std::optional<std::int64_t> units) {
    byte(long_record | flags | (units ? 0 : FractionalAdvance));
    number(glyph.id);
    if (units) {
      number(*units);
    } else {
      length(glyph.x_advance);
    }
    if ((flags & HorizontalOffset) != 0) {
      length(glyph.x_offset);
    }
    if ((flags & VerticalParts) != 0) {
      length(glyph.y_advance);
      length(glyph.y_offset);
    }
    if ((flags & OwnCluster) != 0) {
      difference(glyph.text_start, previous.text_end);
      difference(glyph.text_end, glyph.text_start);
    }
    if ((flags & OwnSpan) != 0) {
      // Neighbours mostly share the file and the number's high bits.
      number(glyph.span.hash() ^ previous.span.hash());
    }
    if ((flags & OwnSpanOffset) != 0) {
      number(glyph.span_offset);
    }
  }

  void byte(std::uint64_t value) { *cursor_++ = static_cast<char>(value); }
  void number(std::uint64_t value) {
    for (; value >= 0x80; value >>= 7) {
      byte(value | 0x80);
    }
    byte(value);
  }
  void difference(std::uint64_t value, std::uint64_t base) {
    number(value >= base ? 2 * (value - base) : 2 * (base - value) - 1);
  }
  void length(Em value) {
    const auto single = static_cast<float>(value.raw());
    std::memcpy(cursor_, &single, sizeof single);
    cursor_ += sizeof single;
  }

  char* cursor_;
  std::string_view text_;
  double units_per_em_;
  Slot slots_[slot_count];
  std::bitset<slot_count> filled_;
};

class GlyphReader {
public:
  GlyphReader(const char* input, std::string_view text, double units_per_em)
      : cursor_(input), text_(text), units_per_em_(units_per_em) {}

  void read(Glyph& glyph, const Glyph& previous) {
    const unsigned first = byte();
    glyph.span = previous.span;
    if (first >= long_record) {
      read_long(glyph, previous, first);
      return;
    }
    glyph.span_offset = predicted_span_offset(previous, previous.text_end);
    glyph.text_start = previous.text_end;
    glyph.text_end = character_end(text_, previous.text_end);
    glyph.x_offset = glyph.y_advance = glyph.y_offset = Em();
    if (first < short_record) {
      glyph.id = slots_[first].id;
      glyph.x_advance = Em(slots_[first].advance);
    } else {
      glyph.x_advance = Em(((first - short_record) << 8 | byte()) / units_per_em_);
      glyph.id = static_cast<GlyphId>(byte());
      remember(glyph);
    }
  }

private:
  void read_long(Glyph& glyph, const Glyph& previous, unsigned flags) {
    glyph.id = static_cast<GlyphId>(number());
    glyph.x_advance = (flags & FractionalAdvance) != 0
                          ? length()
                          : Em(static_cast<double>(number()) / units_per_em_);
    glyph.x_offset = (flags & HorizontalOffset) != 0 ? length() : Em();
    glyph.y_advance = (flags & VerticalParts) != 0 ? length() : Em();
    glyph.y_offset = (flags & VerticalParts) != 0 ? length() : Em();
    const bool own_cluster = (flags & OwnCluster) != 0;
    glyph.text_start = own_cluster ? difference(previous.text_end) : previous.text_end;
    glyph.text_end =
        own_cluster ? difference(glyph.text_start) : character_end(text_, glyph.text_start);
    if ((flags & OwnSpan) != 0) {
      glyph.span = std::bit_cast<Span>(previous.span.hash() ^ number());
    }
    glyph.span_offset = (flags & OwnSpanOffset) != 0
                            ? static_cast<std::uint32_t>(number())
                            : predicted_span_offset(previous, glyph.text_start);
    remember(glyph);
  }

  void remember(const Glyph& glyph) {
    slots_[glyph.id % slot_count] = {glyph.id, glyph.x_advance.raw()};
  }
  unsigned byte() { return static_cast<unsigned char>(*cursor_++); }
  std::uint64_t number() {
    std::uint64_t value = 0;
    for (int shift = 0;; shift += 7) {
      const std::uint64_t part = byte();
      value |= (part & 0x7F) << shift;
      if (part < 0x80) {
        return value;
      }
    }
  }
  std::uint32_t difference(std::uint64_t base) {
    const std::uint64_t coded = number();
    return static_cast<std::uint32_t>(coded % 2 == 0 ? base + coded / 2 : base - (coded + 1) / 2);
  }
  Em length() {
    float single = 0;
    std::memcpy(&single, cursor_, sizeof single);
    cursor_ += sizeof single;
    return Em(single);
  }

  const char* cursor_;
  std::string_view text_;
  double units_per_em_;
  Slot slots_[slot_count];
};

double units_per_em(const TextLook& look) {
  return look.font != nullptr ? look.font->metrics().units_per_em : FontMetrics().units_per_em;
}

} // namespace

Ref<const TextRun> TextRun::make(Ref<const TextLook> look, std::string_view text,
                                 std::span<const Glyph> glyphs) {
  constexpr std::size_t glyphs_on_stack = 256;
  char on_stack[glyphs_on_stack * longest_record];
  std::string on_heap(glyphs.size() > glyphs_on_stack ? glyphs.size() * longest_record : 0, '\0');
  char* const encoded = on_heap.empty() ? on_stack : on_heap.data();

  GlyphWriter writer(encoded, text, units_per_em(*look));
  const Glyph origin;
  const Glyph* previous = &origin;
  double advances = 0;
  for (const Glyph& glyph : glyphs) {
    writer.write(glyph, *previous);
    advances += glyph.x_advance.raw();
    previous = &glyph;
  }

  const std::size_t size = text.size() + static_cast<std::size_t>(writer.end() - encoded);
  auto* run = new (::operator new(sizeof(TextRun) + size)) TextRun();
  std::copy(encoded, writer.end(),
            std::copy(text.begin(), text.end(), reinterpret_cast<char*>(run + 1)));
  run->glyph_count_ = static_cast<std::uint32_t>(glyphs.size());
  run->text_size_ = static_cast<std::uint32_t>(text.size());
  run->storage_size_ = static_cast<std::uint32_t>(size);
  run->width_ = Em(advances).at(look->size);
  run->look_ = std::move(look);
  return Ref<const TextRun>(run);
}

std::string_view TextRun::text() const { return storage().substr(0, text_size_); }

void TextRun::read_glyphs(std::vector<Glyph>& buffer) const {
  buffer.resize(glyph_count_);
  GlyphReader reader(storage().data() + text_size_, text(), units_per_em(*look_));
  const Glyph origin;
  const Glyph* previous = &origin;
  for (Glyph& glyph : buffer) {
    reader.read(glyph, *previous);
    previous = &glyph;
  }
}

Hash TextRun::hash() const { return hash_all(*look_, storage(), text_size_); }

} // namespace quoin
