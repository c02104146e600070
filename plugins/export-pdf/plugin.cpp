#include "attachments.h"
#include "crop_marks.h"
#include "first_part.h"
#include "navigation.h"
#include "painter.h"
#include "tags/tree_writer.h"

#include <quoin/helpers/drawing.h>

namespace quoin::plugins::pdf {
namespace {

/// The making of one file.
class Export {
public:
  Export(Engine& engine, DeflatedStreams& streams, RunWriter& runs, const Document& document,
         std::span<const std::size_t> chosen)
      : engine_(engine), document_(document), chosen_(chosen), standards_(engine),
        file_(engine, streams), metadata_(engine, document.info),
        workshop_(engine, file_, standards_, runs), page_tree_(file_.reserve()),
        pages_(engine, file_, document, chosen), annotations_(file_, pages_) {
    if (standards_.archive_part == 1) {
      file_.inspect_with([inspector = FirstPartInspector(standards_)](
                             std::string_view syntax) mutable { inspector.inspect(syntax); });
    }
    // An excerpt would cut through the structure.
    if (chosen.size() < document.pages.size()) {
      standards_.forbid_if_structured({}, "leaving out pages", "export the whole document");
    } else if (standards_.is_tagged) {
      tagger_.emplace(engine, file_, standards_, metadata_.locale());
    }
  }

  void run(Output& output, PlaneCache& planes, ProgramCache& programs) && {
    std::string kids;
    for (const std::size_t index : chosen_) {
      engine_.check_budget();
      define_page(index);
      put(kids, pages_.object(index));
    }
    standards_.place = {};
    file_.define(page_tree_, compose("/Type/Pages/Count", chosen_.size(), "/Kids[", kids, "]"));
    workshop_.fonts.finish(
        [&](const Frame& frame, const Rect& bounds) {
          return Painter::make_form(workshop_, frame, bounds);
        },
        programs);
    file_.start_deflating();
    workshop_.images.finish(planes);
    standards_.place = {};
    std::string trailer = compose("/Root", add_catalog());
    trailer += metadata_.add_information(file_, standards_);
    metadata_.check(standards_);
    standards_.enforce();
    const Hash fingerprint = file_.fingerprint();
    std::string identifier = "<";
    put_hex(identifier, fingerprint, 16);
    put_hex(identifier, mix(fingerprint, chosen_.size()), 16);
    write(trailer, "/ID[", identifier, ">", identifier, ">]\n");
    output.begin_file(std::nullopt);
    file_.save(standards_.version_text(), trailer, output);
    // The structure is inspected only while it is written.
    standards_.enforce();
  }

private:
  void define_page(std::size_t index) {
    standards_.place = {};
    const Page& page = document_.pages[index];
    const Size size = pages_.size(index);
    if (constexpr Abs largest = Abs::pt(14'400);
        standards_.has_limits() && !fits({largest, largest}, size)) {
      standards_.forbid_if_archival(
          {}, concat("a page larger than 200 inches, as page ", index + 1, " is"),
          "give the page a smaller `width` and `height`");
    }
    const Object object = pages_.object(index);
    std::string entries =
        compose("/Type/Page/Parent", page_tree_, "/MediaBox[0 0", size.x, size.y, "]");
    if (tagger_) {
      write(entries, "/Tabs/S/StructParents", tagger_->begin_page(object));
    }
    Canvas canvas(file_, size.y);
    Painter painter(workshop_, canvas, &annotations_, tagger_ ? &*tagger_ : nullptr);
    const Rect medium = medium_of(page, engine_.library());
    const Rect sheet = sheet_of(page);
    if (medium.size() != page.frame.size()) {
      const auto box = [&](const Rect& area) {
        return compose("[", area.min.x - medium.min.x, medium.max.y - area.max.y,
                       area.max.x - medium.min.x, medium.max.y - area.min.y, "]");
      };
      write(entries, "/BleedBox", box(sheet), "/TrimBox", box({{}, page.frame.size()}));
      canvas.transform(Transform::translate(-medium.min));
    }
    if (page.fill && *page.fill) {
      painter.paint_background(**page.fill, sheet);
    }
    painter.paint(page.frame);
    painter.paint(crop_marks(page, engine_.library()));
    entries += annotations_.finish_page();
    std::string stream = std::move(canvas).finish(entries);
    write(entries, "/Contents", file_.add_text("", std::move(stream)));
    file_.define(object, std::move(entries));
  }

  Object add_catalog() {
    std::string entries =
        compose("/Type/Catalog/Pages", page_tree_, page_labels(engine_, document_, chosen_));
    entries += metadata_.add_to_catalog(file_, standards_);
    if (tagger_) {
      const StructureTree tree =
          add_structure_tree(file_, std::move(*tagger_).finish(), standards_);
      write(entries, "/MarkInfo<</Marked true>>/StructTreeRoot", tree.root);
      pages_.structure = standards_.accessibility_part == 2 ? tree.element_at : nullptr;
    }
    annotations_.finish();
    entries += workshop_.form.finish();
    entries += add_bookmarks(engine_, file_, pages_, standards_);
    const AttachmentEntries attachments = add_attachments(engine_, file_, standards_, metadata_);
    const std::string names =
        add_named_destinations(engine_, file_, pages_) + attachments.for_names;
    write(entries, attachments.for_catalog, names.empty() ? "" : compose("/Names<<", names, ">>"));
    return file_.add(std::move(entries));
  }

  Engine& engine_;
  const Document& document_;
  std::span<const std::size_t> chosen_;
  Standards standards_;
  File file_;
  Metadata metadata_;
  Workshop workshop_;
  Object page_tree_;
  PageTable pages_;
  Annotations annotations_;
  std::optional<Tagger> tagger_;
};

class PdfExporter final : public Exporter, public PictureAnticipator {
public:
  void anticipate(Engine& engine, const Ref<const Image>& image) override {
    planes_.prepare(engine, image);
  }

  void write(Engine& engine, const Document& document, std::span<const std::size_t> pages,
             Output& output) override {
    Export(engine, streams_, runs_, document, pages).run(output, planes_, programs_);
    runs_.finish_export();
    streams_.finish_export();
    planes_.finish_export();
  }

private:
  DeflatedStreams streams_;
  RunWriter runs_;
  PlaneCache planes_;
  ProgramCache programs_;
};

void declare(Registry& registry) {
  registry.exporter("pdf", "haru",
                    [](const Library& /*library*/) { return std::make_unique<PdfExporter>(); });
}

} // namespace
} // namespace quoin::plugins::pdf

QUOIN_PLUGIN(quoin::plugins::pdf::declare);
