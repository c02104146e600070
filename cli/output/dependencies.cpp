#include "cli/output/dependencies.h"

#include "cli/output/file_output.h"
#include "cli/report.h"

namespace quoin::cli {
namespace {

std::string for_make(const std::string& path) {
  std::string escaped;
  for (const char letter : path) {
    if (letter == '$') {
      escaped += '$';
    } else if (std::string_view(" #:\t").find(letter) != std::string_view::npos) {
      escaped += '\\';
    }
    escaped += letter;
  }
  return escaped;
}

std::string joined(const std::vector<std::string>& paths, std::string (*write)(const std::string&),
                   const char* separator) {
  std::string text;
  for (const std::string& path : paths) {
    text += concat(text.empty() ? "" : separator, write(short_path(path)));
  }
  return text;
}

} // namespace

void check_side_outputs(const Options& options, const std::string& output_name) {
  const std::array<std::pair<const char*, std::string>, 3> outputs{
      {{"the document", output_name},
       {"the list of dependencies", options.dependencies_file},
       {"the timings", options.timings_file}}};
  for (std::size_t later = 1; later < outputs.size(); ++later) {
    const auto& [what, name] = outputs[later];
    for (const auto& [other, other_name] : std::span(outputs).first(later)) {
      if (!name.empty() && !other_name.empty() && is_same_output(name, other_name)) {
        throw Error(concat(other, " and ", what, " cannot both go to ",
                           name == "-" ? "standard output" : name))
            .hint("give one of them a file of its own");
      }
    }
  }
}

std::string list_dependencies(const Options& options, const std::vector<std::string>& inputs,
                              const std::optional<std::vector<std::string>>& outputs,
                              const std::string& output_name) {
  if (options.dependencies_format == "make") {
    return concat(joined(outputs.value_or(std::vector{output_name}), for_make, " "), ": ",
                  joined(inputs, for_make, " "), '\n');
  }
  if (options.dependencies_format == "zero") {
    return joined(inputs, [](const std::string& path) { return path + '\0'; }, "");
  }
  const auto quoted = [](const std::string& path) { return json_text(path); };
  return concat("{\"inputs\":[", joined(inputs, quoted, ","), "],\"outputs\":",
                outputs ? concat('[', joined(*outputs, quoted, ","), ']') : "null", "}\n");
}

} // namespace quoin::cli
