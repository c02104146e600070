// Content -> realize for the target `html` -> nodes -> text. Queries are answered from one frame
// that holds the nodes' tags in order.

#include "anchors.h"
#include "converter.h"
#include "elements.h"
#include "writer.h"

#include <quoin/exporter.h>
#include <quoin/helpers/folder.h>
#include <quoin/helpers/main_language.h>
#include <quoin/library/model.h>
#include <quoin/library/text.h>
#include <quoin/services/web_anchors.h>

namespace quoin::plugins {
namespace {

void gather_marks(const WebNodes& nodes, const Item& ink, Frame& frame) {
  for (const WebNode& node : nodes) {
    if (node.form == WebNode::Form::Mark) {
      frame.edit().push_back(node.frame.items().front());
    } else if (node.form == WebNode::Form::Picture) {
      frame.push({}, Group{node.frame});
    } else if (node.owner) {
      Frame adopted;
      gather_marks(node.children, ink, adopted);
      adopted.set_parent({*node.owner});
      frame.push_frame({}, std::move(adopted));
    } else if (node.form == WebNode::Form::Element) {
      if (node.target) {
        // A bundle looks for these.
        frame.push({}, LinkItem{*node.target, {}});
      }
      gather_marks(node.children, ink, frame);
    } else if (node.text != " " && (frame.empty() || frame.items().back().tag() != nullptr)) {
      // Selectors ask whether anything stands between two elements.
      frame.edit().push_back(ink);
    }
  }
}

WebNode text_element(const char* tag, std::string text) {
  return {.text = tag, .children = {WebNode::of_text(std::move(text))}};
}

std::string comma_separated(const std::vector<Str>& items) {
  std::string text;
  for (const Str& item : items) {
    text += concat(text.empty() ? "" : ", ", item);
  }
  return text;
}

WebNode style_sheet(const Library& library, const char* path) {
  const std::optional<Bytes> sheet = read_below(library.data_folder(), path);
  if (!sheet) {
    throw Error(concat("the installation lacks ", library.data_folder(), path));
  }
  return text_element("style", concat('\n', sheet->view()));
}

bool has_mathematics(const WebNode& node) {
  return node.is("math") || std::ranges::any_of(node.children, has_mathematics);
}

/// Formulas need these rules to line up, so even a document's own head gets them.
void add_math_styles(const Library& library, WebNode& root) {
  const auto head =
      std::ranges::find_if(root.children, [](const WebNode& node) { return node.is("head"); });
  if (head != root.children.end() && has_mathematics(root)) {
    head->children.push_back(style_sheet(library, "/html/math.css"));
  }
}

const WebNodes& nodes_of(const Document& document) {
  return static_cast<const Shared<WebNodes>&>(*document.attachment).value;
}

WebNode document_head(const Library& library, const StyleChain& info) {
  WebNode head{.text = "head",
               .children = {{.text = "meta", .attributes = {{"charset", "utf-8"}}}}};
  const auto add_meta = [&](const char* name, const std::string& content) {
    if (!content.empty()) {
      head.children.push_back(
          {.text = "meta", .attributes = {{"name", name}, {"content", content}}});
    }
  };
  add_meta("viewport", "width=device-width, initial-scale=1");
  if (const std::optional<Content> title = info.get(document::title)) {
    head.children.push_back(text_element("title", title->plain_text(library)));
  }
  add_meta("description", info.get(document::description).value_or(Content()).plain_text(library));
  add_meta("author", comma_separated(info.get(document::author)));
  add_meta("keywords", comma_separated(info.get(document::keywords)));
  if (cast<bool>(library.setting("exporters.html.style-sheet"))) {
    head.children.push_back(style_sheet(library, "/html/style.css"));
  }
  return head;
}

/// A document may bring its own `html` or `body`.
WebNode document_root(const Library& library, WebNodes nodes, const StyleChain& info) {
  const auto has = [&](const char* tag) {
    return std::ranges::find_if(nodes, [&](const WebNode& node) { return node.is(tag); });
  };
  if (const auto own = has("html"); own != nodes.end()) {
    return std::move(*own);
  }
  WebNode root{.text = "html", .attributes = {{"lang", language_tag(info)}}};
  if (info.text_dir() == Dir::Rtl) {
    root.attributes.emplace_back("dir", "rtl");
  }
  root.children.push_back(document_head(library, info));
  const auto own = has("body");
  root.children.push_back(
      own != nodes.end() ? std::move(*own) : WebNode{.text = "body", .children = std::move(nodes)});
  return root;
}

class HtmlExporter final : public Exporter, private PageLayouter {
public:
  Id target() const override { return targets::html; }
  PageLayouter* layouter() override { return this; }

  void write(Engine& engine, const Document& document, std::span<const std::size_t> /*pages*/,
             Output& output) override {
    WebNode root = document_root(engine.library(), nodes_of(document), document.info);
    add_math_styles(engine.library(), root);
    const std::string text = write_html(engine, std::move(root), Crossings::of(document.info));
    output.begin_file(std::nullopt);
    output.write(text);
  }

private:
  Document layout_document(Engine& engine, const Content& content,
                           const StyleChain& styles) override {
    WebBody body = convert_document(engine, content, styles);
    Page page;
    gather_marks(body.nodes, Item({}, LinkItem{Position(), {}}), page.frame);
    return {{std::move(page)}, body.info, make_ref<Shared<WebNodes>>(std::move(body.nodes))};
  }
};

class PageAnchors final : public WebAnchors {
public:
  HashMap<std::string> ids_in(const Document& page) override {
    WebNode body{.text = "body", .children = nodes_of(page)};
    return assign_anchors(body, Crossings::of(page.info));
  }
};

void declare(Registry& registry) {
  registry.service<WebAnchors, PageAnchors>("direct");
  declare_html_elements(registry);
  declare_text_rules(registry);
  declare_layout_rules(registry);
  declare_table_rules(registry);
  registry.exporter("html", "direct",
                    [](const Library&) { return std::make_unique<HtmlExporter>(); });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
