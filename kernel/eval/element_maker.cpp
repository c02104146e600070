#include "kernel/eval/element_maker.h"

namespace quoin::eval {
namespace {

class Completion final : public Expr {
public:
  Completion(Content start, std::vector<std::pair<Id, ExprPointer>> parts)
      : Expr(start.span()), start_(std::move(start)), parts_(std::move(parts)) {}

  Value evaluate(Activation& activation) const override {
    Content content = start_;

    for (const auto& [field, part] : parts_) {
      content.set_stored(field, part->display(activation));
    }
    return content;
  }

private:
  Content start_;
  std::vector<std::pair<Id, ExprPointer>> parts_;
};

} // namespace

ElementMaker& ElementMaker::show(Id field, ExprPointer part) {
  if (part && part->constant() != nullptr) {
    content_.set_stored(field,
                        display(*part->constant(), part->span, translator_.runtime().library()));
  } else if (part) {
    // Fields keep the order in which they were named, which is that of their plain text.
    content_.set_stored(field, {});
    parts_.emplace_back(field, std::move(part));
  }
  return *this;
}

ExprPointer ElementMaker::finish() {
  const Span span = content_.span();
  return parts_.empty() ? make_constant(span, std::move(content_))
                        : std::make_unique<Completion>(std::move(content_), std::move(parts_));
}

} // namespace quoin::eval
