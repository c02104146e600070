// RIS, as publishers' sites, EndNote and Zotero write it: lines of a two-letter tag and a value,
// from `TY` to `ER`. Most files name no key, so one is made of the first author's name and the
// year.

#include "sources/database.h"
#include "sources/dates.h"
#include "sources/rich_text.h"
#include "sources/values.h"

#include <map>

namespace quoin::plugins {
namespace {

struct RisRecord {
  std::size_t offset = 0;
  std::vector<std::pair<std::string, std::string>> fields;

  /// Of the first of these tags, which spaces separate, that it has.
  std::string get(std::string_view tags) const {
    for (const std::string_view tag : csl::split(tags, " ")) {
      for (const auto& [name, value] : fields) {
        if (name == tag && !value.empty()) {
          return value;
        }
      }
    }
    return "";
  }
};

bool is_ris_field(std::string_view line) {
  return line.size() >= 4 && line[0] >= 'A' && line[0] <= 'Z' && line[2] == ' ' &&
         trimmed(line.substr(2, 3)).starts_with('-');
}

std::vector<RisRecord> read_ris_records(const SourceText& source) {
  std::vector<RisRecord> records;
  bool is_open = false;
  for (const std::string_view line : csl::split(source.text(), "\r\n")) {
    if (!is_ris_field(line)) {
      // Text between records is a remark of the exporting program.
      if (is_open && !line.empty()) {
        records.back().fields.back().second += concat(' ', line);
      }
      continue;
    }
    const auto offset = static_cast<std::size_t>(line.data() - source.text().data());
    if (line.starts_with("TY")) {
      records.push_back({offset});
    } else if (!is_open) {
      throw source.error_at(offset, "expected a line `TY  - ` that starts a work");
    }
    records.back().fields.emplace_back(line.substr(0, 2), trimmed(line.substr(line.find('-') + 1)));
    is_open = !line.starts_with("ER");
  }
  if (records.empty() && !trimmed(source.text()).empty()) {
    throw source.error_at(0, "expected RIS, in which a line `TY  - ` starts each work");
  }
  return records;
}

std::string_view ris_type(std::string_view type) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 21> types{
      {{" JOUR JFULL EJOUR ABST INPR ", "article-journal"},
       {" BOOK EBOOK EDBOOK SER ", "book"},
       {" CHAP ECHAP ", "chapter"},
       {" CONF CPAPER ", "paper-conference"},
       {" THES ", "thesis"},
       {" RPRT GOVDOC ", "report"},
       {" ELEC WEB ", "webpage"},
       {" BLOG ", "post-weblog"},
       {" MGZN ", "article-magazine"},
       {" NEWS ", "article-newspaper"},
       {" PAT ", "patent"},
       {" UNPB MANSCPT ", "manuscript"},
       {" DATA DBASE ", "dataset"},
       {" COMP ", "software"},
       {" ENCYC ", "entry-encyclopedia"},
       {" DICT ", "entry-dictionary"},
       {" CASE ", "legal_case"},
       {" STAT BILL ", "legislation"},
       {" MAP ", "map"},
       {" MPCT VIDEO ", "motion_picture"},
       {" STAND ", "standard"}}};
  for (const auto& [names, csl_type] : types) {
    if (names.find(concat(' ', type, ' ')) != std::string_view::npos) {
      return csl_type;
    }
  }
  return "document";
}

csl::People ris_people(const RisRecord& record, std::string_view tags) {
  csl::People people;
  for (const auto& [tag, name] : record.fields) {
    if (tags.find(tag) != std::string_view::npos && !name.empty()) {
      std::vector<std::string_view> parts = csl::split(name, ",");
      parts.resize(std::max<std::size_t>(parts.size(), 3));
      people.names.push_back(
          {std::string(parts[0]), std::string(parts[1]), {}, {}, std::string(parts[2])});
    }
  }
  return people;
}

/// The format's own form is `YYYY/MM/DD/other`, in which any part may be empty.
csl::Date ris_date(csl::Item& item, const std::string& text) {
  const std::vector<std::string_view> parts = csl::split(text, "/");
  return read_date_of(item,
                      parts.size() > 3 ? concat(parts[0], '/', parts[1], '/', parts[2]) : text);
}

csl::Item convert_ris(const RisRecord& record, const std::string& key) {
  const std::string_view type = ris_type(record.get("TY"));
  const bool is_whole = type == "book" || type == "thesis" || type == "report";
  csl::Item item{{Id(type)}};
  for (const auto& [variable, tags] : std::initializer_list<std::pair<const char*, const char*>>{
           {"title", is_whole ? "TI T1 BT CT" : "TI T1 CT"},
           {"title-short", "ST"},
           {"container-title", is_whole ? "" : "T2 JF JO BT JA"},
           {"container-title-short", "J2 JA"},
           {"collection-title", is_whole ? "T2 T3" : "T3"},
           {"volume", "VL"},
           {"issue", "IS"},
           {"edition", "ET"},
           {"number-of-volumes", "NV"},
           {"publisher", "PB"},
           {"publisher-place", "CY PP"},
           {"genre", is_whole ? "M3" : ""},
           {type.starts_with("article") ? "ISSN"
            : type == "report"          ? "number"
                                        : "ISBN",
            "SN"},
           {"abstract", "AB N2"},
           {"note", "N1"}}) {
    item.texts.offer(variable, apply_tags(csl::plain_run(record.get(tags))));
  }
  const std::string last_page = record.get("EP");
  item.texts.offer(is_whole ? "number-of-pages" : "page",
                   csl::plain_run(record.get("SP") + (last_page.empty() ? "" : "-" + last_page)));
  item.texts.offer("DOI", read_doi(record.get("DO")));
  item.texts.offer("URL", read_address(record.get("UR")));
  item.texts.offer("language", read_language(record.get("LA")));
  item.texts.offer("citation-key", csl::plain_run(key));
  item.people.offer("author", ris_people(record, "AU A1"));
  item.people.offer("editor", ris_people(record, "ED A2"));
  item.people.offer("translator", ris_people(record, "A4"));
  const std::optional<csl::Date> exact = read_date(record.get("DA"));
  item.dates.offer("issued",
                   exact && exact->start ? *exact : ris_date(item, record.get("PY Y1 DA")));
  item.dates.offer("accessed", ris_date(item, record.get("Y2")));
  return item;
}

/// Such as "knuth1984".
std::string made_key(const RisRecord& record) {
  const std::string name = ascii_lowercase(record.get("AU A1 ED A2 TI T1"));
  std::string key =
      name.substr(0, name.find_first_of(name.find(',') != std::string::npos ? "," : " "));
  std::erase_if(
      key, [](char byte) { return static_cast<signed char>(byte) > 0 && std::isalnum(byte) == 0; });
  const std::string date = record.get("PY Y1 DA");
  return key + date.substr(0, std::min<std::size_t>(date.find_first_not_of("0123456789"), 4));
}

} // namespace

void read_ris(const SourceText& source, Database& database) {
  std::map<std::string, int> uses;
  for (RisRecord& record : read_ris_records(source)) {
    std::string key = record.get("ID");
    if (key.empty()) {
      key = made_key(record);
      const int count = uses[key] += 1;
      key += count > 1 || key.empty() ? concat('-', count) : "";
    }
    const std::size_t offset = record.offset;
    if (!database.add(key, [own = std::move(record), key] { return convert_ris(own, key); })) {
      throw source.error_at(offset, concat("another work already has the key `", key, '`'));
    }
  }
}

} // namespace quoin::plugins
