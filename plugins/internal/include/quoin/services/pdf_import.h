#pragma once

#include <quoin/geometry.h>

#include <string>

namespace quoin {

/// The service that copies a page of one PDF file into another.
class QUOIN_API PdfImporter {
public:
  static constexpr Name service{"quoin.pdf-importer/draft"};

  /// The file that is being written.
  class Target {
  public:
    virtual ~Target() = default;
    /// The number of a new object.
    virtual std::uint32_t reserve() = 0;
    /// `entries` is a dictionary without its brackets and without `/Length`. A stream is encoded
    /// as the entries say.
    virtual void define(std::uint32_t number, std::string entries,
                        std::optional<std::string> stream) = 0;
  };

  /// What the standards of the file ask of all its content.
  struct Demands {
    /// The part of PDF/A, whose output intent is sRGB; 0 for PDF/UA alone.
    int archive_part = 0;
    /// Whether every glyph must stand for some text.
    bool needs_text = false;
  };

  struct Form {
    std::uint32_t number = 0;
    /// Maps the form's space to the unit square, with y growing upwards.
    Transform to_unit_square;
    /// What keeps the page from meeting the demands, as in "CMYK colours"; empty if nothing does.
    std::string obstacle;
  };

  virtual ~PdfImporter() = default;
  /// Copies the first page of `file` as a form XObject. Throws if the file is damaged.
  virtual Form import_first_page(std::string_view file, Target& target,
                                 std::optional<Demands> demands) = 0;
};

} // namespace quoin
