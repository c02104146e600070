#include "cli/analysis/tracer.h"

#include "cli/report.h"
#include "kernel/tooling/workbench.h"

#include <quoin/library/text.h>
#include <quoin/operators.h>
#include <quoin/unicode.h>

namespace quoin {
namespace {

/// Stays the same while an element is prepared and shown.
Hash identity_of(const Content& content) {
  Hash identity = hash_all(content.element(), content.span());
  for (const Content::Slot& slot : content.slots()) {
    identity = slot.value.is(Kind::Content) || slot.value.is(Kind::Str)
                   ? mix(identity, slot.value.hash())
                   : identity;
  }
  return identity;
}

std::string shortened(std::string_view text) {
  constexpr std::size_t longest = 100;
  std::string line;
  for (std::size_t offset = 0; offset < text.size();) {
    if (line.size() >= longest) {
      return line + "…";
    }
    const char32_t point = decode_next(text, offset);
    if (!is_whitespace(point) || (!line.ends_with(' ') && !line.ends_with('('))) {
      append_utf8(line, point == '\n' ? ' ' : point);
    }
  }
  return line;
}

} // namespace

Value Tracer::call(Span span, std::string_view name, const Args& args, Callback<Value()> run) {
  // A loop or a package could make millions.
  constexpr std::size_t most_calls = 200;
  if ((call_depth_ == 0 && !is_on_line(span)) || ++nested_calls_ > most_calls) {
    if (nested_calls_ == most_calls + 1 && !std::exchange(told_[0], true)) {
      add(TraceStep::Form::Call, call_depth_,
          concat("… the calls after the first ", most_calls, " are left out"), {});
    }
    return run();
  }
  const std::size_t index = steps_.size();
  add(TraceStep::Form::Call, call_depth_,
      concat(name.empty() ? "function" : name,
             shortened(args.repr(bench_.library()).substr(std::string_view("arguments").size()))),
      span);
  struct Level {
    std::size_t& depth;
    ~Level() { --depth; }
  } const level{++call_depth_};
  Value result = run();
  steps_[index].text += " → " + brief(result);
  follow(result);
  return result;
}

void Tracer::show(const Content& element, std::optional<Span> rule, const Content& result) {
  if (!concerns(element)) {
    return;
  }
  follow(result);
  if (!std::exchange(told_[hash_all(identity_of(element), rule)], true)) {
    const std::string_view name = bench_.library().element(element.element()).name();
    const std::string subject = element.is(text::element) ? brief(element) : std::string(name);
    add(TraceStep::Form::Show, 0,
        concat(subject, rule ? "" : ", by its default rule", " → ", brief(result)),
        rule.value_or(Span()));
  }
}

void Tracer::settle(const Content& text, const StyleChain& styles) {
  if (!concerns(text) || std::exchange(told_[identity_of(text)], true)) {
    return;
  }
  add(TraceStep::Form::Text, 0, brief(text), text.span());
  const Library& library = bench_.library();
  const Styles all = styles.suffix(0);
  for (const Style* style = all.begin(); style != all.end(); ++style) {
    const FieldInfo* field =
        style->is_property() ? library.element(style->element).field(style->field) : nullptr;
    const auto overrides = [&](const Style& later) {
      return later.element == style->element && later.field == style->field;
    };
    if (field != nullptr && !field->name.is_internal() &&
        (field->fold != nullptr || std::none_of(style + 1, all.end(), overrides))) {
      const std::string setting = concat(library.element(style->element).id().text, '.',
                                         field->name.text, ": ", brief(style->value));
      add(TraceStep::Form::Style, 1,
          style->span.is_detached() ? setting + ", from an element" : setting, style->span);
    }
  }
}

bool Tracer::is_on_line(Span span) const {
  const std::optional<syntax::ByteRange> range =
      span.file() == file_ ? bench_.parsed(file_)->range(span) : std::nullopt;
  return range && range->start >= line_.start && range->start <= line_.end;
}

bool Tracer::concerns(const Content& content) const {
  return followed_.find(identity_of(content)) != nullptr || is_on_line(content.span());
}

void Tracer::follow(const Value& value) {
  if (value.is(Kind::Content)) {
    value.as<Content>().traverse([&](const Content& part) {
      // Without a span, it cannot be told from its equals elsewhere.
      return part.span().is_detached() || (followed_[identity_of(part)] = true);
    });
  }
}

std::string Tracer::brief(const Value& value) const {
  return shortened(repr(value, bench_.library()));
}

void Tracer::add(TraceStep::Form form, std::size_t depth, std::string text, Span span) {
  steps_.push_back({form, depth, std::move(text), bench_.find_place(span)});
}

std::vector<TraceStep> trace_line(Workbench& bench, const std::string& main_file,
                                  const std::string& file, std::size_t line) {
  bench.typeset(main_file);
  const FileId traced = bench.file_at(file);
  const syntax::SourceFile* source = bench.parsed(traced);
  if (source == nullptr) {
    throw Error(concat("the document does not use ", bench.display_name(traced)));
  }
  if (line == 0 || line > source->lines().count()) {
    throw Error(concat(bench.display_name(traced), " has no line ", line, ", only ",
                       source->lines().count()));
  }
  Tracer tracer(bench, traced, source->lines().range(line - 1));
  bench.replay(main_file, tracer);
  return tracer.take_steps();
}

std::string render_trace(std::span<const TraceStep> steps) {
  constexpr std::array labels{"call ", "show ", "text ", "with "};
  std::string text = steps.empty() ? "Nothing on this line is called or shown.\n" : "";
  for (const TraceStep& step : steps) {
    text += concat(
        std::string(2 * step.depth, ' '), labels.at(static_cast<std::size_t>(step.form)), step.text,
        step.place ? concat("  (", cli::short_path(step.place->file), ':', step.place->line, ')')
                   : "",
        '\n');
  }
  return text;
}

} // namespace quoin
