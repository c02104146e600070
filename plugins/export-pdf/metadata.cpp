#include "metadata.h"

#include <quoin/helpers/visible_text.h>
#include <quoin/library/model.h>
#include <quoin/library/text.h>
#include <quoin/services/color_profiles.h>

namespace quoin::plugins::pdf {
namespace {

constexpr std::string_view producer = "Quoin";

std::string joined(std::span<const Str> items) {
  std::string text;
  for (const Str& item : items) {
    text += concat(text.empty() ? "" : ", ", item);
  }
  return text;
}

std::string xml_escaped(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    if (letter == '&' || letter == '<' || letter == '>' || letter == '\r') {
      escaped += concat("&#", static_cast<int>(letter), ';');
    } else if (static_cast<unsigned char>(letter) >= ' ' || letter == '\n' || letter == '\t') {
      escaped += letter;
    }
  }
  return escaped;
}

/// `content` is XML.
std::string xml(std::string_view name, std::string_view content) {
  return concat('<', name, '>', content, "</", name, '>');
}

std::string xml_in_any_language(std::string_view name, std::string_view text) {
  return xml(name, xml("rdf:Alt",
                       concat("<rdf:li xml:lang=\"x-default\">", xml_escaped(text), "</rdf:li>")));
}

/// Year to second, with `separators` between them.
std::string date_digits(const Datetime& datetime, std::string_view separators) {
  const Datetime::Date date = *datetime.date;
  const Datetime::Time time = datetime.time.value_or(Datetime::Time());
  const std::array parts{
      std::clamp(date.year, 0, 9999), date.month, date.day, time.hour, time.minute, time.second};
  std::string text;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const std::string padded = concat("000", parts[index]);
    text += padded.substr(padded.size() - (index == 0 ? 4 : 2));
    text += index < separators.size() ? separators.substr(index, 1) : "";
  }
  return text;
}

/// PDF/A wants every schema described that it does not know itself.
std::string accessibility_schema() {
  const std::string property =
      xml("pdfaProperty:name", "part") + xml("pdfaProperty:valueType", "Integer") +
      xml("pdfaProperty:category", "internal") +
      xml("pdfaProperty:description", "The part of ISO 14289 that the file follows");
  const auto item = [](const std::string& fields) {
    return "<rdf:li rdf:parseType=\"Resource\">" + fields + "</rdf:li>";
  };
  const std::string schema = xml("pdfaSchema:schema", "PDF/UA identification") +
                             xml("pdfaSchema:namespaceURI", "http://www.aiim.org/pdfua/ns/id/") +
                             xml("pdfaSchema:prefix", "pdfuaid") +
                             xml("pdfaSchema:property", xml("rdf:Seq", item(property)));
  return "<pdfaExtension:schemas xmlns:pdfaExtension=\"http://www.aiim.org/pdfa/ns/extension/\" "
         "xmlns:pdfaSchema=\"http://www.aiim.org/pdfa/ns/schema#\" "
         "xmlns:pdfaProperty=\"http://www.aiim.org/pdfa/ns/property#\">" +
         xml("rdf:Bag", item(schema)) + "</pdfaExtension:schemas>";
}

std::string conformance_claims(const Standards& standards) {
  std::string claims;
  if (standards.is_archival()) {
    claims += xml("pdfaid:part", concat(standards.archive_part)) +
              xml("pdfaid:conformance", concat(standards.archive_level));
  }
  if (standards.is_accessible) {
    claims += xml("pdfuaid:part", "1") + (standards.is_archival() ? accessibility_schema() : "");
  }
  return claims;
}

} // namespace

std::string language_tag(const Locale& locale) {
  return concat(locale.language, locale.region.empty() ? "" : "-", locale.region);
}

Metadata::Metadata(Engine& engine, const StyleChain& info)
    : library_(engine.library()), locale_(text::locale(info)), dir_(info.text_dir()) {
  // Reading a default would load the plugin that declares it.
  const auto read = [&]<class T>(const Field<T>& field) {
    return info.has(field.element, field.name) ? info.get(field) : T();
  };
  const auto plain = [&](const std::optional<Content>& content) {
    return content ? std::optional(visible_text(*content, engine.library())) : std::nullopt;
  };
  title_ = plain(read(document::title));
  description_ = plain(read(document::description));
  authors_ = read(document::author);
  keywords_ = read(document::keywords);
  const Smart<std::optional<Datetime>> date = read(document::date);
  is_utc_ = date.is_auto();
  date_ = date ? *date : Datetime::from_timestamp(engine.now());
  if (date_ && !date_->date) {
    date_.reset();
  }
}

void Metadata::check(Standards& standards) const {
  standards.check_length({}, "a title", title_.value_or(""));
  standards.check_length({}, "a description", description_.value_or(""));
  standards.check_length({}, "a list of authors", joined(authors_));
  standards.check_length({}, "a list of keywords", joined(keywords_));
  if (title_.value_or("").empty()) {
    standards.forbid_if_accessible({}, "a document without a title",
                                   "add `#set document(title: [..])`");
  }
}

std::string Metadata::date_string() const {
  return date_ ? concat("(D:", date_digits(*date_, ""), is_utc_ ? "Z)" : ")") : "";
}

std::string Metadata::add_information(File& file, const Standards& standards) const {
  // PDF 2.0 keeps all of this in the XMP packet alone.
  if (standards.version >= 20) {
    return "";
  }
  std::string entries = compose("/Creator", Text{producer}, "/Producer", Text{producer});
  const auto add = [&](std::string_view key, std::string_view text) {
    if (!text.empty()) {
      write(entries, key, Text{text});
    }
  };
  add("/Title", title_.value_or(""));
  add("/Subject", description_.value_or(""));
  add("/Author", joined(authors_));
  add("/Keywords", joined(keywords_));
  if (date_) {
    write(entries, "/CreationDate", date_string(), "/ModDate", date_string());
  }
  return compose("/Info", file.add(std::move(entries)));
}

std::string Metadata::xmp(const Standards& standards) const {
  std::string fields =
      xml("xmp:CreatorTool", producer) + xml("pdf:Producer", producer) +
      xml("dc:language", xml("rdf:Bag", xml("rdf:li", xml_escaped(language_tag(locale_)))));
  fields += title_ ? xml_in_any_language("dc:title", *title_) : "";
  fields += description_ ? xml_in_any_language("dc:description", *description_) : "";
  // One item, since PDF/A wants it to equal the information dictionary's author.
  fields += authors_.empty()
                ? ""
                : xml("dc:creator", xml("rdf:Seq", xml("rdf:li", xml_escaped(joined(authors_)))));
  fields += keywords_.empty() ? "" : xml("pdf:Keywords", xml_escaped(joined(keywords_)));
  if (date_) {
    const std::string date = date_digits(*date_, "--T::") + (is_utc_ ? "Z" : "");
    fields += xml("xmp:CreateDate", date) + xml("xmp:ModifyDate", date);
  }
  return concat(
      "<?xpacket begin=\"\xEF\xBB\xBF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?><x:xmpmeta "
      "xmlns:x=\"adobe:ns:meta/\">"
      "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\"><rdf:Description "
      "rdf:about=\"\" "
      "xmlns:dc=\"http://purl.org/dc/elements/1.1/\" xmlns:xmp=\"http://ns.adobe.com/xap/1.0/\" "
      "xmlns:pdf=\"http://ns.adobe.com/pdf/1.3/\"",
      standards.is_archival() ? " xmlns:pdfaid=\"http://www.aiim.org/pdfa/ns/id/\"" : "",
      standards.is_accessible ? " xmlns:pdfuaid=\"http://www.aiim.org/pdfua/ns/id/\"" : "", '>',
      fields, conformance_claims(standards),
      "</rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end=\"r\"?>");
}

std::string Metadata::add_to_catalog(File& file, const Standards& standards) const {
  std::string entries =
      compose("/Lang", Text{language_tag(locale_)}, "/Metadata",
              file.add_encoded("/Type/Metadata/Subtype/XML", xmp(standards)),
              "/ViewerPreferences<</Direction", dir_ == Dir::Rtl ? "/R2L" : "/L2R",
              standards.is_accessible ? "/DisplayDocTitle true>>" : ">>");
  if (standards.is_archival()) {
    write(entries,
          "/OutputIntents[<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier(sRGB)/"
          "Info(sRGB)/DestOutputProfile",
          file.add_deflated("/N 3", library_.service<ColorProfiles>().srgb()), ">>]");
  }
  return entries;
}

} // namespace quoin::plugins::pdf
