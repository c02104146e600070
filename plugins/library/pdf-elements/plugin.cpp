#include <quoin/elements/pdf_marks.h>
#include <quoin/engine.h>
#include <quoin/library/pdf.h>
#include <quoin/support/names.h>

namespace quoin::plugins {
namespace {

void parse_attachment(Call& call, FieldWriter& fields) {
  const auto path = call.args.expect<Spanned<std::variant<Str, FilePath>>>("path");
  const Given<Bytes> data = call.args.eat<Bytes>();
  const FilePath* file = std::get_if<FilePath>(&path.value);
  fields.set(attachment::path,
             file != nullptr ? Str(file->path.substr(1)) : std::get<Str>(path.value));
  fields.set(attachment::data,
             data ? *data
                  : call.engine.load({cast<DataSource>(to_value(path.value)), path.span}).data);
}

/// What a header cell heads, in the order of `CellPurpose`.
enum class HeaderScope : std::uint8_t { Column, Row, Both };
constexpr auto choices(HeaderScope /*scope*/) { return std::array{"column", "row", "both"}; }

Content take_cell(Args& args, CellPurpose purpose) {
  const auto given = args.expect<Content>("cell");
  const Content cell =
      given.is(table_cell::element)
          ? given
          : Content(table_cell::element, given.span()).with(grid_cell::body, given);
  return cell.with(cell_purpose, purpose);
}

Value header_cell(Call& call, Args& args) {
  if (const auto level = args.named<Spanned<Positive>>("level"); level && level->value != 1) {
    call.engine.warn(level->span, "the level of a header cell is not written into the PDF",
                     {"readers find a cell's headers by their `scope`"});
  }
  const HeaderScope scope = args.named<HeaderScope>("scope").value_or(HeaderScope::Column);
  return take_cell(args, static_cast<CellPurpose>(scope));
}

Value data_cell(Call& /*call*/, Args& args) { return take_cell(args, CellPurpose::Data); }

Value summarize_table(Call& /*call*/, Args& args) {
  const Given<Str> summary = args.named<Str>("summary");
  const auto subject = args.expect<Spanned<Content>>("table");
  if (!subject.value.is(table::element)) {
    throw Error(subject.span, "expected a table");
  }
  return subject.value.with(table_summary, summary);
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
  withdraw_deprecated(module.define("embed", attach.constructor()),
                      "`pdf.embed` is now called `pdf.attach`");
  module.function({"header-cell(level:, scope:, cell)",
                   "Makes a table's cell the header of its `column`, its `row` or `both`.",
                   header_cell});
  module.function(
      {"data-cell(cell)", "Makes a cell in a table's header an ordinary one.", data_cell});
  module.function({"table-summary(summary:, table)",
                   "Tells screen readers how a table is arranged.", summarize_table});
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
