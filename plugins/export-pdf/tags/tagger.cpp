// Start and end tags mostly nest, but not always: emphasis may run across the end of a paragraph.
// An element that is still open when an earlier one ends is closed with it and resumed afterwards.
// Content that is drawn out of reading order (floats, footnotes, cells that break) gathers under a
// node of its own, which is put into the tree where its parent's tag is met.

#include "tags/tagger.h"

#include "metadata.h"
#include "tags/normalizer.h"
#include "tags/roles.h"

#include <quoin/draft/structure.h>
#include <quoin/library/layout.h>
#include <quoin/library/model.h>
#include <quoin/library/text.h>

#include <ranges>

namespace quoin::plugins::pdf {
namespace {

std::optional<artifact::Purpose> purpose_of(const Content& element) {
  if (element.is(artifact::element)) {
    return element.get(artifact::kind);
  }
  const bool is_decoration = element.is(hide::element) || element.is(repeat::element);
  return is_decoration ? std::optional(artifact::Purpose::Other) : std::nullopt;
}

/// ISO 32000, 14.8.2.2. A kind that the file's version lacks becomes the nearest that it has.
std::string artifact_opening(artifact::Purpose purpose, int version) {
  using enum artifact::Purpose;
  const auto pagination = [&](const char* subtype, int since) {
    return concat("/Artifact<</Type/Pagination", version >= since ? subtype : "", ">>BDC");
  };
  switch (purpose) {
  case Header: return pagination("/Subtype/Header/Attached[/Top]", 0);
  case Footer: return pagination("/Subtype/Footer/Attached[/Bottom]", 0);
  case Watermark: return pagination("/Subtype/Watermark", 17);
  case PageNumber: return pagination("/Subtype/PageNum", 20);
  case LineNumber: return pagination("/Subtype/LineNum", 20);
  case Redaction: return pagination("/Subtype/Redaction", 20);
  case Bates: return pagination("/Subtype/Bates", 20);
  case PaginationOther: return pagination("", 0);
  case Page: return "/Artifact<</Type/Page>>BDC";
  case Layout: return "/Artifact<</Type/Layout>>BDC";
  // Before 2.0, a background would have to state its bounds.
  case Background: return version >= 20 ? "/Artifact<</Type/Background>>BDC" : "/Artifact BMC";
  case Other: break;
  }
  return "/Artifact BMC";
}

/// Whether two pieces of it mean the same as the whole.
bool may_be_split(Role role) {
  return role == Role::Paragraph || role == Role::Strong || role == Role::Emphasis ||
         role == Role::Span;
}

} // namespace

std::size_t Tagger::begin_page(Object page) {
  page_key_ = static_cast<std::uint32_t>(tree_.pages_by_key.size());
  page_ = page;
  marks_on_page_ = 0;
  tree_.pages_by_key.push_back(page);
  return page_key_;
}

void Tagger::take(const Tag& tag) {
  if (!tag.structural) {
    note_target(target_key(tag.location));
    return;
  }
  if (!tag.is_start()) {
    end(tag.location);
    return;
  }
  // What was resumed after one paragraph belongs inside the next, not around it.
  std::vector<const Tag*> resumed;
  while (tag.element->is(par::element) && open_.back().is_resumed) {
    resumed.push_back(open_.back().tag);
    open_.pop_back();
  }
  start(tag, false);
  std::for_each(resumed.rbegin(), resumed.rend(), [&](const Tag* inner) { start(*inner, true); });
}

void Tagger::start(const Tag& tag, bool is_resumed) {
  const Content& element = *tag.element;
  open_.push_back({&tag, enter(tag), is_resumed});
  note_target(target_key(tag.location));
  const bool is_broken_cell = element.is(cell_mark::element) && tag.introspectable;
  if (is_broken_cell || (element.is(place::element) && element.get(place::floating))) {
    attach_adopted(tag.location);
  }
}

void Tagger::end(Location location) {
  std::size_t index = open_.size() - 1;
  while (open_[index].tag != nullptr && open_[index].tag->location != location) {
    --index;
  }
  if (open_[index].tag == nullptr) {
    return;
  }
  const bool is_footnote = open_[index].tag->element->is(footnote::element);
  std::vector<const Tag*> interrupted;
  for (std::size_t inner = index + 1; inner < open_.size(); ++inner) {
    interrupted.push_back(open_[inner].tag);
    const NodeId node = open_[inner].inside.node;
    if (node != open_[inner - 1].inside.node && !may_be_split(tree_[node].role) &&
        standards_.accessibility_part == 1) {
      standards_.forbid_if_accessible(open_[inner].tag->element->span(),
                                      "this element to be split between paragraphs",
                                      "remove the paragraph, column or page break inside it");
    }
  }
  open_.resize(index);
  if (is_footnote) {
    attach_adopted(location);
  }
  for (const Tag* tag : interrupted) {
    start(*tag, true);
  }
}

Tagger::Surroundings Tagger::enter(const Tag& tag) {
  const Content& element = *tag.element;
  Surroundings inside = here();
  if (inside.artifact) {
    if ((element.is(link::element) || element.is(direct_link::element)) && !inside.is_hidden &&
        standards_.accessibility_part == 1) {
      standards_.forbid_if_accessible(element.span(),
                                      "a link in an artifact, such as a page's header",
                                      "references, citations and footnotes are links too");
    }
  } else if (element.is(cell_mark::element)) {
    enter_cell(tag, inside);
  } else if (element.is(part::element)) {
    enter_part(element, inside);
  } else if (std::optional<Node> node = node_for(element, library_, tree_)) {
    enter_node(element, *std::move(node), inside);
  } else if (const std::optional<artifact::Purpose> purpose = purpose_of(element)) {
    inside.artifact = purpose;
    inside.is_hidden = element.is(hide::element);
    check_artifact(element, *purpose);
  }
  return inside;
}

void Tagger::enter_node(const Content& element, Node node, Surroundings& inside) {
  const Role role = node.role;
  // The grid of a bibliography only arranges the items of its list.
  const bool is_arrangement = role == Role::Grid && tree_[inside.node].role == Role::List;
  if (is_arrangement || (inside.is_described && role != Role::Link && role != Role::Caption)) {
    return;
  }
  if (node.has_description) {
    standards_.check_text(element.span(), "a description", *element.get(figure::alt));
  }
  // Plain PDF/A-4 allows no such attachment.
  if (role == Role::Formula && standards_.accessibility_part == 2 &&
      (!standards_.is_archival() || standards_.archive_level != 0)) {
    node.entries =
        tree_.intern(compose(tree_.entries[node.entries], "/AF[", formulas_.attach(element), "]"));
    node.has_description = true;
  }
  inside.is_described = role != Role::Caption && (inside.is_described || node.has_description);
  const bool holds_text = role == Role::Caption || role == Role::Table || role == Role::Code;
  inside.is_picture =
      !holds_text && (inside.is_picture || role == Role::CaptionedFigure || role == Role::Formula);
  descend_into(std::move(node), inside);
  switch (role) {
  case Role::Link: inside.link = last_link_ = inside.node; break;
  case Role::Table: inside.table = inside.node; break;
  case Role::Grid:
  case Role::List: inside.table.reset(); break;
  case Role::Heading: check_heading(element); break;
  case Role::ContentsItem:
    if (standards_.accessibility_part == 2) {
      tree_.references[hash_of(inside.node)] =
          target_key(element.get(outline_entry::listed).location().value_or(Location(0)));
    }
    inside.node = tree_.add_under(inside.node, {Role::Reference});
    break;
  default: break;
  }
}

void Tagger::descend_into(Node node, Surroundings& inside) {
  if (node.role == Role::Figure || node.role == Role::CaptionedFigure ||
      node.role == Role::Formula || node.role == Role::Table || node.role == Role::Form) {
    tree_.boxes.push_back({inside.box});
    node.box = inside.box = static_cast<std::uint32_t>(tree_.boxes.size() - 1);
  } else if (node.role == Role::Caption) {
    inside.box = tree_.boxes[inside.box].outer;
  }
  inside.node = tree_.add_under(inside.node, std::move(node));
}

void Tagger::enter_part(const Content& element, Surroundings& inside) {
  const auto descend = [&](Role role) { inside.node = tree_.add_under(inside.node, {role}); };
  if (inside.is_described) {
    return;
  }
  // A term that goes on in another paragraph is still one label.
  if (const NodeId* term = terms_.find(element.location()->hash())) {
    inside.node = *term;
    return;
  }
  switch (element.get(part::role)) {
  case part::Role::ItemLabel:
  case part::Role::TermLabel:
  case part::Role::Label: descend(Role::Label); break;
  case part::Role::ItemBody:
  case part::Role::TermBody: descend(Role::ListBody); break;
  case part::Role::OutlineBody: descend(Role::Contents); break;
  case part::Role::Bibliography: descend(Role::List); break;
  case part::Role::BibliographyEntry:
    descend(Role::ListBody);
    descend(Role::BibliographyEntry);
    break;
  }
  if (element.get(part::role) != part::Role::TermLabel) {
    return;
  }
  terms_[element.location()->hash()] = inside.node;
  // A term is set inside its item's body, but precedes that in the structure.
  const auto is_list = [&](const Open& open) { return tree_[open.inside.node].role == Role::List; };
  const auto list = std::find_if(open_.rbegin(), open_.rend(), is_list);
  if (list != open_.rend() && list != open_.rbegin()) {
    tree_[here().node].kids.pop_back();
    std::vector<Kid>& items = tree_[list->inside.node].kids;
    items.insert(items.end() - (items.empty() ? 0 : 1), Kid::of(inside.node));
  }
}

void Tagger::enter_cell(const Tag& tag, Surroundings& inside) {
  if (inside.is_described) {
    return;
  }
  if (const std::optional<NodeId> table = std::exchange(inside.table, std::nullopt)) {
    // Whatever a show rule has put around the cells, they belong to the table.
    inside.node = tree_.add_under(*table, table_cell_node(tag, tree_));
    inside.is_header_cell = tree_[inside.node].role == Role::HeaderCell;
  } else if (tree_[inside.node].role == Role::Grid) {
    inside.node = tree_.add_under(inside.node, {.role = Role::Div,
                                                .rank = static_cast<std::uint32_t>(tag.key >> 32),
                                                .column = static_cast<std::uint32_t>(tag.key)});
  }
}

void Tagger::check_heading(const Content& heading) {
  if (standards_.is_accessible() && heading.get(heading::body).plain_text(library_).empty()) {
    standards_.forbid_if_accessible(
        heading.span(), "a heading without a title",
        "if the title needs `context`, put that around the whole heading");
  }
}

void Tagger::check_artifact(const Content& element, artifact::Purpose purpose) {
  if (standards_.version < 17 &&
      (purpose == artifact::Purpose::Header || purpose == artifact::Purpose::Footer)) {
    standards_.forbid_if_accessible(
        element.span(), concat("headers and footers in PDF ", standards_.version_text()),
        "only PDF 1.7 can mark them as such");
  }
}

void Tagger::note_target(Hash key) {
  if (standards_.accessibility_part == 2 && tree_.targets.find(key) == nullptr) {
    tree_.targets[key] = here().node;
  }
}

Tagger::Adoption& Tagger::adoption_of(Location parent) {
  Adoption& adoption = adoptions_[parent.hash()];
  if (adoption.node == NodeId::Root) {
    adoption.node = tree_.add({});
    adoption_order_.push_back(parent);
  }
  return adoption;
}

void Tagger::attach_adopted(Location parent) {
  Adoption& adoption = adoption_of(parent);
  if (!std::exchange(adoption.is_attached, true)) {
    adoption.at_parent = here();
    tree_[here().node].kids.push_back(Kid::of(adoption.node));
  }
}

void Tagger::enter_adopted(FrameParent parent) {
  if (const Tag* around = open_.back().tag;
      around != nullptr && around->location == parent.location) {
    attach_adopted(parent.location);
  }
  Adoption& adoption = adoption_of(parent.location);
  Surroundings inside =
      parent.inherits ? adoption.at_parent.value_or(Surroundings()) : Surroundings();
  inside.node = adoption.node;
  inside.box = parent.inherits ? inside.box : here().box;

  adopting_.emplace_back(parent.location, open_.size());
  open_.push_back({nullptr, inside});
  open_.insert(open_.end(), adoption.suspended.begin(), adoption.suspended.end());
}

void Tagger::leave_adopted() {
  const auto [parent, first] = adopting_.back();
  adopting_.pop_back();
  adoption_of(parent).suspended.assign(open_.begin() + static_cast<std::ptrdiff_t>(first) + 1,
                                       open_.end());
  open_.resize(first);
}

void Tagger::enter_image(const ImageItem& image) {
  Surroundings inside = here();
  if (!inside.artifact && !inside.is_described) {
    standards_.check_text(image.span, "a description", image.alt.value_or(Str()));
    descend_into(described_node(Role::Figure, image.alt, image.span, tree_), inside);
  }
  open_.push_back({nullptr, inside});
}

std::size_t Tagger::add_annotation(NodeId owner, Object annotation) {
  if (standards_.version < 15) {
    standards_.forbid_if_accessible({}, "links and form fields in PDF 1.4",
                                    "only later versions can give them an order");
  }
  const auto key = static_cast<std::uint32_t>(tree_.pages_by_key.size());
  tree_.pages_by_key.push_back(page_);
  tree_[owner].kids.push_back({Kid::Form::Annotation, static_cast<std::uint32_t>(annotation), key});
  return key;
}

std::optional<std::size_t> Tagger::add_link(Object annotation, Hash destination) {
  if (here().artifact && !standards_.is_accessible()) {
    return std::nullopt;
  }
  // A link without text gets its area only after its end.
  std::optional<NodeId> link =
      !here().link && last_link_ && tree_[*last_link_].kids.empty() ? last_link_ : here().link;
  const std::uint32_t identity = static_cast<std::uint32_t>(destination) | 1U;
  // In PDF/UA-2, the annotations of one element must lead to one place.
  if (!link || (standards_.accessibility_part == 2 && tree_[*link].rank != 0 &&
                tree_[*link].rank != identity)) {
    link = tree_.add_under(here().node, {Role::Link});
  }
  tree_[*link].rank = identity;
  return add_annotation(*link, annotation);
}

std::optional<std::size_t> Tagger::add_widget(Object annotation, const Rect& area,
                                              const std::optional<Str>& description) {
  if (here().artifact && !standards_.is_accessible()) {
    return std::nullopt;
  }
  Surroundings inside = here();
  descend_into(described_node(Role::Form, description, {}, tree_), inside);
  tree_.boxes[inside.box].include(page_, area);
  return add_annotation(inside.node, annotation);
}

std::optional<artifact::Purpose> Tagger::artifact_for(Drawing drawing) const {
  if (drawing == Drawing::Background) {
    return artifact::Purpose::Page;
  }
  const bool is_decoration = drawing == Drawing::Shape && !here().is_picture && !here().artifact;
  return is_decoration ? artifact::Purpose::Other : here().artifact;
}

Hash Tagger::identify(Drawing drawing, const Locale* locale) const {
  if (const std::optional<artifact::Purpose> purpose = artifact_for(drawing)) {
    return 1 + hash_of(*purpose);
  }
  const bool is_foreign = locale != nullptr && *locale != locale_;
  return mix(hash_of(here().node) + 1, is_foreign ? locale->hash() : 0);
}

void Tagger::open_mark(std::string& out, Drawing drawing, const Locale* locale) {
  if (const std::optional<artifact::Purpose> purpose = artifact_for(drawing)) {
    out += artifact_opening(*purpose, standards_.version);
    return;
  }
  if (here().is_header_cell && standards_.version < 15) {
    standards_.forbid_if_accessible({}, "header cells in PDF 1.4",
                                    "only later versions can give them a scope");
  }
  write(out, "/Span<</MCID", marks_on_page_);
  if (locale != nullptr && *locale != locale_) {
    check_locale(*locale, standards_);
    write(out, "/Lang", Text{language_tag(*locale)});
  }
  out += ">>BDC";
  note_target(target_key(page_));
  tree_[here().node].kids.push_back({Kid::Form::Mark, marks_on_page_++, page_key_});
}

Tree Tagger::finish() && {
  // Content whose parent was never drawn goes to the end.
  open_.resize(1);
  for (const Location parent : adoption_order_) {
    attach_adopted(parent);
  }
  for (const Box& box : tree_.boxes | std::views::reverse) {
    if (box.outer != 0 && box.page != Object::None) {
      tree_.boxes[box.outer].include(box.page, box.area);
      tree_.boxes[box.outer].spans_pages |= box.spans_pages;
    }
  }
  normalize(tree_, standards_);
  return std::move(tree_);
}

} // namespace quoin::plugins::pdf
