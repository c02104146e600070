#include "kernel/runtime/runtime.h"

#include <quoin/operators.h>
#include <quoin/support/names.h>
#include <quoin/support/running.h>

namespace quoin {

int edition_at(Engine& engine, Span span) {
  Runtime& runtime = Runtime::of(engine);
  const syntax::SourceFile* source =
      span.is_detached() ? nullptr : runtime.files().parsed(span.file());
  return year_of(source != nullptr ? source->tree()->edition : runtime.catalog().layout_edition());
}

std::optional<Binding> in_edition(std::optional<Binding> binding, int year,
                                  const Library& library) {
  if (!binding || year >= binding->since) {
    return binding;
  }
  if (const Binding* earlier = binding->in_edition(year)) {
    return *earlier;
  }
  const Scope* members =
      binding->value.is(Kind::Type) ? library.scope_of(binding->value.as_type()) : nullptr;
  std::optional<Binding> element =
      members != nullptr ? members->find(former_element) : std::nullopt;
  if (element) {
    element->name = binding->name;
  }
  return element;
}

bool is_listed(const Binding& binding, const Library& library) {
  if (binding.feature == nullptr) {
    return binding.is_listed;
  }
  const Value features = library.setting("features");
  return binding.is_listed && features.is(Kind::Array) && contains(features, binding.feature);
}

Span running_at(Engine& engine) { return Runtime::of(engine).machine().running_at; }

void run_at(Engine& engine, Span span, Callback<void()> work) {
  const Machine::Running running(Runtime::of(engine).machine(), span);
  work();
}

} // namespace quoin
