// Glyphs go into `TJ` arrays. The writer follows where a reader's pen will be, and corrects it only
// where it has drifted from the glyph's place, so rounding errors never add up.
//
// Word spacing (`Tw`) would be shorter for justified lines. But Poppler takes it off whichever
// glyph has the CID 32, and then reads words with that letter as two.

#include "glyph_writer.h"

#include <quoin/unicode.h>

#include <hb.h>

namespace quoin::plugins::pdf {
namespace {

/// In thousandths of the font size.
constexpr double invisible_drift = 0.3;

/// The part of a cluster's text after its first character, if that holds a mark. pdf.js takes a
/// glyph with any mark in its text for one without a width, so this part gets a blank glyph.
std::string_view marked_tail(std::string_view text) {
  std::size_t offset = 0;
  if (text.size() > 2) {
    decode_next(text, offset);
  }
  const std::string_view tail = text.substr(offset);
  while (offset != 0 && offset < text.size()) {
    const char32_t point = decode_next(text, offset);
    // A variation selector only picks the glyph that stands for both.
    const bool is_selector = point >= 0xFE00 && point <= 0xFE0F;
    if (!is_selector && hb_unicode_general_category(hb_unicode_funcs_get_default(), point) ==
                            HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK) {
      return tail;
    }
  }
  return {};
}

bool runs_leftwards(std::string_view text) {
  std::size_t offset = 0;
  const hb_script_t script =
      hb_unicode_script(hb_unicode_funcs_get_default(), decode_next(text, offset));
  return hb_script_get_horizontal_direction(script) == HB_DIRECTION_RTL;
}

class GlyphWriter {
public:
  GlyphWriter(Canvas& canvas, Fonts& fonts, const TextRun& run, Point origin)
      : canvas_(canvas), out_(canvas.operators()), fonts_(fonts), look_(run.look()),
        usage_(fonts.usage_of(*look_.font)), text_(run.text()), origin_(origin) {}

  void write_all(std::span<const Glyph> glyphs) {
    while (!glyphs.empty()) {
      std::size_t count = 1;
      while (count < glyphs.size() && glyphs[count].text_start == glyphs[0].text_start &&
             glyphs[count].text_end == glyphs[0].text_end) {
        ++count;
      }
      if (count == 1 && glyphs[0].id != 0 && !needs_blank(glyphs[0])) {
        write_glyph(glyphs[0], text_of(glyphs[0]));
      } else {
        write_cluster(glyphs.first(count));
      }
      glyphs = glyphs.subspan(count);
    }
    close_array();
  }

  /// What follows the choice of font and place, if that is `subset` at the run's origin throughout.
  std::optional<std::string_view> movable_operators(const Subset& subset) const {
    return is_movable_ && subset_ == &subset
               ? std::optional(std::string_view(out_).substr(line_start_))
               : std::nullopt;
  }

private:
  std::string_view text_of(const Glyph& glyph) const {
    return text_.substr(std::min<std::size_t>(glyph.text_start, text_.size()),
                        glyph.text_end - glyph.text_start);
  }

  bool needs_blank(const Glyph& glyph) const {
    return glyph.text_end - glyph.text_start > 2 && !marked_tail(text_of(glyph)).empty();
  }

  /// False if the glyphs cannot become one.
  bool write_composed(std::span<const Glyph> glyphs, std::string_view text) {
    const std::string_view tail = marked_tail(text);
    const std::optional<Fonts::Encoded> whole =
        fonts_.compose_glyph(usage_, glyphs, text.substr(0, text.size() - tail.size()));
    if (!whole) {
      return false;
    }
    const std::optional<Fonts::Encoded> blank =
        tail.empty() ? std::nullopt : fonts_.compose_glyph(usage_, {}, tail);
    // Readers turn such text around, glyph by glyph.
    const bool is_backwards = blank && runs_leftwards(text);
    if (is_backwards) {
      write_code(*blank, x_, y_);
    }
    write_code(*whole, x_, y_);
    if (blank && !is_backwards) {
      write_code(*blank, pen_x_, y_);
    }
    for (const Glyph& glyph : glyphs) {
      x_ += glyph.x_advance.raw() * 1000;
    }
    return true;
  }

  /// What no map from the font's glyphs can express: several glyphs for one piece of text, or the
  /// placeholder, which stands for any. Where they cannot become one glyph, they are marked with
  /// their text, and for readers that know only the map, each has it.
  void write_cluster(std::span<const Glyph> glyphs) {
    const std::string_view text = text_of(glyphs[0]);
    if (write_composed(glyphs, text)) {
      return;
    }
    is_movable_ = is_movable_ && subset_ != nullptr;
    close_array();
    write(out_, "/Span<</ActualText", Text{text}, ">>BDC\n");
    for (const Glyph& glyph : glyphs) {
      write_glyph(glyph, text);
    }
    close_array();
    out_ += "EMC\n";
  }

  void write_glyph(const Glyph& glyph, std::string_view text) {
    write_code(fonts_.encode(usage_, glyph, text, look_.fill), x_ + glyph.x_offset.raw() * 1000,
               y_ + glyph.y_offset.raw() * 1000);
    x_ += glyph.x_advance.raw() * 1000;
    y_ += glyph.y_advance.raw() * 1000;
  }

  void write_code(const Fonts::Encoded& encoded, double x, double y) {
    if (subset_ == nullptr || y != pen_y_) {
      start_line(*encoded.subset, x, y);
    } else if (encoded.subset != subset_) {
      // The pen stays, since pdf.js would take a move after a mark for a space.
      close_array();
      is_movable_ = false;
      subset_ = encoded.subset;
      canvas_.set_font(subset_->object, look_.size);
    }
    if (!is_array_open_) {
      out_ += "[(";
      is_array_open_ = true;
    }
    if (const double drift = pen_x_ - x; std::fabs(drift) > invisible_drift) {
      const double correction = std::round(drift * 2) / 2;
      write(out_, ")", Rounded{correction, 1}, "(");
      pen_x_ -= correction;
    }
    if (encoded.code >= Subset::first_wide_code) {
      out_ += static_cast<char>(encoded.code >> 8);
    }
    out_ += static_cast<char>(encoded.code);
    pen_x_ += encoded.width;
  }

  void start_line(const Subset& subset, double x, double y) {
    close_array();
    is_movable_ = is_movable_ && subset_ == nullptr && x == 0 && y == 0;
    subset_ = &subset;
    pen_x_ = x;
    pen_y_ = y;
    canvas_.set_font(subset.object, look_.size);
    canvas_.move_text_to(origin_ + Point{look_.size * (x / 1000), look_.size * (-y / 1000)});
    line_start_ = out_.size();
  }

  void close_array() {
    if (std::exchange(is_array_open_, false)) {
      out_ += ")]TJ\n";
    }
  }

  Canvas& canvas_;
  std::string& out_;
  Fonts& fonts_;
  const TextLook& look_;
  Fonts::Usage& usage_;
  std::string_view text_;
  Point origin_;
  const Subset* subset_ = nullptr;
  bool is_array_open_ = false;
  bool is_movable_ = true;
  std::size_t line_start_ = 0;
  // In thousandths of the font size from the run's origin, upwards.
  double x_ = 0;
  double y_ = 0;
  double pen_x_ = 0;
  double pen_y_ = 0;
};

} // namespace

void RunWriter::write(Canvas& canvas, Fonts& fonts, const TextRun& run, Point at) {
  const Fonts::Usage& usage = fonts.usage_of(*run.look().font);
  const Subset* subset = usage.outlines;
  const Hash before = subset != nullptr ? subset->hash() : 0;
  if (Written* known = subset != nullptr ? written_.find(hash_of(&run)) : nullptr;
      known != nullptr && known->subset == before) {
    canvas.set_font(subset->object, run.look().size);
    canvas.move_text_to(at);
    canvas.operators() += known->operators;
    known->export_number = export_number_;
    return;
  }
  run.read_glyphs(glyphs_);
  GlyphWriter writer(canvas, fonts, run, at);
  writer.write_all(glyphs_);
  if (export_number_ > 0 && subset != nullptr && subset->hash() == before) {
    if (const std::optional<std::string_view> operators = writer.movable_operators(*subset)) {
      written_[hash_of(&run)] = {Ref<const TextRun>(&run), before, std::string(*operators),
                                 export_number_};
    }
  }
}

void RunWriter::finish_export() {
  written_.retain([&](const Written& one) { return one.export_number == export_number_; });
  ++export_number_;
}

} // namespace quoin::plugins::pdf
