#include "kernel/eval/habits.h"
#include <quoin/support/names.h>
#include <quoin/unicode.h>

namespace quoin::eval {
namespace {

constexpr std::pair<std::string_view, const char*> latex_commands[] = {
    {"begin", "a function, as in `#quote[..]`"},
    {"chapter", "`= Title`"},
    {"section", "`= Title`"},
    {"subsection", "`== Title`"},
    {"subsubsection", "`=== Title`"},
    {"textbf", "`*text*`"},
    {"textit", "`_text_`"},
    {"emph", "`_text_`"},
    {"texttt", "the text between backticks"},
    {"label", "`<name>`"},
    {"ref", "`@name`"},
    {"cite", "`@key`"},
    {"footnote", "`#footnote[..]`"},
    {"url", "`#link(\"..\")`"},
    {"includegraphics", "`#image(\"..\")`"},
    {"input", "`#include \"..\"`"},
    {"usepackage", "`#import \"..\"`"},
    {"documentclass", "set rules, as in `#set page(\"a4\")`"},
    {"frac", "`a/b`"},
    {"sqrt", "`sqrt(x)`"},
    {"int", "`integral`"},
    {"infty", "`infinity`"},
    {"cdot", "`dot`"},
    {"leq", "`<=`"},
    {"geq", "`>=`"},
    {"mathbb", "`bb(x)`"},
    {"mathbf", "`bold(x)`"},
};

const char* equal_of(std::string_view command) {
  const auto* found =
      std::ranges::find_if(latex_commands, [&](const auto& one) { return one.first == command; });
  return found != std::end(latex_commands) ? found->second : nullptr;
}

class Habit final : public Expr {
public:
  Habit(ExprPointer inner, std::string message, std::string advice)
      : Expr(inner->span), inner_(std::move(inner)), message_(std::move(message)),
        advice_(std::move(advice)) {}

  Value evaluate(Activation& activation) const override {
    activation.runtime.warn(span, message_, {advice_});
    return inner_->evaluate(activation);
  }

private:
  ExprPointer inner_;
  std::string message_;
  std::string advice_;
};

} // namespace

std::optional<std::string> latex_advice(Node name) {
  const std::string_view text = name.tree().text;
  const std::size_t start = name.range().start;
  if (start < 2 || text[start - 2] != '\\' ||
      std::isalpha(static_cast<unsigned char>(text[start - 1])) == 0) {
    return std::nullopt;
  }
  const std::string command = concat(text[start - 1], name.text());
  const char* equal = equal_of(command);
  return concat("`\\", command, "` looks like LaTeX; here, write ",
                equal != nullptr ? equal : "names without a backslash");
}

ExprPointer warn_of_language_tag(ast::Raw raw, ExprPointer expr) {
  const std::string_view written = raw.node.text();
  const std::size_t fence = written.find_first_not_of('`');
  if (year_of(raw.node.tree().edition) < year_of_0_15 || fence < 3 ||
      fence == std::string_view::npos) {
    return expr;
  }
  const std::string_view inside = written.substr(fence, written.size() - 2 * fence);
  std::size_t end = 0;
  for (std::size_t next = 0; next < inside.size(); end = next) {
    if (const char32_t point = decode_next(inside, next); point == '`' || is_whitespace(point)) {
      break;
    }
  }
  const std::string_view word = inside.substr(0, end);
  const char* advice = "if it is text, put a space after the opening backticks";
  if (word != raw.lang()) {
    return std::make_unique<Habit>(
        std::move(expr),
        concat("a later edition will take all of `", word, "` as the name of the language"),
        raw.lang().empty() ? advice
                           : concat("to keep it as it is, put a space after `", raw.lang(), '`'));
  }
  if (!word.empty() && word == inside) {
    return std::make_unique<Habit>(
        std::move(expr), concat("this raw text is empty, since `", word, "` names its language"),
        advice);
  }
  return expr;
}

ExprPointer warn_of_habit(Node node, ExprPointer expr) {
  const std::string_view after = std::string_view(node.tree().text).substr(node.range().start + 1);
  if (node.is(SyntaxKind::Escape)) {
    const std::string_view command =
        after.substr(0, after.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
    const char* equal = equal_of(command);
    if (equal != nullptr && after.substr(command.size()).starts_with('{')) {
      return std::make_unique<Habit>(
          std::move(expr),
          concat("`\\", command, "` is a command of LaTeX, and is printed as it stands"),
          concat("write ", equal));
    }
  } else if (!node.is(SyntaxKind::Equation) && ast::flow(ast::body(node)).count() == 0) {
    const char mark = node.text().front();
    return std::make_unique<Habit>(
        std::move(expr), concat("there is no text between these two `", mark, '`'),
        concat("one on each side is enough: `", mark, "text", mark, '`'));
  } else if (node.text() == "$$" &&
             after.substr(1, after.find("\n\n")).find("$$") != std::string_view::npos) {
    return std::make_unique<Habit>(
        std::move(expr), "`$$` is an empty equation, and what follows it is text",
        "for a displayed equation, put spaces inside single dollar signs: `$ x $`");
  }
  return expr;
}

} // namespace quoin::eval
