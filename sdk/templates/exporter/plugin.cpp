// An exporter: `quoin compile IN.typ OUT.starter` lists the pages and their sizes.
#include <quoin/engine.h>
#include <quoin/exporter.h>

using namespace quoin;

namespace {

class PageList final : public Exporter {
public:
  void write(Engine& /*engine*/, const Document& document, std::span<const std::size_t> pages,
             Output& output) override {
    output.begin_file(std::nullopt);
    output.write(concat(pages.size(), " pages\n"));
    for (const std::size_t index : pages) {
      // `frame.items()` has all that is drawn: text, shapes, images and groups of these.
      const Frame& frame = document.pages[index].frame;
      output.write(
          concat(index + 1, ": ", frame.width().to_pt(), " by ", frame.height().to_pt(), " pt\n"));
    }
  }
};

void declare(Registry& registry) {
  // The format, which is also its files' extension, and the name of this back end for it.
  registry.exporter("starter", "starter",
                    [](const Library& /*library*/) { return std::make_unique<PageList>(); });
}

} // namespace

QUOIN_PLUGIN(declare);
