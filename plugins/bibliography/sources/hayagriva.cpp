// Hayagriva's YAML. A work has a type and parents, such as the journal of an article, and CSL's
// type and variables follow from both.

#include "sources/database.h"
#include "sources/values.h"

#include <quoin/unicode.h>
#include <yaml.h>

namespace quoin::plugins {
namespace {

using YamlNode = const yaml_node_t*;

/// A parsed file. Its functions take null for a node that is not there.
class YamlFile {
public:
  explicit YamlFile(const SourceText& source) : source_(source) {
    yaml_parser_t parser;
    yaml_parser_initialize(&parser);
    const std::unique_ptr<yaml_parser_t, decltype(&yaml_parser_delete)> guard(&parser,
                                                                              yaml_parser_delete);
    yaml_parser_set_input_string(&parser,
                                 reinterpret_cast<const unsigned char*>(source.text().data()),
                                 source.text().size());
    if (yaml_parser_load(&parser, &document_) == 0) {
      throw error_at(
          parser.problem_mark,
          concat("this is not YAML: ", parser.problem != nullptr ? parser.problem : "no memory"));
    }
  }
  YamlFile(const YamlFile&) = delete;
  YamlFile& operator=(const YamlFile&) = delete;
  ~YamlFile() { yaml_document_delete(&document_); }

  YamlNode root() const { return document_.nodes.start != document_.nodes.top ? node(1) : nullptr; }
  static bool is_mapping(YamlNode node) {
    return node != nullptr && node->type == YAML_MAPPING_NODE;
  }

  std::vector<std::pair<YamlNode, YamlNode>> pairs(YamlNode mapping) const {
    if (!is_mapping(mapping)) {
      throw fault(mapping, "expected a mapping of names to values");
    }
    std::vector<std::pair<YamlNode, YamlNode>> result;
    for (const auto& pair :
         std::span(mapping->data.mapping.pairs.start, mapping->data.mapping.pairs.top)) {
      result.emplace_back(node(pair.key), node(pair.value));
    }
    return result;
  }

  /// Null unless `mapping` is one, and has the key.
  YamlNode find(YamlNode mapping, std::string_view key) const {
    if (is_mapping(mapping)) {
      for (const auto& pair :
           std::span(mapping->data.mapping.pairs.start, mapping->data.mapping.pairs.top)) {
        if (text(node(pair.key)) == key) {
          return node(pair.value);
        }
      }
    }
    return nullptr;
  }

  /// Anything but a list is a list of one.
  std::vector<YamlNode> items(YamlNode list) const {
    if (list == nullptr || list->type != YAML_SEQUENCE_NODE) {
      return std::vector<YamlNode>(list != nullptr ? 1 : 0, list);
    }
    std::vector<YamlNode> result;
    for (const int index :
         std::span(list->data.sequence.items.start, list->data.sequence.items.top)) {
      result.push_back(node(index));
    }
    return result;
  }

  std::string_view text(YamlNode scalar) const {
    if (scalar != nullptr && scalar->type != YAML_SCALAR_NODE) {
      throw fault(scalar, "expected text, found a list or a mapping");
    }
    return scalar == nullptr
               ? ""
               : csl::trimmed({reinterpret_cast<const char*>(scalar->data.scalar.value),
                               scalar->data.scalar.length});
  }

  /// A value that may be written by itself, or under `key` beside others.
  YamlNode main_value(YamlNode value, std::string_view key) const {
    return is_mapping(value) ? find(value, key) : value;
  }

  Error fault(YamlNode place, const std::string& message) const {
    return error_at(place->start_mark, message);
  }

private:
  YamlNode node(int index) const { return document_.nodes.start + index - 1; }

  /// Marks count characters.
  Error error_at(const yaml_mark_t& mark, const std::string& message) const {
    std::size_t offset = 0;
    for (std::size_t index = 0; index < mark.index && offset < source_.text().size(); ++index) {
      decode_next(source_.text(), offset);
    }
    return source_.error_at(offset, message);
  }

  const SourceText& source_;
  yaml_document_t document_{};
};

/// Braces keep the letter case, dollar signs enclose a formula, and a backslash escapes those.
csl::Text read_formattable(std::string_view source) {
  using Kind = csl::Run::Kind;
  csl::Text runs;
  std::size_t depth = 0;
  bool is_math = false;
  for (std::size_t index = 0; index < source.size(); ++index) {
    const char character = source[index];
    if (character == '$' && (is_math || source.find('$', index + 1) != std::string_view::npos)) {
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
  return runs;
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
  HayagrivaConverter(const YamlFile& file, YamlNode entry) : file_(file) {
    // More than this can only come of an alias that contains itself.
    constexpr std::size_t most_ancestors = 64;
    lineage_.push_back({entry, type_of(entry, "")});
    for (std::size_t index = 0; index < lineage_.size(); ++index) {
      for (const YamlNode parent : file.items(file.find(lineage_[index].node, "parent"))) {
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
    YamlNode node;
    const WorkType* type;
  };

  const WorkType* type_of(YamlNode entry, std::string_view usual) const {
    const YamlNode written = file_.find(entry, "type");
    const std::string name = csl::ascii_lowercase(written != nullptr ? file_.text(written) : usual);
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

  YamlNode own(std::string_view field) const { return file_.find(lineage_.front().node, field); }
  bool is(std::string_view types) const {
    return is_among_words(lineage_.front().type->name, types);
  }

  /// The field of the work, or else of its nearest parent that has it.
  YamlNode inherited(std::string_view field) const {
    for (const Level& level : lineage_) {
      if (const YamlNode value = file_.find(level.node, field)) {
        return value;
      }
    }
    return nullptr;
  }

  /// The nearest parent of one of these types, other than `except`.
  YamlNode ancestor(std::string_view types, YamlNode except = nullptr) const {
    for (const Level& level : std::span(lineage_).subspan(1)) {
      if (level.node != except && is_among_words(level.type->name, types)) {
        return level.node;
      }
    }
    return nullptr;
  }

  YamlNode container() const { return ancestor(lineage_.front().type->containers); }

  void copy(const std::string& variable, YamlNode value) {
    const std::string_view text = file_.text(file_.main_value(value, "value"));
    item_.texts.offer(variable, file_.text(file_.find(value, "verbatim")) == "true"
                                    ? csl::plain_run(std::string(text), csl::Run::Kind::Kept)
                                    : read_formattable(text));
    item_.texts.offer(variable + "-short",
                      read_formattable(file_.text(file_.find(value, "short"))));
  }

  void copy_date(std::string_view variable, YamlNode value) {
    const std::optional<csl::Date> date = read_date(file_.text(value));
    if (value != nullptr && !date) {
      throw file_.fault(
          value, concat("expected a date such as 2024-05-31, found `", file_.text(value), '`'));
    }
    item_.dates.offer(variable, date.value_or(csl::Date()));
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
    const YamlNode event = ancestor("conference exhibition");
    const YamlNode series = ancestor("anthology proceedings book reference", container());
    copy("title", own("title"));
    copy("container-title", file_.find(container(), "title"));
    copy("volume-title", file_.find(ancestor("anthology proceedings reference"), "title"));
    copy("collection-title", is("entry") ? nullptr : file_.find(series, "title"));
    copy("original-title", file_.find(ancestor("original"), "title"));
    copy("event", file_.find(event, "title"));
    copy("event-title", file_.find(event, "title"));
    copy("event-place", file_.find(event, "location"));
    copy_date("event-date", file_.find(event, "date"));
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
    copy("number", file_.main_value(own("serial-number"), "serial"));
    copy("number", is("chapter") ? own("chapter") : nullptr);
    copy("version", file_.find(own("serial-number"), "version"));
    item_.texts.offer("DOI", read_doi(file_.text(file_.find(own("serial-number"), "doi"))));
    for (const Level& level : lineage_) {
      for (const char* name : {"ISBN", "ISSN", "PMID", "PMCID"}) {
        copy(name, file_.find(file_.find(level.node, "serial-number"), csl::ascii_lowercase(name)));
      }
    }
  }

  void convert_publication() {
    const YamlNode original = ancestor("original");
    copy("publisher", file_.main_value(inherited("publisher"), "name"));
    copy("publisher-place", file_.find(inherited("publisher"), "location"));
    copy("original-publisher", file_.main_value(file_.find(original, "publisher"), "name"));
    copy("authority", own("organization"));
    copy("archive", inherited("archive"));
    copy("archive_location", inherited("archive-location"));
    copy("abstract", own("abstract"));
    copy("note", own("note"));
    copy("annote", own("note"));
    item_.texts.offer("URL", read_address(file_.text(file_.main_value(inherited("url"), "value"))));
    copy_date("accessed", file_.find(inherited("url"), "date"));
    copy_date("issued", inherited("date"));
    copy_date("original-date", file_.find(original, "date"));
  }

  /// "van Beethoven, Ludwig", or a mapping of the parts.
  csl::Person read_person(YamlNode name) const {
    const auto part = [&](std::string_view key) {
      return std::string(file_.text(file_.find(name, key)));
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
            std::string(csl::trimmed(parts[0].substr(0, parts[0].size() - family.size()))),
            {},
            std::string(parts.size() > 2 ? parts[1] : "")};
  }

  void copy_people(std::string_view variable, YamlNode names) {
    csl::People people;
    for (const YamlNode name : file_.items(names)) {
      people.names.push_back(read_person(name));
    }
    item_.people.offer(variable, std::move(people));
  }

  void convert_people() {
    copy_people("author", own("author"));
    copy_people("editor", inherited("editor"));
    copy_people("container-author", file_.find(container(), "author"));
    copy_people("original-author", file_.find(ancestor("original"), "author"));
    for (const YamlNode group : file_.items(inherited("affiliated"))) {
      const std::string role = csl::ascii_lowercase(file_.text(file_.find(group, "role")));
      copy_people(role == "writer"        ? "script-writer"
                  : role == "cast-member" ? "performer"
                                          : role,
                  file_.find(group, "names"));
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
  for (const auto& [name, entry] : file.pairs(file.root())) {
    const std::string key(file.text(name));
    if (key.empty()) {
      throw file.fault(name, "a work's key must not be empty");
    }
    // Converting finds the faults, so it cannot wait for a citation.
    if (!database.add(key, [item = HayagrivaConverter(file, entry).run(key)] { return item; })) {
      throw file.fault(name, concat("another work already has the key `", key, '`'));
    }
  }
}

} // namespace quoin::plugins
