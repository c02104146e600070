#pragma once

#include "kernel/eval/translator.h"

/// Recognises what someone who is used to LaTeX or Markdown would write.
namespace quoin::eval {

/// For an unknown name in an equation: advice, if it is the tail of a LaTeX command.
std::optional<std::string> latex_advice(Node name);

/// Gives `expr`, with a warning if the piece of markup that it stands for is such a habit.
ExprPointer warn_of_habit(Node node, ExprPointer expr);

/// The same for raw text in which it is unclear where the language's name ends.
ExprPointer warn_of_language_tag(ast::Raw raw, ExprPointer expr);

} // namespace quoin::eval
