// The commands that print a value which is computed from a document.

#include "cli/query.h"

#include "cli/interruption.h"
#include "cli/project.h"
#include "cli/report.h"
#include "kernel/tooling/workbench.h"

namespace quoin::cli {
namespace {

Selector read_selector(Workbench& bench, const std::string& code) {
  const Selector selector = cast<Selector>(bench.engine().evaluate(code, SyntaxMode::Code, {}));
  selector.require_locatable(bench.library());
  return selector;
}

Value select_values(Workbench& bench, const Options& options) {
  const Array elements = bench.engine().query(read_selector(bench, options.expression));
  if (options.only_one && elements.size() != 1) {
    throw Error(concat("expected exactly one element, found ", elements.size()));
  }
  Array values;
  for (const Value& element : elements) {
    if (std::optional<Value> value =
            options.field.empty() ? element
                                  : element.as<Content>().reflect(options.field, bench.library())) {
      values.push(*std::move(value));
    }
  }
  if (options.only_one && values.empty()) {
    throw Error(concat("the element has no field `", options.field, '`'));
  }
  return options.only_one ? values[0] : Value(values);
}

/// In the context of the whole document: styles are known, and a location is not.
Value evaluate_expression(Workbench& bench, const Options& options) {
  const std::string name = "/<expression>";
  bench.overlay(name, options.expression);
  const FileId file = bench.file_at(name);
  bench.parse(file, bench.edition());
  const Value function = bench.engine().evaluate(concat("() => {", options.expression, "\n}"),
                                                 SyntaxMode::Code, Span::of_offset(file, 0));
  const StyleChain styles =
      bench.library().default_styles().with(targets::current, bench.engine().target());
  return cast<Func>(function).call(bench.engine(), Context(std::nullopt, styles), {});
}

ExitStatus print_value(const Options& options, Value (*compute)(Workbench&, const Options&)) {
  Config config = load_config(options);
  const std::string file = main_file(options, config);
  Compiler& compiler =
      keep_until_exit(std::make_unique<Compiler>(std::move(config), Compiler::Use::Once));
  supply_standard_input(options, compiler);
  compiler.while_waiting([&] { exit_if_overdue(compiler, options); });
  std::string text;
  const Outcome outcome = compiler.run([&](Workbench& bench) {
    bench.typeset(file, options.target == targets::paged.text ? nullptr
                                                              : &bench.exporter(options.target));
    text = encode_value(bench, compute(bench, options), options);
  });
  if (!Reporter(options).print(outcome)) {
    return ExitStatus::FaultyDocument;
  }
  print_output(text);
  return ExitStatus::Success;
}

} // namespace

std::string encode_value(Workbench& bench, const Value& value, const Options& options) {
  const Dict scope = Dict::of({{"value", value}, {"pretty", options.pretty}});
  const char* code =
      options.format == "yaml" ? "yaml.encode(value)" : "json.encode(value, pretty: pretty)";
  const std::string text =
      cast<Str>(bench.engine().evaluate(code, SyntaxMode::Code, {}, scope)).string();
  return text.ends_with('\n') ? text : text + '\n';
}

ExitStatus run_query(const Options& options) { return print_value(options, select_values); }

ExitStatus run_eval(const Options& options) { return print_value(options, evaluate_expression); }

} // namespace quoin::cli
