#include "sources/bibtex_file.h"

#include "sources/values.h"

#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

class BibtexReader {
public:
  explicit BibtexReader(const SourceText& source) : source_(source), text_(source.text()) {}

  std::vector<BibtexEntry> run() {
    std::vector<BibtexEntry> entries;
    // Whatever stands between entries is a comment.
    while ((offset_ = text_.find_first_of("@%", offset_)) < text_.size()) {
      skip_blanks();
      const std::size_t start = offset_;
      const std::string type = take('@') ? take_name() : "";
      const char closer = type.empty() ? '\0' : take('{') ? '}' : take('(') ? ')' : '\0';
      if (closer == '\0') {
        continue;
      }
      if (type == "comment" || type == "preamble") {
        take_until(closer, start);
      } else if (type == "string") {
        for (BibtexEntry::Field& field : take_fields(closer)) {
          abbreviations_[field.name] = std::move(field.value);
        }
      } else {
        std::string key = take_key(closer);
        entries.push_back({type, std::move(key), start, take_fields(closer)});
      }
    }
    return entries;
  }

private:
  static bool is_blank(char character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
  }

  char peek() const { return offset_ < text_.size() ? text_[offset_] : '\0'; }

  void skip_blanks() {
    while (is_blank(peek()) || peek() == '%') {
      offset_ = peek() == '%' ? std::min(text_.find('\n', offset_), text_.size()) : offset_ + 1;
    }
  }

  bool take(char wanted) {
    skip_blanks();
    const bool is_there = peek() == wanted;
    offset_ += is_there ? 1 : 0;
    return is_there;
  }

  std::string_view take_word(std::string_view stops) {
    skip_blanks();
    const std::size_t start = offset_;
    while (offset_ < text_.size() && !is_blank(peek()) &&
           stops.find(peek()) == std::string_view::npos) {
      ++offset_;
    }
    return text_.substr(start, offset_ - start);
  }

  std::string take_name() { return ascii_lowercase(take_word("{}(),=#\"%@")); }

  std::string take_key(char closer) {
    const std::string_view key = take_word(std::string{',', '=', closer});
    if (key.empty() || take('=')) {
      throw source_.error_at(offset_, "expected a key at the start of this entry");
    }
    return std::string(key);
  }

  [[noreturn]] void expected(std::string_view what) const {
    const std::string found =
        offset_ < text_.size()
            ? concat('`', text_.substr(offset_, next_cluster(text_, offset_) - offset_), '`')
            : "the end of the file";
    throw source_.error_at(offset_, concat("expected ", what, ", found ", found));
  }

  std::vector<BibtexEntry::Field> take_fields(char closer) {
    std::vector<BibtexEntry::Field> fields;
    for (;;) {
      while (take(',')) {
      }
      if (take(closer)) {
        return fields;
      }
      std::string name = take_name();
      if (name.empty()) {
        expected(concat("a field or `", closer, '`'));
      }
      if (!take('=')) {
        expected(concat("`=` after the field `", name, '`'));
      }
      skip_blanks();
      const std::size_t start = offset_;
      fields.push_back({std::move(name), take_value(), start});
      if (peek() != ',' && peek() != closer) {
        expected(concat("`,` or `", closer, "` after the field `", fields.back().name, '`'));
      }
    }
  }

  /// Takes text up to a `closer` outside all braces. `start` is where it was opened.
  std::string_view take_until(char closer, std::size_t start) {
    const std::size_t first = offset_;
    for (std::size_t depth = 0; offset_ < text_.size(); ++offset_) {
      if (peek() == closer && depth == 0) {
        return text_.substr(first, offset_++ - first);
      }
      depth += peek() == '{' ? 1 : peek() == '}' && depth > 0 ? -1 : 0;
      offset_ += peek() == '\\' ? 1 : 0;
    }
    throw source_.error_at(start, concat("this is never closed with `", closer, '`'));
  }

  std::string_view take_piece() {
    skip_blanks();
    const std::size_t start = offset_;
    if (take('{') || take('"')) {
      return take_until(text_[start] == '{' ? '}' : '"', start);
    }
    const std::string name = take_name();
    if (name.empty()) {
      expected("a value");
    }
    if (const auto found = abbreviations_.find(name); found != abbreviations_.end()) {
      expanded_ += found->second.size();
      if (expanded_ > limits::data_alias_expansion) {
        throw source_.error_at(start, concat("abbreviations expand to more than ",
                                             limits::data_alias_expansion, " bytes"));
      }
      return found->second;
    }
    if (read_month(name) == 0 && (name.front() < '0' || name.front() > '9')) {
      throw source_.error_at(start, concat("the abbreviation `", name, "` is not defined"))
          .hint("define it with `@string`, or put the text in braces");
    }
    return text_.substr(start, offset_ - start);
  }

  std::string take_value() {
    std::string value;
    do {
      for (const char character : take_piece()) {
        if (!is_blank(character)) {
          value += character;
        } else if (!value.ends_with(' ')) {
          value += ' ';
        }
      }
    } while (take('#'));
    return value;
  }

  const SourceText& source_;
  std::string_view text_;
  std::size_t offset_ = 0;
  std::unordered_map<std::string, std::string> abbreviations_;
  std::size_t expanded_ = 0;
};

/// The name under which an entry gets a field of the one that it refers to; empty if it does not.
std::string inherited_name(const BibtexEntry& parent, const std::string& name) {
  if (name == "shorttitle" || name == "crossref" || name == "xdata" || name == "doi") {
    return parent.type == "xdata" ? name : "";
  }
  if (name == "title" && parent.type != "xdata") {
    return parent.type.starts_with("mv")                             ? "maintitle"
           : parent.type == "periodical" || parent.type == "article" ? "journaltitle"
                                                                     : "booktitle";
  }
  return name;
}

class Inheritance {
public:
  explicit Inheritance(std::vector<BibtexEntry>& entries) {
    for (BibtexEntry& entry : entries) {
      entries_.emplace(entry.key, Visit{&entry});
    }
  }

  /// An entry that refers to itself, or to one that is not in the file, inherits nothing from it.
  const BibtexEntry* resolve(std::string_view key, int depth = 0) {
    const auto found = entries_.find(key);
    if (found == entries_.end() || depth > limits::data_depth) {
      return nullptr;
    }
    BibtexEntry& entry = *found->second.entry;
    if (!std::exchange(found->second.is_begun, true)) {
      const std::string parents = concat(entry.get({"xdata"}), ',', entry.get({"crossref"}));
      for (const std::string_view name : csl::split(parents, ",")) {
        if (const BibtexEntry* parent = resolve(name, depth + 1);
            parent != nullptr && parent != &entry) {
          inherit(entry, *parent);
        }
      }
    }
    return &entry;
  }

private:
  struct Visit {
    BibtexEntry* entry;
    bool is_begun = false;
  };

  static void inherit(BibtexEntry& entry, const BibtexEntry& parent) {
    const bool is_dated = !entry.get({"date", "year"}).empty();
    for (const BibtexEntry::Field& field : parent.fields) {
      const std::string name = inherited_name(parent, field.name);
      if (!name.empty() && entry.get({name}).empty() && (name != "date" || !is_dated)) {
        entry.fields.push_back({name, field.value, field.offset});
      }
    }
  }

  std::unordered_map<std::string_view, Visit> entries_;
};

} // namespace

std::string_view BibtexEntry::get(std::initializer_list<std::string_view> names) const {
  for (const std::string_view name : names) {
    for (const Field& field : fields) {
      if (field.name == name && !trimmed(field.value).empty()) {
        return trimmed(field.value);
      }
    }
  }
  return {};
}

std::vector<BibtexEntry> read_bibtex_file(const SourceText& source) {
  std::vector<BibtexEntry> entries = BibtexReader(source).run();
  Inheritance inheritance(entries);
  for (const BibtexEntry& entry : entries) {
    inheritance.resolve(entry.key);
  }
  return entries;
}

} // namespace quoin::plugins
