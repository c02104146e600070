// One citation: its cites in their forms, collapsed and delimited.

#include "csl/numbers.h"
#include "csl/processor.h"

#include <quoin/unicode.h>

namespace quoin::csl {
namespace {

using Collapse = CitationLayout::Collapse;

/// How many of the first `limit` rise by one each, if they are enough for a range; else 1.
std::size_t range_length(std::size_t limit, Callback<std::size_t(std::size_t)> number_at) {
  std::size_t length = 1;
  while (length < limit && number_at(0) > 0 && number_at(length) == number_at(0) + length) {
    ++length;
  }
  return length >= 3 ? length : 1;
}

/// The document has its own space before a citation.
std::string_view without_leading_space(std::string_view prefix) {
  for (std::size_t end = 0; !prefix.empty() && is_whitespace(decode_next(prefix, end)); end = 0) {
    prefix.remove_prefix(end);
  }
  return prefix;
}

class CitationWriter {
public:
  CitationWriter(const Citation& citation, std::vector<Subject> subjects, const Setup& fallback)
      : cites_(citation.cites), setup_(citation.setup), layout_(setup_.style->citation),
        listing_(setup_.style->bibliography ? setup_ : fallback), subjects_(std::move(subjects)),
        format_(layout_.decoration.format.applied_to({})) {}

  Text run() && {
    for (std::size_t index = 0; index < cites_.size();) {
      std::size_t end = index;
      while (end < cites_.size() && cites_[end].form == CiteForm::Normal) {
        ++end;
      }
      if (index > 0) {
        write_joint(layout_.delimiter.empty() ? " " : layout_.delimiter);
      }
      if (end > index) {
        write_normal(index, end);
      } else {
        write_special(end++);
      }
      index = end;
    }
    return settle_punctuation(std::move(runs_), setup_.language->punctuation_in_quote());
  }

private:
  void write_joint(std::string_view text, Run::Kind kind = Run::Kind::Joint) {
    runs_.push_back({kind, std::string(text), format_});
  }

  void write_cite(std::size_t index, Text runs) {
    for (Run& run : runs) {
      run.cite = index;
      runs_.push_back(std::move(run));
    }
  }

  Rendering render(std::size_t index, bool omits_author = false) const {
    Subject subject = subjects_[index];
    subject.omits_author = omits_author;
    return Renderer(setup_, layout_, subject).render();
  }

  Rendering render_reference(std::size_t index) const {
    const Subject& cited = subjects_[index];
    const Subject subject{cited.item, cited.number, {.year_suffix = cited.distinction.year_suffix}};
    return Renderer(listing_, *listing_.style->bibliography, subject).render();
  }

  bool shows_locator(std::size_t index) const {
    return subjects_[index].has_locator && layout_.uses(Id("locator"));
  }

  void write_normal(std::size_t start, std::size_t end) {
    write_joint(without_leading_space(layout_.decoration.prefix), Run::Kind::Prefix);
    std::string_view delimiter;
    for (std::size_t index = start; index < end;) {
      write_joint(delimiter);
      const std::size_t count = layout_.collapse == Collapse::CitationNumber
                                    ? write_number_range(index, end)
                                    : write_author_group(index, end);
      delimiter = count > 1 ? layout_.after_collapse_delimiter.value_or(layout_.delimiter)
                            : layout_.delimiter;
      index += count;
    }
    // As in Typst, the full stop of a note stays outside a closing quotation mark.
    const bool follows_quote = runs_.back().kind == Run::Kind::ClosingQuote;
    write_joint(layout_.decoration.suffix, follows_quote ? Run::Kind::Kept : Run::Kind::Joint);
  }

  /// These two write the cite at `start` and those that collapse with it, and give their count.
  std::size_t write_number_range(std::size_t start, std::size_t end) {
    const std::size_t length = range_length(end - start, [&](std::size_t offset) {
      return shows_locator(start + offset) ? 0 : std::stoul(subjects_[start + offset].number);
    });
    write_cite(start, render(start).runs);
    if (length > 1) {
      write_joint("–");
      write_cite(start + length - 1, render(start + length - 1).runs);
    }
    return length;
  }

  std::size_t write_author_group(std::size_t start, std::size_t end) {
    Rendering first = render(start);
    const std::string author = plain_text(first.author);
    write_cite(start, std::move(first.runs));
    const bool groups = layout_.collapse || layout_.cite_group_delimiter;
    std::size_t index = start + 1;
    while (groups && index < end && !author.empty() && plain_text(render(index).author) == author) {
      if (const std::size_t count = write_year_suffixes(index, end); count > 0) {
        index += count;
        continue;
      }
      Text runs = render(index, layout_.collapse.has_value()).runs;
      if (!runs.empty() && runs.front().kind == Run::Kind::Prefix) {
        runs.front().text.erase(0, runs.front().text.find_first_not_of(", "));
      }
      write_joint(runs.empty() ? "" : layout_.cite_group_delimiter.value_or(layout_.delimiter));
      write_cite(index++, std::move(runs));
    }
    return index - start;
  }

  /// Writes just the suffixes of cites that share the year of the one before `start`: "2000a–c".
  std::size_t write_year_suffixes(std::size_t start, std::size_t end) {
    const auto without_suffix = [&](std::size_t index) {
      Subject subject = subjects_[index];
      subject.distinction.year_suffix = 0;
      return plain_text(Renderer(setup_, layout_, subject).render().runs);
    };
    const auto suffix_at = [&](std::size_t offset) {
      const std::size_t index = start - 1 + offset;
      const bool collapses =
          !shows_locator(index) && without_suffix(index) == without_suffix(start - 1);
      return collapses ? subjects_[index].distinction.year_suffix : 0;
    };
    if (layout_.collapse < Collapse::YearSuffix || suffix_at(0) == 0 || suffix_at(1) == 0) {
      return 0;
    }
    const std::size_t length = layout_.collapse == Collapse::YearSuffixRanged
                                   ? range_length(end - start + 1, suffix_at)
                                   : 1;
    const std::size_t count = length > 1 ? length - 1 : 1;
    write_joint(length > 1 ? "–"
                           : layout_.year_suffix_delimiter.value_or(
                                 layout_.cite_group_delimiter.value_or(layout_.delimiter)));
    write_cite(start + count - 1,
               {{Run::Kind::Text, year_suffix_letters(suffix_at(count)), format_}});
    return count;
  }

  /// As the citation names them, or else as the bibliography does.
  Text author_of(std::size_t index) const {
    Text author = render(index).author;
    if (author.empty()) {
      author = render_reference(index).author;
    }
    std::erase_if(author, [](const Run& run) { return run.is_marker(); });
    return author;
  }

  Text year_of(std::size_t index) const {
    const Date* date = subjects_[index].item->dates.find(Id("issued"));
    return plain_run(date == nullptr ? std::string(setup_.language->term(Id("no date")))
                     : date->start   ? concat(date->start->year)
                                     : date->literal);
  }

  Text prose(std::size_t index) const {
    Text runs = author_of(index);
    Text rest = render(index, true).runs;
    if (rest.empty()) {
      return runs;
    }
    if (rest.front().kind == Run::Kind::Prefix) {
      rest.front().text.erase(0, rest.front().text.find_first_not_of(", "));
    }
    // What would be a note goes into parentheses.
    const Decoration marks = setup_.style->uses_notes ? Decoration{"(", ")"} : layout_.decoration;
    runs.push_back({Run::Kind::Joint, runs.empty() ? "" : " "});
    runs.push_back({Run::Kind::Prefix, std::string(without_leading_space(marks.prefix)), format_});
    runs.insert(runs.end(), rest.begin(), rest.end());
    runs.push_back({Run::Kind::Joint, std::string(marks.suffix), format_});
    return runs;
  }

  Text full(std::size_t index) const {
    Rendering reference = render_reference(index);
    Text& runs = reference.runs;
    if (listing_.style->bibliography->has_labels) {
      runs.insert(runs.begin() + static_cast<std::ptrdiff_t>(reference.first_field_end),
                  {Run::Kind::Joint, " "});
    }
    std::erase_if(runs, [](const Run& run) { return run.is_marker(); });
    return std::move(runs);
  }

  void write_special(std::size_t index) {
    const CiteForm form = *cites_[index].form;
    write_cite(index, form == CiteForm::Prose    ? prose(index)
                      : form == CiteForm::Author ? author_of(index)
                      : form == CiteForm::Year   ? year_of(index)
                                                 : full(index));
  }

  const std::vector<Cite>& cites_;
  const Setup& setup_;
  const CitationLayout& layout_;
  /// A style that has a bibliography.
  const Setup& listing_;
  std::vector<Subject> subjects_;
  Format format_;
  Text runs_;
};

} // namespace

Text write_citation(const Citation& citation, std::vector<Subject> subjects,
                    const Setup& fallback) {
  return CitationWriter(citation, std::move(subjects), fallback).run();
}

} // namespace quoin::csl
