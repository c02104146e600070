// Works whose cites read alike form a group. The means of disambiguation are tried on it one after
// another; the first that splits it is kept, and the rest are tried on the groups that remain.

#include "csl/disambiguation.h"

#include <map>

namespace quoin::csl {
namespace {

using Works = std::vector<Subject*>;
using GivenNameRule = CitationLayout::GivenNameRule;

void expand(Distinction& distinction, std::size_t name, Expansion expansion) {
  distinction.expansions.resize(std::max(distinction.expansions.size(), name + 1));
  distinction.expansions[name] = std::max(distinction.expansions[name], expansion);
}

class Disambiguator {
public:
  explicit Disambiguator(const Setup& setup) : setup_(setup), layout_(setup.style->citation) {}

  void run(const Works& works) const {
    if (layout_.adds_given_names && layout_.given_name_rule != GivenNameRule::ByCite) {
      expand_shared_family_names(works);
    }
    for (const Works& group : groups_of(works)) {
      separate(group);
    }
  }

private:
  /// A later cite is the shorter one, so it is what must be told apart.
  Rendering render(Subject subject) const {
    subject.position = Position::Subsequent;
    return Renderer(setup_, layout_, subject).render();
  }

  std::vector<Works> groups_of(const Works& works) const {
    std::vector<Works> groups;
    HashMap<std::size_t> numbers;
    for (Subject* work : works) {
      std::size_t& number = numbers[hash_bytes(plain_text(render(*work).runs))];
      if (number == 0) {
        groups.emplace_back();
        number = groups.size();
      }
      groups[number - 1].push_back(work);
    }
    return groups;
  }

  /// Tells apart people with one family name, whether or not their cites are ambiguous.
  void expand_shared_family_names(const Works& works) const {
    struct Mention {
      Subject* work;
      std::size_t index;
      const Person* person;
      std::string initials;
    };
    const GivenNameRule rule = layout_.given_name_rule;
    const bool is_primary = rule >= GivenNameRule::PrimaryName;
    std::map<std::string, std::vector<Mention>> families;
    for (Subject* work : works) {
      const std::vector<const Person*> people = render(*work).people;
      for (std::size_t index = 0; index < people.size() && (index == 0 || !is_primary); ++index) {
        const Person* person = people[index];
        families[person->particle + person->family].push_back(
            {work, index, person, initials(person->given, "", false, false)});
      }
    }
    const bool may_spell_out =
        rule == GivenNameRule::AllNames || rule == GivenNameRule::PrimaryName;
    for (const auto& [family, mentions] : families) {
      for (const Mention& one : mentions) {
        for (const Mention& other : mentions) {
          if (one.initials != other.initials) {
            expand(one.work->distinction, one.index, Expansion::Initials);
          } else if (may_spell_out && is_other_name(*one.person, *other.person)) {
            expand(one.work->distinction, one.index, Expansion::Full);
          }
        }
      }
    }
  }

  /// "J. Smith" and "John Smith" are taken for one person.
  static bool is_other_name(const Person& one, const Person& other) {
    const std::string first = initials(one.given, "", false, true);
    const std::string second = initials(other.given, "", false, true);
    return first != second && first != initials(one.given, "", false, false) &&
           second != initials(other.given, "", false, false);
  }

  /// Keeps `change` if it splits the group, and then goes on with the parts.
  bool splits(const Works& group, Callback<void(Distinction&)> change) const {
    std::vector<Distinction> before;
    for (Subject* work : group) {
      before.push_back(work->distinction);
      change(work->distinction);
    }
    const std::vector<Works> parts = groups_of(group);
    for (std::size_t index = 0; parts.size() == 1 && index < group.size(); ++index) {
      group[index]->distinction = std::move(before[index]);
    }
    for (const Works& part : parts.size() > 1 ? std::span(parts) : std::span<const Works>()) {
      separate(part);
    }
    return parts.size() > 1;
  }

  bool splits_by_names(const Works& group) const {
    // Lists of hundreds of authors that differ only late are better served by a year suffix.
    constexpr std::size_t most_names = 32;
    std::size_t count = 0;
    for (const Subject* work : group) {
      const Rendering rendering = render(*work);
      count =
          std::max(count, layout_.adds_names ? rendering.longest_list : rendering.people.size());
    }
    const GivenNameRule rule = layout_.given_name_rule;
    const bool expands = layout_.adds_given_names && rule < GivenNameRule::PrimaryName;
    const Expansion most = !expands                                      ? Expansion::None
                           : rule == GivenNameRule::AllNamesWithInitials ? Expansion::Initials
                                                                         : Expansion::Full;
    for (std::size_t name = 0; name < std::min(count, most_names); ++name) {
      for (const Expansion expansion : {Expansion::None, Expansion::Initials, Expansion::Full}) {
        const auto change = [&](Distinction& distinction) {
          distinction.names = layout_.adds_names ? std::max(distinction.names, name + 1) : 0;
          expand(distinction, name, expansion);
        };
        if (expansion <= most && splits(group, change)) {
          return true;
        }
      }
    }
    return false;
  }

  void separate(const Works& group) const {
    const auto mark = [](Distinction& distinction) { distinction.is_ambiguous = true; };
    if (group.size() == 1 ||
        ((layout_.adds_names || layout_.adds_given_names) && splits_by_names(group)) ||
        (layout_.uses(Id("disambiguate")) && splits(group, mark))) {
      return;
    }
    for (std::size_t index = 0; layout_.adds_year_suffix && index < group.size(); ++index) {
      group[index]->distinction.year_suffix = index + 1;
    }
  }

  const Setup& setup_;
  const CitationLayout& layout_;
};

} // namespace

void disambiguate(const Setup& setup, std::span<Subject> works) {
  const CitationLayout& layout = setup.style->citation;
  if (layout.adds_names || layout.adds_given_names || layout.adds_year_suffix ||
      layout.uses(Id("disambiguate"))) {
    Works all;
    std::ranges::transform(works, std::back_inserter(all), [](Subject& work) { return &work; });
    Disambiguator(setup).run(all);
  }
}

} // namespace quoin::csl
