// An exporter without pages: `quoin compile IN.typ OUT.starter` writes a line for each block of
// text.
#include <quoin/flowing.h>

using namespace quoin;

namespace {

class Lines final : public flowing::Exporter {
public:
  // What the configuration may set under `exporters.starter`.
  std::string default_settings() const override { return "{heading-mark: '> '}"; }

  void write_tree(Engine& engine, const flowing::Tree& tree, Output& output) override {
    const Value mark = engine.library().setting("exporters.starter.heading-mark");
    output.begin_file(std::nullopt);
    flowing::for_each_block(tree.sections.front().blocks, [&](const flowing::Block& block) {
      if (block.form == flowing::Block::Form::Heading && mark.is(Kind::Str)) {
        output.write(mark.as_text());
      }
      // Each run also has a look, and can be a link, a note's mark, a formula or a picture.
      if (!block.runs.empty()) {
        output.write(flowing::plain_text(block.runs) + '\n');
      }
    });
  }
};

void declare(Registry& registry) {
  // The format, which is also its files' extension, and the name of this back end for it.
  registry.exporter("starter", "starter",
                    [](const Library& /*library*/) { return std::make_unique<Lines>(); });
}

} // namespace

QUOIN_PLUGIN(declare);
