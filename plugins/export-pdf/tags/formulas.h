#pragma once

#include "file.h"

namespace quoin::plugins::pdf {

/// The MathML of a document's equations, each distinct one as an embedded file.
class Formulas {
public:
  Formulas(Engine& engine, File& file) : engine_(engine), file_(file) {}

  /// Gives the file's specification. `equation` is the element of a tag.
  Object attach(const Content& equation);

private:
  Engine& engine_;
  File& file_;
  HashMap<Object> attached_;
};

} // namespace quoin::plugins::pdf
