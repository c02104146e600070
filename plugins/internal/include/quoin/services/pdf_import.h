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

  struct Form {
    std::uint32_t number = 0;
    /// Maps the form's space to the unit square, with y growing upwards.
    Transform to_unit_square;
  };

  virtual ~PdfImporter() = default;
  /// Copies the first page of `file` as a form XObject. Throws if the file is damaged.
  virtual Form import_first_page(std::string_view file, Target& target) = 0;
};

} // namespace quoin
