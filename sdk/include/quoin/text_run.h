#pragma once

#include <quoin/font.h>

namespace quoin {

/// A language and where it is used.
struct Locale {
  /// ISO 639, in lower case.
  Str language = "en";
  /// ISO 3166, in upper case; empty if not set.
  Str region;

  Hash hash() const { return hash_all(language, region); }
  bool operator==(const Locale&) const = default;
};

/// What the glyphs of a run have in common. Runs that look alike should share one.
struct TextLook final : Counted {
  const Font* font = nullptr;
  Abs size;
  Paint fill;
  std::optional<FixedStroke> stroke;
  Locale locale;

  Hash hash() const { return hash_all(font, size, fill, stroke, locale); }
};

/// One glyph of a run. Offsets move it, and advances move the next.
struct Glyph {
  GlyphId id = 0;
  Em x_advance;
  Em x_offset;
  /// Upwards.
  Em y_advance;
  Em y_offset;
  /// The bytes of the run's text that the glyph's cluster stands for.
  std::uint32_t text_start = 0;
  std::uint32_t text_end = 0;
  /// The source of that text, and how many bytes into it the cluster starts.
  Span span;
  std::uint32_t span_offset = 0;
};

/// Glyphs of one font on a baseline, from left to right; immutable. They are stored in a few bytes
/// each, with lengths in single precision.
class QUOIN_API TextRun final : public Counted {
public:
  /// Copies the text and the glyphs, whose ranges must lie in the text.
  static Ref<const TextRun> make(Ref<const TextLook> look, std::string_view text,
                                 std::span<const Glyph> glyphs);

  const TextLook& look() const { return *look_; }
  const Ref<const TextLook>& shared_look() const { return look_; }
  std::string_view text() const;
  std::size_t glyph_count() const { return glyph_count_; }
  /// Replaces what `buffer` holds by the glyphs. Safe on any thread.
  void read_glyphs(std::vector<Glyph>& buffer) const;
  /// The sum of the advances.
  Abs width() const { return width_; }
  Hash hash() const;

  static void operator delete(void* memory) { ::operator delete(memory); }

private:
  TextRun() = default;
  /// The text and then the encoded glyphs follow the object.
  std::string_view storage() const {
    return {reinterpret_cast<const char*>(this + 1), storage_size_};
  }

  std::uint32_t glyph_count_ = 0;
  std::uint32_t text_size_ = 0;
  std::uint32_t storage_size_ = 0;
  Ref<const TextLook> look_;
  Abs width_;
};

} // namespace quoin
