#include "kernel/tooling/jobs.h"

#include <quoin/support/typed_cbor.h>

namespace quoin {
namespace {

Selector read_selector(Workbench& bench, const std::string& code) {
  const Selector selector = cast<Selector>(bench.engine().evaluate(code, SyntaxMode::Code, {}));
  selector.require_locatable(bench.library());
  return selector;
}

Value select_values(Workbench& bench, const Inquiry& inquiry) {
  const Array elements = bench.engine().query(read_selector(bench, inquiry.expression));
  if (inquiry.only_one && elements.size() != 1) {
    throw Error(concat("expected exactly one element, found ", elements.size()));
  }
  Array values;
  for (const Value& element : elements) {
    if (std::optional<Value> value =
            inquiry.field.empty() ? element
                                  : element.as<Content>().reflect(inquiry.field, bench.library())) {
      values.push(*std::move(value));
    }
  }
  if (inquiry.only_one && values.empty()) {
    throw Error(concat("the element has no field `", inquiry.field, '`'));
  }
  return inquiry.only_one ? values[0] : Value(values);
}

/// In the context of the whole document: styles are known, and a location is not.
Value evaluate_expression(Workbench& bench, const Inquiry& inquiry) {
  const std::string name = "/<expression>";
  bench.overlay(name, inquiry.expression);
  const FileId file = bench.file_at(name);
  bench.parse(file, bench.edition());
  const Value function = bench.engine().evaluate(concat("() => {", inquiry.expression, "\n}"),
                                                 SyntaxMode::Code, Span::of_offset(file, 0));
  const StyleChain styles =
      bench.library().default_styles().with(targets::current, bench.engine().target());
  return cast<Func>(function).call(bench.engine(), Context(std::nullopt, styles), {});
}

} // namespace

Dict Workbench::decode_inputs(const EncodedInputs& encoded) {
  const Bytes bytes(encoded.bytes);
  const Value data =
      encoded.format == EncodedInputs::Format::Cbor
          ? library().service<TypedCbor>().decode(engine(), bytes)
          : cast<Func>(library().global("json").value().value).call(engine(), {}, {bytes});
  if (!data.is(Kind::Dict)) {
    throw Error(concat(encoded.format == EncodedInputs::Format::Json
                           ? "expected a JSON object"
                           : "expected a dictionary of inputs",
                       ", found ", data.type().title));
  }
  Dict inputs = encoded.keeps_configured ? cast<Dict>(library().setting("inputs")) : Dict();
  inputs.merge(data.as<Dict>());
  return inputs;
}

std::string Workbench::encode(const Value& value, std::string_view format, bool pretty) {
  if (format != "json" && format != "yaml") {
    throw Error(concat("expected `json` or `yaml` as the format, found `", format, '`'));
  }
  const Dict scope = Dict::of({{"value", value}, {"pretty", pretty}});
  const char* code = format == "yaml" ? "yaml.encode(value)" : "json.encode(value, pretty: pretty)";
  return cast<Str>(engine().evaluate(code, SyntaxMode::Code, {}, scope)).string();
}

std::size_t perform_job(Workbench& bench, const Job& job, Output& output) {
  if (job.inputs) {
    bench.set_inputs(bench.decode_inputs(*job.inputs));
  }
  if (!job.inquiry) {
    return bench.export_document(job, output);
  }
  const Inquiry& inquiry = *job.inquiry;
  const Document document =
      bench.typeset(job.main_file, job.format.empty() ? nullptr : &bench.exporter(job.format));
  const Value answer =
      inquiry.is_code ? evaluate_expression(bench, inquiry) : select_values(bench, inquiry);
  output.begin_file(std::nullopt);
  output.write(bench.encode(answer, inquiry.format, inquiry.pretty));
  return document.pages.size();
}

} // namespace quoin
