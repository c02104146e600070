#include "tags/normalizer.h"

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
    case Role::Table: group_rows(id); break;
    case Role::Grid:
      sort_cells(node.kids);
      node.role = Role::Div;
      break;
    case Role::CaptionedFigure: unpack_figure(id); break;
    default: break;
    }
  }

  void check_descriptions() {
    for (const Node& node : tree_.nodes) {
      if (node.role == Role::Figure && !node.has_description) {
        standards_.forbid_if_accessible(node.span, "a picture without a description",
                                        "describe it with `alt: \"..\"`");
      } else if (node.role == Role::Formula && !node.has_description) {
        standards_.forbid_if_accessible(node.span, "an equation without a description",
                                        "describe it with `math.equation(alt: \"..\", ..)`");
      }
    }
  }

private:
  /// `Role::Span` for marks and annotations.
  Role role_of(const Kid& kid) {
    return kid.form == Kid::Form::Node ? tree_[kid.node()].role : Role::Span;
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

  /// Joins each label with the body after it.
  void group_items(NodeId list) {
    std::optional<NodeId> awaiting_body;
    for (const Kid& kid : std::exchange(tree_[list].kids, {})) {
      const Role role = role_of(kid);
      if (role != Role::Label && role != Role::ListBody) {
        tree_[list].kids.push_back(kid);
        continue;
      }
      const NodeId item = role == Role::ListBody && awaiting_body
                              ? *awaiting_body
                              : tree_.add_under(list, {Role::ListItem});
      tree_[item].kids.push_back(kid);
      awaiting_body = role == Role::Label ? std::optional(item) : std::nullopt;
    }
  }

  void nest_contents(NodeId contents) {
    std::vector<NodeId> levels{contents};
    for (const Kid& kid : std::exchange(tree_[contents].kids, {})) {
      const std::size_t level =
          role_of(kid) == Role::ContentsItem ? tree_[kid.node()].rank : levels.size();
      while (levels.size() < level) {
        levels.push_back(tree_.add_under(levels.back(), {Role::Contents}));
      }
      levels.resize(level);
      tree_[levels.back()].kids.push_back(kid);
    }
  }

  /// Cells that span rows are drawn after the rows beside them.
  void sort_cells(std::vector<Kid>& cells) {
    const auto place = [this](const Kid& kid) {
      const bool is_node = kid.form == Kid::Form::Node;
      return is_node ? std::pair(tree_[kid.node()].rank, tree_[kid.node()].column)
                     : std::pair(0U, 0U);
    };
    if (!std::ranges::is_sorted(cells, {}, place)) {
      std::ranges::stable_sort(cells, {}, place);
    }
  }

  void group_rows(NodeId table) {
    std::vector<Kid> cells = std::exchange(tree_[table].kids, {});
    const auto is_cell = [this](const Kid& kid) {
      return role_of(kid) == Role::HeaderCell || role_of(kid) == Role::DataCell;
    };
    if (!std::ranges::all_of(cells, is_cell)) {
      standards_.forbid_if_accessible(tree_[table].span, "a table that holds more than its cells",
                                      "look for a show rule on `table` that adds content");
      std::ranges::remove_copy_if(cells, std::back_inserter(tree_[table].kids), is_cell);
      std::erase_if(cells, std::not_fn(is_cell));
    }
    sort_cells(cells);
    std::vector<Kid> rows;
    for (const Kid& cell : cells) {
      while (rows.size() <= tree_[cell.node()].rank) {
        rows.push_back(Kid::of(tree_.add({Role::TableRow})));
      }
      tree_[rows.back().node()].kids.push_back(cell);
    }
    add_sections(table, rows);
  }

  void add_sections(NodeId table, std::span<const Kid> rows) {
    const auto first_cell = [this](const Kid& row) -> const Node& {
      const Node& node = tree_[row.node()];
      return node.kids.empty() ? node : tree_[node.kids.front().node()];
    };
    const auto body = std::ranges::find_if(
        rows, [&](const Kid& row) { return first_cell(row).role != Role::HeaderCell; });
    const auto foot = std::find_if(body, rows.end(),
                                   [&](const Kid& row) { return first_cell(row).is_footer_cell; });
    if (body == rows.begin() && foot == rows.end()) {
      tree_[table].kids.insert(tree_[table].kids.end(), rows.begin(), rows.end());
      return;
    }
    const auto add = [&](Role role, std::vector<Kid> kids) {
      if (!kids.empty()) {
        tree_.add_under(table, {.role = role, .kids = std::move(kids)});
      }
    };
    add(Role::TableHead, {rows.begin(), body});
    add(Role::TableBody, {body, foot});
    add(Role::TableFoot, {foot, rows.end()});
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
        standards_.forbid_if_accessible(figure.span, "a table with several captions",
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
    figure = {.role = captions.empty() ? Role::Transparent : Role::Div,
              .kids = std::move(captions)};
    figure.kids.insert(figure.kids.end(), body.begin(), body.end());
  }

  Tree& tree_;
  Standards& standards_;
};

} // namespace

void normalize(Tree& tree, Standards& standards) {
  Normalizer normalizer(tree, standards);
  normalizer.settle(NodeId::Root);
  if (standards.is_accessible) {
    normalizer.check_descriptions();
  }
}

} // namespace quoin::plugins::pdf
