#include "standards.h"

#include "syntax.h"

#include <algorithm>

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

} // namespace

Standards::Standards(const Library& library) {
  const Value tags = library.setting("exporters.pdf.tags");
  is_tagged = tags.is_none() || cast<bool>(tags);
  const Value names = library.setting("exporters.pdf.standards");

  for (const Value& name : names.is_none() ? Array() : cast<Array>(names)) {
    adopt(name_in(name));
  }
  if (version == 20 && (is_archival() || is_accessible)) {
    throw Error("PDF/A-2, PDF/A-3 and PDF/UA-1 need a PDF version up to 1.7, not 2.0");
  }
  if (is_accessible && !is_tagged) {
    throw Error("PDF/UA-1 needs tags, which are turned off");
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
  } else if (is_among(name, {"a-2b", "a-2u", "a-3b", "a-3u"})) {
    if (is_archival()) {
      throw Error("a PDF file can follow only one PDF/A standard");
    }
    archive_part = name[2] - '0';
    archive_level = name[3] == 'u' ? 'U' : 'B';
  } else if (name == "ua-1") {
    is_accessible = true;
  } else {
    throw Error(concat("the PDF standard `", name, "` is not supported"))
        .hint("choose among 1.4, 1.5, 1.6, 1.7, 2.0, a-2b, a-2u, a-3b, a-3u and ua-1");
  }
}

void Standards::forbid_if_archival(Span span, std::string_view problem, std::string hint) {
  if (is_archival()) {
    note(concat("PDF/A-", archive_part, archive_level == 'U' ? 'u' : 'b'), span, problem,
         std::move(hint));
  }
}

void Standards::forbid_if_accessible(Span span, std::string_view problem, std::string hint) {
  if (is_accessible) {
    note("PDF/UA-1", span, problem, std::move(hint));
  }
}

void Standards::check_length(Span span, std::string_view what, std::string_view text) {
  constexpr std::size_t longest_string = 32'767;
  if (!is_archival() || 2 * text.size() + 2 <= longest_string) {
    return;
  }
  const std::string written = compose(Text{text});
  if ((written.front() == '<' ? written.size() / 2 - 1 : text.size()) > longest_string) {
    forbid_if_archival(span, concat(what, " of more than ", longest_string, " bytes"),
                       "shorten it");
  }
}

void Standards::note(std::string_view standard, Span span, std::string_view problem,
                     std::string hint) {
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
