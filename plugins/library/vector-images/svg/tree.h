#pragma once

#include <quoin/engine.h>

#include <memory_resource>
#include <unordered_map>

namespace quoin::plugins::svg {

/// Stands for the name of an element, attribute, property or keyword: `"fill"_w`.
enum class Word : std::uint32_t {};
constexpr Word word(std::string_view name) { return Word{Id(name).number()}; }
consteval Word operator""_w(const char* name, std::size_t size) { return word({name, size}); }

/// An attribute, or a declaration of CSS.
struct Setting {
  Word name;
  std::string_view value;
};

/// An element or a piece of text.
struct Node {
  enum class Form : std::uint8_t { Svg, Foreign, Characters };

  /// For loops over the children.
  struct Children {
    const Node* node;

    Children begin() const { return *this; }
    static Children end() { return {nullptr}; }
    const Node& operator*() const { return *node; }
    void operator++() { node = node->next; }
    bool operator==(const Children&) const = default;
  };

  Children children() const { return {first_child}; }
  /// Whether it is this element of SVG.
  bool is(Word name) const { return form == Form::Svg && tag == name; }
  std::optional<std::string_view> attribute(Word name) const;
  /// Empty if it is not there.
  std::string_view operator[](Word name) const { return attribute(name).value_or(""); }
  /// The value that wins the cascade, as it was written; empty if there is none.
  std::string_view declared(Word property) const;
  /// All the text inside it.
  std::string characters() const;

  Form form = Form::Svg;
  Word tag{};
  /// An element's name without its prefix, or the characters.
  std::string_view text;
  /// `xlink:href` is there as `href`, and `xml:` stays in a name.
  std::span<const Setting> attributes;
  /// What the cascade gives it, weakest first.
  std::span<const Setting> declarations;
  Node* parent = nullptr;
  Node* first_child = nullptr;
  Node* previous = nullptr;
  Node* next = nullptr;
};

/// What a picture has that is not drawn as it should be. Each is told once.
class Omissions {
public:
  void add(std::string message);
  /// `what` is as in "an animation".
  void leave_out(std::string_view what) { add(concat(what, " in this SVG image is left out")); }
  const std::vector<std::string>& messages() const { return messages_; }

private:
  std::vector<std::string> messages_;
};

/// Users' text as a message quotes it.
std::string quoted(std::string_view text);

/// An SVG file's elements, with its style sheets applied.
class Tree {
public:
  /// Takes gzip too. Throws unless the data is well-formed XML with an `svg` element at its root.
  Tree(Engine& engine, const Loaded& source, Omissions& omissions);

  const Node& root() const { return *nodes_.front(); }
  /// The first element with this id, or null.
  const Node* find(std::string_view id) const;
  /// The file, unpacked.
  const Bytes& text() const { return text_; }
  /// Whether the root names SVG's namespace, as browsers demand of a file.
  bool has_namespace() const { return has_namespace_; }
  /// Whether some of it is painted by what uses it, or stroked whatever its scale.
  bool depends_on_place() const { return depends_on_place_; }

  // These two copy into memory that lives as long as the tree.
  std::string_view keep(std::string_view text);
  std::span<const Setting> keep(std::span<const Setting> settings);

private:
  class Parser;

  std::pmr::monotonic_buffer_resource memory_;
  Bytes text_;
  /// The elements, in the file's order.
  std::vector<Node*> nodes_;
  std::unordered_map<std::string_view, const Node*> ids_;
  bool has_namespace_ = false;
  bool depends_on_place_ = false;
};

} // namespace quoin::plugins::svg
