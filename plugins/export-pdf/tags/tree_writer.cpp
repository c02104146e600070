#include "tags/tree_writer.h"
#include "first_part.h"

#include <set>

namespace quoin::plugins::pdf {
namespace {

constexpr std::array role_names{
    "/Document", "/Div",    "/Title",     "/H",     "/P",     "/BlockQuote", "/Caption",
    "/TOC",      "/TOCI",   "/Reference", "/L",     "/LI",    "/Lbl",        "/LBody",
    "/BibEntry", "/Table",  "/THead",     "/TBody", "/TFoot", "/TR",         "/TH",
    "/TD",       "/Figure", "/Formula",   "/Note",  "/Link",  "/Quote",      "/Code",
    "/Strong",   "/Em",     "/Span",      "/Sect",  "/Form"};
static_assert(role_names.size() == static_cast<std::size_t>(Role::Transparent));

constexpr std::uint32_t deepest_standard_heading = 6;

/// Whether PDF 2.0 has left the role to the namespace of PDF 1.7.
bool is_only_in_old_namespace(Role role) {
  return role == Role::BlockQuote || role == Role::Contents || role == Role::ContentsItem ||
         role == Role::Reference || role == Role::BibliographyEntry || role == Role::Quote ||
         role == Role::Code;
}

/// Whether a picture or formula in it stands by itself, and not in a line.
bool holds_blocks(Role role) {
  return role == Role::Document || role == Role::Div || role == Role::Section;
}

/// Puts the kids of a node that has too many for one array into groups.
void shorten_arrays(Tree& tree) {
  for (std::size_t index = 0; index < tree.nodes.size();
       ++index) { // NOLINT(modernize-loop-convert): it grows
    if (tree.nodes[index].kids.size() <= longest_old_array) {
      continue;
    }
    const std::vector<Kid> kids = std::exchange(tree.nodes[index].kids, {});
    for (std::span<const Kid> rest = kids; !rest.empty();) {
      const std::span<const Kid> group = rest.first(std::min(rest.size(), longest_old_array));
      tree.add_under(static_cast<NodeId>(index),
                     {.role = Role::Div, .kids = {group.begin(), group.end()}});
      rest = rest.subspan(group.size());
    }
  }
}

/// A tree whose nodes have their places among the file's objects.
class NumberedTree {
public:
  explicit NumberedTree(Tree tree) : tree_(std::move(tree)), places_(tree_.nodes.size()) {
    number(NodeId::Root, 0);
  }

  std::size_t size() const { return order_.size(); }

  void write_element(std::size_t place, std::string& out) {
    const Node& node = tree_[order_[place].node];
    const bool is_modern = new_namespace != Object::None;
    write(out, "/S",
          is_modern && node.role == Role::Note ? "/FENote"
                                               : role_names[static_cast<std::size_t>(node.role)]);
    out += node.role == Role::Heading ? std::to_string(node.rank) : "";
    write(out, "/P", place == 0 ? root : after(first, order_[place].parent),
          tree_.entries[node.entries]);
    put_attributes(out, node, tree_[order_[order_[place].parent].node].role);
    if (is_modern) {
      write(out, "/NS", is_only_in_old_namespace(node.role) ? old_namespace : new_namespace);
      const Hash* target = tree_.references.find(hash_of(order_[place].node));
      if (target != nullptr || node.role == Role::ContentsItem) {
        write(out, "/Ref[", element_at(target != nullptr ? *target : 0), "]");
      }
    }
    if (node.role == Role::Note) {
      write(out, "/ID", note_name(place));
    }
    const auto mark = std::ranges::find(node.kids, Kid::Form::Mark, &Kid::form);
    const Object page = mark != node.kids.end() ? tree_.pages_by_key[mark->key] : Object::None;
    if (page != Object::None) {
      write(out, "/Pg", page);
    }
    out += node.kids.size() == 1 ? "/K" : "/K[";
    for (const Kid& kid : node.kids) {
      put_kid(out, kid, page);
    }
    out += node.kids.size() == 1 ? "" : "]";
  }

  /// A node that is gone is stood in for by the first one that it held.
  Object element_at(Hash key) {
    const NodeId* target = tree_.targets.find(key);
    NodeId id = target != nullptr ? *target : NodeId::Root;
    while (id != NodeId::Root && places_[static_cast<std::size_t>(id)] == 0) {
      const auto inner = std::ranges::find(tree_[id].kids, Kid::Form::Node, &Kid::form);
      id = inner != tree_[id].kids.end() ? inner->node() : NodeId::Root;
    }
    return after(first, places_[static_cast<std::size_t>(id)]);
  }

  /// Leads from each page's marks, and from each annotation, back to their elements.
  Object add_parent_tree(File& file) {
    std::vector<std::vector<Object>> marks(tree_.pages_by_key.size());
    std::vector<Object> annotations(marks.size());
    for (std::size_t place = 0; place < size(); ++place) {
      for (const Kid& kid : tree_[order_[place].node].kids) {
        if (kid.form == Kid::Form::Annotation) {
          annotations[kid.key] = after(first, place);
        } else if (kid.form == Kid::Form::Mark) {
          marks[kid.key].resize(std::max<std::size_t>(marks[kid.key].size(), kid.value + 1));
          marks[kid.key][kid.value] = after(first, place);
        }
      }
    }
    constexpr std::size_t keys_in_leaf = longest_old_array / 2;
    std::string leaves;
    for (std::size_t start = 0; start < marks.size(); start += keys_in_leaf) {
      const std::size_t end = std::min(start + keys_in_leaf, marks.size());
      std::string out = compose("/Nums[");
      for (std::size_t key = start; key < end; ++key) {
        if (annotations[key] != Object::None) {
          write(out, key, annotations[key]);
          continue;
        }
        write(out, key, "[");
        std::ranges::for_each(marks[key], [&](Object element) { put(out, element); });
        out += "]\n";
      }
      if (marks.size() <= keys_in_leaf) {
        return file.add(out + ']');
      }
      put(leaves, file.add(compose(out, "]/Limits[", start, end - 1, "]")));
    }
    return file.add(compose("/Kids[", leaves, "]"));
  }

  std::string root_entries(int version) {
    std::string notes;
    std::set<std::uint32_t> deep_levels;
    for (std::size_t place = 0; place < size(); ++place) {
      const Node& node = tree_[order_[place].node];
      if (node.role == Role::Note) {
        write(notes, note_name(place), after(first, place));
      } else if (node.role == Role::Heading && node.rank > deepest_standard_heading) {
        deep_levels.insert(node.rank);
      }
    }
    const std::string out =
        compose("/Type/StructTreeRoot/K", first, "/ParentTreeNextKey", tree_.pages_by_key.size(),
                notes.empty() ? "" : compose("/IDTree<</Names[", notes, "]>>"));
    if (new_namespace != Object::None) {
      return compose(out, "/Namespaces[", new_namespace, old_namespace, "]");
    }
    std::string roles = version < 15 ? "/THead/NonStruct/TBody/NonStruct/TFoot/NonStruct" : "";
    for (const std::uint32_t level : deep_levels) {
      roles += concat("/H", level, "/P");
    }
    return compose(out, "/RoleMap<</Title/P/Strong/Span/Em/Span", roles, ">>");
  }

  Object root = Object::None;
  Object first = Object::None;
  /// Those of PDF 2.0 and 1.7, if the roles name their namespaces.
  Object new_namespace = Object::None;
  Object old_namespace = Object::None;

private:
  struct Entry {
    NodeId node;
    std::uint32_t parent;
  };

  void number(NodeId id, std::uint32_t parent) {
    const auto place = static_cast<std::uint32_t>(order_.size());
    places_[static_cast<std::size_t>(id)] = place;
    order_.push_back({id, parent});
    for (const Kid& kid : tree_[id].kids) {
      if (kid.form == Kid::Form::Node) {
        number(kid.node(), place);
      }
    }
  }

  /// Of one length, so that the names are in order as the notes are.
  static std::string note_name(std::size_t place) {
    std::string name = "(n";
    put_hex(name, place, 6);
    return name + ')';
  }

  void put_attributes(std::string& out, const Node& node, Role parent) const {
    const Box& box = tree_.boxes[node.box];
    const bool has_box = box.page != Object::None && !box.spans_pages;
    const bool has_both = has_box && node.attributes != 0;
    if (has_box || node.attributes != 0) {
      write(out, has_both ? "/A[" : "/A", tree_.entries[node.attributes]);
    }
    if (has_box) {
      write(out, "<</O/Layout/BBox[", box.area, "]",
            node.role != Role::Table && holds_blocks(parent) ? "/Placement/Block" : "",
            has_both ? ">>]" : ">>");
    }
  }

  void put_kid(std::string& out, const Kid& kid, Object own_page) const {
    if (kid.form == Kid::Form::Node) {
      put(out, after(first, places_[kid.value]));
    } else if (const Object page = tree_.pages_by_key[kid.key]; kid.form == Kid::Form::Annotation) {
      write(out, "<</Type/OBJR/Pg", page, "/Obj", static_cast<Object>(kid.value), ">>");
    } else if (page != own_page) {
      write(out, "<</Type/MCR/Pg", page, "/MCID", kid.value, ">>");
    } else {
      put(out, kid.value);
    }
  }

  Tree tree_;
  std::vector<std::uint32_t> places_;
  std::vector<Entry> order_;
};

} // namespace

StructureTree add_structure_tree(File& file, Tree tree, const Standards& standards) {
  if (standards.archive_part == 1) {
    shorten_arrays(tree);
  }
  const auto numbered = std::make_shared<NumberedTree>(std::move(tree));
  numbered->root = file.reserve();
  if (standards.accessibility_part == 2) {
    numbered->new_namespace = file.add("/Type/Namespace/NS(http://iso.org/pdf2/ssn)");
    numbered->old_namespace = file.add("/Type/Namespace/NS(http://iso.org/pdf/ssn)");
  }
  numbered->first =
      file.add_series(numbered->size(), [numbered](std::size_t place, std::string& out) {
        numbered->write_element(place, out);
      });
  file.define(numbered->root, compose(numbered->root_entries(standards.version), "/ParentTree",
                                      numbered->add_parent_tree(file)));
  return {numbered->root, [numbered](Hash key) { return numbered->element_at(key); }};
}

} // namespace quoin::plugins::pdf
