#include "standards.h"

#include "syntax.h"

#include <algorithm>
#include <quoin/elements/pdf_marks.h>
#include <quoin/unicode.h>

namespace quoin::plugins::pdf {
namespace {

bool is_among(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

/// A configuration file gives a version such as 1.7 as a number.
std::string name_in(const Value& value) {
  if (!value.is(Kind::Float) && !value.is(Kind::Int)) {
    return cast<Str>(value).string();
  }
  const std::string digits = format_number(cast<double>(value));
  return digits.find('.') == std::string::npos ? digits + ".0" : digits;
}

bool has_private_use(std::string_view text) {
  return std::ranges::any_of(to_code_points(text), [](char32_t point) {
    return (point >= 0xE000 && point <= 0xF8FF) || point >= 0xF0000;
  });
}

} // namespace

Standards::Standards(Engine& engine) {
  const Value tags = engine.library().setting("exporters.pdf.tags");
  is_tagged = tags.is_none() || cast<bool>(tags);
  const Value names = engine.library().setting("exporters.pdf.standards");
  for (const Value& name : names.is_none() ? Array() : cast<Array>(names)) {
    adopt(name_in(name));
  }
  adopt_from_document(engine);
  settle_version();
  if (needs_structure() && !is_tagged) {
    throw Error(concat(is_accessible() ? accessibility_name() : archive_name(),
                       " needs tags, which are turned off"));
  }
}

void Standards::adopt(std::string_view name) {
  if (is_among(name, {"1.4", "1.5", "1.6", "1.7", "2.0"})) {
    const int wanted = 10 * (name[0] - '0') + (name[2] - '0');
    if (std::exchange(is_version_chosen, true) && wanted != version) {
      throw Error(concat("a PDF file has one version, but both ", version_text(), " and ", name,
                         " were asked for"));
    }
    version = wanted;
  } else if (is_among(name, {"a-1a", "a-1b", "a-2a", "a-2b", "a-2u", "a-3a", "a-3b", "a-3u", "a-4",
                             "a-4e", "a-4f"})) {
    if (is_archival() && archive_name() != concat("PDF/A", name.substr(1))) {
      throw Error("a PDF file can follow only one PDF/A standard");
    }
    archive_part = name[2] - '0';
    archive_level = name.size() > 3 ? name[3] : '\0';
  } else if (is_among(name, {"ua-1", "ua-2"})) {
    if (is_accessible() && accessibility_part != name[3] - '0') {
      throw Error("a PDF file can follow only one PDF/UA standard");
    }
    accessibility_part = name[3] - '0';
  } else {
    throw Error(concat("the PDF standard `", name, "` is not supported"))
        .hint("choose among 1.4, 1.5, 1.6, 1.7, 2.0, a-1a, a-1b, a-2a, a-2b, a-2u, a-3a, a-3b, "
              "a-3u, a-4, a-4e, a-4f, ua-1 and ua-2");
  }
}

/// The settings win where they name a standard of the same family.
void Standards::adopt_from_document(Engine& engine) {
  const Standards given = *this;
  for (const Value& found : engine.query(Selector(pdf_standard::element))) {
    const auto request = found.as<Content>();
    for (const Value& value : request.get(pdf_standard::names)) {
      const std::string_view name = value.as_text();
      if (!(name.starts_with("a-")    ? given.is_archival()
            : name.starts_with("ua-") ? given.is_accessible()
                                      : given.is_version_chosen)) {
        at(request.span(), [&] { adopt(name); });
      }
    }
  }
}

void Standards::settle_version() {
  if (is_archival() && is_accessible() && (archive_part == 4) != (accessibility_part == 2)) {
    throw Error(
        concat(archive_name(), " and ", accessibility_name(), " have no version of PDF in common"))
        .hint("PDF/UA-1 goes with PDF/A-1 to 3, and PDF/UA-2 with PDF/A-4");
  }
  if (!is_archival() && !is_accessible()) {
    return;
  }
  const int latest = archive_part == 4 || accessibility_part == 2 ? 20
                     : archive_part == 1                          ? 14
                                                                  : 17;
  if (!is_version_chosen) {
    version = latest;
  } else if (version > latest || (latest == 20 && version < latest)) {
    throw Error(concat(is_archival() ? archive_name() : accessibility_name(), " needs PDF ",
                       latest == 17 ? "up to " : "", latest / 10, '.', latest % 10, ", not ",
                       version_text()));
  }
}

std::string Standards::archive_name() const {
  return concat("PDF/A-", archive_part, std::string(archive_level != 0 ? 1 : 0, archive_level));
}

void Standards::forbid_if_archival(Span span, std::string_view problem, std::string hint) {
  if (is_archival()) {
    note(archive_name(), span, problem, std::move(hint));
  }
}

void Standards::forbid_if_accessible(Span span, std::string_view problem, std::string hint) {
  if (is_accessible()) {
    note(accessibility_name(), span, problem, std::move(hint));
  }
}

void Standards::forbid_if_structured(Span span, std::string_view problem, std::string hint) {
  if (needs_structure()) {
    note(is_accessible() ? accessibility_name() : archive_name(), span, problem, std::move(hint));
  }
}

void Standards::forbid_if_any(Span span, std::string_view problem, std::string hint) {
  if (is_archival() || is_accessible()) {
    note(is_archival() ? archive_name() : accessibility_name(), span, problem, std::move(hint));
  }
}

void Standards::check_text(Span span, std::string_view what, std::string_view text) {
  if (accessibility_part == 2 && has_private_use(text)) {
    forbid_if_accessible(span, concat(what, " with a character of private use"), "remove that");
  }
  const std::size_t longest_string = archive_part == 1 ? 65'535 : 32'767;
  if (!has_limits() || 2 * text.size() + 2 <= longest_string) {
    return;
  }
  const std::string written = compose(Text{text});
  if ((written.front() == '<' ? written.size() / 2 - 1 : text.size()) > longest_string) {
    forbid_if_archival(span, concat(what, " of more than ", longest_string, " bytes"),
                       "shorten it");
  }
}

void Standards::check_characters(Span span, std::string_view text) {
  if (!needs_text()) {
    return;
  }
  if (to_code_points(text).find_first_of(std::u32string_view(U"\0\uFEFF\uFFFE", 3)) !=
      std::u32string::npos) {
    forbid_if_any(span, "the characters U+0000, U+FEFF and U+FFFE in text", "remove the character");
  }
  const bool archive_objects = archive_part == 4 || (archive_level == 'a' && archive_part > 1);
  if ((archive_objects || accessibility_part == 2) && has_private_use(text)) {
    forbid_if_any(span, "a character of private use, such as those of icon fonts",
                  "show it as an image with `alt`");
  }
}

void Standards::note(std::string_view standard, Span span, std::string_view problem,
                     std::string hint) {
  span = span.or_else(place);
  if (!std::exchange(noted_[hash_all(span, problem)], true)) {
    violations_.push_back(
        {Severity::Error, span, concat(standard, " does not allow ", problem), {std::move(hint)}});
  }
}

void Standards::enforce() {
  if (!violations_.empty()) {
    throw Error(std::move(violations_));
  }
}

} // namespace quoin::plugins::pdf
