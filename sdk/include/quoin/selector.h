#pragma once

#include <quoin/content.h>
#include <quoin/regex.h>

namespace quoin {

/// Picks elements, for a show rule or a query.
class QUOIN_API Selector {
public:
  static constexpr Type type{Name("selector"), "selector"};

  enum class Form : std::uint8_t {
    Element,
    Label,
    Location,
    Regex,
    Or,
    And,
    Before,
    After,
    Within,
    Follows,
  };

  struct Node final : Counted {
    Form form = Form::Element;
    Id element;
    /// The fields that an element must have, if it was filtered with `where`.
    std::optional<Dict> fields;
    /// The label, location or regular expression.
    Value subject;
    /// What `or` and `and` combine; for the later forms, the selector and the one it relates to.
    std::vector<Selector> operands;
    bool inclusive = true;
    /// Counts it and all operands within.
    std::size_t size = 1;
    mutable Hash cached_hash = 0;
  };

  /// With `fields`, only the elements whose fields have those values, as with `where`.
  explicit Selector(Id element, std::optional<Dict> fields = std::nullopt);
  explicit Selector(const Label& label);
  explicit Selector(Location location);
  /// Throws if the expression matches empty text.
  explicit Selector(const Regex& regex);
  /// What at least one of them picks, and what all of them do.
  static Selector any_of(std::vector<Selector> alternatives);
  static Selector all_of(std::vector<Selector> conditions);
  /// What this picks up to, or from, the first element that the other one picks. `inclusive` takes
  /// in that element itself.
  Selector before(const Selector& end, bool inclusive = true) const;
  Selector after(const Selector& start, bool inclusive = true) const;
  /// What this picks inside of an element that `ancestor` picks.
  Selector within(const Selector& ancestor) const;
  /// What this picks directly after a sibling that `sibling` picks.
  Selector follows(const Selector& sibling) const;

  const Node* operator->() const { return node_.get(); }
  /// Whether the element is picked. `styles`, if given, supplies fields that are not set on it.
  /// Text and positions in the document are not considered: those forms match nothing here.
  bool matches(const Content& content, const Library& library,
               const StyleChain* styles = nullptr) const;
  /// Throws unless queries can find what this picks.
  void require_locatable(const Library& library) const;

  static void describe(Expected& expected);
  static bool accepts(const Value& value);
  static Selector from_value(const Value& value);
  std::string repr(const Library& library) const;
  Hash hash() const;
  bool operator==(const Selector& other) const;

private:
  explicit Selector(Form form, std::vector<Selector> operands = {});

  Ref<Node> node_;
};

} // namespace quoin
