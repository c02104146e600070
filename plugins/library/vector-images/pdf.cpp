// qpdf takes the page out of its file unchanged; Poppler draws it for exporters other than PDF.

#include "canvas.h"

#include <quoin/services/vector_image.h>

// Clang rejects the JSON header of qpdf 11.3 as C++20, and nothing here needs more than the name.
#define JSON_HH
class JSON;
#define POINTERHOLDER_TRANSITION 4
#include <poppler.h>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFPageDocumentHelper.hh>
#include <qpdf/QPDFWriter.hh>

namespace quoin::plugins {
namespace {

class PdfImage final : public Image {
public:
  PdfImage(Bytes original, std::string page, Axes<double> size)
      : original_(std::move(original)), page_(std::move(page)), size_(size),
        hash_(hash_bytes(page_)) {}

  ImageFormat format() const override { return ImageFormat::Pdf; }
  std::string_view data() const override { return original_.view(); }
  Axes<double> natural_size() const override { return size_; }
  std::optional<double> density() const override { return 72; }
  Hash hash() const override { return hash_; }
  Pixels pixels(std::uint32_t width, std::uint32_t height) const override {
    return draw_pixels({size_, [this](cairo_t* context) { draw(context, poppler_page_render); }},
                       width, height);
  }
  std::string to_pdf() const override { return page_; }
  std::string to_svg() const override {
    return draw_svg(
        {size_, [this](cairo_t* context) { draw(context, poppler_page_render_for_printing); }});
  }

private:
  void draw(cairo_t* context, void (*render)(PopplerPage*, cairo_t*)) const {
    const Owned<GBytes, g_bytes_unref> bytes(g_bytes_new_static(page_.data(), page_.size()));
    const Owned<PopplerDocument, g_object_unref> document(
        poppler_document_new_from_bytes(bytes.get(), nullptr, nullptr));
    const Owned<PopplerPage, g_object_unref> page(
        document ? poppler_document_get_page(document.get(), 0) : nullptr);
    if (!page) {
      throw Error("could not draw a PDF image");
    }
    render(page.get(), context);
  }

  Bytes original_;
  std::string page_;
  Axes<double> size_;
  Hash hash_;
};

/// The size of what a viewer shows of the page.
Axes<double> shown_size(QPDFPageObjectHelper& page) {
  const QPDFObjectHandle::Rectangle media = page.getMediaBox().getArrayAsRectangle();
  const QPDFObjectHandle::Rectangle crop = page.getCropBox().getArrayAsRectangle();
  const Axes<double> size{std::min(media.urx, crop.urx) - std::max(media.llx, crop.llx),
                          std::min(media.ury, crop.ury) - std::max(media.lly, crop.lly)};
  if (!(size.x > 0 && size.y > 0)) {
    throw Error("this page of the PDF image has no valid size");
  }
  QPDFObjectHandle rotation = page.getAttribute("/Rotate", false);
  return rotation.isInteger() && rotation.getIntValue() % 180 != 0 ? Axes<double>{size.y, size.x}
                                                                   : size;
}

/// A file with just this page, without annotations, and with every box set to what is shown.
std::string extract_page(QPDFPageObjectHelper& page) {
  QPDFObjectHandle object = page.getObjectHandle();
  object.replaceKey("/TrimBox", page.getCropBox().shallowCopy());
  for (const char* key : {"/Annots", "/B", "/StructParents", "/UserUnit"}) {
    object.removeKey(key);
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
      const Axes<double> size = shown_size(pages[number - 1]);
      return make_ref<PdfImage>(data, extract_page(pages[number - 1]), size);
    } catch (const QPDFExc& problem) {
      const bool is_locked = problem.getErrorCode() == qpdf_e_password;
      throw Error(is_locked
                      ? "this PDF image is protected by a password"
                      : concat("this is not a valid PDF image: ", problem.getMessageDetail()));
    } catch (const std::runtime_error& problem) {
      throw Error(concat("this is not a valid PDF image: ", problem.what()));
    }
  }
};

void declare_pdf_images(Registry& registry) { registry.service<PdfCodec, QpdfCodec>("qpdf"); }

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare_pdf_images);
