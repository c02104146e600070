// Styles come from Quoin's own recent copies or from the system, whose styles may be years older.
// For the most used of those, a file of the same name in Quoin's data folder amends the installed
// one.

#include "archive.h"

#include "sources/database.h"

#include <quoin/support/spelling.h>

#include <filesystem>
#include <quoin/support/switches.h>

namespace quoin::plugins {
namespace {

using XmlDocument = std::shared_ptr<pugi::xml_document>;

struct StyleAlias {
  std::string_view name;
  std::string_view file;
  /// The name to use instead, if this one is deprecated.
  std::string_view successor;
  /// Whether only Typst 0.15 deprecated it.
  bool is_recent = false;
};

/// Typst's names that differ from those of the files.
constexpr auto style_aliases = std::to_array<StyleAlias>({
    {"american-psychological-association", "apa"},
    {"british-medical-journal", "bmj"},
    {"chicago-fullnotes", "chicago-fullnote-bibliography", "chicago-notes"},
    {"chicago-notes", "chicago-fullnote-bibliography"},
    {"chicago-shortened-notes", "chicago-note-bibliography"},
    {"copernicus", "copernicus-publications"},
    {"council-of-science-editors", "council-of-science-editors",
     "cse-citation-sequence-brackets-8th-edition", true},
    {"council-of-science-editors-author-date", "council-of-science-editors-author-date",
     "cse-name-year", true},
    {"cse-citation-sequence-brackets-8th-edition", "council-of-science-editors"},
    {"cse-name-year", "council-of-science-editors-author-date"},
    {"deutsche-gesellschaft-für-psychologie", "deutsche-gesellschaft-fur-psychologie"},
    {"future-science", "future-science-group"},
    {"gb-7714-2005-numeric", "chinese-gb7714-2005-numeric"},
    {"gb-7714-2015-author-date", "china-national-standard-gb-t-7714-2015-author-date"},
    {"gb-7714-2015-note", "china-national-standard-gb-t-7714-2015-note"},
    {"gb-7714-2015-numeric", "china-national-standard-gb-t-7714-2015-numeric"},
    {"gost-r-705-2008-numeric", "gost-r-7-0-5-2008-numeric"},
    {"institute-of-electrical-and-electronics-engineers", "ieee"},
    {"iso-690-author-date", "iso690-author-date-en"},
    {"iso-690-numeric", "iso690-numeric-en"},
    {"karger", "karger-journals"},
    {"mla", "modern-language-association"},
    {"mla-8", "modern-language-association-8th-edition", "mla", true},
    {"modern-humanities-research-association", "modern-humanities-research-association",
     "modern-humanities-research-association-notes"},
    {"modern-humanities-research-association-notes", "modern-humanities-research-association"},
    {"modern-language-association-8", "modern-language-association-8th-edition",
     "modern-language-association", true},
    {"nlm-citation-sequence", "vancouver"},
    {"nlm-citation-sequence-superscript", "vancouver-superscript"},
    {"pensoft", "pensoft-journals"},
    {"public-library-of-science", "plos"},
    {"spie", "spie-journals"},
    {"springer-basic", "springer-basic-brackets"},
    {"springer-mathphys", "springer-mathphys-brackets"},
    {"thieme", "thieme-german"},
    {"trends", "trends-journals"},
    {"turabian-fullnote-8", "turabian-fullnote-bibliography"},
    {"vancouver", "vancouver", "nlm-citation-sequence", true},
    {"vancouver-superscript", "vancouver-superscript", "nlm-citation-sequence-superscript", true},
});

StyleAlias alias_of(std::string_view name) {
  const auto* found = std::ranges::find(style_aliases, name, &StyleAlias::name);
  return found != style_aliases.end() ? *found : StyleAlias{name, name};
}

std::string own_folder(const Library& library) { return library.data_folder() + "/citations"; }

/// Where `part` may be, in order of preference.
std::vector<std::string> installed_folders(const Library& library, std::string_view part) {
  if (const Str configured =
          cast<std::optional<Str>>(library.setting("citations.folder")).value_or("");
      !configured.empty()) {
    return {concat(configured, '/', part)};
  }
  const char* variable = std::getenv("XDG_DATA_DIRS");
  const std::string roots =
      concat(variable != nullptr ? variable : "", ":/usr/local/share:/usr/share");
  std::vector<std::string> folders;
  for (const std::string_view root : csl::split(roots, ":")) {
    if (root.starts_with('/')) {
      folders.push_back(concat(root, "/citation-style-language/", part));
    }
  }
  folders.insert(switches::revised_citation_styles.is_on(library) ? folders.begin() : folders.end(),
                 concat(own_folder(library), '/', part));
  return folders;
}

/// The first that exists, or else the last.
std::string installed_folder(const Library& library, std::string_view part) {
  const std::vector<std::string> folders = installed_folders(library, part);
  return *std::find_if(folders.begin(), folders.end() - 1, [](const std::string& folder) {
    std::error_code ignored;
    return std::filesystem::exists(folder, ignored);
  });
}

/// The names of a folder's files, without their extensions.
std::vector<std::string> file_stems(const std::string& folder) {
  std::vector<std::string> stems;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    stems.push_back(entry.path().stem());
  }
  std::ranges::sort(stems);
  return stems;
}

/// Empty if there is no such style.
std::string style_path(const Library& library, std::string_view name) {
  if (name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") == std::string_view::npos) {
    std::vector<std::string> folders{own_folder(library)};
    for (const char* part : {"styles", "styles/dependent"}) {
      std::ranges::move(installed_folders(library, part), std::back_inserter(folders));
    }
    for (const std::string& folder : folders) {
      std::error_code ignored;
      if (std::string path = concat(folder, '/', name, ".csl");
          std::filesystem::exists(path, ignored)) {
        return path;
      }
    }
  }
  return {};
}

Error unknown_style(const Library& library, std::string_view name) {
  const std::string folder = installed_folder(library, "styles");
  std::vector<std::string> names = file_stems(folder);
  if (names.empty()) {
    return Error(concat("no citation styles are installed in ", folder))
        .hint("install citation-style-language-styles, or set `citations.folder` in the "
              "configuration");
  }
  for (const StyleAlias& alias : style_aliases) {
    names.emplace_back(alias.name);
  }
  return suggest(Error(concat("there is no citation style named `", name, '`')), name, names);
}

/// Keeps text that is only a space, as some terms are.
constexpr unsigned xml_options = pugi::parse_default | pugi::parse_ws_pcdata_single;

/// Null if there is no such file.
XmlDocument read_xml_file(const std::string& path) {
  auto document = std::make_shared<pugi::xml_document>();
  const pugi::xml_parse_result result = document->load_file(path.c_str(), xml_options);
  if (result.status == pugi::status_file_not_found) {
    return nullptr;
  }
  if (!result) {
    throw Error(concat("cannot read ", path, ": ", result.description()));
  }
  return document;
}

/// Each `replace`, `set`, `remove`, `before` and `after` acts on what its XPath `select` finds. An
/// empty value unsets an attribute. A style that is no older than the date `before` is left alone.
void amend(pugi::xml_node style, pugi::xml_node amendment) {
  if (std::string_view(style.child("info").child_value("updated")) >=
      amendment.attribute("before").value()) {
    return;
  }
  for (const pugi::xml_node change : amendment.children()) {
    const std::string_view action = change.name();
    for (const pugi::xpath_node& found : style.select_nodes(change.attribute("select").value())) {
      pugi::xml_node target = found.node();
      for (const pugi::xml_attribute attribute : change.attributes()) {
        if (std::string_view(attribute.name()) != "select") {
          target.remove_attribute(attribute.name());
          if (*attribute.value() != '\0') {
            target.append_copy(attribute);
          }
        }
      }
      const pugi::xml_node next = action == "after" ? target.next_sibling() : target;
      for (const pugi::xml_node child : change.children()) {
        next.empty() ? target.parent().append_copy(child)
                     : target.parent().insert_copy_before(child, next);
      }
      if (action == "replace" || action == "remove") {
        target.parent().remove_child(target);
      }
    }
  }
}

/// The style that a journal's dependent style stands for; empty for any other.
std::string_view independent_parent(const pugi::xml_document& document) {
  const std::string_view address = document.document_element()
                                       .child("info")
                                       .find_child_by_attribute("link", "rel", "independent-parent")
                                       .attribute("href")
                                       .value();
  return address.substr(address.rfind('/') + 1);
}

XmlDocument read_installed_style(const Library& library, std::string_view name) {
  const std::string path = style_path(library, name);
  const XmlDocument document = path.empty() ? nullptr : read_xml_file(path);
  if (!document) {
    throw unknown_style(library, name);
  }
  if (const XmlDocument amendment = read_xml_file(concat(own_folder(library), '/', name, ".xml"))) {
    amend(document->document_element(), amendment->document_element());
  }
  return document;
}

SharedStyle compile_style(const Library& library, XmlDocument document) {
  if (const std::string_view parent = independent_parent(*document); !parent.empty()) {
    document = read_installed_style(library, parent);
  }
  return std::make_shared<csl::Style>(csl::read_style(document));
}

SharedStyle read_own_style(const Library& library, const SourceText& source) {
  const auto document = std::make_shared<pugi::xml_document>();
  const pugi::xml_parse_result result = document->load_buffer(
      source.text().data(), source.text().size(), xml_options, pugi::encoding_utf8);
  if (!result) {
    throw source.error_at(static_cast<std::size_t>(result.offset),
                          concat("this style is not XML: ", ascii_lowercase(result.description())));
  }
  try {
    return compile_style(library, document);
  } catch (const Error& error) {
    const Diagnostic& fault = error.diagnostics().front();
    throw source.error_at(fault.span.number(), fault.message);
  }
}

/// The names of the locale files that apply, the least specific first.
std::vector<std::string> locale_names(const Library& library, const Locale& locale) {
  const std::string language = locale.language == "no" ? "nb" : locale.language.string();
  std::vector<std::string> names{"en-US"};
  if (language != "en") {
    // The main dialect is that of the country with the language's code, or else the first.
    std::string main;
    for (const std::string& stem : file_stems(installed_folder(library, "locales"))) {
      const std::string name = stem.substr(stem.find('-') + 1);
      if (name.substr(0, name.find('-')) == language &&
          (main.empty() || ascii_lowercase(name) == concat(language, '-', language))) {
        main = name;
      }
    }
    names.push_back(main);
  }
  if (std::string dialect = concat(language, '-', locale.region);
      !locale.region.empty() && dialect != names.back()) {
    names.push_back(std::move(dialect));
  }
  return names;
}

} // namespace

StyleChoice StyleChoice::read(Engine& engine, const Spanned<DataSource>& source) {
  const Str* name = std::get_if<Str>(&source.value);
  if (name != nullptr && name->view().find('.') == std::string_view::npos) {
    const StyleAlias alias = alias_of(*name);
    if (style_path(engine.library(), alias.file).empty()) {
      at(source.span, [&] { throw unknown_style(engine.library(), *name); });
    }
    if (!alias.successor.empty() &&
        (!alias.is_recent || switches::revised_citation_styles.is_on(engine))) {
      engine.warn(source.span, concat("the style name `", *name, "` is deprecated"),
                  {concat("write `", alias.successor, '`')});
    }
    return {*name};
  }
  static constexpr Id computation("bibliography.own-style");
  const Loaded loaded = engine.load(source);
  const auto style = engine.memoize<SharedStyle>(hash_all(computation, loaded.data), [&] {
    return read_own_style(engine.library(), SourceText(loaded, source.value));
  });
  return {quoin::to_value(source.value), style, loaded.data.hash()};
}

SharedStyle StyleChoice::load(Engine& engine) const {
  static constexpr Id computation("bibliography.named-style");
  return own ? own : engine.memoize<SharedStyle>(hash_all(computation, written), [&] {
    const Str name = cast<Str>(written);
    return compile_style(engine.library(),
                         read_installed_style(engine.library(), alias_of(name).file));
  });
}

csl::Language load_language(Engine& engine, const csl::Style& style, const Locale& locale) {
  static constexpr Id computation("bibliography.locale");
  const Library& library = engine.library();
  const std::vector<std::string> names = locale_names(library, locale);
  auto language = engine.memoize<csl::Language>(hash_all(computation, locale), [&] {
    csl::Language installed(locale.language == "en");
    for (const std::string& name : names) {
      const std::string file = concat("/locales-", name, ".xml");
      const XmlDocument document = read_xml_file(installed_folder(library, "locales") + file);
      if (!document && name == names.front()) {
        throw Error(
            concat("no citation locales are installed in ", installed_folder(library, "locales")))
            .hint("install citation-style-language-locales, or set `citations.folder` in the "
                  "configuration");
      }
      for (const XmlDocument& layer : {document, read_xml_file(own_folder(library) + file)}) {
        installed.overlay(layer, layer ? layer->document_element() : pugi::xml_node());
      }
    }
    return installed;
  });
  for (const std::string& name : {std::string(), locale.language.string(), names.back()}) {
    for (const pugi::xml_node own : style.document->document_element().children("locale")) {
      if (own.attribute("xml:lang").value() == name) {
        language.overlay(style.document, own);
      }
    }
  }
  return language;
}

std::map<std::string_view, csl::Language> load_other_languages(Engine& engine,
                                                               const csl::Style& style) {
  std::map<std::string_view, csl::Language> languages;
  const auto load_for = [&](const csl::Layout& layout) {
    for (const csl::Layout::ForLanguages& variant : layout.variants) {
      const std::string_view code = variant.languages.front();
      const std::vector<std::string_view> parts = csl::split(code, "-");
      languages.emplace(
          code,
          load_language(engine, style, {Str(parts[0]), Str(parts.size() > 1 ? parts[1] : "")}));
    }
  };
  load_for(style.citation);
  if (style.bibliography) {
    load_for(*style.bibliography);
  }
  return languages;
}

} // namespace quoin::plugins
