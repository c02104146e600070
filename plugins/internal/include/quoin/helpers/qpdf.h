#pragma once

#include <quoin/ref.h>

#include <qpdf/DLL.h>

// Clang rejects the JSON header of qpdf 11.3 as C++20, and nothing here needs more than the name.
#if QPDF_MAJOR_VERSION == 11 && QPDF_MINOR_VERSION <= 3
#define JSON_HH
class JSON;
#endif
#define POINTERHOLDER_TRANSITION 4
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFPageDocumentHelper.hh>
#include <qpdf/QPDFWriter.hh>

/// For the plugins that read PDF files with qpdf.
namespace quoin {

/// One operator of a content stream. An inline image is three: `BI`, `ID` and `EI`.
struct PdfOperation {
  std::string name;
  /// The brackets of arrays and dictionaries are tokens of their own.
  std::vector<QPDFTokenizer::Token> operands;
  /// All of it as it was written, with the space before it.
  std::string written;

  /// Empty if there is no such operand.
  std::string operand(std::size_t index) const {
    return index < operands.size() ? operands[index].getValue() : "";
  }
  bool is_among(std::initializer_list<std::string_view> names) const {
    return std::ranges::find(names, name) != names.end();
  }
};

/// `content` is a page, or a stream with the content of a form, a pattern or a glyph.
inline void for_each_operation(QPDFObjectHandle content,
                               Callback<void(const PdfOperation&)> visit) {
  class Gatherer final : public QPDFObjectHandle::TokenFilter {
  public:
    explicit Gatherer(Callback<void(const PdfOperation&)> visit) : visit_(visit) {}

    void handleToken(const QPDFTokenizer::Token& token) override {
      operation_.written += token.getRawValue();
      switch (token.getType()) {
      case QPDFTokenizer::tt_word:
        operation_.name = token.getValue();
        visit_(operation_);
        operation_.operands.clear();
        operation_.written.clear();
        break;
      case QPDFTokenizer::tt_space:
      case QPDFTokenizer::tt_comment:
      case QPDFTokenizer::tt_eof: break;
      default: operation_.operands.push_back(token);
      }
    }

  private:
    Callback<void(const PdfOperation&)> visit_;
    PdfOperation operation_;
  } gatherer(visit);
  if (content.isStream()) {
    content.filterAsContents(&gatherer);
  } else {
    content.filterPageContents(&gatherer);
  }
}

/// Null where `holder` is neither a dictionary nor a stream, or lacks the key.
inline QPDFObjectHandle entry_of(QPDFObjectHandle holder, const std::string& key) {
  QPDFObjectHandle dictionary = holder.isStream() ? holder.getDict() : holder;
  return dictionary.isDictionary() ? dictionary.getKey(key) : QPDFObjectHandle::newNull();
}

/// The items of an array, the values of a dictionary, or else none.
inline std::vector<QPDFObjectHandle> members_of(QPDFObjectHandle holder) {
  if (!holder.isDictionary()) {
    return holder.isArray() ? holder.getArrayAsVector() : std::vector<QPDFObjectHandle>();
  }
  std::vector<QPDFObjectHandle> values;
  for (const auto& [key, value] : holder.getDictAsMap()) {
    values.push_back(value);
  }
  return values;
}

} // namespace quoin
