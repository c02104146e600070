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

/// PDF/A wants the information dictionary to equal the XMP packet, which cannot hold them.
std::string without_controls(std::string_view text) {
  std::string kept(text);
  std::erase_if(kept, [](unsigned char letter) {
    return letter < ' ' && letter != '\n' && letter != '\t' && letter != '\r';
  });
  return kept;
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

} // namespace

std::string language_tag(const Locale& locale) {
  return concat(locale.language, locale.region.empty() ? "" : "-", locale.region);
}

Metadata::Metadata(Engine& engine, const StyleChain& info)
    : library_(engine.library()), locale_(text::locale(info)), dir_(info.text_dir()),
      schemas_(gather_schemas(engine)) {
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
  standards.check_text({}, "a title", title_.value_or(""));
  standards.check_text({}, "a description", description_.value_or(""));
  standards.check_text({}, "a list of authors", joined(authors_));
  standards.check_text({}, "a list of keywords", joined(keywords_));
  check_locale(locale_, standards);
  if (title_.value_or("").empty()) {
    standards.forbid_if_accessible({}, "a document without a title",
                                   "add `#set document(title: [..])`");
  }
}

void check_locale(const Locale& locale, Standards& standards) {
  const auto is_letter = [](char letter) { return (letter | ' ') >= 'a' && (letter | ' ') <= 'z'; };
  if (!std::ranges::all_of(concat(locale.language, locale.region), is_letter)) {
    standards.forbid_if_structured({}, concat("the language `", language_tag(locale), '`'),
                                   "a language and a region consist of letters");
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
      write(entries, key, Text{without_controls(text)});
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
  return xmp_packet(fields, schemas_, standards);
}

std::string Metadata::add_to_catalog(File& file, const Standards& standards) const {
  std::string entries =
      compose("/Lang", Text{language_tag(locale_)}, "/Metadata",
              file.add_encoded("/Type/Metadata/Subtype/XML", xmp(standards)),
              "/ViewerPreferences<</Direction", dir_ == Dir::Rtl ? "/R2L" : "/L2R",
              standards.is_accessible() ? "/DisplayDocTitle true>>" : ">>");
  if (standards.is_archival()) {
    write(entries,
          "/OutputIntents[<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier(sRGB)/"
          "Info(sRGB)/DestOutputProfile",
          file.add_deflated("/N 3", library_.service<ColorProfiles>().srgb()), ">>]");
  }
  return entries;
}

} // namespace quoin::plugins::pdf
