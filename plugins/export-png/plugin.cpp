// Pages are drawn on the compiler's thread, a few at a time, and then encoded side by side.

#include <quoin/exporter.h>
#include <quoin/limits.h>
#include <quoin/services/cairo_painter.h>

#include <cairo.h>
#include <png.h>

namespace quoin::plugins {
namespace {

/// Pixels as Cairo draws them: a word each, multiplied by alpha.
struct Sheet {
  std::size_t width = 0;
  std::size_t height = 0;
  std::vector<std::uint32_t> pixels;
};

Sheet blank_sheet(const Page& page, double ppi) {
  // Readers that are built on libpng refuse more.
  constexpr double longest_side = 1'000'000;
  const Axes<double> size = page.frame.size().map(
      [&](Abs side) { return std::max(std::round(side.to_inches() * ppi), 1.0); });
  if (std::max(size.x, size.y) > longest_side || size.x * size.y > limits::image_pixels) {
    throw Error(concat("a page of ", size.x, " by ", size.y, " pixels is too large for a picture"))
        .hint("lower the resolution with --ppi");
  }
  const Axes<std::size_t> whole =
      size.map([](double side) { return static_cast<std::size_t>(side); });
  return {whole.x, whole.y, std::vector<std::uint32_t>(whole.x * whole.y)};
}

/// Cairo's surfaces end at 32,767 pixels, and its gradients and images well before, so a larger
/// sheet is drawn in patches.
constexpr std::size_t patch_side = 16'384;

void draw_patch(Engine& engine, const Page& page, Sheet& sheet, Axes<std::size_t> corner) {
  const std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> surface(
      cairo_image_surface_create_for_data(
          reinterpret_cast<unsigned char*>(&sheet.pixels[corner.y * sheet.width + corner.x]),
          CAIRO_FORMAT_ARGB32, static_cast<int>(std::min(sheet.width - corner.x, patch_side)),
          static_cast<int>(std::min(sheet.height - corner.y, patch_side)),
          static_cast<int>(4 * sheet.width)),
      cairo_surface_destroy);
  const std::unique_ptr<cairo_t, decltype(&cairo_destroy)> context(cairo_create(surface.get()),
                                                                   cairo_destroy);
  cairo_translate(context.get(), -static_cast<double>(corner.x), -static_cast<double>(corner.y));
  // The page fills whole pixels, so that its background reaches every edge.
  const auto scale = [](std::size_t pixels, Abs side) {
    return side > Abs() ? static_cast<double>(pixels) / side.to_pt() : 1;
  };
  cairo_scale(context.get(), scale(sheet.width, page.frame.width()),
              scale(sheet.height, page.frame.height()));
  engine.library().service<CairoPainter>().draw_page(engine, context.get(), page, Color::luma(1));
  cairo_surface_flush(surface.get());
}

Sheet draw(Engine& engine, const Page& page, double ppi) {
  Sheet sheet = blank_sheet(page, ppi);
  for (std::size_t top = 0; top < sheet.height; top += patch_side) {
    for (std::size_t left = 0; left < sheet.width; left += patch_side) {
      draw_patch(engine, page, sheet, {left, top});
    }
  }
  return sheet;
}

/// Turns premultiplied words into straight bytes in place, and gives how many a pixel takes.
std::size_t straighten(std::span<std::uint32_t> pixels) {
  const std::size_t channels =
      std::ranges::all_of(pixels, [](std::uint32_t pixel) { return pixel >> 24 == 255; }) ? 3 : 4;
  auto* next = reinterpret_cast<unsigned char*>(pixels.data());
  for (const std::uint32_t pixel : pixels) {
    const std::uint32_t alpha = pixel >> 24;
    for (const int shift : {16, 8, 0}) {
      const std::uint32_t channel = pixel >> shift & 0xFF;
      *next++ = alpha == 255 || alpha == 0 ? channel : (channel * 255 + alpha / 2) / alpha;
    }
    if (channels == 4) {
      *next++ = alpha;
    }
  }
  return channels;
}

/// Uses up the sheet's pixels.
std::string encode(Sheet& sheet, double ppi) {
  const auto& [width, height, pixels] = sheet;
  const std::size_t channels = straighten(sheet.pixels);
  const auto* bytes = reinterpret_cast<const unsigned char*>(pixels.data());

  struct Writer {
    png_structp png = png_create_write_struct(
        PNG_LIBPNG_VER_STRING, nullptr,
        [](png_structp, const char* text) {
          throw Error(concat("cannot encode a picture: ", text));
        },
        nullptr);
    png_infop info = png_create_info_struct(png);
    ~Writer() { png_destroy_write_struct(&png, &info); }
  } const writer;
  std::string file;
  const auto append = [](png_structp png, png_bytep data, std::size_t size) {
    static_cast<std::string*>(png_get_io_ptr(png))->append(data, data + size);
  };
  png_set_write_fn(writer.png, &file, append, nullptr);
  png_set_IHDR(writer.png, writer.info, width, height, 8,
               channels == 3 ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_RGBA, PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  const auto per_metre = static_cast<png_uint_32>(std::min(std::round(ppi / 0.0254), 1e9));
  png_set_pHYs(writer.png, writer.info, per_metre, per_metre, PNG_RESOLUTION_METER);
  // Text on a plain ground packs smaller and faster without the costlier filters.
  png_set_filter(writer.png, 0, PNG_FILTER_NONE | PNG_FILTER_UP);
  png_set_compression_level(writer.png, 4);
  png_write_info(writer.png, writer.info);
  for (std::size_t row = 0; row < height; ++row) {
    png_write_row(writer.png, bytes + row * width * channels);
  }
  png_write_end(writer.png, nullptr);
  return file;
}

class PngExporter final : public Exporter {
public:
  explicit PngExporter(const Library& library)
      : ppi_(cast<double>(library.setting("exporters.png.ppi"))) {
    if (!(ppi_ > 0)) {
      throw Error("the resolution must be more than 0 pixels per inch");
    }
  }

  bool writes_single_pages() const override { return true; }

  void write(Engine& engine, const Document& document, std::span<const std::size_t> pages,
             Output& output) override {
    constexpr std::size_t pages_at_once = 4;
    for (std::span<const std::size_t> batch; !pages.empty(); pages = pages.subspan(batch.size())) {
      batch = pages.first(std::min(pages.size(), pages_at_once));
      std::vector<Sheet> sheets;
      for (const std::size_t index : batch) {
        sheets.push_back(draw(engine, document.pages[index], ppi_));
      }
      std::vector<std::string> files(batch.size());
      engine.in_parallel(batch.size(),
                         [&](std::size_t index) { files[index] = encode(sheets[index], ppi_); });
      for (std::size_t index = 0; index < batch.size(); ++index) {
        output.begin_file(batch[index] + 1);
        output.write(files[index]);
      }
    }
  }

private:
  double ppi_;
};

void declare(Registry& registry) {
  registry.exporter("png", "cairo",
                    [](const Library& library) { return std::make_unique<PngExporter>(library); });
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
