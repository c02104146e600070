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
  const Array elements = bench.engine().query(read_selector(bench, options.selector));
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

} // namespace

ExitStatus run_query(const Options& options) {
  Config config = load_config(options);
  const std::string file = main_file(options, config);
  Compiler& compiler =
      keep_until_exit(std::make_unique<Compiler>(std::move(config), Compiler::Use::Once));
  supply_standard_input(options, compiler);
  std::string text;
  const Outcome outcome = compiler.run([&](Workbench& bench) {
    bench.typeset(file);
    const Dict scope =
        Dict::of({{"value", select_values(bench, options)}, {"pretty", options.pretty}});
    const char* encoding =
        options.format == "yaml" ? "yaml.encode(value)" : "json.encode(value, pretty: pretty)";
    text = cast<Str>(bench.engine().evaluate(encoding, SyntaxMode::Code, {}, scope)).string();
  });
  if (!Reporter(options).print(outcome)) {
    return ExitStatus::FaultyDocument;
  }
  print_output(text.ends_with('\n') ? text : text + '\n');
  return ExitStatus::Success;
}

} // namespace quoin::cli
