#include "tags/tree_writer.h"

#include <set>

namespace quoin::plugins::pdf {
namespace {

constexpr std::array role_names{
    "/Document", "/Div",       "/Title", "/H",    "/P",      "/BlockQuote", "/Caption",  "/TOC",
    "/TOCI",     "/Reference", "/L",     "/LI",   "/Lbl",    "/LBody",      "/BibEntry", "/Table",
    "/THead",    "/TBody",     "/TFoot", "/TR",   "/TH",     "/TD",         "/Figure",   "/Formula",
    "/Note",     "/Link",      "/Quote", "/Code", "/Strong", "/Em",         "/Span"};
static_assert(role_names.size() == static_cast<std::size_t>(Role::Transparent));

constexpr std::uint32_t deepest_standard_heading = 6;

/// A tree whose nodes have their places among the file's objects.
class NumberedTree {
public:
  explicit NumberedTree(Tree tree) : tree_(std::move(tree)), places_(tree_.nodes.size()) {
    number(NodeId::Root, 0);
  }

  std::size_t size() const { return order_.size(); }

  void write_element(std::size_t place, std::string& out) {
    const Node& node = tree_[order_[place].node];
    write(out, "/S", role_names[static_cast<std::size_t>(node.role)]);
    out += node.role == Role::Heading ? std::to_string(node.rank) : "";
    write(out, "/P", place == 0 ? root : after(first, order_[place].parent),
          tree_.entries[node.entries]);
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

  /// Leads from each page's marks, and from each annotation, back to their elements.
  std::string parent_tree() {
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
    std::string out = "/Nums[";
    for (std::size_t key = 0; key < marks.size(); ++key) {
      if (annotations[key] != Object::None) {
        write(out, key, annotations[key]);
        continue;
      }
      write(out, key, "[");
      std::ranges::for_each(marks[key], [&](Object element) { put(out, element); });
      out += "]\n";
    }
    return out + ']';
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
    std::string out =
        compose("/Type/StructTreeRoot/K", first, "/ParentTreeNextKey", tree_.pages_by_key.size(),
                "/RoleMap<</Title/P/Strong/Span/Em/Span",
                version < 15 ? "/THead/NonStruct/TBody/NonStruct/TFoot/NonStruct" : "");
    for (const std::uint32_t level : deep_levels) {
      out += concat("/H", level, "/P");
    }
    return compose(out, ">>", notes.empty() ? "" : compose("/IDTree<</Names[", notes, "]>>"));
  }

  Object root = Object::None;
  Object first = Object::None;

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

Object add_structure_tree(File& file, Tree tree, int version) {
  const auto numbered = std::make_shared<NumberedTree>(std::move(tree));
  numbered->root = file.reserve();
  numbered->first =
      file.add_series(numbered->size(), [numbered](std::size_t place, std::string& out) {
        numbered->write_element(place, out);
      });
  file.define(numbered->root, compose(numbered->root_entries(version), "/ParentTree",
                                      file.add(numbered->parent_tree())));
  return numbered->root;
}

} // namespace quoin::plugins::pdf
