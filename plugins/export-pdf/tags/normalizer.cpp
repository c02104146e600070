#include "tags/normalizer.h"
#include "tags/containment.h"
#include "tags/tables.h"

#include <algorithm>

namespace quoin::plugins::pdf {
namespace {

/// Whether a node says something even without content.
bool is_kept_empty(Role role) {
  switch (role) {
  case Role::Div:
  case Role::Paragraph:
  case Role::Strong:
  case Role::Emphasis:
  case Role::Span:
  case Role::Code:
  case Role::Link: return false;
  default: return true;
  }
}

class Normalizer {
public:
  Normalizer(Tree& tree, Standards& standards) : tree_(tree), standards_(standards) {}

  void settle(NodeId id) {
    Node& node = tree_[id];
    settle_kids(node);
    switch (node.role) {
    case Role::List: group_items(id); break;
    case Role::Contents: nest_contents(id); break;
    case Role::Table: arrange_table(tree_, id); break;
    case Role::Grid:
      sort_cells(tree_, node.kids);
      node.role = Role::Div;
      break;
    case Role::CaptionedFigure: unpack_figure(id); break;
    default: break;
    }
  }

  /// Gives items whose list or contents a show rule took away a role that can stand alone, and
  /// notes what the standards miss.
  void finish(NodeId id) {
    check(tree_[id]);
    const Role role = tree_[id].role;
    for (const Kid& kid : tree_[id].kids) {
      if (kid.form != Kid::Form::Node) {
        continue;
      }
      Role& inner = tree_[kid.node()].role;
      if ((inner == Role::ListBody && role != Role::ListItem) ||
          (inner == Role::ContentsItem && role != Role::Contents)) {
        inner = Role::Div;
      }
      finish(kid.node());
    }
  }

private:
  Role role_of(const Kid& kid) { return tree_.role_of(kid); }

  void check(const Node& node) {
    if (node.role == Role::Figure && !node.has_description) {
      standards_.forbid_if_structured(node.span, "a picture without a description",
                                      "describe it with `alt: \"..\"`");
    } else if (node.role == Role::Formula && !node.has_description) {
      standards_.forbid_if_structured(
          node.span, "an equation without a description",
          standards_.accessibility_part == 2
              ? "give it an `alt`, or use PDF/A-4f, in which it can carry its MathML"
              : "describe it with `math.equation(alt: \"..\", ..)`, or use PDF/UA-2");
    } else if (node.role == Role::Heading && standards_.accessibility_part == 1) {
      if (const std::uint32_t before = std::exchange(heading_level_, node.rank);
          node.rank > before + 1) {
        const std::string place =
            before == 0 ? "as the first one" : concat("right after one of level ", before);
        standards_.forbid_if_accessible(node.span,
                                        concat("a heading of level ", node.rank, ' ', place),
                                        concat("give it a level of at most ", before + 1));
      }
    }
  }

  void settle_kids(Node& node) {
    if (std::ranges::none_of(node.kids,
                             [](const Kid& kid) { return kid.form == Kid::Form::Node; })) {
      return;
    }
    for (const Kid& kid : std::exchange(node.kids, {})) {
      if (kid.form != Kid::Form::Node) {
        node.kids.push_back(kid);
        continue;
      }
      settle(kid.node());
      const Node& child = tree_[kid.node()];
      if (child.role == Role::Transparent) {
        node.kids.insert(node.kids.end(), child.kids.begin(), child.kids.end());
      } else if (!child.kids.empty() || is_kept_empty(child.role) ||
                 (child.role == Role::Link && node.role == Role::Label)) {
        node.kids.push_back(kid);
      }
    }
  }

  /// Whether a show rule has put `kid` around items of this role.
  bool wraps(const Kid& kid, Role item) {
    const Role role = role_of(kid);
    return kid.form == Kid::Form::Node && role != Role::List && role != Role::Contents &&
           role != item && role != Role::Label &&
           std::ranges::any_of(tree_[kid.node()].kids, [&](const Kid& inner) {
             return role_of(inner) == item || wraps(inner, item);
           });
  }

  /// Takes the items and their labels out of what is around them. That keeps the rest.
  std::vector<Kid> lift_items(const std::vector<Kid>& kids, Role item) {
    std::vector<Kid> lifted;
    for (const Kid& kid : kids) {
      if (!wraps(kid, item)) {
        lifted.push_back(kid);
        continue;
      }
      std::optional<NodeId> rest;
      for (const Kid& inner : lift_items(std::exchange(tree_[kid.node()].kids, {}), item)) {
        if (role_of(inner) == item || role_of(inner) == Role::Label) {
          lifted.push_back(inner);
          rest.reset();
          continue;
        }
        if (!rest) {
          rest = tree_.add(tree_[kid.node()]);
          lifted.push_back(Kid::of(*rest));
        }
        tree_[*rest].kids.push_back(inner);
      }
    }
    return lifted;
  }

  /// The holder's kids, which it loses, with its items among them. A holder that has content but
  /// no item keeps that, and becomes a plain group.
  std::vector<Kid> take_items(NodeId holder, Role item) {
    std::vector<Kid> kids = lift_items(std::exchange(tree_[holder].kids, {}), item);
    if (kids.empty() ||
        std::ranges::any_of(kids, [&](const Kid& kid) { return role_of(kid) == item; })) {
      return kids;
    }
    tree_[holder] = {.role = Role::Div, .kids = std::move(kids)};
    return {};
  }

  /// Joins each label with the body after it. Other content becomes an item without a label.
  void group_items(NodeId list) {
    std::optional<NodeId> awaiting_body;
    std::optional<NodeId> strays;
    for (const Kid& kid : take_items(list, Role::ListBody)) {
      const Role role = role_of(kid);
      if (role != Role::Label && role != Role::ListBody) {
        if (!strays) {
          strays = tree_.add_under(tree_.add_under(list, {Role::ListItem}), {Role::ListBody});
        }
        tree_[*strays].kids.push_back(kid);
        continue;
      }
      const NodeId item = role == Role::ListBody && awaiting_body
                              ? *awaiting_body
                              : tree_.add_under(list, {Role::ListItem});
      tree_[item].kids.push_back(kid);
      awaiting_body = role == Role::Label ? std::optional(item) : std::nullopt;
      strays.reset();
    }
  }

  /// Other content between the items becomes an item without a reference.
  void nest_contents(NodeId contents) {
    std::vector<NodeId> levels{contents};
    std::optional<NodeId> strays;
    for (const Kid& kid : take_items(contents, Role::ContentsItem)) {
      if (role_of(kid) != Role::ContentsItem) {
        if (!strays) {
          strays = tree_.add_under(tree_.add_under(levels.back(), {Role::ContentsItem}),
                                   {Role::Paragraph});
        }
        tree_[*strays].kids.push_back(kid);
        continue;
      }
      const std::size_t level = tree_[kid.node()].rank;
      while (levels.size() < level) {
        levels.push_back(tree_.add_under(levels.back(), {Role::Contents}));
      }
      levels.resize(level);
      tree_[levels.back()].kids.push_back(kid);
      strays.reset();
    }
  }

  /// The one node that `kids` come down to, past paragraphs and links.
  std::optional<NodeId> sole_subject(std::span<const Kid> kids) {
    std::optional<NodeId> subject;
    for (const Kid& kid : kids) {
      if (kid.form == Kid::Form::Node && std::exchange(subject, kid.node())) {
        return std::nullopt;
      }
    }
    const bool is_wrapper =
        subject && (tree_[*subject].role == Role::Paragraph || tree_[*subject].role == Role::Link);
    return is_wrapper ? sole_subject(tree_[*subject].kids) : subject;
  }

  /// Only a figure that is described, or that holds nothing with a role of its own, is a picture.
  void unpack_figure(NodeId id) {
    Node& figure = tree_[id];
    std::vector<Kid> captions;
    std::vector<Kid> body;
    for (const Kid& kid : std::exchange(figure.kids, {})) {
      (role_of(kid) == Role::Caption ? captions : body).push_back(kid);
    }
    const std::optional<NodeId> subject = sole_subject(body);
    const Role role = subject ? tree_[*subject].role : Role::Span;
    if (role == Role::Table) {
      std::vector<Kid>& rows = tree_[*subject].kids;
      rows.insert(rows.begin(), captions.begin(), captions.end());
      if (captions.size() > 1) {
        standards_.forbid_if_accessible(tree_[captions.front().node()].span,
                                        "a table with several captions",
                                        "give the figure only one");
      }
      captions.clear();
    } else if (figure.has_description ||
               std::ranges::count(body, Kid::Form::Node, &Kid::form) == 0) {
      Node picture = figure;
      picture.role = Role::Figure;
      picture.kids = std::move(body);
      body = {Kid::of(tree_.add(std::move(picture)))};
    }
    // PDF 2.0 looks through a `Div` for what a caption belongs to.
    const Role holder = standards_.accessibility_part == 2 ? Role::Section : Role::Div;
    figure = {.role = captions.empty() ? Role::Transparent : holder, .kids = std::move(captions)};
    figure.kids.insert(figure.kids.end(), body.begin(), body.end());
  }

  Tree& tree_;
  Standards& standards_;
  std::uint32_t heading_level_ = 0;
};

} // namespace

void normalize(Tree& tree, Standards& standards) {
  Normalizer normalizer(tree, standards);
  normalizer.settle(NodeId::Root);
  normalizer.finish(NodeId::Root);
  if (standards.accessibility_part == 2) {
    enforce_containment(tree);
  }
}

} // namespace quoin::plugins::pdf
