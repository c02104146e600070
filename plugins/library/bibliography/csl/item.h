#pragma once

#include "csl/text.h"

#include <quoin/hash.h>

#include <algorithm>

namespace quoin::csl {

/// A person, or an institution, which has only a family name.
struct Person {
  std::string family;
  std::string given;
  /// The "van" of "Ludwig van Beethoven", which the family name goes without.
  std::string dropping_particle;
  /// The "van" of "Vincent van Gogh", which stays with it.
  std::string particle;
  std::string suffix;

  Hash hash() const { return hash_all(family, given, dropping_particle, particle, suffix); }
  bool operator==(const Person&) const = default;
};

struct People {
  std::vector<Person> names;
  /// Whether the source says that there are others.
  bool is_incomplete = false;

  bool empty() const { return names.empty(); }
  bool operator==(const People&) const = default;
};

/// Month, day and season count from 1, and are 0 where they are not known. The year 0 is 1 BC.
struct Day {
  int year = 0;
  int month = 0;
  int day = 0;
  int season = 0;

  bool operator==(const Day&) const = default;
};

struct Date {
  std::optional<Day> start;
  std::optional<Day> end;
  bool is_approximate = false;
  /// In place of a day: words such as "in press".
  std::string literal;

  bool empty() const { return !start && literal.empty(); }
};

/// Values by the name of their CSL variable. An empty value counts as none.
template <class T> class Variables {
public:
  /// Null if there is none.
  const T* find(Id name) const {
    const auto found = std::ranges::find(values_, name, &std::pair<Id, T>::first);
    return found != values_.end() ? &found->second : nullptr;
  }

  /// A variable keeps the first value that it is offered.
  void offer(std::string_view name, T value) {
    if (!value.empty() && find(Id(name)) == nullptr) {
      values_.emplace_back(Id(name), std::move(value));
    }
  }

private:
  std::vector<std::pair<Id, T>> values_;
};

struct Remark {
  std::string message;
  std::string hint;
};

/// A work, in CSL's terms.
struct Item {
  /// Its CSL types, of which it may have none or several.
  std::vector<Id> types;
  /// Numbers too. A short form is named like `title-short`.
  Variables<Text> texts;
  Variables<People> people;
  Variables<Date> dates;
  /// What is doubtful in its source. That is only worth a warning once the work is used.
  std::vector<Remark> remarks;

  bool has(Id variable) const {
    return texts.find(variable) != nullptr || people.find(variable) != nullptr ||
           dates.find(variable) != nullptr;
  }
};

} // namespace quoin::csl
