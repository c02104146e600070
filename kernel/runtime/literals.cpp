#include "kernel/runtime/runtime.h"

#include <quoin/support/literals.h>

namespace quoin {

bool is_float_literal(Engine& engine, Span span) {
  const syntax::SourceFile* source =
      span.is_detached() ? nullptr : Runtime::of(engine).files().parsed(span.file());
  return source != nullptr && source->find(span).is(syntax::SyntaxKind::Float);
}

} // namespace quoin
