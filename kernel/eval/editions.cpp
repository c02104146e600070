#include "kernel/eval/editions.h"

namespace quoin {
namespace eval {
namespace {

class OldItems final : public Expr {
public:
  OldItems(ExprPointer iterable, bool has_keys)
      : Expr(iterable->span), iterable_(std::move(iterable)), has_keys_(has_keys) {}

  Value evaluate(Activation& activation) const override {
    Value iterable = iterable_->evaluate(activation);
    Array items;
    const auto add = [&](const Value& key, const Value& value) {
      items.push(has_keys_ ? Array::of({key, value}) : value);
    };
    if (const Args* args = unbox<Args>(iterable)) {
      for (const Argument& argument : args->items) {
        add(argument.name, argument.value);
      }
    } else if (iterable.is(Kind::Dict)) {
      for (const auto& [key, value] : iterable.as<Dict>()) {
        add(key, value);
      }
    } else if (iterable.is(Kind::Array) && has_keys_) {
      for (const Value& value : iterable.as<Array>()) {
        add(items.size(), value);
      }
    } else {
      return iterable;
    }
    return items;
  }

private:
  ExprPointer iterable_;
  bool has_keys_;
};

} // namespace

std::optional<Binding> find_old_global(const Runtime& runtime, const Str& name,
                                       syntax::Edition edition) {
  const std::optional<Value> value =
      is_early(edition) ? old_library(runtime).global(year_of(edition), name) : std::nullopt;
  return value ? std::optional(Binding{name, *value}) : std::nullopt;
}

ExprPointer with_old_items(ExprPointer iterable, Node pattern) {
  if (pattern.first(SyntaxKind::LeftParen)) {
    return iterable;
  }
  return std::make_unique<OldItems>(std::move(iterable), pattern.is(SyntaxKind::Destructuring));
}

Error too_new(const Str& name, syntax::Edition edition) {
  return Error(concat('`', name, "` is unknown in the edition of ", year_of(edition)))
      .hint("to use today's language here, write `// edition: current` as the file's first line");
}

Error hint_at_edition(Error error, int year) {
  error.diagnostics().front().hints.push_back(
      concat("the edition of ", year, " allows this: write `// edition: ", year,
             "` as the file's first line, or use `--edition ", year, '`'));
  return error;
}

Error hint_at_edition(Error error, const Runtime& runtime, std::string_view owner,
                      std::string_view name) {
  auto* library = runtime.library().optional_service<OldLibrary>();
  const std::optional<int> year =
      library != nullptr ? library->year_with(owner, name) : std::nullopt;
  return year ? hint_at_edition(std::move(error), *year) : error;
}

} // namespace eval

Content must_settle(Engine& engine, Span span, Callback<Content()> compute) {
  Memo& memo = Runtime::of(engine).memo();
  const std::size_t start = memo.mark();
  Content result = compute();
  memo.require_settling(start, span);
  return result;
}

} // namespace quoin
