#include "examiner.h"

#include <quoin/limits.h>
#include <quoin/registry.h>
#include <quoin/services/pdf_import.h>

#include <map>

namespace quoin::plugins {
namespace {

/// Writes out an object and all that it refers to. Only dictionaries and streams stay objects of
/// their own; other indirect values are written in place.
class ObjectCopier {
public:
  explicit ObjectCopier(PdfImporter::Target& target) : target_(target) {}

  std::uint32_t copy(const QPDFObjectHandle& root) {
    const std::uint32_t number = number_of(root);
    while (!waiting_.empty()) {
      const QPDFObjectHandle object = waiting_.back();
      waiting_.pop_back();
      define(object);
    }
    return number;
  }

private:
  std::uint32_t number_of(const QPDFObjectHandle& object) {
    const auto [entry, is_new] = numbers_.try_emplace(object.getObjGen());
    if (is_new) {
      entry->second = target_.reserve();
      waiting_.push_back(object);
    }
    return entry->second;
  }

  void define(QPDFObjectHandle object) {
    std::string entries;
    std::optional<std::string> stream;
    if (object.isStream()) {
      const std::shared_ptr<Buffer> data = object.getRawStreamData();
      stream.emplace(reinterpret_cast<const char*>(data->getBuffer()), data->getSize());
      write_entries(entries, object.getDict(), true, 0);
    } else if (!object.isPageObject() && !object.isPagesObject()) {
      write_entries(entries, object, false, 0);
    }
    target_.define(number_of(object), std::move(entries), std::move(stream));
  }

  /// Leaves out what ties the object to the structure of the file that it comes from.
  void write_entries(std::string& out, QPDFObjectHandle dictionary, bool is_stream, int depth) {
    for (const auto& [key, value] : dictionary.getDictAsMap()) {
      const bool is_dropped = key == "/Length" || key == "/StructParents" ||
                              key == "/StructParent" || key == "/PieceInfo";
      if (!is_stream || !is_dropped) {
        out += QPDFObjectHandle::newName(key).unparse() + ' ';
        write(out, value, depth + 1);
      }
    }
  }

  void write(std::string& out, QPDFObjectHandle value, int depth) {
    if (depth > limits::data_depth) {
      throw Error("the image's PDF data is nested too deeply");
    }
    if (value.isStream() || (value.isIndirect() && value.isDictionary())) {
      out += concat(number_of(value), " 0 R");
    } else if (value.isDictionary()) {
      out += "<<";
      write_entries(out, value, false, depth);
      out += ">>";
    } else if (value.isArray()) {
      out += '[';
      for (const QPDFObjectHandle& item : value.getArrayAsVector()) {
        write(out, item, depth + 1);
        out += ' ';
      }
      out += ']';
    } else {
      out += value.unparseResolved();
    }
  }

  PdfImporter::Target& target_;
  std::map<QPDFObjGen, std::uint32_t> numbers_;
  std::vector<QPDFObjectHandle> waiting_;
};

Transform fit_into_unit_square(QPDFObjectHandle form) {
  QPDFObjectHandle entries = form.getDict();
  QPDFObjectHandle matrix = entries.getKey("/Matrix");
  const QPDFMatrix placement =
      matrix.isMatrix() ? QPDFMatrix(matrix.getArrayAsMatrix()) : QPDFMatrix();
  const auto box = placement.transformRectangle(entries.getKey("/BBox").getArrayAsRectangle());
  return Transform::scale(1 / (box.urx - box.llx), 1 / (box.ury - box.lly)) *
         Transform::translate({Abs::pt(-box.llx), Abs::pt(-box.lly)});
}

class QpdfImporter final : public PdfImporter {
public:
  Form import_first_page(std::string_view file, Target& target,
                         std::optional<Demands> demands) override {
    try {
      QPDF source;
      source.setSuppressWarnings(true);
      source.processMemoryFile("image", file.data(), file.size());
      QPDFPageObjectHelper page = QPDFPageDocumentHelper(source).getAllPages().at(0);
      if (demands) {
        page.removeUnreferencedResources();
      }
      QPDFObjectHandle form = page.getFormXObjectForPage();
      form.getDict().replaceKey("/BBox", page.getCropBox().shallowCopy());
      std::string obstacle = demands ? make_conforming(form, *demands) : "";
      return {ObjectCopier(target).copy(form), fit_into_unit_square(form), std::move(obstacle)};
    } catch (const Error&) {
      throw;
    } catch (const std::exception& failure) {
      throw Error(concat("the image's PDF data is damaged: ", failure.what()));
    }
  }
};

void declare(Registry& registry) { registry.service<PdfImporter, QpdfImporter>("qpdf"); }

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
