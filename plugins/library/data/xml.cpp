// Expat checks the syntax and expands a document's own entities, within its limit on amplification.
// It is given no way to read external ones.

#include "formats.h"

#include <quoin/limits.h>
#include <quoin/regex.h>
#include <quoin/unicode.h>

#include <expat.h>
#include <unicode/ucnv.h>

namespace quoin::plugins {
namespace {

constexpr char namespace_separator = ' ';

std::string_view local_name(std::string_view name) {
  return name.substr(name.rfind(namespace_separator) + 1);
}

/// Its one group is the name.
std::optional<Regex::Match> find_encoding(std::string_view text) {
  const std::string_view declaration = text.substr(0, text.find('>'));
  if (text.size() >= limits::string_bytes || find_invalid_utf8(declaration)) {
    return std::nullopt;
  }
  return Regex(R"(encoding\s*=\s*["']([\w.-]+))").find(declaration);
}

class XmlReader {
public:
  explicit XmlReader(const Loaded& source)
      : source_(source), parser_(XML_ParserCreateNS("UTF-8", namespace_separator), XML_ParserFree) {
    XML_Parser parser = parser_.get();
    XML_SetUserData(parser, this);
    XML_SetElementHandler(
        parser,
        [](void* self, const char* name, const char** attributes) {
          guarded(self, [&](XmlReader& reader) { reader.open(name, attributes); });
        },
        [](void* self, const char* /*name*/) {
          guarded(self, [](XmlReader& reader) { reader.close(); });
        });
    XML_SetCharacterDataHandler(parser, [](void* self, const char* text, int size) {
      guarded(self, [&](XmlReader& reader) { reader.text_.append(text, size); });
    });
    XML_SetCommentHandler(parser, [](void* self, const char* /*text*/) {
      guarded(self, [](XmlReader& reader) { reader.add_unnamed(); });
    });
    XML_SetProcessingInstructionHandler(
        parser, [](void* self, const char* /*target*/, const char* /*data*/) {
          guarded(self, [](XmlReader& reader) { reader.add_unnamed(); });
        });
    XML_SetSkippedEntityHandler(parser, [](void* self, const char* name, int /*is_parameter*/) {
      guarded(self, [&](XmlReader& /*reader*/) {
        throw Error(concat("the XML entity `&", name, ";` is not defined in this file"));
      });
    });
    XML_SetExternalEntityRefHandler(parser,
                                    [](XML_Parser, const char*, const char*, const char*,
                                       const char*) -> int { return XML_STATUS_ERROR; });
  }

  Value read() {
    const std::string_view text = source_.data.view();
    if (XML_Parse(parser_.get(), text.data(), static_cast<int>(text.size()), XML_TRUE) !=
        XML_STATUS_OK) {
      const auto offset =
          static_cast<std::size_t>(std::max<XML_Index>(XML_GetCurrentByteIndex(parser_.get()), 0));
      throw source_.error_at(
          offset, problem_.value_or(concat("this is not valid XML: ",
                                           XML_ErrorString(XML_GetErrorCode(parser_.get())))));
    }
    return open_.front().children;
  }

private:
  struct Open {
    Str tag;
    Dict attributes;
    Array children;
  };

  /// An exception must not pass through Expat's C frames.
  template <class F> static void guarded(void* self, const F& action) {
    auto& reader = *static_cast<XmlReader*>(self);
    try {
      if (!reader.problem_) {
        action(reader);
      }
    } catch (const std::exception& error) {
      reader.problem_ = error.what();
      XML_StopParser(reader.parser_.get(), XML_FALSE);
    }
  }

  void open(std::string_view name, const char** attributes) {
    if (open_.size() > limits::data_depth) {
      throw Error(
          concat("the XML is nested deeper than the limit of ", limits::data_depth, " levels"));
    }
    flush_text();
    open_.push_back({local_name(name), {}, {}});
    for (; *attributes != nullptr; attributes += 2) {
      open_.back().attributes.insert(local_name(attributes[0]), attributes[1]);
    }
  }

  void close() {
    flush_text();
    const Open element = std::move(open_.back());
    open_.pop_back();
    open_.back().children.push(Dict::of(
        {{"tag", element.tag}, {"attrs", element.attributes}, {"children", element.children}}));
  }

  /// Typst gives a comment or processing instruction as an element without a tag.
  void add_unnamed() {
    const char* none = nullptr;
    open("", &none);
    close();
  }

  void flush_text() {
    if (!text_.empty()) {
      open_.back().children.push(std::exchange(text_, {}));
    }
  }

  const Loaded& source_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  /// The document comes first.
  std::vector<Open> open_{1};
  std::string text_;
  std::optional<std::string> problem_;
};

} // namespace

Bytes from_declared_encoding(const Bytes& xml) {
  const std::string_view text = xml.view();
  const std::optional<Regex::Match> declared =
      text.starts_with("<?xml") && find_invalid_utf8(text) ? find_encoding(text) : std::nullopt;
  if (!declared) {
    return xml;
  }
  const auto [start, end] = *declared->groups.front();
  const std::string name(text.substr(start, end - start));
  // No code page takes more than four bytes of UTF-8 for one of its own.
  std::string converted(4 * text.size(), '\0');
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(name.c_str(), &status));
  if (U_FAILURE(status) != 0) {
    throw Error(concat("this XML declares the encoding ", name, ", which is not known"))
        .hint("save it again as UTF-8");
  }
  ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                      &status);
  const std::int32_t size =
      ucnv_toAlgorithmic(UCNV_UTF8, converter.getAlias(), converted.data(),
                         static_cast<std::int32_t>(converted.size()), text.data(),
                         static_cast<std::int32_t>(text.size()), &status);
  return U_SUCCESS(status) != 0 ? Bytes(converted.substr(0, size)) : xml;
}

Value read_xml(const Loaded& source) { return XmlReader(source).read(); }

} // namespace quoin::plugins
