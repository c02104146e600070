#include <quoin/engine.h>
#include <quoin/library/pdf.h>

namespace quoin::plugins {
namespace {

void parse_attachment(Call& call, FieldWriter& fields) {
  const auto path = call.args.expect<Spanned<Str>>("path");
  const Given<Bytes> data = call.args.eat<Bytes>();
  fields.set(attachment::path, path.value);
  fields.set(attachment::data, data ? *data : call.engine.load({path.value, path.span}).data);
}

void declare(Registry& registry) {
  Scope& module = registry.module("pdf", "What only PDF files can hold.");
  const Element& attach =
      registry.element(attachment::element, "Embeds a file in the PDF. Other formats leave it out.")
          .required(attachment::path, "The file to read, and the name that readers see.")
          .required(attachment::data, "The bytes to embed instead of the file's; may be left out.")
          .settable(attachment::relationship, {}, "What the file is to the document, for PDF/A-3.")
          .settable(attachment::mime_type, {}, "The file's media type.")
          .settable(attachment::description, {}, "What readers are told about the file.")
          .parse(parse_attachment)
          .locatable()
          .show(targets::any, [](Engine&, const Content&, const StyleChain&) { return Content(); });
  module.define("embed", attach.constructor()).deprecation =
      "`pdf.embed` is now called `pdf.attach`";
  registry.element(artifact::element, "Marks content as decoration, which screen readers skip.")
      .settable(artifact::kind, artifact::Purpose::Other, "What the decoration is for.")
      .required(artifact::body, "The content.")
      .structural()
      .show(targets::any, [](Engine&, const Content& element, const StyleChain&) {
        return element.get(artifact::body);
      });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
