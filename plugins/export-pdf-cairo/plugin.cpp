// The second PDF back end. It writes text, links, bookmarks and metadata, but no structure tree.

#include <quoin/exporter.h>
#include <quoin/helpers/drawing.h>
#include <quoin/library/model.h>
#include <quoin/library/pdf.h>
#include <quoin/services/cairo_painter.h>

#include <cairo-pdf.h>
#include <quoin/helpers/visible_text.h>

namespace quoin::plugins {
namespace {

std::string two_digits(int number) { return concat(number < 10 ? "0" : "", number); }

std::string iso_text(const Datetime& moment) {
  const auto [year, month, day] = moment.date.value_or(Datetime::Date());
  const auto [hour, minute, second] = moment.time.value_or(Datetime::Time());
  return concat(two_digits(year / 100), two_digits(year % 100), '-', two_digits(month), '-',
                two_digits(day), 'T', two_digits(hour), ':', two_digits(minute), ':',
                two_digits(second));
}

/// As a string of Cairo's attribute syntax, in ASCII.
std::string quoted_address(std::string_view address) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string text = "'";
  for (const char letter : address) {
    const auto byte = static_cast<unsigned char>(letter);
    text += byte <= ' ' || byte > '~' || letter == '\'' || letter == '\\'
                ? concat('%', digits[byte / 16], digits[byte % 16])
                : concat(letter);
  }
  return text + '\'';
}

class PdfWriter {
public:
  PdfWriter(Engine& engine, const Document& document, std::span<const std::size_t> pages)
      : engine_(engine), document_(document), pages_(pages) {}

  std::string write() && {
    write_metadata();
    for (const std::size_t index : pages_) {
      const Page& page = document_.pages[index];
      const Rect sheet = sheet_of(page);
      cairo_pdf_surface_set_size(surface_.get(), std::max(sheet.size().x.to_pt(), 1.0),
                                 std::max(sheet.size().y.to_pt(), 1.0));
      if (page.numbering && page.numbering->pattern() != nullptr) {
        cairo_pdf_surface_set_page_label(surface_.get(),
                                         for_cairo(cast<Str>(page.numbering->trimmed().apply(
                                                       engine_, {}, std::array{page.number})))
                                             .c_str());
      }
      cairo_translate(context_.get(), -sheet.min.x.to_pt(), -sheet.min.y.to_pt());
      engine_.library().service<CairoPainter>().draw_page(engine_, context_.get(), page,
                                                          std::nullopt);
      cairo_identity_matrix(context_.get());
      write_links(page.frame, Transform::translate(-sheet.min));
      cairo_show_page(context_.get());
    }
    write_bookmarks();
    cairo_surface_finish(surface_.get());
    if (const cairo_status_t status = cairo_surface_status(surface_.get());
        status != CAIRO_STATUS_SUCCESS) {
      throw Error(concat("Cairo cannot write the PDF: ", cairo_status_to_string(status)));
    }
    return std::move(file_);
  }

private:
  void write_metadata() {
    const StyleChain& info = document_.info;
    const auto set = [&](cairo_pdf_metadata_t key, const std::string& text) {
      if (!text.empty()) {
        cairo_pdf_surface_set_metadata(surface_.get(), key, for_cairo(text).c_str());
      }
    };
    const auto listed = [](const std::vector<Str>& items) {
      std::string text;
      for (const Str& item : items) {
        text += concat(text.empty() ? "" : ", ", item);
      }
      return text;
    };
    set(CAIRO_PDF_METADATA_TITLE,
        info.get(document::title).value_or(Content()).plain_text(engine_.library()));
    set(CAIRO_PDF_METADATA_SUBJECT,
        info.get(document::description).value_or(Content()).plain_text(engine_.library()));
    set(CAIRO_PDF_METADATA_AUTHOR, listed(info.get(document::author)));
    set(CAIRO_PDF_METADATA_KEYWORDS, listed(info.get(document::keywords)));
    set(CAIRO_PDF_METADATA_CREATOR, "Quoin");
    // Without a date, Cairo would write the present one.
    const Datetime compiled = Datetime::from_timestamp(engine_.now());
    set(CAIRO_PDF_METADATA_CREATE_DATE,
        iso_text(info.get(document::date).value_or(compiled).value_or(compiled)));
  }

  /// Nothing if the place is on a page that is left out.
  std::optional<std::string> inward_target(const Position& position) const {
    const auto page = std::ranges::find(pages_, position.page - 1);
    if (page == pages_.end()) {
      return std::nullopt;
    }
    const Point point = position.point - sheet_of(document_.pages[*page]).min;
    return concat("page=", page - pages_.begin() + 1, " pos=[", std::lround(point.x.to_pt()), ' ',
                  std::lround(point.y.to_pt()), ']');
  }

  void write_link(const LinkItem& link, const Transform& transform) {
    const Str* address = std::get_if<Str>(&link.destination);
    const Location* location = std::get_if<Location>(&link.destination);
    const std::optional<std::string> target =
        address != nullptr
            ? "uri=" + quoted_address(*address)
            : inward_target(location != nullptr ? engine_.position(*location)
                                                : std::get<Position>(link.destination));
    Path area = Path::rectangle(link.size);
    area.transform(transform);
    const Rect box = area.bounds();
    if (target) {
      const std::string attributes =
          concat(*target, " rect=[", box.min.x.to_pt(), ' ', box.min.y.to_pt(), ' ',
                 box.size().x.to_pt(), ' ', box.size().y.to_pt(), ']');
      cairo_tag_begin(context_.get(), CAIRO_TAG_LINK, attributes.c_str());
      cairo_tag_end(context_.get(), CAIRO_TAG_LINK);
    }
  }

  void write_links(const Frame& frame, const Transform& outer) {
    for (const Item& item : frame.items()) {
      const Transform here = outer * Transform::translate(item.position);
      if (const Group* group = item.group()) {
        write_links(group->frame,
                    group->effects() != nullptr ? here * group->effects()->transform : here);
      } else if (const LinkItem* link = item.link()) {
        write_link(*link, here);
      }
    }
  }

  void write_bookmarks() {
    struct Open {
      std::int64_t level;
      int id;
    };
    std::vector<Open> open{{0, CAIRO_PDF_OUTLINE_ROOT}};
    for (const Value& found : engine_.query(Selector(heading::element))) {
      const auto title = found.as<Content>();
      const std::int64_t level = title.get(heading::level).value_or(1);
      std::erase_if(open, [&](const Open& outer) { return outer.level >= level; });
      const std::optional<std::string> target =
          inward_target(engine_.position(title.location().value()));
      if (target && title.get(heading::bookmarked).value_or(title.get(heading::outlined))) {
        const Given<Str> number = title.given(heading::number_text);
        const std::string text = concat(number ? concat(*number, ' ') : "",
                                        visible_text(title.get(heading::body), engine_.library()));
        open.push_back(
            {level, cairo_pdf_surface_add_outline(surface_.get(), open.back().id,
                                                  for_cairo(text).c_str(), target->c_str(), {})});
      }
    }
  }

  Engine& engine_;
  const Document& document_;
  std::span<const std::size_t> pages_;
  std::string file_;
  std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> surface_{
      cairo_pdf_surface_create_for_stream(append_to_string<cairo_status_t>, &file_, 1, 1),
      cairo_surface_destroy};
  std::unique_ptr<cairo_t, decltype(&cairo_destroy)> context_{cairo_create(surface_.get()),
                                                              cairo_destroy};
};

/// Cairo 1.16 numbers the nodes of a structure tree that it then does not write, and lists them as
/// objects in use. This marks each entry as free that does not point at its own object.
void free_unwritten_objects(std::string& file) {
  constexpr std::size_t entry_size = 20;
  constexpr std::string_view free_entry = "0000000000 65535 f";
  const std::size_t table = file.rfind("\nxref\n");
  std::size_t entry = table == std::string::npos ? table : file.find(free_entry, table);
  for (std::size_t number = 0; entry != std::string::npos && entry + entry_size <= file.size() &&
                               std::isdigit(file[entry]) != 0;
       ++number, entry += entry_size) {
    const std::string head = concat(number, " 0 obj");
    if (file.compare(std::stoul(file.substr(entry, 10)), head.size(), head) != 0) {
      file.replace(entry, free_entry.size(), free_entry);
    }
  }
}

void report_lacks(Engine& engine, const Document& document) {
  const char* remedy = "the back end `haru` can: set `exporters.pdf.backend`";
  if (!cast<Array>(engine.library().setting("exporters.pdf.standards")).empty()) {
    throw Error("the PDF back end `cairo` cannot follow a PDF standard").hint(remedy);
  }
  if (cast<bool>(engine.library().setting("exporters.pdf.crop-marks"))) {
    throw Error("the PDF back end `cairo` cannot draw crop marks").hint(remedy);
  }
  if (const Array attached = engine.query(Selector(attachment::element)); !attached.empty()) {
    throw Error(attached[0].as<Content>().span(), "the PDF back end `cairo` cannot attach files")
        .hint(remedy);
  }
  if (std::ranges::any_of(document.pages,
                          [](const Page& page) { return page.bleed != Sides<Abs>(); })) {
    engine.warn({}, "the PDF back end `cairo` cannot mark where the bleed is trimmed off",
                {remedy});
  }
  if (cast<bool>(engine.library().setting("exporters.pdf.tags"))) {
    engine.warn({}, "the PDF back end `cairo` cannot write tags, so the PDF has none",
                {remedy, "--no-pdf-tags silences this"});
  }
}

class CairoPdfExporter final : public Exporter {
public:
  void write(Engine& engine, const Document& document, std::span<const std::size_t> pages,
             Output& output) override {
    report_lacks(engine, document);
    std::string file = PdfWriter(engine, document, pages).write();
    free_unwritten_objects(file);
    output.begin_file(std::nullopt);
    output.write(file);
  }
};

void declare(Registry& registry) {
  registry.exporter("pdf", "cairo",
                    [](const Library&) { return std::make_unique<CairoPdfExporter>(); });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
