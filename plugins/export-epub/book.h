#pragma once

#include <quoin/flowing.h>

#include <map>

namespace quoin::epub {

using flowing::Block;
using flowing::escape_xml;
using flowing::Look;
using flowing::Run;

/// The files of a publication, which all lie in one folder.
struct Book {
  struct Item {
    flowing::File file;
    /// Those of the manifest, such as `mathml`.
    std::string properties;
  };

  std::vector<Item> items;
  /// The names of the documents, in the order of reading.
  std::vector<std::string> spine;
  /// The fonts that its text uses.
  std::vector<const Font*> fonts;
  bool has_pictures = false;
  bool describes_all_pictures = true;
  bool has_formulas = false;
};

/// A whole XHTML file.
std::string xhtml_page(const flowing::Tree& tree, std::string_view title, std::string_view body);
/// Adds a file for each chapter, their pictures, and the navigation.
void add_chapters(Engine& engine, const flowing::Tree& tree, Book& book);
/// Adds the style sheet, with the book's fonts if it is to hold them.
void add_style_sheet(const flowing::Tree& tree, bool embeds_fonts, Book& book);
/// The title, or else the first heading's words.
std::string title_of(const flowing::Tree& tree);

} // namespace quoin::epub
