// `quoin compile IN.typ OUT.tsv`: each run of text with its page, the start of its baseline and its
// size, in points. A search index can highlight its hits with that.
#include <quoin/engine.h>
#include <quoin/exporter.h>
#include <quoin/operators.h>

#include <algorithm>

using namespace quoin;

namespace {

void list_text(const Frame& frame, const Transform& to_page, std::size_t page, Output& output) {
  for (const Item& item : frame.items()) {
    const Transform here = to_page * Transform::translate(item.position);
    if (const Group* group = item.group()) {
      list_text(group->frame,
                group->effects() != nullptr ? here * group->effects()->transform : here, page,
                output);
    } else if (const TextRun* run = item.text()) {
      const Point start = here.apply({});
      std::string text(run->text());
      std::ranges::replace_if(
          text, [](char letter) { return letter == '\t' || letter == '\n' || letter == '\r'; },
          ' ');
      output.write(concat(page, '\t', round_to(start.x.to_pt(), 2), '\t',
                          round_to(start.y.to_pt(), 2), '\t', round_to(run->look().size.to_pt(), 2),
                          '\t', text, '\n'));
    }
  }
}

class TextPositions final : public Exporter {
public:
  void write(Engine& /*engine*/, const Document& document, std::span<const std::size_t> pages,
             Output& output) override {
    output.begin_file(std::nullopt);
    output.write("page\tx\ty\tsize\ttext\n");
    for (const std::size_t index : pages) {
      list_text(document.pages[index].frame, {}, index + 1, output);
    }
  }
};

void declare(Registry& registry) {
  registry.exporter("tsv", "text-positions",
                    [](const Library& /*library*/) { return std::make_unique<TextPositions>(); });
}

} // namespace

QUOIN_PLUGIN(declare);
