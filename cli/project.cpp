#include "cli/project.h"

#include "kernel/tooling/installation.h"

#include <quoin/helpers/folder.h>
#include <quoin/support/ascii.h>

#include <charconv>
#include <filesystem>
#include <ranges>

namespace quoin::cli {
namespace {

namespace fs = std::filesystem;

constexpr const char* standard_input_name = "/<stdin>";

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts;
  for (const auto part : std::views::split(text, separator)) {
    parts.emplace_back(part.begin(), part.end());
  }
  return parts;
}

/// What the environment sets, and then the flags.
std::vector<Override> all_overrides(const Options& options) {
  enum class Form : std::uint8_t { Text, Paths, Names, Switch, Negation };
  constexpr std::array<std::tuple<const char*, const char*, Form>, 12> variables{{
      {"TYPST_FEATURES", "features", Form::Names},
      {"SSL_CERT_FILE", "downloads.certificate", Form::Text},
      {"TYPST_CERT", "downloads.certificate", Form::Text},
      {"TYPST_ROOT", "root", Form::Text},
      {"TYPST_FONT_PATHS", "fonts.folders", Form::Paths},
      {"TYPST_IGNORE_SYSTEM_FONTS", "fonts.system", Form::Negation},
      {"TYPST_PACKAGE_PATH", "packages.path", Form::Text},
      {"TYPST_PACKAGE_CACHE_PATH", "packages.cache-path", Form::Text},
      {"SOURCE_DATE_EPOCH", "creation-timestamp", Form::Text},
      {"TYPST_IGNORE_EMBEDDED_FONTS", "fonts.embedded", Form::Negation},
      {"QUOIN_OFFLINE", "downloads.offline", Form::Switch},
      {"QUOIN_PLUGIN_PATH", "plugins.folders", Form::Paths},
  }};
  std::vector<Override> overrides;
  for (const auto& [name, path, form] : variables) {
    const char* set = std::getenv(name);
    const std::string text = set != nullptr ? set : "";
    const bool is_off = text == "0" || text == "false" || text == "no" || text == "off";
    if (!text.empty()) {
      overrides.push_back({path,
                           form == Form::Paths   ? ConfigValue::list_of(split(text, ':'))
                           : form == Form::Names ? ConfigValue::list_of(split(text, ','))
                           : form == Form::Text  ? ConfigValue{text}
                                                 : ConfigValue{is_off == (form == Form::Negation)},
                           concat('$', name)});
    }
  }
  overrides.insert(overrides.end(), options.overrides.begin(), options.overrides.end());
  return overrides;
}

/// The layers above the project's own file.
void apply_outer_layers(const Options& options, Config& config) {
  if (!options.config_file.empty()) {
    config.merge_file(options.config_file);
  }
  for (const Override& setting : all_overrides(options)) {
    config.set(setting.path, setting.value, setting.flag);
  }
}

fs::path existing(const fs::path& path, const char* what) {
  std::error_code failure;
  fs::path real = fs::canonical(path, failure);
  if (failure) {
    throw Error(concat("cannot find ", what, ' ', path.native(), ": ", failure.message()));
  }
  return real;
}

/// Not so for standard input, nor for a stream that lies in no folder, as the shell's `<(..)` does.
bool reads_file(const Options& options) {
  std::error_code ignored;
  const bool is_stream =
      fs::is_other(options.input, ignored) &&
      (options.input.starts_with("/dev/") || options.input.starts_with("/proc/"));
  return !options.input.empty() && options.input != "-" && !is_stream;
}

/// Where the configuration orders the sources, one of them may have what is not on disk.
fs::path input_path(const Options& options, const Config& config) {
  return config.find("sources")->origin == "default"
             ? existing(options.input, "the input")
             : fs::weakly_canonical(fs::absolute(options.input));
}

std::size_t parse_page(std::string_view text, std::size_t if_empty) {
  std::size_t page = 0;
  const auto [end, status] = std::from_chars(text.begin(), text.end(), page);
  if (!text.empty() && (status != std::errc() || end != text.end() || page == 0)) {
    throw Error(concat("--pages expects page numbers from 1, found `", text, '`'))
        .hint("write a list such as 2,5-7,9-");
  }
  return text.empty() ? if_empty : page;
}

PageRange parse_range(std::string_view text) {
  const std::size_t dash = text.find('-');
  const PageRange range{parse_page(text.substr(0, dash), 1),
                        parse_page(text.substr(dash + 1), PageRange().last)};
  if (text.empty() || text == "-" || range.first > range.last) {
    throw Error(concat("--pages expects a page or a rising range, found `", text, '`'))
        .hint("write a list such as 2,5-7,9-");
  }
  return range;
}

} // namespace

std::string user_plugin_folder() { return user_data_folder() + "/plugins"; }

Config load_config(const Options& options) {
  Config config;
  const auto is_there = [](const fs::path& file) {
    std::error_code ignored;
    return fs::is_regular_file(file, ignored);
  };
  if (const std::string own = user_folder("XDG_CONFIG_HOME", ".config") + "/quoin/quoin.yaml";
      is_there(own)) {
    config.merge_file(own);
  }

  // The outer layers decide the root, and so which file is the project's.
  Config outer = config;
  apply_outer_layers(options, outer);
  const ConfigValue given_root = *outer.find("root");
  const auto& root_text = std::get<std::string>(given_root.data);
  const fs::path root = !root_text.empty()    ? existing(root_text, "the root folder")
                        : reads_file(options) ? input_path(options, outer).parent_path()
                                              : fs::current_path();
  const fs::path project_file = root / "quoin.yaml";
  if (std::error_code ignored;
      is_there(project_file) && !fs::equivalent(project_file, options.config_file, ignored)) {
    config.merge_file(project_file, Config::Trust::Project);
    apply_outer_layers(options, config);
  } else {
    config = std::move(outer);
  }
  config.set("root", {root.native()}, root_text.empty() ? "the input's folder" : given_root.origin);

  std::vector<std::string> plugin_folders = config.strings("plugins.folders");
  plugin_folders.push_back(user_plugin_folder());
  config.set("plugins.folders", ConfigValue::list_of(plugin_folders),
             config.find("plugins.folders")->origin);
  if (const ConfigValue& time = *config.find("creation-timestamp");
      time.data.index() != 0 && !config.number("creation-timestamp")) {
    throw Error(concat(time.origin, ": `creation-timestamp` expects a number of seconds"));
  }
  return config;
}

std::string main_file(const Options& options, const Config& config) {
  if (!reads_file(options)) {
    return standard_input_name;
  }
  const std::string root = config.get<std::string>("root").value();
  const fs::path relative = input_path(options, config).lexically_relative(root);
  if (*relative.begin() == "..") {
    throw Error(concat("the input ", options.input, " lies outside the root folder ", root));
  }
  return '/' + relative.native();
}

void supply_standard_input(const Options& options, Compiler& compiler) {
  if (!reads_file(options)) {
    std::string text = options.input == "-"    ? read_standard_input()
                       : options.input.empty() ? ""
                                               : read_file(options.input);
    compiler.overlay(standard_input_name, std::move(text));
  }
}

Job make_job(const Options& options, const Config& config) {
  Job job{main_file(options, config), options.format};
  if (job.format.empty() && !options.output.empty() && options.output != "-") {
    const std::string extension = fs::path(options.output).extension();
    if (extension.size() < 2) {
      throw Error(concat("the name ", options.output, " does not tell the format"))
          .hint("give it an extension such as .pdf, or use --format");
    }
    job.format = ascii_lowercase(extension.substr(1));
  }
  job.format = job.format.empty() ? "pdf" : job.format;
  std::ranges::transform(split(options.pages, ','), std::back_inserter(job.pages), parse_range);
  return job;
}

std::string output_name(const Options& options, const Job& job) {
  if (options.output.empty() && !reads_file(options)) {
    throw Error("a document from standard input needs the name of an output")
        .hint("write - for standard output");
  }
  std::string name = options.output.empty()
                         ? fs::path(options.input).replace_extension(job.format).native()
                         : options.output;
  if (std::error_code ignored; fs::equivalent(name, options.input, ignored)) {
    throw Error(concat("the output ", name, " would overwrite the input"));
  }
  return name;
}

} // namespace quoin::cli
