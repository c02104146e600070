#pragma once

#include "standards.h"
#include "tags/formulas.h"
#include "tags/tree.h"

#include <quoin/library/pdf.h>

namespace quoin::plugins::pdf {

/// Builds the structure tree from the tags that the painter meets, and tells it how to mark what
/// it draws between them.
class Tagger {
public:
  enum class Drawing : std::uint8_t { Text, Shape, Image, Background };

  Tagger(Engine& engine, File& file, Standards& standards, Locale locale)
      : library_(engine.library()), standards_(standards), formulas_(engine, file),
        locale_(std::move(locale)) {}

  /// Gives the page's key in the parent tree.
  std::size_t begin_page(Object page);
  /// The tag must live until `finish`.
  void take(const Tag& tag);
  /// Around content that belongs to an element drawn elsewhere.
  void enter_adopted(FrameParent parent);
  void leave_adopted();
  void enter_image(const ImageItem& image);
  void leave_image() { open_.pop_back(); }
  /// Each gives the annotation's key in the parent tree; nothing inside an artifact, unless the
  /// standards need it there too.
  std::optional<std::size_t> add_link(Object annotation, Hash destination);
  std::optional<std::size_t> add_widget(Object annotation, const Rect& area,
                                        const std::optional<Str>& description);

  /// Whether what is drawn now counts towards a bounding box.
  bool is_measuring() const { return here().box != 0; }
  /// `area` is in the page's own space.
  void cover(const Rect& area) { tree_.boxes[here().box].include(page_, area); }

  /// Equal for drawings that can share one mark. `locale` is that of text.
  Hash identify(Drawing drawing, const Locale* locale) const;
  void open_mark(std::string& out, Drawing drawing, const Locale* locale);

  /// The normalized tree.
  Tree finish() &&;

private:
  /// What holds for the content at some point.
  struct Surroundings {
    NodeId node = NodeId::Root;
    std::optional<NodeId> link;
    /// The table that cells belong to.
    std::optional<NodeId> table;
    /// The innermost of `Tree::boxes`.
    std::uint32_t box = 0;
    std::optional<artifact::Purpose> artifact;
    /// Inside something with a description, which stands for all its parts.
    bool is_described = false;
    /// Inside a figure or formula, whose shapes are more than decoration.
    bool is_picture = false;
    bool is_hidden = false;
    bool is_header_cell = false;
  };
  /// An element that has started and not ended.
  struct Open {
    /// Null at the bottom, for an image, and where adopted content starts.
    const Tag* tag = nullptr;
    Surroundings inside;
    /// Whether it goes on after the end of an element that it started in.
    bool is_resumed = false;
  };
  /// The content that is drawn apart from an element.
  struct Adoption {
    NodeId node = NodeId::Root;
    bool is_attached = false;
    std::optional<Surroundings> at_parent;
    /// What was open when its last part ended.
    std::vector<Open> suspended;
  };

  const Surroundings& here() const { return open_.back().inside; }
  std::optional<artifact::Purpose> artifact_for(Drawing drawing) const;
  void start(const Tag& tag, bool is_resumed);
  void end(Location location);
  Surroundings enter(const Tag& tag);
  void enter_node(const Content& element, Node node, Surroundings& inside);
  void descend_into(Node node, Surroundings& inside);
  void enter_part(const Content& element, Surroundings& inside);
  void enter_cell(const Tag& tag, Surroundings& inside);
  void check_heading(const Content& heading);
  void check_artifact(const Content& element, artifact::Purpose purpose);
  void note_target(Hash key);
  std::size_t add_annotation(NodeId owner, Object annotation);
  Adoption& adoption_of(Location parent);
  void attach_adopted(Location parent);

  const Library& library_;
  Standards& standards_;
  Formulas formulas_;
  Locale locale_;
  Tree tree_;
  std::vector<Open> open_{Open()};
  std::optional<NodeId> last_link_;
  HashMap<NodeId> terms_;
  HashMap<Adoption> adoptions_;
  std::vector<Location> adoption_order_;
  /// The adopted content that is being drawn, and where it starts in `open_`.
  std::vector<std::pair<Location, std::size_t>> adopting_;
  Object page_ = Object::None;
  std::uint32_t page_key_ = 0;
  std::uint32_t marks_on_page_ = 0;
};

} // namespace quoin::plugins::pdf
