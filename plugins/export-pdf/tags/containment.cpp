// A kid that its parent may not hold is put into a node that both accept: a span, a paragraph or a
// section. Where there is none, it loses its role and becomes a span. Before that, a paragraph or
// an emphasis around blocks gives up its own role, since the blocks say more.

#include "tags/containment.h"

#include <algorithm>

namespace quoin::plugins::pdf {
namespace {

class Roles {
public:
  constexpr Roles(std::initializer_list<Role> roles) {
    for (const Role role : roles) {
      bits_ |= std::uint64_t{1} << static_cast<int>(role);
    }
  }
  constexpr bool has(Role role) const { return (bits_ & Roles{role}.bits_) != 0; }
  friend constexpr Roles operator+(Roles left, Roles right) {
    left.bits_ |= right.bits_;
    return left;
  }
  friend constexpr Roles operator-(Roles left, Roles right) {
    left.bits_ &= ~right.bits_;
    return left;
  }

private:
  std::uint64_t bits_ = 0;
};

/// Stands for marks and annotations.
constexpr Role content = Role::Transparent;
constexpr Roles styling{content, Role::Span, Role::Strong, Role::Emphasis, Role::BibliographyEntry};
/// What may stand among blocks as well as in a line.
constexpr Roles objects{Role::Code,   Role::Link, Role::Formula,
                        Role::Figure, Role::Note, Role::Form};
constexpr Roles phrases = styling + objects + Roles{Role::Quote, Role::Reference, Role::Label};
constexpr Roles blocks{Role::Div,     Role::Paragraph, Role::Heading, Role::BlockQuote,
                       Role::Section, Role::Caption,   Role::List,    Role::Table};
/// What only the document and its sections hold.
constexpr Roles outermost{Role::Title, Role::Contents};

/// Nothing for a node whose kids are right by the way that they were made.
std::optional<Roles> allowed_in(Role parent) {
  using enum Role;
  constexpr Roles anything = phrases + blocks;
  switch (parent) {
  case Document: return blocks + outermost + objects - Roles{Caption};
  case Section: return blocks + outermost + objects + Roles{Label, Reference};
  case BlockQuote: return blocks + objects + Roles{content, Contents, Label, Reference};
  case Title: return anything - Roles{BlockQuote, Heading, Section, Caption};
  case Caption: return anything - Roles{Caption};
  case Note: return anything - Roles{BibliographyEntry, Heading};
  case Figure: return anything;
  case Formula: return anything - Roles{Section};
  case Link: return anything - Roles{Link};
  case ListBody: return anything - Roles{Label};
  case HeaderCell:
  case DataCell: return anything - Roles{BlockQuote, Caption};
  case Paragraph: return phrases + Roles{List, Table};
  case Label: return phrases - Roles{Label};
  case Code: return styling + Roles{Link, Reference, Note};
  case Reference: return styling + Roles{Link, Label, Figure, Note};
  case BibliographyEntry:
    return styling + Roles{Link, Reference, Label, Figure, Note, Paragraph} -
           Roles{BibliographyEntry};
  case Heading:
  case Quote:
  case Strong:
  case Emphasis:
  case Span: return phrases;
  default: return std::nullopt;
  }
}

class Enforcer {
public:
  explicit Enforcer(Tree& tree) : tree_(tree) {}

  /// `around` is what the nearest ancestor that is no `Div` may hold.
  void visit(NodeId id, Roles around) {
    const std::optional<Roles> allowed =
        tree_[id].role == Role::Div ? around : allowed_in(tree_[id].role);
    if (allowed) {
      fit_kids(id, *allowed);
    }
    complete(id);
    for (const Kid& kid : tree_[id].kids) {
      if (kid.form == Kid::Form::Node) {
        visit(kid.node(), allowed.value_or(around));
      }
    }
  }

private:
  Role role_of(const Kid& kid) {
    return kid.form == Kid::Form::Node ? tree_.role_of(kid) : content;
  }

  /// Whether the kid is a paragraph, an emphasis or the like around blocks that it may not hold.
  bool encloses_blocks(const Kid& kid) {
    const Role role = role_of(kid);
    if (!Roles{Role::Paragraph, Role::Strong, Role::Emphasis, Role::Span, Role::Quote}.has(role)) {
      return false;
    }
    const Roles foreign = blocks + outermost - allowed_in(role).value_or(phrases);
    return std::ranges::any_of(tree_[kid.node()].kids, [&](const Kid& inner) {
      return foreign.has(role_of(inner)) || encloses_blocks(inner);
    });
  }

  void recast(const Kid& kid, Role role) {
    Node& node = tree_[kid.node()];
    node = {.role = role, .kids = std::move(node.kids)};
  }

  static std::optional<Role> bridge_for(Role role, Roles allowed) {
    for (const Role bridge : {Role::Span, Role::Paragraph, Role::Section}) {
      if (allowed.has(bridge) && allowed_in(bridge).value_or(phrases).has(role)) {
        return bridge;
      }
    }
    return std::nullopt;
  }

  void fit_kids(NodeId parent, Roles allowed) {
    std::optional<NodeId> open_bridge;
    const bool is_group = tree_[parent].role == Role::Div;
    for (const Kid& kid : std::exchange(tree_[parent].kids, {})) {
      if (allowed.has(Role::Div) && encloses_blocks(kid)) {
        recast(kid, Role::Div);
      }
      // A caption comes first, and only once.
      if (role_of(kid) == Role::Caption && (is_group || !tree_[parent].kids.empty())) {
        recast(kid, allowed.has(Role::Div) ? Role::Div : Role::Span);
      }
      if (!allowed.has(role_of(kid)) && !bridge_for(role_of(kid), allowed)) {
        recast(kid, Role::Span);
      }
      const Role role = role_of(kid);
      const bool joins_line =
          open_bridge && tree_[*open_bridge].role == Role::Paragraph && phrases.has(role);
      if (const std::optional<Role> bridge = bridge_for(role, allowed);
          !joins_line && (allowed.has(role) || !bridge)) {
        open_bridge.reset();
      } else if (!joins_line) {
        open_bridge = tree_.add_under(parent, {*bridge});
      }
      tree_[open_bridge.value_or(parent)].kids.push_back(kid);
    }
  }

  void complete(NodeId id) {
    Node& node = tree_[id];
    if (node.role == Role::List && node.attributes == 0) {
      node.attributes = tree_.intern("<</O/List/ListNumbering/Description>>");
    } else if (node.role == Role::Label) {
      last_label_ = id;
    } else if (node.role == Role::Note) {
      node.attributes = tree_.intern("<</O/FENote/NoteType/Footnote>>");
      // A note directly follows its mark.
      if (const std::optional<NodeId> mark = std::exchange(last_label_, std::nullopt);
          mark && tree_.references.find(hash_of(*mark)) == nullptr) {
        refer(id, *mark);
        refer(*mark, id);
      }
    }
  }

  void refer(NodeId from, NodeId to) {
    const Hash key = hash_all(from, to);
    tree_.targets[key] = to;
    tree_.references[hash_of(from)] = key;
  }

  Tree& tree_;
  std::optional<NodeId> last_label_;
};

} // namespace

void enforce_containment(Tree& tree) { Enforcer(tree).visit(NodeId::Root, {}); }

} // namespace quoin::plugins::pdf
