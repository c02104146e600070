#include "cli/format/formatter.h"
#include "cli/output/file_output.h"
#include "cli/project.h"
#include "cli/report.h"
#include "kernel/tooling/installation.h"
#include "kernel/tooling/workbench.h"

#include <filesystem>

namespace quoin::cli {
namespace {

/// A folder stands for the `.typ` files below it.
std::vector<std::string> files_to_format(const std::vector<std::string>& names) {
  namespace fs = std::filesystem;
  std::vector<std::string> files;
  for (const std::string& name : names) {
    if (std::error_code ignored; !fs::is_directory(name, ignored)) {
      files.push_back(name);
      continue;
    }
    for (auto entry = fs::recursive_directory_iterator(name); entry != fs::end(entry); ++entry) {
      if (entry->path().filename().native().starts_with('.')) {
        entry.disable_recursion_pending();
      } else if (entry->path().extension() == ".typ" && entry->is_regular_file()) {
        files.push_back(entry->path());
      }
    }
  }
  std::ranges::sort(files);
  return files;
}

/// `options.input` is the file. Gives whether it is as it should be by now.
bool format_file(const Options& options) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  const std::string bytes = options.input == "-" ? read_standard_input() : read_file(options.input);
  const Config config = load_config(options);
  const std::string path = main_file(options, config);
  std::string formatted(bytes.starts_with(byte_order_mark) ? byte_order_mark : "");
  const Outcome outcome = Compiler(config, Compiler::Use::Once).run([&](Workbench& bench) {
    bench.overlay(path, bytes);
    const syntax::Tree& tree = *bench.parse(bench.file_at(path), bench.edition()).tree();
    if (tree.root().is_erroneous()) {
      throw Workbench::syntax_errors(tree);
    }
    if (formatted + tree.text != bytes) {
      throw Error(concat(options.input, " is not UTF-8, so it is left as it is"));
    }
    formatted += at(tree.root().span(), [&] { return format_source(tree, options.line_width); });
  });
  if (!Reporter(options).print(outcome)) {
    return false;
  }
  if (options.only_checks) {
    print_output(formatted == bytes ? "" : concat(options.input, " is not formatted\n"));
    return formatted == bytes;
  }
  if (formatted != bytes || options.input == "-") {
    write_whole_file(options.input, formatted);
  }
  return true;
}

} // namespace

ExitStatus run_format(const Options& options) {
  Options one = options;
  bool is_all_well = true;
  for (const std::string& file : files_to_format(options.files)) {
    one.input = file;
    is_all_well &= format_file(one);
  }
  return is_all_well ? ExitStatus::Success : ExitStatus::FaultyDocument;
}

} // namespace quoin::cli
