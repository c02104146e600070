#pragma once

#include "kernel/syntax/kind_set.h"
#include "kernel/syntax/lexer.h"
#include "kernel/syntax/parser.h"

#include <quoin/hash_map.h>

namespace quoin::syntax {

/// Thrown inside the parser where nesting passes the limit.
struct TooDeep {
  std::size_t offset = 0;
};

/// When a line break ends what is being parsed. The token after it then reads as `End`.
struct LineRule {
  enum class Ends : std::uint8_t {
    Never,
    Always,
    /// Unless the next line starts with `else` or a dot.
    Statement,
    /// Only at a blank line.
    Paragraph,
    /// Unless the next line is indented past `column`.
    Item,
  };
  Ends ends = Ends::Never;
  std::uint32_t column = 0;
};

/// The grammar's place in the text, and the nodes that it has made so far.
///
/// Nodes are collected with children before their parent, so that wrapping a run of them in a new
/// one moves nothing. Trivia is collected as soon as the token after it is read, and stays outside
/// the nodes that end before it.
class Cursor {
public:
  /// The place among the collected nodes where a new one starts.
  using Mark = std::uint32_t;

  struct Token {
    /// `End` where the line rule hides it.
    SyntaxKind kind = SyntaxKind::End;
    SyntaxKind actual = SyntaxKind::End;
    bool starts_line = false;
    bool starts_paragraph = false;
    /// Whether it was read as markup, where indentation counts.
    bool in_markup = false;
    std::uint32_t error = 0;
    /// How many of the last collected nodes are the trivia before it.
    std::uint32_t trivia = 0;
    std::uint32_t start = 0;
    std::uint32_t end = 0;
  };

  struct Snapshot {
    Token token;
    Mark mark = 0;
  };

  /// Counts a level of nesting while it lives.
  class Level {
  public:
    explicit Level(Cursor& cursor);
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { --cursor_.depth_; }

  private:
    Cursor& cursor_;
  };

  /// Starts at `offset`. Error nodes refer to `errors`, which is extended as needed.
  Cursor(std::string_view text, std::size_t offset, Mode mode, Edition language,
         std::vector<SyntaxError>& errors);

  const Token& token() const { return token_; }
  const Lexer& lexer() const { return lexer_; }
  SyntaxKind kind() const { return token_.kind; }
  std::string_view spelling() const { return text(token_.start, token_.end); }
  bool at(SyntaxKind wanted) const { return kind() == wanted; }
  bool at(KindSet wanted) const { return wanted.contains(kind()); }
  /// Whether the token is of this kind, with no trivia before it.
  bool touches(SyntaxKind wanted) const { return at(wanted) && token_.trivia == 0; }

  /// Collects the token and reads the next.
  void advance();
  void advance_as(SyntaxKind kind);
  /// Collects a token that starts here but ends at `end`, whatever the lexer made of it.
  void advance_to(std::size_t end, SyntaxKind kind);
  bool accept(SyntaxKind wanted);
  /// Makes the two bytes at `offset` the token that ends an equation.
  void end_equation_at(std::size_t offset) { lexer_.display_end = offset; }

  Mark mark() const { return static_cast<Mark>(nodes_.size()); }
  Mark mark_before_trivia() const { return mark() - token_.trivia; }
  /// Lets the next node that is wrapped end after the trivia that was just read.
  void claim_trivia() { token_.trivia = 0; }
  /// Makes the nodes since `from` the children of a new one.
  void wrap(Mark from, SyntaxKind kind);

  /// The last finished node, if one started at `from`; otherwise `End`.
  SyntaxKind kind_since(Mark from) const;
  std::string_view last_text() const;
  /// Turns the last finished node into the `Math` between its parentheses, if it has them.
  void hide_parentheses();
  void relabel_last(SyntaxKind kind) { nodes_[mark_before_trivia() - 1].kind = kind; }

  /// Accepts the token, or reports it missing.
  bool expect(SyntaxKind wanted);
  /// Accepts the token, or reports that the one at `opening` is never closed.
  void expect_closing(Mark opening, SyntaxKind closing);
  /// Reports that something is missing, unless an error was just reported.
  void missing(std::string_view what, std::string_view hint = {});
  /// Reports the same at the end of the token that was collected just before `place`.
  void missing_at(Mark place, std::string_view what, std::string_view hint);
  /// Collects the token as an error.
  void reject(std::string_view hint = {});
  /// Replaces the last finished node by an error, unless it is one.
  void condemn(SyntaxError error);
  /// Condemns the node that started at `from`, if there is one, for not being `what`.
  void mismatch(Mark from, std::string_view what);

  Snapshot snapshot() const { return {token_, mark()}; }
  void rewind(const Snapshot& snapshot);

  /// Runs `parse` under another line rule, which first applies to the token after the present one.
  template <class F> void with_rule(LineRule rule, const F& parse) {
    const LineRule outer = std::exchange(rule_, rule);
    parse();
    rule_ = outer;
    apply_rule();
  }

  /// Likewise in another mode.
  template <class F> void with_mode(Mode mode, LineRule rule, const F& parse) {
    const Mode outer = std::exchange(lexer_.mode, mode);
    with_rule(rule, parse);
    if (mode != outer) {
      lexer_.mode = outer;
      read_again();
    }
  }

  /// Appends the collected nodes to `records` in a tree's order, parents first. Throws `TooDeep`.
  void append_to(std::vector<Record>& records) const;

  const Edition edition;
  /// What the parentheses at an offset turned out to be after they were first read as an array.
  HashMap<SyntaxKind> reinterpreted;

private:
  std::string_view text(std::size_t start, std::size_t end) const {
    return lexer_.text().substr(start, end - start);
  }
  std::uint32_t end_before_trivia() const {
    return token_.trivia > 0 ? nodes_[mark_before_trivia()].start : token_.start;
  }
  void read();
  void read_again();
  void apply_rule();
  void collect_dotted_name();
  void insert_before_trivia(Record record);
  std::uint32_t intern(const SyntaxError& error);

  Lexer lexer_;
  Token token_;
  LineRule rule_;
  int depth_ = 0;
  std::vector<Record> nodes_;
  std::vector<SyntaxError>& errors_;
  HashMap<std::uint32_t> error_places_;
};

} // namespace quoin::syntax
