#include "markup.h"

#include "sources/tex.h"

#include <quoin/library/layout.h>
#include <quoin/library/model.h>
#include <quoin/library/text.h>

namespace quoin::plugins {
namespace {

using Runs = std::span<const csl::Run>;
using RunKind = csl::Run::Kind;

/// The length of the block that the first run opens, with both its markers.
std::size_t block_length(Runs runs) {
  std::size_t length = 0;
  for (int depth = 0; length < runs.size() && (length == 0 || depth > 0); ++length) {
    depth += runs[length].kind == RunKind::Open ? 1 : runs[length].kind == RunKind::Close ? -1 : 0;
  }
  return length;
}

std::size_t count_while(Runs runs, Callback<bool(const csl::Run&)> holds) {
  return static_cast<std::size_t>(std::ranges::find_if_not(runs, holds) - runs.begin());
}

bool is_characters(const csl::Run& run) {
  return !run.is_marker() && run.kind != RunKind::Math && run.kind != RunKind::Supplement;
}

class MarkupWriter {
public:
  MarkupWriter(Engine& engine, Span span, std::span<const CiteTarget> cites)
      : engine_(engine), span_(span), cites_(cites) {}

  /// With `links_cites`, each cite's runs lead to its entry.
  Content write(Runs runs, bool links_cites) const {
    std::vector<Content> parts;
    while (!runs.empty()) {
      const csl::Run& first = runs.front();
      std::size_t length = 1;
      if (links_cites && first.cite) {
        length = count_while(runs, [&](const csl::Run& run) { return run.cite == first.cite; });
        parts.push_back(
            citation_link::of(cites_[*first.cite].entry, write(runs.first(length), false)));
      } else if (first.kind == RunKind::Open) {
        length = block_length(runs);
        parts.push_back(block(first.display, write(runs.subspan(1, length - 1), links_cites)));
      } else if (is_characters(first)) {
        length = count_while(runs, [&](const csl::Run& run) {
          return is_characters(run) && run.format == first.format && run.address == first.address &&
                 run.cite == first.cite;
        });
        parts.push_back(
            formatted(Content::text(csl::plain_text(runs.first(length)), span_), first));
      } else if (first.kind == RunKind::Math) {
        parts.push_back(equation(first.text));
      } else if (first.kind == RunKind::Supplement) {
        parts.push_back(formatted(cites_[*first.cite].supplement, first));
      }
      runs = runs.subspan(length);
    }
    return Content::sequence(parts).spanned(span_);
  }

private:
  Content wrapped(const char* element, Content body) const {
    return Content(Id(element), span_).with(strong::body, std::move(body));
  }

  Content block(csl::Display display, Content body) const {
    if (display != csl::Display::Block && display != csl::Display::Indent) {
      return body;
    }
    return Content(entry_block::element, span_, 2)
        .with(entry_block::is_indented, display == csl::Display::Indent)
        .with(entry_block::body, std::move(body));
  }

  Content formatted(Content content, const csl::Run& run) const {
    constexpr std::int64_t lighter = -100;
    const csl::Format& format = run.format;
    content = format.italic ? wrapped("emph", content) : content;
    content = format.small_caps ? wrapped("smallcaps", content) : content;
    content = format.weight == csl::Weight::Bold    ? wrapped("strong", content)
              : format.weight == csl::Weight::Light ? content.styled(text::weight_delta, lighter)
                                                    : content;
    content = format.underlined ? wrapped("underline", content) : content;
    if (format.shift == csl::Shift::Superscript) {
      // A raised citation clings to the word before it.
      content = h::of(Rel(), true) + wrapped("super", content);
    } else if (format.shift == csl::Shift::Subscript) {
      content = h::of(Rel(), true) + wrapped("sub", content);
    }
    return run.address.empty() ? content
                               : Content(link::element, span_, 2)
                                     .with(link::dest, run.address)
                                     .with(link::body, content);
  }

  /// Reads a formula as Typst, or else as TeX. One that is neither stays text.
  Content equation(const std::string& source) const {
    const bool is_tex = source.find_first_of("\\{#") != std::string::npos;
    for (const std::string& attempt : {is_tex ? std::string() : source, typst_math(source)}) {
      try {
        if (!attempt.empty()) {
          return cast<Content>(engine_.evaluate(attempt, SyntaxMode::Math, span_));
        }
      } catch (const Error&) {
        engine_.check_budget();
      }
    }
    if (is_tex) {
      engine_.warn(span_, concat("the formula `", source,
                                 "` in this bibliography cannot be read, and stands as text"));
    }
    return Content::text(source, span_);
  }

  Engine& engine_;
  Span span_;
  std::span<const CiteTarget> cites_;
};

} // namespace

Content to_markup(Engine& engine, Runs text, Span span, std::span<const CiteTarget> cites) {
  return MarkupWriter(engine, span, cites).write(text, true);
}

csl::Text take_margin(csl::Text& entry) {
  csl::Text margin;
  csl::Text rest;
  for (Runs runs = entry; !runs.empty();) {
    const Runs piece = runs.first(block_length(runs));
    if (piece.front().display == csl::Display::LeftMargin) {
      std::ranges::copy_if(piece, std::back_inserter(margin), std::not_fn(&csl::Run::is_marker));
    } else {
      rest.insert(rest.end(), piece.begin(), piece.end());
    }
    runs = runs.subspan(piece.size());
  }
  entry = std::move(rest);
  return margin;
}

} // namespace quoin::plugins
