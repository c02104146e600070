// `quoin fonts`. Its lists have the form of Typst's, which tools read.

#include "cli/project.h"
#include "cli/report.h"
#include "kernel/tooling/workbench.h"

#include <quoin/font.h>
#include <quoin/helpers/folder.h>
#include <quoin/services/downloads.h>

#include <map>

namespace quoin::cli {
namespace {

std::string axis_tag(const FontAxis& axis) {
  std::string tag;
  for (const unsigned shift : {24U, 16U, 8U, 0U}) {
    tag += static_cast<char>(axis.tag >> shift);
  }
  return tag;
}

std::string describe_axis(const FontAxis& axis) {
  static const std::map<std::string, std::pair<std::string, std::string>> registered{
      {"ital", {"Italic", ""}},
      {"slnt", {"Slant", ""}},
      {"wght", {"Weight", ""}},
      {"wdth", {"Stretch", "%"}},
      {"opsz", {"Optical Size", "pt"}}};
  const std::string tag = axis_tag(axis);
  const auto [name, unit] =
      registered.contains(tag) ? registered.at(tag) : std::pair(tag, std::string());
  const auto amount = [&, unit = unit](float value) { return concat(round_to(value, 2), unit); };
  return concat(name, ": ", amount(axis.least), '-', amount(axis.most),
                " (Default: ", amount(axis.usual), ')');
}

/// One line for a static font. A variable one has a line for each property and axis.
std::vector<std::string> describe_variant(const FontInfo& font) {
  constexpr std::array styles{"Normal", "Italic", "Oblique"};
  const std::string style =
      concat("Style: ", styles.at(static_cast<std::size_t>(font.variant.style)));
  const std::string weight = concat("Weight: ", font.variant.weight);
  const std::string stretch = concat("Stretch: ", font.variant.stretch / 10.0, '%');
  if (font.axes.empty()) {
    return {concat(style, ", ", weight, ", ", stretch)};
  }
  const auto varies = [&](std::string_view tag) {
    return std::ranges::count(font.axes, tag, axis_tag) > 0;
  };
  std::vector<std::string> lines;
  for (const auto& [line, is_fixed] :
       {std::pair(style, !varies("ital") && !varies("slnt")), std::pair(weight, !varies("wght")),
        std::pair(stretch, !varies("wdth"))}) {
    if (is_fixed) {
      lines.push_back(line);
    }
  }
  std::ranges::transform(font.axes, std::back_inserter(lines), describe_axis);
  return lines;
}

std::string describe_members(const std::vector<FontInfo>& members) {
  std::string text;
  for (const FontInfo& font : members) {
    const bool is_last = &font == &members.back();
    text += concat(is_last ? "  └ " : "  ├ ", font.path.empty() ? "(Embedded)" : font.path,
                   font.is_variable ? " (Variable)\n" : "\n");
    for (const std::string& line : describe_variant(font)) {
      text += concat(is_last ? "      " : "  │   ", line, '\n');
    }
  }
  return text + '\n';
}

void list_fonts(Workbench& bench, bool with_members) {
  std::map<std::string, std::vector<FontInfo>> families;
  for (FontInfo& font : bench.library().service<FontBook>().list()) {
    families[font.family].push_back(std::move(font));
  }
  std::string text;
  for (const auto& [family, members] : families) {
    text += concat(family, '\n', with_members ? describe_members(members) : "");
  }
  print_output(text);
}

void install_default_fonts(Workbench& bench) {
  const std::size_t count =
      bench.library().service<Downloads>().download_default_fonts(user_data_folder());
  print_output(concat("Downloaded ", count, " fonts; all are now in ", user_data_folder(), '\n'));
}

} // namespace

ExitStatus run_fonts(const Options& options) {
  Compiler compiler(load_config(options), Compiler::Use::Once);
  const Outcome outcome = compiler.run([&](Workbench& bench) {
    if (options.installs_fonts) {
      install_default_fonts(bench);
    } else {
      list_fonts(bench, options.variants);
    }
  });
  return Reporter(options).print(outcome) ? ExitStatus::Success : ExitStatus::FaultyDocument;
}

} // namespace quoin::cli
