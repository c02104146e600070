#include "attachments.h"

#include <quoin/library/pdf.h>

#include <map>

namespace quoin::plugins::pdf {
namespace {

bool is_bare_media_type(std::string_view type) {
  const auto is_allowed = [](char letter) {
    return (letter >= '0' && letter <= '9') || ((letter | ' ') >= 'a' && (letter | ' ') <= 'z') ||
           std::string_view("-_+./").find(letter) != std::string_view::npos;
  };
  return std::ranges::all_of(type, is_allowed) && std::ranges::count(type, '/') == 1 &&
         !type.starts_with('/') && !type.ends_with('/');
}

void check_attachment(const Content& element, Standards& standards) {
  const Span span = element.span();
  const std::optional<Str> type = element.get(attachment::mime_type);
  if (type && (type->view().find('/') == std::string_view::npos ||
               type->view().find(' ') != std::string_view::npos)) {
    throw Error(span, concat("expected a media type such as \"text/plain\", found \"", *type, '"'));
  }
  if (type && !is_bare_media_type(*type)) {
    standards.forbid_if_archival(span, concat("the media type \"", *type, '"'),
                                 "give only a type and a subtype, as in \"text/plain\"");
  }
  constexpr std::size_t longest_name = 127;
  if (type && type->size() > longest_name) {
    standards.forbid_if_archival(span, concat("a media type of more than ", longest_name, " bytes"),
                                 "shorten it");
  }
  standards.check_text(span, "a file name", element.get(attachment::path));
  standards.check_text(span, "a description", element.get(attachment::description).value_or(Str()));
  if (element.get(attachment::path).empty()) {
    standards.forbid_if_any(span, "an attached file without a name", "give it one");
  }
  if (standards.archive_part < 3 || standards.archive_level == 0) {
    standards.forbid_if_archival(span, "attached files", "use PDF/A-3 or PDF/A-4f");
  } else if (!type && standards.archive_part == 3) {
    standards.forbid_if_archival(span, "an attached file without a media type",
                                 "give it a `mime-type`");
  }
  if (!element.get(attachment::description)) {
    standards.forbid_if_accessible(span, "an attached file without a description",
                                   "give it a `description`");
  }
}

Object add_attachment(File& file, const Content& element, bool is_associated,
                      const std::string& date) {
  const Str path = element.get(attachment::path);
  const Bytes data = element.get(attachment::data);
  std::string stream_entries = compose("/Type/EmbeddedFile/Params<</Size", data.size(),
                                       date.empty() ? "" : "/ModDate", date, ">>");
  if (const std::optional<Str> type = element.get(attachment::mime_type); type || is_associated) {
    write(stream_entries, "/Subtype", NameOf{type.value_or("application/octet-stream")});
  }
  const Object stream = file.add_deflated(std::move(stream_entries), std::string(data.view()));
  std::string entries = compose("/Type/Filespec/F", ByteString{path}, "/UF", Text{path}, "/EF<</F",
                                stream, "/UF", stream, ">>");
  if (const std::optional<Str> description = element.get(attachment::description)) {
    write(entries, "/Desc", Text{*description});
  }
  if (is_associated) {
    constexpr std::array names{"/Source", "/Data", "/Alternative", "/Supplement"};
    const auto relationship = element.get(attachment::relationship);
    write(entries, "/AFRelationship",
          relationship ? names[static_cast<std::size_t>(*relationship)] : "/Unspecified");
  }
  return file.add(std::move(entries));
}

} // namespace

AttachmentEntries add_attachments(Engine& engine, File& file, Standards& standards,
                                  const Metadata& metadata) {
  const bool is_associated = standards.archive_part == 3 || standards.version >= 20;
  std::map<std::string, Object> attached;
  for (const Value& found : engine.query(Selector(attachment::element))) {
    const auto element = found.as<Content>();
    check_attachment(element, standards);
    const std::string path = element.get(attachment::path).string();
    if (!attached
             .try_emplace(path,
                          add_attachment(file, element, is_associated, metadata.date_string()))
             .second) {
      throw Error(element.span(), concat("a file named \"", path, "\" is attached already"));
    }
  }
  if (attached.empty()) {
    // PDF/A-4f asks for the list even if it is empty.
    return {standards.archive_level == 'f' ? "/EmbeddedFiles<</Names[]>>" : ""};
  }
  std::string names;
  std::string objects;
  for (const auto& [path, object] : attached) {
    write(names, ByteString{path}, object);
    put(objects, object);
  }
  return {compose("/EmbeddedFiles<</Names[", names, "]>>"),
          is_associated ? compose("/AF[", objects, "]") : ""};
}

} // namespace quoin::plugins::pdf
