#include "kernel/host/session.h"

#include <quoin/draft/literals.h>

namespace quoin {

bool is_float_literal(Engine& engine, Span span) {
  const syntax::SourceFile* source =
      span.is_detached() ? nullptr : static_cast<Session&>(engine).files().parsed(span.file());
  return source != nullptr && source->find(span).is(syntax::SyntaxKind::Float);
}

} // namespace quoin
