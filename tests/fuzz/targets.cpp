#include "tests/fuzz/targets.h"

#include "kernel/syntax/source_file.h"
#include "tests/harness/typesetter.h"

#include <quoin/unicode.h>

#include <filesystem>
#include <fstream>
#include <unistd.h>

namespace quoin::testing {
namespace {

struct Reader {
  std::string_view target;
  const char* file;
  const char* document;
};

constexpr Reader readers[] = {
    {"biblatex", "/input.bib", R"(#bibliography("input.bib", full: true, style: "apa"))"},
    {"csl", "/input.csl",
     R"(@book @article[p. 4] @book #cite(<part>, form: "prose") #bibliography("fuzz/works.bib", style: "input.csl", full: true))"},
    {"grammar", "/input.sublime-syntax",
     R"(#for lang in ("x", "toy") { raw("if a1 { f(\"s\\n\", 0x2) } // c\n<b>", lang: lang, syntaxes: "input.sublime-syntax") })"},
};

Config impatient_config() {
  Config config = test_config();
  config.merge_text("limits: {timeout: 2}\njobs: 1\nplugins: {disabled: [wasm]}", "fuzzing");
  return config;
}

void require_orderly(const Outcome& outcome) {
  for (const Message& message : outcome.messages) {
    // Any exception but `Error` is a fault of the program.
    if (message.text.starts_with("Quoin or a plugin failed") ||
        (message.text.starts_with("the plugin `") &&
         message.text.find("` failed") != std::string::npos)) {
      throw std::logic_error(message.text);
    }
  }
}

std::string leaves_of(syntax::Node node) {
  std::string text(node.size() == 1 ? node.text() : "");
  for (const syntax::Node child : node.children()) {
    text += leaves_of(child);
  }
  return text;
}

void feed_parser(const std::string& text) {
  if (find_invalid_utf8(text)) {
    return;
  }
  for (const syntax::Edition edition : {syntax::Edition::Current, syntax::Edition::Of2022}) {
    syntax::SourceFile edited(FileId{1}, text.substr(0, text.rfind('\n') + 1), edition);
    edited.replace(text);
    const syntax::SourceFile fresh(FileId{1}, text, edition);
    if (leaves_of(fresh.root()) != text || edited.root().size() != fresh.root().size()) {
      throw std::logic_error("the tree does not hold the text, or differs after an edit");
    }
  }
}

/// A compiler reads its fonts once, so each needs a new one.
void feed_font(const std::string& bytes) {
  const std::filesystem::path folder =
      std::filesystem::temp_directory_path() / concat("quoin-fuzz-", getpid());
  std::filesystem::create_directories(folder);
  std::ofstream(folder / concat(hash_bytes(bytes), ".otf"), std::ios::binary) << bytes;
  Config config = impatient_config();
  config.set("fonts.folders", ConfigValue::list_of({folder}), "fuzzing");
  Typesetter typesetter(std::move(config));
  for (const char* format : {"pdf", "svg"}) {
    require_orderly(typesetter.export_as(format, "#underline[Affix gy] 1#super[2] 😀").outcome);
  }
  require_orderly(typesetter.export_as("pdf", "$ sqrt(x^2 / (a b)) sum_1 $").outcome);
  std::filesystem::remove_all(folder);
}

} // namespace

void feed(const std::string& target, const std::string& bytes) {
  if (target == "syntax" || target == "font") {
    (target == "font" ? feed_font : feed_parser)(bytes);
    return;
  }
  static auto* const typesetter = new Typesetter(impatient_config());
  if (target == "document") {
    constexpr std::array formats{"pdf", "pdf", "svg", "html"};
    const char* preamble = "#import \"/prelude.typ\": *;#set page(width: 120pt, height: 120pt)\n";
    require_orderly(
        typesetter->export_as(formats.at(bytes.size() % formats.size()), preamble + bytes).outcome);
    return;
  }
  if (target == "svg") {
    constexpr std::array formats{"pdf", "png", "svg"};
    typesetter->put("/input.svg", bytes);
    const char* document = "#set page(width: 40pt, height: 40pt, margin: 0pt)\n"
                           "#image(\"input.svg\", format: \"svg\")";
    require_orderly(
        typesetter->export_as(formats.at(bytes.size() % formats.size()), document).outcome);
    return;
  }
  const auto* reader = std::ranges::find(readers, target, &Reader::target);
  if (reader == std::end(readers)) {
    throw std::invalid_argument("there is no target " + target);
  }
  typesetter->put(reader->file, bytes);
  require_orderly(typesetter->typeset(reader->document).outcome);
}

} // namespace quoin::testing
