// Expat checks the syntax and expands a document's own entities, within its limit on amplification.
// It is given no way to read external ones.

#include "formats.h"

#include <quoin/limits.h>
#include <quoin/regex.h>
#include <quoin/unicode.h>

#include <expat.h>

#include <map>
#include <quoin/support/code_pages.h>

namespace quoin::plugins {
namespace {

/// XML allows it nowhere.
constexpr char namespace_separator = '\x01';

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

Error undefined_entity(std::string_view name) {
  return Error(concat("the XML entity `&", name, ";` is not defined in this file"));
}

class XmlReader {
public:
  XmlReader(const Loaded& source, bool names_namespaces)
      : source_(source), names_namespaces_(names_namespaces),
        parser_(XML_ParserCreateNS("UTF-8", namespace_separator), XML_ParserFree) {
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
      guarded(self, [&](XmlReader& /*reader*/) { throw undefined_entity(name); });
    });
    XML_SetEntityDeclHandler(parser,
                             [](void* self, const char* name, int is_parameter, const char* value,
                                int size, const char*, const char*, const char*, const char*) {
                               guarded(self, [&](XmlReader& reader) {
                                 if (is_parameter == 0 && value != nullptr) {
                                   reader.entities_.try_emplace(name, value, size);
                                 }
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
    /// `none` outside all namespaces.
    Value space;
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
    if (*attributes != nullptr) {
      const auto start = static_cast<std::size_t>(XML_GetCurrentByteIndex(parser_.get()));
      const int size = std::max(XML_GetCurrentByteCount(parser_.get()), 0);
      check_entities(source_.data.view().substr(start, size));
    }
    flush_text();
    const std::size_t end = name.rfind(namespace_separator);
    open_.push_back({local_name(name),
                     {},
                     {},
                     end != std::string_view::npos ? Value(name.substr(0, end)) : Value()});
    for (; *attributes != nullptr; attributes += 2) {
      open_.back().attributes.insert(local_name(attributes[0]), attributes[1]);
    }
  }

  /// In a file with an external DTD, Expat drops an unknown entity from an attribute without a
  /// word.
  void check_entities(std::string_view tag) {
    constexpr std::size_t longest_name = 1024;
    std::vector<std::string> pending{std::string(tag)};
    while (!pending.empty()) {
      const std::string text = std::move(pending.back());
      pending.pop_back();
      for (std::size_t start = text.find('&'); start != std::string::npos;
           start = text.find('&', start + 1)) {
        const std::string rest = text.substr(start + 1, longest_name);
        const std::string name = rest.substr(0, rest.find(';'));
        if (const auto known = entities_.find(name); known != entities_.end()) {
          pending.push_back(std::exchange(known->second, {}));
        } else if (!name.starts_with('#')) {
          throw undefined_entity(name);
        }
      }
    }
  }

  void close() {
    flush_text();
    const Open element = std::move(open_.back());
    open_.pop_back();
    Dict fields = names_namespaces_ ? Dict::of({{"namespace", element.space}}) : Dict();
    fields.merge(Dict::of(
        {{"tag", element.tag}, {"attrs", element.attributes}, {"children", element.children}}));
    open_.back().children.push(std::move(fields));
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
  bool names_namespaces_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  /// The document comes first.
  std::vector<Open> open_{1};
  std::string text_;
  /// With what each stands for, until that has been checked.
  std::map<std::string, std::string> entities_{
      {"lt", ""}, {"gt", ""}, {"amp", ""}, {"apos", ""}, {"quot", ""}};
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
  std::optional<std::string> converted =
      decode_code_page(text, std::string(text.substr(start, end - start)));
  return converted ? Bytes(*std::move(converted)) : xml;
}

Value read_xml(const Loaded& source) { return XmlReader(source, true).read(); }

Value read_xml_without_namespaces(const Loaded& source) { return XmlReader(source, false).read(); }

} // namespace quoin::plugins
