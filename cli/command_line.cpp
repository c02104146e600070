#include "cli/options.h"

#include <quoin/support/spelling.h>
#include <quoin/unicode.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace quoin::cli {
namespace {

/// Declares the flags of one command.
class Flags {
public:
  Flags(CLI::App& parent, Options& options, const char* name, const char* description,
        ExitStatus (*run)(const Options&))
      : app_(*parent.add_subcommand(name, description)), options_(options) {
    app_.callback([&options, run] { options.command = run; });
  }

  CLI::App* operator->() { return &app_; }

  /// A flag with a value for a key of the configuration.
  CLI::Option* setting(const std::string& flag, const char* path, const char* value_name,
                       const char* description) {
    const auto store = [&options = options_, flag, path](const std::string& text) {
      options.overrides.push_back({path, {text}, long_name(flag)});
    };
    return app_.add_option_function<std::string>(flag, store, description)->type_name(value_name);
  }
  /// A flag that may be repeated, and whose values may also be joined by `separator`.
  CLI::Option* list_setting(const std::string& flag, const char* path, char separator,
                            const char* value_name, const char* description) {
    const auto store = [&options = options_, flag, path](const std::vector<std::string>& items) {
      options.overrides.push_back({path, ConfigValue::list_of(items), flag});
    };
    return app_.add_option_function<std::vector<std::string>>(flag, store, description)
        ->type_name(value_name)
        ->delimiter(separator)
        ->allow_extra_args(false);
  }
  void switch_setting(const std::string& flag, const char* path, bool value,
                      const char* description) {
    app_.add_flag_callback(
        flag,
        [&options = options_, flag, path, value] {
          options.overrides.push_back({path, {value}, flag});
        },
        description);
  }

  Flags& configuration() {
    app_.add_option("--config", options_.config_file, "A configuration file to apply")
        ->type_name("FILE");
    list_setting("--plugin-path", "plugins.folders", ':', "DIR", "A folder of plugins");
    return *this;
  }

  Flags& fonts() {
    list_setting("--font-path", "fonts.folders", ':', "DIR",
                 "A folder of fonts, searched with its subfolders");
    switch_setting("--ignore-system-fonts", "fonts.system", false,
                   "Use none of the installed fonts");
    switch_setting("--ignore-embedded-fonts", "fonts.embedded", false,
                   "Use none of the default fonts that come with Quoin");
    return *this;
  }

  Flags& packages() {
    setting("--package-path", "packages.path", "DIR", "The folder of installed packages");
    setting("--package-cache-path", "packages.cache-path", "DIR",
            "The folder of downloaded packages");
    switch_setting("--offline", "downloads.offline", true, "Download nothing");
    return *this;
  }

  Flags& subject(const char* name, const char* description) {
    app_.add_option(name, options_.subject, description)->required()->type_name(name);
    return *this;
  }

  /// What all commands that run a document share.
  Flags& document() {
    // Newer versions of CLI11 would take the name `input` for that of the flag.
    app_.add_option("input-file", options_.input, "The document, or - for standard input")
        ->required()
        ->type_name("FILE");
    return compiling();
  }

  /// The same without the document's name.
  Flags& compiling() {
    configuration().fonts();
    switch_setting("--follow-links", "files.follow-links", true,
                   "Let symbolic links lead out of the root");
    switch_setting("--sandbox", "sandbox", true, "Compile in a process that the system confines");
    setting("--root", "root", "DIR", "The folder outside of which nothing is read");
    app_.add_option_function<std::vector<std::string>>(
            "--input",
            [&options = options_](const std::vector<std::string>& pairs) {
              add_inputs(options, pairs);
            },
            "An entry of sys.inputs")
        ->type_name("KEY=VALUE")
        ->allow_extra_args(false);
    setting("--edition", "edition", "YEAR",
            "The form of the language: 2022, 2023, 2025 or current");
    switch_setting("--mend", "mend", true, "Set pages rightly where Typst does not");
    packages();
    list_setting("--features", "features", ',', "NAME",
                 "Features whose names show in `dictionary(std)`; they work without this")
        ->check(CLI::IsMember({"html", "bundle", "a11y-extras"}));
    setting("--creation-timestamp", "creation-timestamp", "SECONDS",
            "The document's time, in seconds since 1970")
        ->check(CLI::Number);
    setting("-j,--jobs", "jobs", "COUNT", "How many threads to use");
    setting("--timeout", "limits.timeout", "SECONDS", "Stop a compilation that takes longer");
    setting("--max-memory", "limits.max-memory", "MIB",
            "Stop a compilation that needs more memory");
    choice("--diagnostic-format", options_.diagnostic_format, {"human", "short", "json"},
           "How to print errors and warnings");
    app_.add_flag("--deny-warnings", options_.deny_warnings, "Treat warnings as errors");
    return *this;
  }

  Flags& exporting() {
    app_.add_option("-f,--format", options_.format,
                    "The format, if the output's extension does not tell it")
        ->type_name("FORMAT");
    app_.add_option("--pages", options_.pages, "The pages to export, as in 2,5-7,9-")
        ->type_name("LIST")
        ->delimiter(',')
        ->join(',')
        ->allow_extra_args(false);
    setting("--ppi", "exporters.png.ppi", "NUMBER", "Pixels per inch, for PNG");
    list_setting("--pdf-standard", "exporters.pdf.standards", ',', "NAME",
                 "A standard for the PDF to follow");
    switch_setting("--crop-marks", "exporters.pdf.crop-marks", true,
                   "Mark in the PDF where each page is to be cut");
    switch_setting("--no-pdf-tags", "exporters.pdf.tags", false,
                   "Leave the logical structure out of the PDF");
    app_.add_flag_callback(
        "--pretty",
        [&options = options_] {
          for (const char* format : {"html", "svg", "pdf"}) {
            options.overrides.push_back(
                {concat("exporters.", format, ".pretty"), {true}, "--pretty"});
          }
        },
        "Write HTML, SVG and PDF for people to read, not as short as can be");
    return *this;
  }

  /// What the commands share that write one document.
  Flags& one_output() {
    app_.add_option("output", options_.output,
                    "The file to write, or - for standard output. In the name of a picture, {p} is "
                    "the page, {0p} the same with leading zeros, {t} the number of pages")
        ->type_name("FILE");
    app_.add_option("--timings", options_.timings_file,
                    "Record the time of each phase, in Chrome's trace format")
        ->type_name("FILE");
    app_.add_option("--deps", options_.dependencies_file,
                    "List the files that the document read, in a file or with - on standard output")
        ->type_name("FILE");
    choice("--deps-format", options_.dependencies_format, {"json", "zero", "make"},
           "The form of that list");
    app_.add_option_function<std::string>(
            "--make-deps",
            [&options = options_](const std::string& file) {
              options.dependencies_file = file;
              options.dependencies_format = "make";
            },
            "Short for --deps FILE --deps-format make")
        ->type_name("FILE");
    app_.add_option_function<std::string>(
            "--open", [&options = options_](const std::string& viewer) { options.viewer = viewer; },
            "Open the result, with this program or the system's viewer")
        ->expected(0, 1)
        ->type_name("[PROGRAM]");
    return *this;
  }

  /// What the commands share that print a value.
  Flags& printing() {
    choice("--target", options_.target, {"paged", "html", "bundle"},
           "What to make of the document");
    choice("--format", options_.format, {"json", "yaml"}, "How to print the result");
    app_.add_flag("--pretty", options_.pretty, "Indent JSON");
    return *this;
  }

  void choice(const char* flag, std::string& target, std::vector<std::string> choices,
              const char* description) {
    app_.add_option(flag, target, description)->check(CLI::IsMember(std::move(choices)));
  }

private:
  static std::string long_name(const std::string& flag) { return flag.substr(flag.find("--")); }

  static void add_inputs(Options& options, const std::vector<std::string>& pairs) {
    ConfigValue::Table inputs;
    for (const std::string& pair : pairs) {
      const std::size_t equals = pair.find('=');
      if (equals == 0 || equals == std::string::npos || find_invalid_utf8(pair)) {
        throw CLI::ValidationError("--input", "expected KEY=VALUE in UTF-8, found " + pair);
      }
      inputs.push_back({CLI::detail::trim_copy(pair.substr(0, equals)),
                        {CLI::detail::trim_copy(pair.substr(equals + 1))}});
    }
    options.overrides.push_back({"inputs", {std::move(inputs)}, "--input"});
  }

  CLI::App& app_;
  Options& options_;
};

void declare_compile(CLI::App& app, Options& options) {
  Flags(app, options, "compile", "Compile a document", run_compile)
      .document()
      .exporting()
      .one_output()
      ->alias("c");
}

void declare_repeating_commands(CLI::App& app, Options& options) {
  Flags watch(app, options, "watch", "Compile a document again whenever its files change",
              run_watch);
  watch.document().exporting().one_output()->alias("w");
  watch->add_flag("-v,--verbose", options.verbose, "Print the cache's size and hits too");
  watch->add_flag("--preview", options.preview, "Show the document in a browser on this computer");
  watch->add_flag("--no-serve", options.no_serve, "Do not serve HTML or a bundle to browsers");
  watch->add_flag("--no-reload", options.no_reload,
                  "Serve web pages without the script that reloads them");
  watch->add_option("--port", options.port, "The server's port, or 0 for any free one")
      ->check(CLI::Range(0, 65'535));

  Flags batch(app, options, "batch", "Compile a template once for each row of data", run_batch);
  batch.document().exporting();
  batch
      ->add_option("--data", options.data_file,
                   "The rows, as CSV, JSON or JSON Lines; - for standard input")
      ->required()
      ->type_name("FILE");
  batch
      ->add_option("-o,--output", options.output,
                   "The files' names, with {n}, {0n} or {COLUMN} in them")
      ->required()
      ->type_name("PATTERN");
  batch
      ->add_option("--delimiter", options.delimiter,
                   "What separates the fields: one character, or `tab`")
      ->type_name("CHARACTER");
  batch->add_option("--encoding", options.encoding, "The data's encoding, as in windows-1251")
      ->type_name("NAME");
  batch->add_option("--header-row", options.header_line, "The line that names the columns, from 1")
      ->check(CLI::PositiveNumber)
      ->type_name("LINE");
  batch->add_flag("--skip-existing", options.skip_existing, "Pass over the rows whose file exists");
  batch->add_option("--shard", options.shard, "Take only every Nth row, from the Ith on")
      ->type_name("I/N");
}

void declare_inspecting_commands(CLI::App& app, Options& options) {
  Flags query(app, options, "query", "Print the elements that a selector picks", run_query);
  query.document()
      .printing()
      ->add_option("selector", options.expression, "A selector, as in <label> or heading")
      ->required();
  query->add_option("--field", options.field, "Print only this field of each element")
      ->type_name("NAME");
  query->add_flag("--one", options.only_one,
                  "Expect exactly one element, and print it without a list around it");

  Flags eval(app, options, "eval", "Print the value of some code", run_eval);
  eval.compiling()
      .printing()
      ->add_option("expression", options.expression, "As in 'query(heading).len()'")
      ->required();
  eval->add_option("--in", options.input,
                   "The document that the code may query, or - for standard input")
      ->type_name("FILE");

  Flags(app, options, "check",
        "Find unknown names and calls that cannot fit, without running the document", run_check)
      .document();
  Flags(app, options, "proof", "Find faults on the finished pages", run_proof)
      .document()
      ->add_option("output", options.output, "A PDF to write, with the findings marked")
      ->type_name("FILE");
  Flags trace(app, options, "trace", "Show how one line became output", run_trace);
  trace.document()
      ->get_option("input-file")
      ->description("The line, as in paper.typ:12")
      ->type_name("FILE:LINE");
  trace
      ->add_option("--main", options.main_document,
                   "The document, if the line is in a file that it imports")
      ->type_name("FILE");

  Flags(app, options, "test", "Run a file of named snippets, as a plugin's tests do", run_test)
      .document();
}

void declare_editing_commands(CLI::App& app, Options& options) {
  Flags format(app, options, "format", "Indent and wrap the code in documents", run_format);
  format.configuration()
      ->add_option("files", options.files, "Files or folders, or - for standard input")
      ->required()
      ->type_name("FILE");
  format->add_flag("--check", options.only_checks, "Only name the files that would change");
  format.setting("--edition", "edition", "YEAR", "The form of the language");

  Flags server(app, options, "lsp", "Serve an editor through the Language Server Protocol",
               run_language_server);
  server.compiling()
      ->add_option("--main", options.main_document,
                   "The document, in place of the one that includes the edited file")
      ->type_name("FILE");
  server->add_flag("--stdio")->description("Speak on the standard streams, as it always does");
  for (Flags* command : {&format, &server}) {
    (*command)
        ->add_option("--line-width", options.line_width, "Where code is wrapped")
        ->check(CLI::Range(20, 10'000));
  }
}

void declare_plugin_commands(CLI::App& parent, Options& options) {
  CLI::App& app = *parent.add_subcommand("plugin", "Write, install and list plugins");
  app.require_subcommand(1);
  Flags start(app, options, "new", "Write a small working plugin into a new folder",
              run_plugin_new);
  start->add_option("KIND", options.plugin_kind, "What it provides")
      ->required()
      ->check(CLI::IsMember({"element", "exporter", "source", "fonts"}));
  start.subject("NAME", "Its name, and that of the folder")
      ->add_flag("--flowing", options.is_flowing, "Start an exporter for a format without pages");
  Flags(app, options, "pack", "Make an archive of a plugin's binary and source", run_plugin_pack)
      .subject("FOLDER", "The plugin's source");
  Flags(app, options, "rebuild", "Build the user's plugins again that no longer fit",
        run_plugin_rebuild);
  Flags(app, options, "list", "List the plugins", run_plugin_list).configuration();
  Flags(app, options, "info", "Show what a plugin provides", run_plugin_info)
      .subject("NAME", "The plugin")
      .configuration();
  Flags(app, options, "install",
        "Put a plugin into the user's plugin folder, building it if need be", run_plugin_install)
      .subject("PATH", "A folder, or a tar or zip archive")
      .configuration();
  Flags(app, options, "remove", "Remove a plugin from the user's plugin folder", run_plugin_remove)
      .subject("NAME", "The plugin");
}

void declare_setup_commands(CLI::App& app, Options& options) {
  Flags init(app, options, "init", "Start a project from a template package", run_init);
  init.subject("PACKAGE", "As in @preview/name or @preview/name:1.0.0")
      .configuration()
      .packages()
      ->add_option("DIR", options.output, "The new folder; by default the package's name")
      ->type_name("DIR");

  Flags fonts(app, options, "fonts", "List the font families", run_fonts);
  fonts.configuration().fonts()->add_flag("--variants", options.variants,
                                          "List each family's members too");
  fonts->add_flag("--install-defaults", options.installs_fonts,
                  "Download Typst's default fonts instead");

  Flags(app, options, "completions", "Print a script that completes this program's arguments",
        run_completions)
      .subject("SHELL", "The shell")
      ->get_option("SHELL")
      ->check(CLI::IsMember({"bash", "elvish", "fish", "powershell", "zsh"}));
  Flags(app, options, "man-page", "Print the manual page", run_man_page)->group("");
  Flags(app, options, "reference", "Print the library's reference, in Markdown", run_reference)
      .configuration();

  Flags info(app, options, "info", "Print the version, folders and environment", run_info);
  info.configuration().choice("-f,--format", options.format, {"json", "yaml"}, "How to print them");
  info->add_flag("--pretty", options.pretty, "Indent JSON");
  // `parse_command_line` turns a call of this into one with `--help`.
  app.add_subcommand("help", "Print the help of the program or of a command");

  Flags config(app, options, "config", "Print the configuration, and where each value comes from",
               run_config);
  config.configuration().fonts().setting("--root", "root", "DIR", "The project's folder");
}

/// Declaring all commands takes a noticeable part of a short compilation, so a call of `compile`
/// does without the others.
void declare_program(CLI::App& app, Options& options, std::string_view command = {}) {
  app.name("quoin")->description("A typesetter for the Typst language");
  app.set_version_flag("-V,--version", "quoin " QUOIN_VERSION);
  app.add_option("--color", options.color, "When to colour messages")
      ->check(CLI::IsMember({"auto", "always", "never"}));
  app.add_option_function<std::string>(
         "--cert",
         [&options](const std::string& file) {
           options.overrides.push_back({"downloads.certificate", {file}, "--cert"});
         },
         "A certificate to trust for downloads, besides the system's")
      ->type_name("FILE");
  app.require_subcommand(1)->fallthrough();
  declare_compile(app, options);
  if (command == "compile" || command == "c") {
    return;
  }
  declare_repeating_commands(app, options);
  declare_inspecting_commands(app, options);
  declare_editing_commands(app, options);
  declare_plugin_commands(app, options);
  declare_setup_commands(app, options);
}

Usage usage_of(const CLI::App& app) {
  Usage usage{app.get_name(), app.get_description()};
  for (const CLI::Option* option : app.get_options()) {
    Usage::Flag flag{{},
                     option->get_expected_max() > 0 ? option->get_type_name() : "",
                     option->get_description()};
    flag.value = flag.value.substr(flag.value.starts_with("TEXT:") ? 5 : 0);
    flag.value = flag.value.substr(0, flag.value.find(':'));
    for (const std::string& name : option->get_snames()) {
      flag.names.push_back("-" + name);
    }
    for (const std::string& name : option->get_lnames()) {
      flag.names.push_back("--" + name);
    }
    usage.flags.push_back(std::move(flag));
  }
  for (const CLI::App* command :
       app.get_subcommands([](const CLI::App* one) { return !one->get_group().empty(); })) {
    usage.commands.push_back(usage_of(*command));
  }
  return usage;
}

/// Where the command's name stands, after the program's own flags.
std::vector<std::string>::iterator find_command(std::vector<std::string>& words) {
  auto word = words.begin();
  while (word != words.end() && word->starts_with('-')) {
    const bool takes_value = *word == "--color" || *word == "--cert";
    word += takes_value && word + 1 != words.end() ? 2 : 1;
  }
  return word;
}

/// Empty if there is such a command.
std::string complaint_about(const std::string& command, const CLI::App& app) {
  std::vector<std::string> names;
  for (const CLI::App* known : app.get_subcommands({})) {
    if (known->check_name(command)) {
      return "";
    }
    names.push_back(known->get_name());
  }
  const std::optional<std::string> nearest = nearest_name(command, names);
  const std::string hint = command == "update" ? "update Quoin in the way that you installed it"
                           : command.ends_with(".typ")
                               ? concat("write `quoin compile ", command, '`')
                           : nearest ? concat("did you mean `", *nearest, "`?")
                                     : "`quoin help` lists the commands";
  return concat("error: there is no command `", command, "`\n hint: ", hint, '\n');
}

} // namespace

Usage describe_command_line() {
  Options options;
  CLI::App app;
  declare_program(app, options);
  return usage_of(app);
}

std::variant<Options, ExitStatus> parse_command_line(int count, char** arguments) {
  Options options;
  CLI::App app;
  std::vector<std::string> words(arguments + 1, arguments + count);
  if (const auto word = find_command(words); word != words.end() && *word == "help") {
    words.erase(word);
    words.emplace_back("--help");
  }
  const auto word = find_command(words);
  const std::string command = word != words.end() ? *word : "";
  declare_program(app, options, command);
  if (const std::string complaint = command.empty() ? "" : complaint_about(command, app);
      !complaint.empty()) {
    std::fputs(complaint.c_str(), stderr);
    return ExitStatus::WrongCall;
  }
  try {
    // CLI11 takes them from the back.
    app.parse(std::vector(words.rbegin(), words.rend()));
  } catch (const CLI::ParseError& failure) {
    return app.exit(failure) == 0 ? ExitStatus::Success : ExitStatus::WrongCall;
  }
  return options;
}

} // namespace quoin::cli
