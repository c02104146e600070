// qpdf takes the page out of its file. The PDF exporter copies it, and the others have it drawn.

#include "pdf_layers.h"

#include <quoin/services/vector_image.h>

namespace quoin::plugins {
namespace {

class PdfImage final : public Image {
public:
  PdfImage(const Library& library, Bytes original, std::string page, Axes<double> size)
      : library_(library), original_(std::move(original)), page_(std::move(page)), size_(size),
        hash_(hash_bytes(page_)) {}

  ImageFormat format() const override { return ImageFormat::Pdf; }
  std::string_view data() const override { return original_.view(); }
  Axes<double> natural_size() const override { return size_; }
  std::optional<double> density() const override { return 72; }
  Hash hash() const override { return hash_; }
  Pixels pixels(std::uint32_t width, std::uint32_t height) const override {
    return painter().draw_pixels(page_, size_, {width, height});
  }
  std::string to_pdf() const override { return page_; }
  std::string to_svg() const override { return painter().draw_svg(page_, size_); }

private:
  PdfPainter& painter() const {
    auto* const found = library_.optional_service<PdfPainter>();
    if (found == nullptr) {
      throw Error("a PDF image can only be placed in a PDF, since the plugin `pdf-painter` is not "
                  "installed or not enabled")
          .hint("convert the image to SVG");
    }
    return *found;
  }

  const Library& library_;
  Bytes original_;
  std::string page_;
  Axes<double> size_;
  Hash hash_;
};

/// Any two opposite corners may be given.
QPDFObjectHandle::Rectangle box_in(QPDFObjectHandle array) {
  const QPDFObjectHandle::Rectangle box = array.getArrayAsRectangle();
  return {std::min(box.llx, box.urx), std::min(box.lly, box.ury), std::max(box.llx, box.urx),
          std::max(box.lly, box.ury)};
}

/// Sets every box of the page to what a viewer shows of it, and gives the upright size of that.
Axes<double> settle_boxes(QPDFPageObjectHelper& page) {
  const QPDFObjectHandle::Rectangle media = box_in(page.getMediaBox());
  const QPDFObjectHandle::Rectangle crop = box_in(page.getCropBox());
  QPDFObjectHandle::Rectangle shown{std::max(media.llx, crop.llx), std::max(media.lly, crop.lly),
                                    std::min(media.urx, crop.urx), std::min(media.ury, crop.ury)};
  if (shown.urx <= shown.llx || shown.ury <= shown.lly) {
    shown = media;
  }
  const Axes<double> size{shown.urx - shown.llx, shown.ury - shown.lly};
  if (!(size.x > 0 && size.y > 0)) {
    throw Error("this page of the PDF image has no valid size");
  }
  for (const char* key : {"/MediaBox", "/CropBox", "/TrimBox"}) {
    page.getObjectHandle().replaceKey(key, QPDFObjectHandle::newArray(shown));
  }
  QPDFObjectHandle rotation = page.getAttribute("/Rotate", false);
  return rotation.isInteger() && rotation.getIntValue() % 180 != 0 ? Axes<double>{size.y, size.x}
                                                                   : size;
}

/// A file with just this page, without annotations.
std::string extract_page(QPDFPageObjectHelper& page) {
  for (const char* key : {"/Annots", "/B", "/StructParents", "/UserUnit"}) {
    page.getObjectHandle().removeKey(key);
  }
  QPDF single;
  single.emptyPDF();
  QPDFPageDocumentHelper(single).addPage(page, false);
  QPDFWriter writer(single);
  writer.setOutputMemory();
  writer.setStaticID(true);
  writer.setStreamDataMode(qpdf_s_preserve);
  writer.write();
  const std::shared_ptr<Buffer> buffer = writer.getBufferSharedPointer();
  return {reinterpret_cast<const char*>(buffer->getBuffer()), buffer->getSize()};
}

class QpdfCodec final : public PdfCodec {
public:
  explicit QpdfCodec(const Library& library) : library_(library) {}

  Ref<const Image> decode(const Bytes& data, std::size_t number) override {
    try {
      QPDF file;
      file.setSuppressWarnings(true);
      file.processMemoryFile("", reinterpret_cast<const char*>(data.data()), data.size());
      std::vector<QPDFPageObjectHelper> pages = QPDFPageDocumentHelper(file).getAllPages();
      if (number > pages.size()) {
        throw Error(
            concat("there is no page ", number, " in this PDF image, which has ", pages.size()));
      }
      QPDFPageObjectHelper& page = pages[number - 1];
      const Axes<double> size = settle_boxes(page);
      flatten_layers(file, page);
      return make_ref<PdfImage>(library_, data, extract_page(page), size);
    } catch (const QPDFExc& problem) {
      const bool is_locked = problem.getErrorCode() == qpdf_e_password;
      throw Error(is_locked
                      ? "this PDF image is protected by a password"
                      : concat("this is not a valid PDF image: ", problem.getMessageDetail()));
    } catch (const std::runtime_error& problem) {
      throw Error(concat("this is not a valid PDF image: ", problem.what()));
    }
  }

private:
  const Library& library_;
};

void declare_pdf_images(Registry& registry) { registry.service<PdfCodec, QpdfCodec>("qpdf"); }

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_pdf_images);
