// A show rule of 2022 is blocked for all that it puts out, but not for what lay inside the element
// that it took. So it may make new elements of the kind that it selects, and still reaches nested
// ones. Spans tell the two apart.
#include "editions.h"

#include <quoin/library/text.h>

namespace quoin::editions {
namespace {

namespace blocking {
constexpr Name element{"blocking-of-2022"};
/// By blocked rule: the hashes of the spans that it still applies to.
constexpr Field<Dict> spared{element, "#spared"};
} // namespace blocking

Array spans_inside(const Content& element) {
  Array spans;
  element.traverse([&](const Content& inner) {
    if (&inner.borrow() != &element.borrow()) {
      spans.push(static_cast<std::int64_t>(inner.span().hash()));
    }
    return true;
  });
  return spans;
}

bool is_only_text(const Content& content) {
  return content.traverse([](const Content& part) {
    return part.is(text::element) || part.is(space::element) || part.is(sequence::element);
  });
}

class OldTransformation final : public Func::Node {
public:
  OldTransformation(Func body, bool takes_text, Span written_at)
      : body_(std::move(body)), takes_text_(takes_text) {
    span = written_at;
  }

  Value call(Call& call) const override {
    const auto element = call.args.expect<Content>("element");
    call.args.finish();
    if (takes_text_) {
      return apply(call, element.get(text::characters));
    }
    const Str key = concat(span.hash());
    Dict spared = call.context.styles().get(blocking::spared);
    if (const Value* spans = spared.find(key);
        spans != nullptr && !contains(*spans, static_cast<std::int64_t>(element.span().hash()))) {
      return element;
    }
    const Content output = apply(call, element);
    spared.insert(key, spans_inside(element));
    return is_only_text(output) ? output : output.styled(blocking::spared, spared);
  }

  std::string_view name() const override { return {}; }
  Hash hash() const override { return hash_all(body_, takes_text_, span); }

private:
  Content apply(Call& call, const Value& subject) const {
    const Args args = body_.borrow().parameters().empty() ? Args(span) : Args::of(span, {subject});
    return Content::display(body_.call(call.engine, call.context, args), call.engine.library());
  }

  Func body_;
  bool takes_text_;
};

} // namespace

Func old_transformation(const Selector& pattern, Func body, Span span) {
  return Func(
      make_ref<OldTransformation>(std::move(body), pattern->form == Selector::Form::Regex, span));
}

void declare_blocking(Registry& registry) {
  registry.unnamed_element(blocking::element).internal(blocking::spared, Dict());
}

} // namespace quoin::editions
