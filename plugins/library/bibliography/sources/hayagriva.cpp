// Hayagriva's YAML. A work has a type and parents, such as the journal of an article, and CSL's
// type and variables follow from both.

#include "sources/database.h"
#include "sources/dates.h"
#include "sources/rich_text.h"
#include "sources/values.h"
#include "yaml_file.h"

#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

/// Braces keep the letter case, dollar signs enclose a formula, and a backslash escapes those.
csl::Text read_formattable(std::string_view source) {
  using Kind = csl::Run::Kind;
  csl::Text runs;
  std::size_t depth = 0;
  bool is_math = false;
  for (std::size_t index = 0; index < source.size(); ++index) {
    const char character = source[index];
    if (character == '$' && (is_math || find_formula_end(source.substr(index)))) {
      is_math = !is_math;
    } else if (!is_math && (character == '{' || (character == '}' && depth > 0))) {
      depth += character == '{' ? 1 : -1;
    } else {
      const Kind kind = is_math ? Kind::Math : depth > 0 ? Kind::Kept : Kind::Text;
      if (runs.empty() || runs.back().kind != kind) {
        runs.push_back({kind});
      }
      const bool escapes =
          !is_math && character == '\\' && source.find_first_of("{}$\\", index + 1) == index + 1;
      runs.back().text += escapes ? source[++index] : character;
    }
  }
  return apply_tags(std::move(runs));
}

bool is_among_words(std::string_view word, std::string_view words) {
  return concat(' ', words, ' ').find(concat(' ', word, ' ')) != std::string::npos;
}

struct WorkType {
  std::string_view name;
  std::string_view csl_type;
  /// The type of a parent that names none.
  std::string_view usual_parent = "misc";
  /// The types of the parents whose title is its `container-title`.
  std::string_view containers;
};

constexpr std::array work_types{
    WorkType{"article", "article", "periodical",
             "book proceedings conference periodical newspaper blog reference web"},
    WorkType{"chapter", "chapter", "book", "book anthology reference report"},
    WorkType{"entry", "entry", "reference"},
    WorkType{"anthos", "", "anthology", "anthology"},
    WorkType{"report", "report", "misc", "book periodical"},
    WorkType{"thesis", "thesis"},
    WorkType{"web", "webpage", "web", "web"},
    WorkType{"scene", "", "video", "audio video"},
    WorkType{"artwork", "graphic", "exhibition"},
    WorkType{"patent", "patent"},
    WorkType{"case", "legal_case"},
    WorkType{"newspaper", ""},
    WorkType{"legislation", "bill", "anthology"},
    WorkType{"manuscript", "manuscript"},
    WorkType{"original", ""},
    WorkType{"post", "post", "post", "thread blog web post"},
    WorkType{"misc", "document"},
    WorkType{"performance", ""},
    WorkType{"periodical", ""},
    WorkType{"proceedings", "book"},
    WorkType{"book", "book"},
    WorkType{"blog", "webpage"},
    WorkType{"reference", "entry-encyclopedia"},
    WorkType{"conference", ""},
    WorkType{"anthology", "collection"},
    WorkType{"repository", "software"},
    WorkType{"thread", "webpage", "web", "thread web"},
    WorkType{"video", "motion_picture", "video"},
    WorkType{"audio", "song", "audio"},
    WorkType{"exhibition", ""},
};

class HayagrivaConverter {
public:
  using Node = YamlFile::Node;

  HayagrivaConverter(const YamlFile& file, Node entry) : file_(file) {
    // More than this can only come of aliases that multiply.
    constexpr std::size_t most_ancestors = 64;
    lineage_.push_back({entry, type_of(entry, "")});
    for (std::size_t index = 0; index < lineage_.size(); ++index) {
      for (const Node parent : YamlFile::items(YamlFile::find(lineage_[index].node, "parent"))) {
        lineage_.push_back({parent, type_of(parent, lineage_[index].type->usual_parent)});
      }
      if (lineage_.size() > most_ancestors) {
        throw file.fault(entry, concat("this work has more than ", most_ancestors, " parents"));
      }
    }
  }

  csl::Item run(std::string_view key) && {
    item_.texts.offer("citation-key", csl::plain_run(std::string(key)));
    convert_type();
    convert_titles();
    convert_numbers();
    convert_publication();
    convert_people();
    return std::move(item_);
  }

private:
  struct Level {
    Node node;
    const WorkType* type;
  };

  const WorkType* type_of(Node entry, std::string_view usual) const {
    const Node written = YamlFile::find(entry, "type");
    const std::string name = ascii_lowercase(written != nullptr ? file_.text(written) : usual);
    const auto* found = std::ranges::find(work_types, name, &WorkType::name);
    if (!YamlFile::is_mapping(entry) || name.empty()) {
      throw file_.fault(entry, "expected a work with a `type`, such as `type: book`");
    }
    if (found == work_types.end()) {
      throw file_.fault(written, concat("`", name, "` is no type of work"))
          .hint("common ones are article, book, chapter, report, thesis, web and misc");
    }
    return found;
  }

  Node own(std::string_view field) const { return YamlFile::find(lineage_.front().node, field); }
  bool is(std::string_view types) const {
    return is_among_words(lineage_.front().type->name, types);
  }

  /// The field of the work, or else of its nearest parent that has it.
  Node inherited(std::string_view field) const {
    for (const Level& level : lineage_) {
      if (const Node value = YamlFile::find(level.node, field)) {
        return value;
      }
    }
    return nullptr;
  }

  /// The nearest parent of one of these types, other than `except`.
  Node ancestor(std::string_view types, Node except = nullptr) const {
    for (const Level& level : std::span(lineage_).subspan(1)) {
      if (level.node != except && is_among_words(level.type->name, types)) {
        return level.node;
      }
    }
    return nullptr;
  }

  Node container() const { return ancestor(lineage_.front().type->containers); }

  void copy(const std::string& variable, Node value) {
    const std::string_view text = file_.text(YamlFile::main_value(value, "value"));
    item_.texts.offer(variable, file_.text(YamlFile::find(value, "verbatim")) == "true"
                                    ? csl::plain_run(std::string(text), csl::Run::Kind::Kept)
                                    : read_formattable(text));
    item_.texts.offer(variable + "-short",
                      read_formattable(file_.text(YamlFile::find(value, "short"))));
  }

  void copy_date(std::string_view variable, Node value) {
    item_.dates.offer(variable, read_date_of(item_, file_.text(value)));
  }

  void convert_type() {
    struct Nested {
      std::string_view types;
      std::string_view parents;
      std::string_view csl_type;
    };
    constexpr std::array nested{Nested{"article", "periodical", "article-journal"},
                                Nested{"article", "newspaper", "article-newspaper"},
                                Nested{"article", "proceedings", "paper-conference"},
                                Nested{"article post", "blog", "post-weblog"},
                                Nested{"entry", "reference", "entry-encyclopedia"},
                                Nested{"video audio", "video audio", "broadcast"}};
    const auto* found = std::ranges::find_if(nested, [&](const Nested& one) {
      return is(one.types) && ancestor(one.parents) != nullptr;
    });
    item_.types.emplace_back(found != nested.end() ? found->csl_type
                                                   : lineage_.front().type->csl_type);
    if (is("misc") && own("url") != nullptr) {
      item_.types.emplace_back("webpage");
    }
    copy("genre", inherited("genre"));
    item_.texts.offer("language", read_language(file_.text(inherited("language"))));
  }

  void convert_titles() {
    const Node event = ancestor("conference exhibition");
    const Node series = ancestor("anthology proceedings book reference", container());
    copy("title", own("title"));
    copy("container-title", YamlFile::find(container(), "title"));
    copy("volume-title", YamlFile::find(ancestor("anthology proceedings reference"), "title"));
    copy("collection-title", is("entry") ? nullptr : YamlFile::find(series, "title"));
    copy("original-title", YamlFile::find(ancestor("original"), "title"));
    copy("event", YamlFile::find(event, "title"));
    copy("event-title", YamlFile::find(event, "title"));
    copy("event-place", YamlFile::find(event, "location"));
    copy_date("event-date", YamlFile::find(event, "date"));
  }

  void convert_numbers() {
    for (const auto& [variable, field] : {std::pair{"issue", "issue"},
                                          {"volume", "volume"},
                                          {"edition", "edition"},
                                          {"chapter-number", "chapter"},
                                          {"number-of-volumes", "volume-total"},
                                          {"call-number", "call-number"}}) {
      copy(variable, inherited(field));
    }
    copy("page", own("page-range"));
    copy("number-of-pages", own("page-total"));
    copy("dimensions", own("runtime"));
    copy("number", YamlFile::main_value(own("serial-number"), "serial"));
    copy("number", is("chapter") ? own("chapter") : nullptr);
    copy("version", YamlFile::find(own("serial-number"), "version"));
    item_.texts.offer("DOI", read_doi(file_.text(YamlFile::find(own("serial-number"), "doi"))));
    for (const Level& level : lineage_) {
      for (const char* name : {"ISBN", "ISSN", "PMID", "PMCID"}) {
        copy(name,
             YamlFile::find(YamlFile::find(level.node, "serial-number"), ascii_lowercase(name)));
      }
    }
  }

  void convert_publication() {
    const Node original = ancestor("original");
    copy("publisher", YamlFile::main_value(inherited("publisher"), "name"));
    copy("publisher-place", YamlFile::find(inherited("publisher"), "location"));
    copy("original-publisher", YamlFile::main_value(YamlFile::find(original, "publisher"), "name"));
    copy("authority", own("organization"));
    copy("archive", inherited("archive"));
    copy("archive_location", inherited("archive-location"));
    copy("abstract", own("abstract"));
    copy("note", own("note"));
    copy("annote", own("note"));
    item_.texts.offer("URL",
                      read_address(file_.text(YamlFile::main_value(inherited("url"), "value"))));
    copy_date("accessed", YamlFile::find(inherited("url"), "date"));
    copy_date("issued", inherited("date"));
    copy_date("original-date", YamlFile::find(original, "date"));
  }

  /// "van Beethoven, Ludwig", or a mapping of the parts.
  csl::Person read_person(Node name) const {
    const auto part = [&](std::string_view key) {
      return std::string(file_.text(YamlFile::find(name, key)));
    };
    if (YamlFile::is_mapping(name)) {
      return {part("name"), part("given-name"), part("prefix"), {}, part("suffix")};
    }
    std::vector<std::string_view> parts = csl::split(file_.text(name), ",");
    if (parts.size() > 2 && is_name_suffix(parts[2])) {
      std::swap(parts[1], parts[2]);
    }
    std::string_view family = parts[0];
    while (parts.size() > 1 && csl::starts_in_lowercase(family) &&
           family.find(' ') != std::string_view::npos) {
      family.remove_prefix(family.find(' ') + 1);
    }
    return {std::string(family),
            std::string(parts.size() > 1 ? parts.back() : ""),
            std::string(trimmed(parts[0].substr(0, parts[0].size() - family.size()))),
            {},
            std::string(parts.size() > 2 ? parts[1] : "")};
  }

  void copy_people(std::string_view variable, Node names) {
    csl::People people;
    for (const Node name : YamlFile::items(names)) {
      people.names.push_back(read_person(name));
    }
    item_.people.offer(variable, std::move(people));
  }

  void convert_people() {
    copy_people("author", own("author"));
    copy_people("editor", inherited("editor"));
    copy_people("container-author", YamlFile::find(container(), "author"));
    copy_people("original-author", YamlFile::find(ancestor("original"), "author"));
    for (const Node group : YamlFile::items(inherited("affiliated"))) {
      const std::string role = ascii_lowercase(file_.text(YamlFile::find(group, "role")));
      copy_people(role == "writer"        ? "script-writer"
                  : role == "cast-member" ? "performer"
                                          : role,
                  YamlFile::find(group, "names"));
    }
  }

  const YamlFile& file_;
  /// The work, then its parents, then theirs.
  std::vector<Level> lineage_;
  csl::Item item_;
};

} // namespace

void read_hayagriva(const SourceText& source, Database& database) {
  const YamlFile file(source);
  if (file.root() == nullptr) {
    return;
  }
  for (const auto& [name, entry] : file.entries(file.root())) {
    const std::string key(file.text(&name));
    if (key.empty()) {
      throw file.fault(&name, "a work's key must not be empty");
    }
    // Converting finds the faults, so it cannot wait for a citation.
    if (!database.add(key, [item = HayagrivaConverter(file, &entry).run(key)] { return item; })) {
      throw file.fault(&name, concat("another work already has the key `", key, '`'));
    }
  }
}

} // namespace quoin::plugins
