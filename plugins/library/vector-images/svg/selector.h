#pragma once

#include "tree.h"

namespace quoin::plugins::svg {

/// A selector of CSS Level 3. What needs a pointer or a visitor, such as `:hover`, matches nothing.
class CssSelector {
public:
  /// Nothing if it cannot be read. The text must outlive it.
  static std::optional<CssSelector> parse(std::string_view text);

  /// Stands for a name (`sign` is a space), class (`.`) or id (`#`) that an element has.
  static Hash key_of(char sign, std::string_view name) { return hash_all(sign, name); }
  /// One that every element which matches has, or 0.
  Hash key() const;
  std::uint32_t specificity() const;
  bool matches(Engine& engine, const Node& node) const;

private:
  struct Test {
    enum class Form : std::uint8_t { Name, Class, Id, Attribute, Root, Position, Never };

    bool matches(const Node& node) const;
    bool holds(const Node& node) const;
    bool holds_of_value(std::string_view found) const;
    bool holds_of_position(const Node& node) const;

    Form form = Form::Never;
    bool is_negated = false;
    std::string_view name;
    /// For an attribute: the sign before `=`, `=` itself, or 0 if it only has to be there.
    char comparison = 0;
    std::string_view value;
    /// For a position: it is `step * n + offset`.
    double step = 0;
    double offset = 1;
    bool counts_from_end = false;
    bool counts_own_type = false;
  };
  /// The tests of one element, and the sign that joins it to the one before.
  struct Compound {
    char combinator = ' ';
    std::vector<Test> tests;
  };
  class Reader;

  enum class Match : std::uint8_t { Yes, NotHere, NotFurtherUp };
  Match match(Engine& engine, const Node& node, std::size_t last) const;

  std::vector<Compound> compounds_;
};

/// Calls `visit` with each piece between white space.
void for_each_word(std::string_view text, Callback<void(std::string_view)> visit);

} // namespace quoin::plugins::svg
