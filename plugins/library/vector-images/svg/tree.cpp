// Expat reads the XML. Prefixes are resolved here, because a picture that was copied from a web
// page declares none, and is read as a browser would read it there.

#include "tree.h"

#include "cascade.h"

#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/support/ascii.h>
#include <quoin/unicode.h>

#include <expat.h>
#include <unicode/ucnv.h>
#define ZLIB_CONST
#include <quoin/helpers/owned.h>
#include <zlib.h>

namespace quoin::plugins::svg {
namespace {

constexpr std::string_view svg_namespace = "http://www.w3.org/2000/svg";
constexpr std::string_view xlink_namespace = "http://www.w3.org/1999/xlink";

std::string gunzip(std::string_view packed) {
  z_stream stream{.next_in = reinterpret_cast<const Bytef*>(packed.data()),
                  .avail_in = static_cast<uInt>(packed.size())};
  int status = inflateInit2(&stream, MAX_WBITS + 16);
  const Owned<z_stream, inflateEnd> guard(&stream);
  std::string text;
  while (status == Z_OK && text.size() < limits::string_bytes) {
    text.resize(std::min(2 * text.size() + 4096, limits::string_bytes));
    stream.next_out = reinterpret_cast<Bytef*>(text.data()) + stream.total_out;
    stream.avail_out = static_cast<uInt>(text.size() - stream.total_out);
    status = inflate(&stream, Z_NO_FLUSH);
  }
  if (status != Z_STREAM_END) {
    throw Error("this compressed SVG image is damaged or too large");
  }
  text.resize(stream.total_out);
  return text;
}

/// Teaches Expat an encoding that has a byte for each character, such as Windows-1252.
int describe_encoding(void* /*user*/, const char* name, XML_Encoding* encoding) {
  UErrorCode status = U_ZERO_ERROR;
  const Owned<UConverter, ucnv_close> converter(ucnv_open(name, &status));
  if (!converter || ucnv_getMaxCharSize(converter.get()) != 1) {
    return XML_STATUS_ERROR;
  }
  for (int byte = 0; byte < 256; ++byte) {
    const char letter = static_cast<char>(byte);
    const char* start = &letter;
    encoding->map[byte] = ucnv_getNextUChar(converter.get(), &start, start + 1, &status);
  }
  return XML_STATUS_OK;
}

std::pair<std::string_view, std::string_view> split_prefix(std::string_view name) {
  const std::size_t colon = name.find(':');
  return {name.substr(0, colon == std::string_view::npos ? 0 : colon), name.substr(colon + 1)};
}

} // namespace

class Tree::Parser {
public:
  Parser(Tree& tree, Engine& engine, Omissions& omissions)
      : tree_(tree), engine_(engine), omissions_(omissions) {
    XML_SetUserData(expat_.get(), this);
    XML_SetElementHandler(expat_.get(), guarded<&Parser::open>, guarded<&Parser::close>);
    XML_SetCharacterDataHandler(expat_.get(), guarded<&Parser::add_characters>);
    XML_SetSkippedEntityHandler(expat_.get(), guarded<&Parser::skip_entity>);
    XML_SetProcessingInstructionHandler(expat_.get(), guarded<&Parser::take_instruction>);
    XML_SetUnknownEncodingHandler(expat_.get(), describe_encoding, nullptr);
    XML_SetExternalEntityRefHandler(
        expat_.get(),
        [](XML_Parser, const char*, const char*, const char*, const char*) -> int { return 0; });
  }

  void parse(const Loaded& source) {
    const std::string_view whole = source.data.view();
    // A declaration must come first, but pasted text often has blank lines before it.
    const std::size_t start = whole.substr(0, 2).find('\0') == std::string_view::npos
                                  ? std::min(whole.find_first_not_of(" \t\r\n"), whole.size())
                                  : 0;
    if (XML_Parse(expat_.get(), whole.data() + start, static_cast<int>(whole.size() - start),
                  XML_TRUE) == XML_STATUS_OK) {
      return;
    }
    if (failure_) {
      std::rethrow_exception(failure_);
    }
    const XML_Error code = XML_GetErrorCode(expat_.get());
    // Expat points at a wrong end tag's name.
    const XML_Index before_name = code == XML_ERROR_TAG_MISMATCH ? 2 : 0;
    throw source.error_at(
        start + std::max<XML_Index>(XML_GetCurrentByteIndex(expat_.get()) - before_name, 0),
        code == XML_ERROR_ABORTED ? concat("this SVG image is nested deeper than the limit of ",
                                           limits::data_depth, " levels")
        : code == XML_ERROR_EXTERNAL_ENTITY_HANDLING
            ? "could not read this SVG image: it takes an entity from another file"
            : concat("this is not a valid SVG image: ", XML_ErrorString(code)));
  }

private:
  struct Open {
    Node* node;
    Node* last_child;
    /// How many prefixes were bound outside it.
    std::size_t outer_prefixes;
    bool holds_text;
  };

  /// No exception may pass through Expat.
  template <auto Handler, class... Parts> static void guarded(void* user, Parts... parts) {
    auto& self = *static_cast<Parser*>(user);
    try {
      if (!self.failure_) {
        (self.*Handler)(parts...);
      }
    } catch (...) {
      self.failure_ = std::current_exception();
      XML_StopParser(self.expat_.get(), XML_FALSE);
    }
  }

  std::optional<std::string_view> namespace_of(std::string_view prefix) const {
    const auto found = std::find_if(prefixes_.rbegin(), prefixes_.rend(),
                                    [&](const auto& bound) { return bound.first == prefix; });
    return found != prefixes_.rend() ? std::optional(found->second) : std::nullopt;
  }

  Node& add_node(Node::Form form, std::string_view text) {
    Node& node = *std::pmr::polymorphic_allocator<>(&tree_.memory_).new_object<Node>();
    node.form = form;
    node.text = tree_.keep(text);
    if (!open_.empty()) {
      Open& outer = open_.back();
      node.parent = outer.node;
      node.previous = std::exchange(outer.last_child, &node);
      (node.previous != nullptr ? node.previous->next : outer.node->first_child) = &node;
    }
    return node;
  }

  void open(const char* qualified_name, const char** attributes) {
    engine_.check_budget();
    flush_characters();
    const std::size_t outer_prefixes = prefixes_.size();
    for (const char** attribute = attributes; *attribute != nullptr; attribute += 2) {
      if (const std::string_view key = *attribute; key == "xmlns" || key.starts_with("xmlns:")) {
        prefixes_.emplace_back(tree_.keep(key.substr(key.size() > 5 ? 6 : 5)),
                               tree_.keep(attribute[1]));
      }
    }
    const auto [prefix, name] = split_prefix(qualified_name);
    const std::optional<std::string_view> space = namespace_of(prefix);
    const bool is_svg = space ? space == svg_namespace : prefix.empty();
    tree_.has_namespace_ = open_.empty() ? space.has_value() : tree_.has_namespace_;
    Node& node = add_node(is_svg ? Node::Form::Svg : Node::Form::Foreign, name);
    node.tag = word(name);
    read_attributes(node, attributes);
    tree_.nodes_.push_back(&node);
    const bool holds_text = node.is("text"_w) || node.is("foreignObject"_w) ||
                            (!open_.empty() && open_.back().holds_text);
    open_.push_back({&node, nullptr, outer_prefixes, holds_text});
    if (open_.size() > limits::data_depth) {
      XML_StopParser(expat_.get(), XML_FALSE);
    }
  }

  void read_attributes(Node& node, const char** attributes) {
    settings_.clear();
    std::optional<std::string_view> old_link;
    for (; *attributes != nullptr; attributes += 2) {
      const auto [prefix, name] = split_prefix(attributes[0]);
      const std::string_view space = prefix.empty() ? "" : namespace_of(prefix).value_or(prefix);
      if (prefix.empty() || prefix == "xml" || space == svg_namespace) {
        settings_.push_back(
            {word(prefix == "xml" ? attributes[0] : name), tree_.keep(attributes[1])});
      } else if (name == "href" && (space == xlink_namespace || space == "xlink")) {
        old_link = tree_.keep(attributes[1]);
        tree_.has_namespace_ = tree_.has_namespace_ && space == xlink_namespace;
      }
    }
    // It comes last, since a plain `href` goes before it.
    if (old_link) {
      settings_.push_back({"href"_w, *old_link});
    }
    node.attributes = tree_.keep(settings_);
    if (const std::string_view id = node["id"_w]; !id.empty()) {
      tree_.ids_.emplace(id, &node);
    }
  }

  void close(const char* /*name*/) {
    flush_characters();
    prefixes_.resize(open_.back().outer_prefixes);
    open_.pop_back();
  }

  void add_characters(const char* text, int size) {
    characters_.append(text, static_cast<std::size_t>(size));
  }

  void flush_characters() {
    if (!characters_.empty() && (open_.back().holds_text || !trimmed(characters_).empty())) {
      add_node(Node::Form::Characters, characters_);
    }
    characters_.clear();
  }

  void skip_entity(const char* name, int /*is_parameter*/) {
    if (std::string_view(name) == "nbsp") {
      characters_ += "\u00A0";
    } else {
      omissions_.leave_out(concat("the undefined entity ", quoted(name)));
    }
  }

  void take_instruction(const char* target, const char* /*data*/) {
    if (std::string_view(target) == "xml-stylesheet") {
      omissions_.leave_out("the link to a style sheet");
    }
  }

  Tree& tree_;
  Engine& engine_;
  Omissions& omissions_;
  Owned<XML_ParserStruct, XML_ParserFree> expat_{XML_ParserCreate(nullptr)};
  std::vector<Open> open_;
  std::vector<std::pair<std::string_view, std::string_view>> prefixes_;
  std::vector<Setting> settings_;
  std::string characters_;
  std::exception_ptr failure_;
};

Tree::Tree(Engine& engine, const Loaded& source, Omissions& omissions) {
  const bool is_packed = source.data.view().starts_with("\x1F\x8B");
  const Loaded unpacked =
      is_packed ? Loaded{Bytes(gunzip(source.data.view())), source.span} : source;
  text_ = unpacked.data;
  Parser(*this, engine, omissions).parse(unpacked);
  if (!root().is("svg"_w)) {
    Error error = unpacked.error_at(0, "expected an `svg` element at the root of this image");
    throw root().tag == "svg"_w
        ? std::move(error).hint(concat("its `xmlns` must be \"", svg_namespace, '"'))
        : error;
  }
  apply_cascade(engine, *this, nodes_, omissions);
  for (const Node* node : nodes_) {
    for (const Setting& declaration : node->declarations) {
      depends_on_place_ = depends_on_place_ || declaration.value.starts_with("context-") ||
                          declaration.value == "non-scaling-stroke";
    }
  }
}

const Node* Tree::find(std::string_view id) const {
  const auto found = ids_.find(id);
  return found != ids_.end() ? found->second : nullptr;
}

std::string_view Tree::keep(std::string_view text) {
  auto* copy = static_cast<char*>(memory_.allocate(text.size() + 1, 1));
  return {copy, text.copy(copy, text.size())};
}

std::span<const Setting> Tree::keep(std::span<const Setting> settings) {
  auto* copy = std::pmr::polymorphic_allocator<Setting>(&memory_).allocate(settings.size());
  return {copy, std::uninitialized_copy(settings.begin(), settings.end(), copy)};
}

std::optional<std::string_view> Node::attribute(Word name) const {
  for (const Setting& setting : attributes) {
    if (setting.name == name) {
      return setting.value;
    }
  }
  return std::nullopt;
}

std::string_view Node::declared(Word property) const {
  std::string_view value;
  for (const Setting& setting : declarations) {
    value = setting.name == property ? setting.value : value;
  }
  return value;
}

std::string Node::characters() const {
  std::string all(form == Form::Characters ? text : "");
  for (const Node& child : children()) {
    all += child.characters();
  }
  return all;
}

void Omissions::add(std::string message) {
  constexpr std::size_t most_told = 20;
  if (messages_.size() <= most_told && std::ranges::find(messages_, message) == messages_.end()) {
    messages_.push_back(messages_.size() < most_told
                            ? std::move(message)
                            : "further parts of this SVG image are left out");
  }
}

std::string quoted(std::string_view text) {
  std::size_t end = std::min<std::size_t>(text.size(), 60);
  while (!is_char_boundary(text, end)) {
    ++end;
  }
  return repr_text(concat(text.substr(0, end), end < text.size() ? "…" : ""));
}

} // namespace quoin::plugins::svg
