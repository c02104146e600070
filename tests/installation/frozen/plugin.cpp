#include <quoin/cast_geometry.h>
#include <quoin/engine.h>
#include <quoin/exporter.h>
#include <quoin/font.h>
#include <quoin/library/layout.h>
#include <quoin/source.h>

#include <stdexcept>

using namespace quoin;

namespace {

constexpr Name element{"frozen"};
constexpr Field<Length> gap{element, "gap"};
constexpr Field<Content> body{element, "body"};

Frame lay_out(Engine& engine, const Content& self, Locator locator, const StyleChain& styles,
              Region region) {
  const Abs room = styles.resolve(self.get(gap, styles));
  Frame inner =
      layout_frame(engine, self.get(body), locator, styles, {region.size, {false, false}});
  Frame frame = Frame::soft({inner.width() + room, inner.height()});
  frame.push_frame({room, Abs()}, std::move(inner));
  return frame;
}

class Counting final : public Exporter {
public:
  void write(Engine& /*engine*/, const Document& /*document*/, std::span<const std::size_t> pages,
             Output& output) override {
    output.begin_file(std::nullopt);
    output.write(concat(pages.size()));
  }
};

class OneFile final : public Source {
public:
  std::optional<Bytes> read(const FilePath& file) override {
    return file.path == "/frozen.txt" ? std::optional(Bytes("ice")) : std::nullopt;
  }
  std::optional<std::string> path_on_disk(const FilePath& /*file*/) override {
    return std::nullopt;
  }
};

class NoFonts final : public FontProvider {
public:
  std::vector<File> files() override { return {}; }
};

void declare(Registry& registry) {
  registry.element(element, "Indents its body.")
      .settable(gap, Abs::pt(5), "By how much.")
      .required(body, "The content.")
      .locatable()
      .show(targets::any, [](Engine&, const Content& self, const StyleChain&) {
        return block::of(self, lay_out);
      });
  Scope& module = registry.module("ice", "Functions.");
  module.function(
      {"add(first, second:)", "A sum.",
       [](std::int64_t first, Given<std::int64_t> second) { return first + second.value_or(1); }});
  module.function({"crack()", "Fails.", []() -> Value { throw std::runtime_error("it cracked"); }});
  registry.exporter("count", "frozen", [](const Library&) { return std::make_unique<Counting>(); });
  registry.source("frozen", [](const Library&) { return std::make_unique<OneFile>(); });
  registry.font_provider("frozen", [](const Library&) { return std::make_unique<NoFonts>(); });
}

} // namespace

QUOIN_PLUGIN(declare);
