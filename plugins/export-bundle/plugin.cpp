// One project as a folder of documents and assets. Each document is laid out and written by the
// exporter of its format, and queries see all of them.

#include "bundle.h"

#include <quoin/helpers/bundle_paths.h>
#include <quoin/support/bundles.h>
#include <quoin/support/names.h>

namespace quoin::plugins {
namespace {

/// Gives one document's exporter its file in the folder.
class FileInBundle final : public Output {
public:
  FileInBundle(Output& folder, Str path) : folder_(folder), path_(std::move(path)) {}

  void begin_file(std::optional<std::size_t> /*page*/) override {
    folder_.begin_named_file(path_.view().substr(1));
  }
  void write(std::string_view bytes) override { folder_.write(bytes); }

private:
  Output& folder_;
  Str path_;
};

class BundleExporter final : public Exporter, private PageLayouter {
public:
  Id target() const override { return targets::bundle; }
  PageLayouter* layouter() override { return this; }

  void write(Engine& engine, const Document& bundle, std::span<const std::size_t> /*pages*/,
             Output& output) override {
    BundledFiles files = static_cast<const Shared<BundledFiles>&>(*bundle.attachment).value;
    link_files(engine, files);
    for (const BundledFile& file : files) {
      FileInBundle own(output, file.path());
      at(file.element.span(), [&] {
        if (file.document) {
          export_alone(engine, *file.exporter, *file.document, own);
        } else {
          own.begin_file(std::nullopt);
          own.write(file.element.get(asset::data).view());
        }
      });
    }
  }

private:
  Document layout_document(Engine& engine, const Content& content,
                           const StyleChain& styles) override {
    return lay_out_bundle(engine, content, styles);
  }
};

Content construct_asset(Call& call, const Element& /*element*/) {
  const Str path = bundle_path(call.args.expect<Spanned<Str>>("path"));
  const auto data = call.args.expect<std::variant<Str, Bytes>>("data");
  const Str* text = std::get_if<Str>(&data);
  return Content(asset::element, call.span(), 2)
      .with(asset::path, path)
      .with(asset::data, text != nullptr ? Bytes(text->string()) : std::get<Bytes>(data));
}

Content show_at_top_level(Engine& /*engine*/, const Content& element,
                          const StyleChain& /*styles*/) {
  return Content(bundled::element, element.span()).with(bundled::subject, element);
}

void declare(Registry& registry) {
  const Element& element =
      registry.element(asset::element, "A file that goes into a bundle as it is.")
          .required(asset::path, "Where it goes in the bundle.")
          .required(asset::data, "Its bytes, or its text.")
          .construct(construct_asset)
          .locatable()
          .show(targets::any, refuse_outside_bundle)
          .show(targets::bundle, show_at_top_level);
  Binding& name = registry.define(asset::element.text, element.constructor());
  name.since = year_of_0_15;
  name.feature = targets::bundle.text;
  registry.show(targets::bundle, document::element, show_at_top_level);
  registry.unnamed_element(bundled::element);
  registry.exporter("bundle", "direct",
                    [](const Library&) { return std::make_unique<BundleExporter>(); });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
