#pragma once

#include "syntax.h"

#include <quoin/draft/structure.h>
#include <quoin/hash_map.h>
#include <quoin/span.h>

#include <deque>

namespace quoin::plugins::pdf {

enum class Role : std::uint8_t {
  Document,
  Div,
  Title,
  Heading,
  Paragraph,
  BlockQuote,
  Caption,
  Contents,
  ContentsItem,
  Reference,
  List,
  ListItem,
  Label,
  ListBody,
  BibliographyEntry,
  Table,
  TableHead,
  TableBody,
  TableFoot,
  TableRow,
  HeaderCell,
  DataCell,
  Figure,
  Formula,
  Note,
  Link,
  Quote,
  Code,
  Strong,
  Emphasis,
  Span,
  Section,
  Form,
  // The rest are gone once the tree is normalized.
  /// Its kids take its place.
  Transparent,
  Grid,
  /// A `figure` element, with its caption.
  CaptionedFigure,
};

enum class NodeId : std::uint32_t { Root = 0 };

struct Kid {
  enum class Form : std::uint8_t { Node, Mark, Annotation };

  Form form = Form::Node;
  /// The node, the mark's number on its page, or the annotation's object.
  std::uint32_t value = 0;
  /// The key in the parent tree of the mark's page, or of the annotation.
  std::uint32_t key = 0;

  static Kid of(NodeId node) { return {Form::Node, static_cast<std::uint32_t>(node)}; }
  NodeId node() const { return static_cast<NodeId>(value); }
};

struct Node {
  Role role = Role::Transparent;
  bool has_description = false;
  cell_mark::Section section = cell_mark::Section::Body;
  /// Its entries besides role, relations and attributes, as an index into `Tree::entries`.
  std::uint32_t entries = 0;
  /// Likewise its dictionary of attributes, the box aside.
  std::uint32_t attributes = 0;
  /// An index into `Tree::boxes`; 0 for none.
  std::uint32_t box = 0;
  /// A cell's row, the level of a heading or of an item of the contents, or where a link leads.
  std::uint32_t rank = 0;
  std::uint32_t column = 0;
  /// How many rows and columns a cell spans.
  std::uint32_t rows = 1;
  std::uint32_t columns = 1;
  Span span;
  std::vector<Kid> kids;
};

/// What a node's content covers.
struct Box {
  /// The box of the nearest ancestor that has one, which comes earlier.
  std::uint32_t outer = 0;
  /// `None` while nothing is drawn.
  Object page = Object::None;
  bool spans_pages = false;
  Rect area;

  void include(Object on_page, const Rect& more) {
    area = page == Object::None ? more : Rect{min(area.min, more.min), max(area.max, more.max)};
    spans_pages = spans_pages || (page != Object::None && page != on_page);
    page = on_page;
  }
};

/// Under which `Tree::targets` has the node of an element, or the first one on a page.
inline Hash target_key(Location location) { return location.hash(); }
inline Hash target_key(Object page) { return hash_of(page); }

/// The logical structure of a document.
struct Tree {
  Node& operator[](NodeId id) { return nodes[static_cast<std::size_t>(id)]; }
  NodeId add(Node node) {
    nodes.push_back(std::move(node));
    return static_cast<NodeId>(nodes.size() - 1);
  }
  NodeId add_under(NodeId parent, Node node) {
    const NodeId id = add(std::move(node));
    (*this)[parent].kids.push_back(Kid::of(id));
    return id;
  }
  /// The index of these entries, which many nodes may share.
  std::uint32_t intern(std::string text) {
    std::uint32_t& index = interned[hash_bytes(text)];
    if (index == 0 && !text.empty()) {
      index = static_cast<std::uint32_t>(entries.size());
      entries.push_back(std::move(text));
    }
    return index;
  }

  /// `Role::Span` for marks and annotations.
  Role role_of(const Kid& kid) {
    return kid.form == Kid::Form::Node ? (*this)[kid.node()].role : Role::Span;
  }

  std::deque<Node> nodes{Node{Role::Document}};
  std::vector<std::string> entries{""};
  HashMap<std::uint32_t> interned;
  /// For each key of the parent tree, the page that it belongs to.
  std::vector<Object> pages_by_key;
  std::vector<Box> boxes{Box()};
  /// These two are filled only for PDF/UA-2. A node refers to the target with a key.
  HashMap<NodeId> targets;
  HashMap<Hash> references;
};

} // namespace quoin::plugins::pdf
