// The `names` element: lists of people, their labels, and what stands in for them.

#include "csl/renderer.h"

#include <quoin/unicode.h>
#include <unicode/uscript.h>

namespace quoin::csl {
namespace {

/// Such names are written family name first, without a space or initials.
bool is_east_asian(std::string_view name) {
  std::size_t offset = 0;
  UErrorCode status = U_ZERO_ERROR;
  const auto first = static_cast<UChar32>(name.empty() ? 0 : decode_next(name, offset));
  const UScriptCode script = uscript_getScript(first, &status);
  return script == USCRIPT_HAN || script == USCRIPT_HANGUL || script == USCRIPT_HIRAGANA ||
         script == USCRIPT_KATAKANA;
}

bool delimiter_precedes(std::optional<NameOptions::Precedes> rule, std::size_t names_before,
                        bool follows_inverted) {
  using enum NameOptions::Precedes;
  return rule.value_or(Contextual) == Contextual
             ? names_before > 1
             : rule == Always || (rule == AfterInvertedName && follows_inverted);
}

/// What follows a particle: nothing after "d'" or "al-".
std::string_view gap_after(std::string_view particle) {
  return particle.ends_with('\'') || particle.ends_with("’") || particle.ends_with('-') ? "" : " ";
}

Decoration affixes_of(const Decoration& decoration) {
  return {decoration.prefix, decoration.suffix};
}

Decoration without_affixes(Decoration decoration) {
  decoration.prefix = decoration.suffix = {};
  decoration.display = Display::Inline;
  return decoration;
}

} // namespace

std::string initials(std::string_view given, std::string_view mark, bool keeps_hyphens,
                     bool keeps_words) {
  std::string written;
  bool follows_hyphen = false;
  for (std::size_t start = 0; start < given.size();) {
    const std::size_t end = std::min(given.find_first_of(" .-", start), given.size());
    const std::string_view word = given.substr(start, end - start);
    const char separator = end < given.size() ? given[end] : ' ';
    if (!word.empty()) {
      const std::string_view initial = word.substr(0, next_cluster(word, 0));
      const bool is_kept = keeps_words && word != initial && separator != '.';
      if (follows_hyphen && (keeps_hyphens || is_kept)) {
        written = concat(trimmed(written), '-');
      } else if (is_kept && !written.empty()) {
        written = concat(trimmed(written), ' ');
      }
      written += is_kept ? concat(word, ' ') : concat(keeps_words ? word : initial, mark);
    }
    follows_hyphen = separator == '-' || (follows_hyphen && word.empty());
    start = end + 1;
  }
  return std::string(trimmed(written));
}

void Renderer::write_names(const Names& names, const Decoration& decoration) {
  static constexpr NameFormat usual;
  const NameFormat& format = names.format              ? *names.format
                             : substituted_ != nullptr ? *substituted_
                                                       : usual;
  const bool is_author = !has_author_;
  const bool is_outermost_author = is_author && substituted_ == nullptr;
  decorated(decoration, [&] {
    const std::size_t start = runs_.size();
    write_roles(names, format, is_author);
    if (runs_.size() == start) {
      write_substitute(names, format, is_author);
    }
    if (is_outermost_author && runs_.size() > start) {
      has_author_ = true;
      result_.author.assign(runs_.begin() + static_cast<std::ptrdiff_t>(start), runs_.end());
      runs_.resize(subject_.omits_author ? start : runs_.size());
    }
  });
}

void Renderer::write_roles(const Names& names, const NameFormat& format, bool is_author) {
  constexpr Id editor("editor");
  constexpr Id translator("translator");
  std::vector<std::pair<Id, const People*>> roles;
  for (const Id variable : names.variables) {
    if (const People* people = item_.people.find(variable); claim(variable, people != nullptr)) {
      roles.emplace_back(variable, people);
    }
  }
  const auto editors = std::ranges::find(roles, editor, &std::pair<Id, const People*>::first);
  const auto translators =
      std::ranges::find(roles, translator, &std::pair<Id, const People*>::first);
  if (editors != roles.end() && translators != roles.end() &&
      *editors->second == *translators->second) {
    editors->first = Id("editortranslator");
    roles.erase(translators);
  }

  NameOptions options = format.options.inside(layout_.names);
  options = sort_key_ != nullptr ? sort_key_->names.inside(options) : options;
  if (options.form == NameOptions::Form::Count) {
    std::size_t count = 0;
    for (const auto& role : roles) {
      count += shown_count(*role.second, options);
    }
    write(count > 0 ? concat(count) : "");
    return;
  }

  const std::size_t start = runs_.size();
  for (const auto& role : roles) {
    const People& people = *role.second;
    const auto write_role = [&](bool leads) {
      if (format.label && format.label_leads == leads && sort_key_ == nullptr) {
        const bool is_plural = format.label->plural == TermLabel::Plural::Contextual
                                   ? people.names.size() > 1 || people.is_incomplete
                                   : format.label->plural == TermLabel::Plural::Always;
        decorated(format.label_decoration,
                  [&] { write(language_.term(role.first, format.label->form, is_plural)); });
      }
    };
    delimited(start, names.delimiter.value_or(options.names_delimiter.value_or("")), [&] {
      write_role(true);
      decorated(format.list,
                [&] { write_people(people, format, options, is_author && &role == roles.data()); });
      write_role(false);
    });
  }
}

void Renderer::write_substitute(const Names& names, const NameFormat& format, bool is_author) {
  const std::size_t start = runs_.size();
  const NameFormat* outer = std::exchange(substituted_, &format);
  for (const Node& node : names.substitute) {
    const std::size_t spent = spent_.size();
    write_nodes({&node, 1}, "", start);
    if (runs_.size() > start) {
      break;
    }
    spent_.resize(spent);
  }
  substituted_ = outer;
  found_ += runs_.size() > start ? 1 : 0;
  if (is_author && runs_.size() > start && result_.author_names.empty()) {
    replace_repeated_authors(std::array{std::pair{start, runs_.size()}});
  }
}

std::size_t Renderer::shown_count(const People& people, const NameOptions& options) const {
  const bool is_repeated = subject_.position >= Position::Subsequent;
  const auto least = is_repeated && options.et_al_subsequent_min ? options.et_al_subsequent_min
                                                                 : options.et_al_min;
  const auto first = is_repeated && options.et_al_subsequent_use_first
                         ? options.et_al_subsequent_use_first
                         : options.et_al_use_first;
  const std::size_t count = people.names.size();
  return least && first && count + (people.is_incomplete ? 1 : 0) >= *least
             ? std::min(count, std::max(*first, subject_.distinction.names))
             : count;
}

void Renderer::write_people(const People& people, const NameFormat& format,
                            const NameOptions& options, bool is_author) {
  const std::size_t count = people.names.size();
  const std::size_t shown = shown_count(people, options);
  const bool is_cut = shown < count || people.is_incomplete;
  const std::string_view delimiter = options.delimiter.value_or(", ");
  const auto is_inverted = [&](std::size_t index) {
    return sort_key_ != nullptr || options.inverted == NameOptions::Inverted::All ||
           (options.inverted && index == 0);
  };
  const auto write_gap = [&](std::optional<NameOptions::Precedes> rule, std::size_t index) {
    write(delimiter_precedes(rule, index, is_inverted(index - 1)) ? delimiter : " ",
          Run::Kind::Joint);
  };
  result_.longest_list = std::max(result_.longest_list, count);

  std::vector<std::pair<std::size_t, std::size_t>> ranges;
  for (std::size_t index = 0; index < shown; ++index) {
    if (index > 0 && index + 1 == shown && !is_cut && options.conjunction && sort_key_ == nullptr) {
      write_gap(options.delimiter_precedes_last, index);
      write(options.conjunction == NameOptions::And::Symbol ? "&" : language_.term(Id("and")));
      write(" ", Run::Kind::Joint);
    } else if (index > 0) {
      write(delimiter, Run::Kind::Joint);
    }
    const std::size_t start = runs_.size();
    write_person(people.names[index], format, options, is_inverted(index));
    ranges.emplace_back(start, runs_.size());
  }
  if (shown > 0 && options.et_al_use_last == true && shown + 2 <= count) {
    write(concat(delimiter, "… "), Run::Kind::Joint);
    write_person(people.names.back(), format, options, is_inverted(count - 1));
  } else if (const std::string_view others = language_.term(format.et_al_term);
             shown > 0 && is_cut && sort_key_ == nullptr && !others.empty()) {
    write_gap(options.delimiter_precedes_et_al, shown);
    decorated(format.et_al, [&] { write(others); });
  }
  if (is_author && shown > 0) {
    replace_repeated_authors(ranges);
  }
}

void Renderer::write_person(const Person& person, const NameFormat& format,
                            const NameOptions& options, bool is_inverted) {
  const std::vector<Expansion>& expansions = subject_.distinction.expansions;
  const std::size_t index = result_.people.size();
  const Expansion expansion = index < expansions.size() ? expansions[index] : Expansion::None;
  result_.people.push_back(&person);

  const bool is_short = options.form == NameOptions::Form::Short && expansion == Expansion::None;
  const bool leads_with_family = is_east_asian(person.family);
  const bool is_abbreviated =
      options.initialize_with && expansion != Expansion::Full && !leads_with_family;
  const std::string given =
      is_abbreviated ? initials(person.given, *options.initialize_with,
                                style_.initialize_with_hyphen, options.initialize == false)
                     : person.given;

  // Each word takes the formatting of its name part, and each side of the name that part's affixes.
  using Word = std::pair<std::string_view, const Decoration*>;
  const auto write_side = [&](const Decoration& side, std::initializer_list<Word> words) {
    decorated(affixes_of(side), [&] {
      std::string_view previous;
      for (const Word& word : words) {
        if (!word.first.empty()) {
          write(previous.empty() ? "" : gap_after(previous), Run::Kind::Joint);
          decorated(without_affixes(*word.second), [&] { write(word.first); });
          previous = word.first;
        }
      }
    });
  };
  const Word given_name{given, &format.given};
  const Word dropping{person.dropping_particle, &format.given};
  const Word particle{person.particle, &format.family};
  const Word family{person.family, &format.family};
  const std::size_t start = runs_.size();
  if (is_short) {
    write_side(format.family, {particle, family});
  } else if (leads_with_family) {
    write_side(format.family, {family});
    write_side(format.given, {given_name});
  } else if (is_inverted) {
    const bool demotes = style_.particle_demotion == Demotion::DisplayAndSort ||
                         (style_.particle_demotion == Demotion::SortOnly && sort_key_ != nullptr);
    const std::string_view separator = options.sort_separator.value_or(", ");
    write_side(format.family, {demotes ? Word() : particle, family});
    delimited(start, separator, [&] {
      write_side(format.given, {given_name, dropping, demotes ? particle : Word()});
    });
    delimited(start, separator, [&] { write(person.suffix); });
  } else {
    write_side(format.given, {given_name});
    delimited(start, " ", [&] { write_side(format.family, {dropping, particle, family}); });
    delimited(start, " ", [&] { write(person.suffix); });
  }
}

/// Notes the authors, who stand in `ranges` of the runs, and applies
/// `subsequent-author-substitute`.
void Renderer::replace_repeated_authors(
    std::span<const std::pair<std::size_t, std::size_t>> ranges) {
  using enum BibliographyLayout::SubstituteRule;
  std::vector<std::string>& names = result_.author_names;
  names.clear();
  for (const auto& [start, end] : ranges) {
    names.push_back(plain_text(std::span(runs_).subspan(start, end - start)));
  }
  const std::span<const std::string> previous = subject_.previous_authors;
  if (previous.empty() || !style_.bibliography->author_substitute) {
    return;
  }
  const auto replace = [&](std::size_t start, std::size_t end) {
    const auto first = runs_.begin() + static_cast<std::ptrdiff_t>(start);
    runs_.insert(runs_.erase(first, first + static_cast<std::ptrdiff_t>(end - start)),
                 {Run::Kind::Kept, std::string(*style_.bibliography->author_substitute), format_});
  };
  const auto rule = style_.bibliography->substitute_rule;
  auto repeated =
      static_cast<std::size_t>(std::ranges::mismatch(names, previous).in1 - names.begin());
  if ((rule == CompleteAll || rule == CompleteEach) && !std::ranges::equal(names, previous)) {
    return;
  }
  if (rule == CompleteAll) {
    replace(ranges.front().first, runs_.size());
    return;
  }
  repeated = rule == PartialFirst ? std::min<std::size_t>(repeated, 1) : repeated;
  for (; repeated > 0; --repeated) {
    replace(ranges[repeated - 1].first, ranges[repeated - 1].second);
  }
}

} // namespace quoin::csl
