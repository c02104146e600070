#include "bundle.h"

#include <quoin/support/ascii.h>
#include <quoin/support/bundles.h>

namespace quoin::plugins {
namespace {

std::string format_of(const Content& element, const StyleChain& styles) {
  if (const Smart<Str> chosen = element.get(document::format, styles)) {
    return chosen->string();
  }
  const std::string path = element.get(document::path).string();
  std::string extension = ascii_lowercase(path.substr(path.find_last_of("./") + 1));
  const std::vector<std::string> known = export_formats(styles.library());
  if (extension == targets::bundle.text || std::ranges::find(known, extension) == known.end()) {
    throw Error(concat("the path `", path.substr(1), "` does not tell this document's format"))
        .hint("name one, as in `format: \"html\"`, or write the file with `asset`");
  }
  return extension;
}

/// Inside a document, its fields hold as if they had been set.
StyleChain styles_inside(const Content& element, const StyleChain& outer, Id target) {
  Styles own(targets::current, target);
  own.set(bundled_document, element.location().value())
      .set(bundled_path, element.get(document::path));
  for (const FieldInfo& field : outer.library().element(document::element).fields()) {
    if (const Value* given = field.is_settable() ? element.find(field.name) : nullptr) {
      own.set_stored(document::element, field.name, *given);
    }
  }
  return outer.with(own);
}

BundledFile lay_out_file(Engine& engine, const Content& element, const StyleChain& styles) {
  if (!element.is(document::element)) {
    return {element};
  }
  const std::string format = format_of(element, styles);
  Exporter& exporter = exporter_of(engine.library(), format);
  PageLayouter* own = exporter.layouter();
  Document document = (own != nullptr ? *own : engine.library().service<PageLayouter>())
                          .layout_document(engine, element.get(document::body),
                                           styles_inside(element, styles, exporter.target()));
  if (exporter.writes_single_pages() && document.pages.size() != 1) {
    engine.delay(Error(element.span(),
                       concat("a document in the format `", format,
                              "` must have one page, and this has ", document.pages.size())));
  }
  return {element, &exporter, format, std::move(document)};
}

/// No two files have one path, and none lies where another needs a folder.
void check_paths(Engine& engine, const BundledFiles& files) {
  std::set<std::string> paths;
  for (const BundledFile& file : files) {
    if (!paths.insert(file.path().string()).second) {
      engine.delay(Error(file.element.span(), concat("the bundle already has a file at `",
                                                     file.path().view().substr(1), '`')));
    }
  }
  for (const BundledFile& file : files) {
    const std::string folder = concat(file.path(), '/');
    if (const auto inner = paths.lower_bound(folder);
        inner != paths.end() && inner->starts_with(folder)) {
      engine.delay(Error(file.element.span(),
                         concat("this file lies where `", inner->substr(1), "` needs a folder")));
    }
  }
}

} // namespace

Str BundledFile::path() const { return element.get(document::path); }

Document lay_out_bundle(Engine& engine, const Content& content, const StyleChain& styles) {
  LocatorSequence locators({});
  std::vector<Page> pages(1);
  BundledFiles files;
  for (const Realized& child :
       realize(engine, Setting::Document, content, locators, styles).children) {
    const Span span = child.content.span();
    if (child.content.is(tag::element)) {
      pages.back().frame.push({}, child.content.get(tag::value));
    } else if (!child.content.is(bundled::element)) {
      engine.delay(Error(span, "this stands outside all documents of the bundle")
                       .hint("put it into one, as in `#document(\"index.html\")[..]`"));
    } else {
      files.push_back(at(span, [&] {
        return lay_out_file(engine, child.content.get(bundled::subject), child.styles);
      }));
      if (const std::optional<Document>& document = files.back().document) {
        pages.insert(pages.end(), document->pages.begin(), document->pages.end());
        pages.emplace_back();
      }
    }
  }
  check_paths(engine, files);
  return {std::move(pages), styles, make_ref<Shared<BundledFiles>>(std::move(files))};
}

} // namespace quoin::plugins
