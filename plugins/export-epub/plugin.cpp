// Books by EPUB 3.3. This plugin uses only the installed SDK.

#include "book.h"

namespace quoin::epub {
namespace {

constexpr std::string_view declaration = R"(<?xml version="1.0" encoding="UTF-8"?>)"
                                         "\n";

const char* media_type(const std::string& name) {
  static const std::map<std::string, const char*> types{{"xhtml", "application/xhtml+xml"},
                                                        {"css", "text/css"},
                                                        {"png", "image/png"},
                                                        {"jpg", "image/jpeg"},
                                                        {"svg", "image/svg+xml"},
                                                        {"otf", "font/otf"},
                                                        {"ttf", "font/ttf"}};
  return types.at(name.substr(name.rfind('.') + 1));
}

void add_cover(const flowing::Tree& tree, std::string_view picture, Book& book) {
  const char* name = picture.starts_with("\x89PNG")                   ? "cover.png"
                     : picture.starts_with("\xFF\xD8")                ? "cover.jpg"
                     : picture.find("<svg") != std::string_view::npos ? "cover.svg"
                                                                      : nullptr;
  if (name == nullptr) {
    throw Error("`exporters.epub.cover` must name a PNG, JPEG or SVG picture");
  }
  const std::string title = title_of(tree);
  book.items.push_back({{name, std::string(picture)}, "cover-image"});
  book.items.push_back(
      {{"cover.xhtml",
        xhtml_page(
            tree, title,
            concat(
                R"(<section epub:type="cover" style="text-align: center"><img role="doc-cover" src=")",
                name, "\" alt=\"", escape_xml(title), "\"/></section>\n"))}});
  book.spine.emplace_back("cover.xhtml");
}

/// The same for each edition of a book: a UUID of version 8, from its title and authors.
std::string own_identifier(const flowing::Tree& tree) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string facts = title_of(tree);
  for (const std::string& author : tree.authors) {
    facts += '\n' + author;
  }
  // FNV-1a, since the SDK's hashes may differ between processes.
  std::uint64_t state = 0xCBF29CE484222325;
  std::string uuid = "xxxxxxxx-xxxx-8xxx-axxx-xxxxxxxxxxxx";
  for (char& place : uuid) {
    for (const unsigned char byte : facts) {
      state = (state ^ byte) * 0x100000001B3;
    }
    place = place == 'x' ? digits[state >> 60] : place;
  }
  return "urn:uuid:" + uuid;
}

std::string accessibility(const Book& book) {
  std::string xml;
  const auto add = [&](bool holds, const char* property, const char* value) {
    xml += holds ? concat("<meta property=\"schema:", property, "\">", value, "</meta>\n") : "";
  };
  add(true, "accessMode", "textual");
  add(book.has_pictures, "accessMode", "visual");
  add(true, "accessModeSufficient", book.describes_all_pictures ? "textual" : "textual,visual");
  add(true, "accessibilityFeature", "structuralNavigation");
  add(true, "accessibilityFeature", "tableOfContents");
  add(book.has_formulas, "accessibilityFeature", "MathML");
  add(book.has_pictures && book.describes_all_pictures, "accessibilityFeature", "alternativeText");
  add(true, "accessibilityHazard", "none");
  return xml;
}

std::string metadata(const flowing::Tree& tree, const std::string& identifier) {
  std::string xml =
      concat(R"(<dc:identifier id="identifier">)", escape_xml(identifier), "</dc:identifier>\n");
  const auto add = [&](const char* name, const std::string& text) {
    if (text.find_first_not_of(' ') != std::string::npos) {
      xml += concat("<dc:", name, '>', escape_xml(text), "</dc:", name, ">\n");
    }
  };
  add("title", title_of(tree));
  add("language", tree.look.language);
  add("description", tree.description);
  add("date", tree.date);
  for (const std::string& author : tree.authors) {
    add("creator", author);
  }
  for (const std::string& keyword : tree.keywords) {
    add("subject", keyword);
  }
  return concat(xml, R"(<meta property="dcterms:modified">)", tree.date, "</meta>\n");
}

std::string package_document(const flowing::Tree& tree, const Book& book,
                             const std::string& identifier) {
  std::string xml = concat(
      declaration,
      R"(<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="identifier" xml:lang=")",
      escape_xml(tree.look.language), "\">\n",
      R"(<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">)", '\n', metadata(tree, identifier),
      accessibility(book), "</metadata>\n<manifest>\n");
  for (const auto& [file, properties] : book.items) {
    xml += concat("<item id=\"", file.name, "\" href=\"", file.name, "\" media-type=\"",
                  media_type(file.name), properties.empty() ? "" : "\" properties=\"", properties,
                  "\"/>\n");
  }
  xml += concat("</manifest>\n<spine",
                tree.look.is_rtl ? R"( page-progression-direction="rtl")" : "", ">\n");
  for (const std::string& name : book.spine) {
    xml += concat("<itemref idref=\"", name, "\"/>\n");
  }
  return xml + "</spine>\n</package>\n";
}

class BookExporter final : public flowing::Exporter {
public:
  void write_tree(Engine& engine, const flowing::Tree& tree, Output& output) override {
    const Library& library = engine.library();
    Book book;
    if (const std::optional<Bytes> cover =
            flowing::file_from_setting(engine, "exporters.epub.cover")) {
      add_cover(tree, cover->view(), book);
    }
    add_chapters(engine, tree, book);
    add_style_sheet(tree, cast<bool>(library.setting("exporters.epub.embed-fonts")), book);
    const Value given = library.setting("exporters.epub.identifier");
    std::vector<flowing::File> files{
        {"mimetype", "application/epub+zip"},
        {"META-INF/container.xml",
         concat(
             declaration,
             R"(<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">)"
             R"(<rootfiles><rootfile full-path="book/package.opf" media-type="application/oebps-package+xml"/>)"
             "</rootfiles></container>\n")},
        {"book/package.opf",
         package_document(tree, book,
                          given.is_none() ? own_identifier(tree) : cast<Str>(given).string())}};
    for (Book::Item& item : book.items) {
      files.push_back({"book/" + item.file.name, std::move(item.file.bytes)});
    }
    output.begin_file(std::nullopt);
    output.write(library.service<flowing::Reader>().archive(files));
  }
};

void declare(Registry& registry) {
  registry.exporter("epub", "direct",
                    [](const Library&) { return std::make_unique<BookExporter>(); });
}

} // namespace
} // namespace quoin::epub

QUOIN_PLUGIN(quoin::epub::declare);
