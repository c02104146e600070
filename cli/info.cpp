// What a bug report needs. The keys are those of `typst info`, which tools read.

#include "cli/project.h"
#include "cli/report.h"
#include "kernel/tooling/workbench.h"

#include <quoin/helpers/folder.h>
#include <quoin/support/ascii.h>
#include <quoin/unicode.h>
#include <quoin/version.h>

#include <sys/utsname.h>

namespace quoin::cli {
namespace {

Dict describe_build() {
  utsname system{};
  uname(&system);
  const Dict platform =
      Dict::of({{"os", ascii_lowercase(system.sysname)}, {"arch", std::string(system.machine)}});
  return Dict::of({{"quoin", QUOIN_VERSION},
                   {"commit", Value()},
                   {"platform", platform},
                   {"settings", Dict::of({{"self-update", false}, {"http-server", true}})}});
}

Dict describe_features(const Config& config) {
  const std::vector<std::string> asked = config.strings("features");
  Dict features;
  for (const char* name : {"html", "bundle", "a11y-extras"}) {
    features.insert(name, std::ranges::count(asked, name) > 0);
  }
  return features;
}

Dict describe_environment() {
  Dict variables;
  for (const char* name : {"TYPST_CERT",
                           "TYPST_FEATURES",
                           "TYPST_FONT_PATHS",
                           "TYPST_IGNORE_SYSTEM_FONTS",
                           "TYPST_IGNORE_EMBEDDED_FONTS",
                           "TYPST_PACKAGE_CACHE_PATH",
                           "TYPST_PACKAGE_PATH",
                           "TYPST_ROOT",
                           "SOURCE_DATE_EPOCH",
                           "SSL_CERT_FILE",
                           "QUOIN_OFFLINE",
                           "QUOIN_PLUGIN_PATH",
                           "XDG_CACHE_HOME",
                           "XDG_CONFIG_HOME",
                           "XDG_DATA_HOME",
                           "FONTCONFIG_FILE",
                           "NO_COLOR",
                           "NO_PROXY",
                           "HTTP_PROXY",
                           "HTTPS_PROXY",
                           "ALL_PROXY"}) {
    const char* text = std::getenv(name);
    variables.insert(name, text == nullptr           ? Value()
                           : find_invalid_utf8(text) ? Value("(not UTF-8)")
                                                     : Value(text));
  }
  return variables;
}

Dict describe_program(const Library& library, const Config& config) {
  return Dict::of(
      {{"version", Version::of_language().text()},
       {"build", describe_build()},
       {"features", describe_features(config)},
       {"fonts", Dict::of({{"paths", library.setting("fonts.folders")},
                           {"system", library.setting("fonts.system")},
                           {"embedded", library.setting("fonts.embedded")}})},
       {"packages", Dict::of({{"package-path", installed_packages_folder(library)},
                              {"package-cache-path", downloaded_packages_folder(library)}})},
       {"env", describe_environment()}});
}

} // namespace

ExitStatus run_info(const Options& options) {
  const Config config = load_config(options);
  const std::string format = options.format.empty() ? "yaml" : options.format;
  const Outcome outcome = Compiler(config, Compiler::Use::Once).run([&](Workbench& bench) {
    print_line(bench.encode(describe_program(bench.library(), config), format, options.pretty));
  });
  return Reporter(options).print(outcome) ? ExitStatus::Success : ExitStatus::FaultyDocument;
}

} // namespace quoin::cli
