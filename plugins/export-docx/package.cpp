#include "package.h"

#include <archive.h>
#include <archive_entry.h>

namespace quoin::docx {
namespace {

constexpr std::string_view declaration =
    R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)"
    "\n";
constexpr std::string_view schemas = "http://schemas.openxmlformats.org/";

std::string joined(const std::vector<std::string>& items, std::string_view joint) {
  std::string text;
  for (const std::string& item : items) {
    text += concat(text.empty() ? "" : joint, item);
  }
  return text;
}

std::string core_properties(const flowing::Tree& tree) {
  std::string xml = concat(declaration, "<cp:coreProperties xmlns:cp=\"", schemas,
                           R"(package/2006/metadata/core-properties" )"
                           R"(xmlns:dc="http://purl.org/dc/elements/1.1/" )"
                           R"(xmlns:dcterms="http://purl.org/dc/terms/" )"
                           R"(xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">)");
  for (const auto& [tag, text] : {std::pair{"dc:title", tree.title},
                                  {"dc:creator", joined(tree.authors, "; ")},
                                  {"dc:description", tree.description},
                                  {"cp:keywords", joined(tree.keywords, ", ")},
                                  {"dc:language", tree.look.language}}) {
    xml += text.empty() ? "" : element(tag, escape_xml(text));
  }
  return concat(xml, R"(<dcterms:created xsi:type="dcterms:W3CDTF">)", tree.date,
                "</dcterms:created></cp:coreProperties>");
}

} // namespace

std::string Relations::add(std::string_view kind, const std::string& target, bool is_external) {
  const auto [known, is_new] =
      ids_.try_emplace(concat(kind, ' ', target), concat("rId", ids_.size() + 1));
  if (is_new) {
    const char* family = kind == "core-properties" ? "package/2006/relationships/metadata/"
                                                   : "officeDocument/2006/relationships/";
    entries_ += concat("<Relationship Id=\"", known->second, "\" Type=\"", schemas, family, kind,
                       "\" Target=\"", escape_xml(target),
                       is_external ? R"(" TargetMode="External)" : "", "\"/>");
  }
  return known->second;
}

std::string Relations::xml() const {
  return concat(declaration, "<Relationships xmlns=\"", schemas, "package/2006/relationships\">",
                entries_, "</Relationships>");
}

void Package::add_part(const std::string& name, std::string_view kind, std::string xml,
                       const Relations& relations) {
  files_.push_back({concat("word/", name, ".xml"), std::move(xml)});
  types_ += concat(
      "<Override PartName=\"/word/", name,
      R"(.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.)", kind,
      "+xml\"/>");
  if (!relations.empty()) {
    files_.push_back({concat("word/_rels/", name, ".xml.rels"), relations.xml()});
  }
}

std::string Package::add_file(std::string_view stem, flowing::File file) {
  const auto [known, is_new] =
      paths_.try_emplace(hash_bytes(file.bytes), concat(stem, paths_.size() + 1, '.', file.name));
  if (is_new) {
    files_.push_back({"word/" + known->second, std::move(file.bytes)});
  }
  return known->second;
}

std::vector<flowing::File> Package::finish(const flowing::Tree& tree) && {
  std::string types =
      concat(declaration, "<Types xmlns=\"", schemas, "package/2006/content-types\">");
  for (const auto& [extension, type] :
       {std::pair{"rels", "application/vnd.openxmlformats-package.relationships+xml"},
        {"xml", "application/xml"},
        {"odttf", "application/vnd.openxmlformats-officedocument.obfuscatedFont"},
        {"png", "image/png"},
        {"jpg", "image/jpeg"},
        {"svg", "image/svg+xml"}}) {
    types += concat("<Default Extension=\"", extension, "\" ContentType=\"", type, "\"/>");
  }
  types += concat(
      types_,
      R"(<Override PartName="/docProps/core.xml" )"
      R"(ContentType="application/vnd.openxmlformats-package.core-properties+xml"/></Types>)");
  Relations root;
  root.add("officeDocument", "word/document.xml");
  root.add("core-properties", "docProps/core.xml");
  files_.insert(files_.begin(), {{"[Content_Types].xml", std::move(types)},
                                 {"_rels/.rels", root.xml()},
                                 {"docProps/core.xml", core_properties(tree)}});
  return std::move(files_);
}

std::string styles_in(const Bytes& docx) {
  constexpr std::size_t most_bytes = std::size_t{16} << 20;
  const std::unique_ptr<archive, int (*)(archive*)> reader(archive_read_new(), archive_read_free);
  archive_read_support_format_zip(reader.get());
  archive_entry* entry = nullptr;
  const bool is_open =
      archive_read_open_memory(reader.get(), docx.view().data(), docx.view().size()) == ARCHIVE_OK;
  while (is_open && archive_read_next_header(reader.get(), &entry) >= ARCHIVE_WARN &&
         entry != nullptr) {
    const char* name = archive_entry_pathname(std::exchange(entry, nullptr));
    if (name == nullptr || std::string_view(name) != "word/styles.xml") {
      continue;
    }
    std::string xml(most_bytes, '\0');
    const la_ssize_t size = archive_read_data(reader.get(), xml.data(), xml.size());
    xml.resize(static_cast<std::size_t>(std::max<la_ssize_t>(size, 0)));
    if (xml.find("</w:styles>") == std::string::npos) {
      throw Error("the styles of `exporters.docx.reference` are damaged, or larger than 16 MiB");
    }
    return xml;
  }
  throw Error("`exporters.docx.reference` does not name a Word document with styles");
}

} // namespace quoin::docx
