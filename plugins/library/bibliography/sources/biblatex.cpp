// BibLaTeX's types and fields as CSL's. Where there is a choice, this is Typst's, so that a style
// writes the same entry.

#include "sources/bibtex_file.h"
#include "sources/dates.h"
#include "sources/rich_text.h"
#include "sources/tex.h"
#include "sources/values.h"

namespace quoin::plugins {
namespace {

/// What a type of entry is in CSL, and which variables some of its fields go to.
struct EntryKind {
  /// Between spaces.
  std::string_view types;
  std::string_view csl_type;
  std::string_view number = "issue";
  std::string_view series = "collection-title";
  /// Those of `journaltitle` or `booktitle`, if it is part of another work.
  std::string_view container;
};

constexpr std::array entry_kinds{
    EntryKind{" article ", "article-journal", "issue", "collection-title", "container-title"},
    EntryKind{" book mvbook proceedings mvproceedings ", "book"},
    EntryKind{" bookinbook ", "book", "issue", "collection-title", "collection-title"},
    EntryKind{" inbook ", "chapter", "issue", "collection-title", "container-title"},
    EntryKind{" incollection ", "", "issue", "collection-title", "container-title volume-title"},
    EntryKind{" inproceedings conference ", "paper-conference", "issue", "collection-title",
              "container-title volume-title"},
    EntryKind{" collection mvcollection ", "collection"},
    EntryKind{" periodical ", ""},
    EntryKind{" manual reference mvreference ", "entry-encyclopedia", "number"},
    EntryKind{" inreference ", "entry-encyclopedia", "issue", "collection-title", "volume-title"},
    EntryKind{" thesis mastersthesis phdthesis ", "thesis", "issue", ""},
    EntryKind{" report techreport ", "report", "number", ""},
    EntryKind{" patent ", "patent", "number", ""},
    EntryKind{" unpublished ", "manuscript", "issue", ""},
    EntryKind{" online electronic www ", "webpage", "issue", "container-title"},
    EntryKind{" dataset ", "software", "issue", "source"},
    EntryKind{" suppbook suppcollection suppperiodical ", "document"},
};
constexpr EntryKind other_entry{"", "document", "issue", "event event-title"};

class BiblatexConverter {
public:
  explicit BiblatexConverter(const BibtexEntry& entry) : entry_(entry) {
    const auto* found = std::ranges::find_if(entry_kinds, [&](const EntryKind& kind) {
      return kind.types.find(concat(' ', entry.type, ' ')) != std::string_view::npos;
    });
    kind_ = found != entry_kinds.end() ? *found : other_entry;
  }

  csl::Item run() && {
    convert_type();
    convert_titles();
    convert_numbers();
    convert_publication();
    convert_people();
    item_.dates.offer("issued", issued());
    item_.dates.offer("accessed", read_date_of(item_, entry_.get({"urldate"})));
    item_.dates.offer("event-date", read_date_of(item_, entry_.get({"eventdate"})));
    return std::move(item_);
  }

private:
  using FieldNames = std::initializer_list<std::string_view>;

  /// `variables` are separated by spaces.
  void copy(std::string_view variables, FieldNames fields) {
    if (const std::string_view value = entry_.get(fields); !value.empty()) {
      for (const std::string_view variable : csl::split(variables, " ")) {
        item_.texts.offer(variable, apply_tags(read_tex(value)));
      }
    }
  }

  std::string verbatim(FieldNames fields) const { return read_verbatim(entry_.get(fields)); }

  void convert_type() {
    item_.types.emplace_back(kind_.csl_type);
    if (kind_.csl_type == "document" && !entry_.get({"url"}).empty()) {
      item_.types.emplace_back("webpage");
    }
    copy("genre", {"type"});
    item_.texts.offer("genre", csl::plain_run(entry_.type == "phdthesis" ? "Doctoral dissertation"
                                              : entry_.type == "mastersthesis" ? "Master's thesis"
                                              : entry_.type == "techreport"    ? "technical report"
                                                                               : ""));
    item_.texts.offer("citation-key", csl::plain_run(entry_.key));
    item_.texts.offer("language", read_language(entry_.get({"langid", "language"})));
  }

  void convert_titles() {
    copy("title", {"title"});
    copy("title-short", {"shorttitle"});
    if (entry_.type == "article") {
      copy(kind_.container, {"journaltitle", "journal"});
    } else {
      copy(kind_.container, {"booktitle"});
    }
    copy(kind_.series, {"series"});
    if (kind_.csl_type == "book") {
      copy("collection-title", {"maintitle"});
    }
    if (entry_.type.ends_with("proceedings") || entry_.type == "conference") {
      copy("event event-title", {"eventtitle"});
      copy("event-place", {"venue"});
    }
  }

  void convert_numbers() {
    copy("issue", {"issue"});
    copy(kind_.number, {"number"});
    copy(entry_.type == "bookinbook" ? "collection-number" : "volume", {"volume"});
    copy("edition", {"edition"});
    copy("page", {"pages"});
    copy("number-of-pages", {"pagetotal"});
    copy("number-of-volumes", {"volumes"});
    copy(entry_.type == "inbook" ? "chapter-number number" : "chapter-number", {"chapter"});
    if (entry_.type.ends_with("book") && item_.has(Id("collection-title")) &&
        kind_.container.empty()) {
      copy("part-number", {"volume"});
    }
    copy("ISBN", {"isbn"});
    copy("ISSN", {"issn"});
    item_.texts.offer("DOI", read_doi(verbatim({"doi"})));
    item_.texts.offer("URL", read_address(verbatim({"url"})));
    if (ascii_lowercase(entry_.get({"eprinttype", "archiveprefix"})) == "pubmed") {
      item_.texts.offer("PMID", csl::plain_run(verbatim({"eprint"})));
    }
  }

  void convert_publication() {
    std::string publishers;
    for (const std::string_view name : split_outside_braces(entry_.get({"publisher"}), " and ")) {
      publishers += concat(publishers.empty() ? "" : ", ", name);
    }
    item_.texts.offer("publisher", read_tex(publishers));
    copy("publisher-place", {"location", "address"});
    if (kind_.container.empty()) {
      copy("authority", {"organization", "institution", "school"});
    }
    copy("note annote", {"note", "annotation", "annote", "addendum", "howpublished"});
    copy("abstract", {"abstract"});
  }

  void convert_people() {
    const std::string_view options = entry_.get({"options"});
    const bool keeps_particles = options.find("useprefix") != std::string_view::npos &&
                                 options.find("useprefix=false") == std::string_view::npos;
    for (const auto& [variable, field] : {std::pair{"author", "author"},
                                          {"editor", "editor"},
                                          {"translator", "translator"},
                                          {"container-author", "bookauthor"}}) {
      item_.people.offer(variable, read_tex_names(entry_.get({field}), keeps_particles));
      if (lists_names_with_commas(entry_.get({field}))) {
        item_.remarks.push_back(
            {concat("the names in `", field, "` seem to be separated by commas"),
             "put `and` between two people's names"});
      }
    }
  }

  csl::Date issued() {
    const std::string year = csl::plain_text(read_tex(entry_.get({"year"})));
    if (const std::string_view whole = entry_.get({"date"}); !whole.empty()) {
      if (csl::Date date = read_date_of(item_, whole); date.start || year.empty()) {
        return date;
      }
    }
    std::optional<csl::Date> date = read_date(year);
    if (!date || !date->start) {
      return {.literal = year};
    }
    if (const int month = read_month(verbatim({"month"})); month > 0) {
      const std::optional<csl::Date> day = read_iso_date(concat("1-1-", verbatim({"day"})));
      date->start->month = month;
      date->start->day = day ? day->start->day : 0;
    }
    return *date;
  }

  const BibtexEntry& entry_;
  EntryKind kind_;
  csl::Item item_;
};

} // namespace

void read_biblatex(const SourceText& source, Database& database) {
  for (BibtexEntry& entry : read_bibtex_file(source)) {
    const std::string key = entry.key;
    const std::size_t offset = entry.offset;
    if (entry.type != "xdata" &&
        !database.add(key, [own = std::move(entry)] { return BiblatexConverter(own).run(); })) {
      throw source.error_at(offset, concat("another work already has the key `", key, '`'));
    }
  }
}

} // namespace quoin::plugins
