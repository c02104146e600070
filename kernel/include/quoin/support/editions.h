#pragma once

#include <quoin/engine.h>
#include <quoin/selector.h>

namespace quoin {

/// The service that gives files in an earlier edition of the language the library of their time.
/// `year` is that edition's.
class QUOIN_API OldLibrary {
public:
  static constexpr Name service{"quoin.old-library/draft"};

  virtual ~OldLibrary() = default;

  /// Nothing where the name means what it does today. An element's function stays that element's.
  virtual std::optional<Value> global(int year, const Str& name) = 0;
  /// Nothing where the field is today's.
  virtual std::optional<Value> field(int year, Engine& engine, const Content& content,
                                     const Str& name) = 0;
  /// Today's name for a method.
  virtual Str method(int year, const Str& name) = 0;
  /// Takes the arguments of a set rule.
  virtual Styles set_rule(int year, Call& call, const Element& element) = 0;
  /// The transformation of `show binding: pattern as body`. `body` has one parameter or none.
  virtual Func show_rule(const Selector& pattern, Func body, Span span) = 0;

  /// The year of an edition in which `owner` had a parameter, field or method of this name. With
  /// no owner, that is a global; with no name, one more positional parameter.
  virtual std::optional<int> year_with(std::string_view owner, std::string_view name) = 0;
};

/// Gives what `compute` does. If the answers that it gets from `engine` never settle, that is an
/// error at `span`, and not just a warning.
QUOIN_API Content must_settle(Engine& engine, Span span, Callback<Content()> compute);

} // namespace quoin
