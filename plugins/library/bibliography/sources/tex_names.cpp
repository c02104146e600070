// People's names, as BibTeX and BibLaTeX write them.

#include "tex.h"
#include "values.h"

namespace quoin::plugins {
namespace {

std::string tex_to_string(std::string_view source) { return csl::plain_text(read_tex(source)); }

std::string joined_words(std::span<const std::string_view> words) {
  std::string text;
  for (const std::string_view word : words) {
    text += concat(text.empty() ? "" : " ", tex_to_string(word));
  }
  return text;
}

std::vector<std::string_view> words_of(std::string_view source) {
  std::vector<std::string_view> words;
  for (const std::string_view spaced : split_outside_braces(source, " ")) {
    std::ranges::copy(split_outside_braces(spaced, "~"), std::back_inserter(words));
  }
  std::erase(words, "");
  return words;
}

/// Such as "van". Braces hide the letter case.
bool is_particle(std::string_view word) {
  return (!word.starts_with('{') || word.starts_with("{\\")) &&
         csl::starts_in_lowercase(tex_to_string(word));
}

/// "family=Berg, given=Jan, prefix=van der, useprefix=true".
csl::Person read_keyed_name(std::span<const std::string_view> parts, bool keeps_particles) {
  const auto value_of = [&](std::string_view key) {
    for (const std::string_view part : parts) {
      if (const auto sides = split_outside_braces(part, "=");
          sides.size() == 2 && sides[0] == key) {
        return tex_to_string(sides[1]);
      }
    }
    return std::string();
  };
  csl::Person person{value_of("family"), value_of("given"), {}, {}, value_of("suffix")};
  const std::string uses_prefix = value_of("useprefix");
  const bool keeps = uses_prefix.empty() ? keeps_particles : uses_prefix == "true";
  (keeps ? person.particle : person.dropping_particle) = value_of("prefix");
  return person;
}

/// "Given von Family", "von Family, Given" or "von Family, Suffix, Given".
csl::Person read_tex_name(std::string_view source, bool keeps_particles) {
  std::vector<std::string_view> parts = split_outside_braces(source, ",");
  if (parts.size() > 2 && parts.back().empty()) {
    parts.pop_back();
  }
  if (split_outside_braces(parts[0], "=").size() == 2) {
    return read_keyed_name(parts, keeps_particles);
  }
  if (parts.size() > 2 && is_name_suffix(parts[2])) {
    std::swap(parts[1], parts[2]);
  }
  const std::vector<std::string_view> words = words_of(parts[0]);
  if (words.empty()) {
    return {tex_to_string(source)};
  }
  const auto last = words.end() - 1;
  const auto particle =
      parts.size() > 1 ? words.begin() : std::find_if(words.begin(), last, is_particle);
  auto family = particle;
  for (auto word = particle; word < last; ++word) {
    family = is_particle(*word) ? word + 1 : family;
  }
  csl::Person person{joined_words({family, words.end()}),
                     parts.size() > 1 ? joined_words(words_of(parts.back()))
                                      : joined_words({words.begin(), particle})};
  (keeps_particles ? person.particle : person.dropping_particle) = joined_words({particle, family});
  person.suffix = parts.size() > 2 ? tex_to_string(parts[1]) : "";
  return person;
}

/// Such as "A." or "J.-P. M.".
bool is_initials(std::string_view part) {
  return std::ranges::all_of(words_of(part), [](std::string_view word) {
    return word.size() == 1 || (word.ends_with('.') && !is_name_suffix(word));
  });
}

/// The people of a name that is a list with commas; none for any other name.
std::vector<std::string> split_comma_list(std::string_view name) {
  std::vector<std::string_view> parts = split_outside_braces(name, ",");
  std::erase(parts, "");
  const bool has_suffix =
      parts.size() == 3 && (is_name_suffix(parts[1]) || is_name_suffix(parts[2]));
  const auto is_full_name = [](std::string_view part) {
    return words_of(part).size() > 1 && !is_initials(part);
  };
  const bool are_full = std::ranges::all_of(parts, is_full_name);
  if (parts.size() < (are_full ? 3 : 4) || has_suffix || name.find('=') != std::string_view::npos) {
    return {};
  }
  std::vector<std::string> people;
  const std::size_t step = are_full || parts.size() % 2 == 1 ? 1 : 2;
  for (std::size_t index = 0; index < parts.size(); index += step) {
    people.push_back(step == 1 ? std::string(parts[index])
                               : concat(parts[index], ", ", parts[index + 1]));
  }
  return people;
}

} // namespace

bool lists_names_with_commas(std::string_view source) {
  return std::ranges::any_of(split_outside_braces(source, " and "),
                             [](std::string_view name) { return !split_comma_list(name).empty(); });
}

csl::People read_tex_names(std::string_view source, bool keeps_particles) {
  csl::People people;
  for (const std::string_view name : split_outside_braces(source, " and ")) {
    if (name == "others") {
      people.is_incomplete = true;
    } else if (const std::vector<std::string> list = split_comma_list(name); !list.empty()) {
      for (const std::string& one : list) {
        people.names.push_back(read_tex_name(one, keeps_particles));
      }
    } else if (!name.empty()) {
      people.names.push_back(read_tex_name(name, keeps_particles));
    }
  }
  return people;
}

} // namespace quoin::plugins
