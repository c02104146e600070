#include "kernel/syntax/cursor.h"

#include <quoin/limits.h>
#include <span>

namespace quoin::syntax {
namespace {

/// Chains of operators and calls deepen the tree without nesting in the text.
constexpr std::size_t deepest_node = std::size_t{8} * limits::syntax_depth;
constexpr std::size_t most_errors = (1U << 23) - 1;

Hash hash_error(const SyntaxError& error) { return hash_all(error.message, error.hints); }

} // namespace

using enum SyntaxKind;

Cursor::Level::Level(Cursor& cursor) : cursor_(cursor) {
  if (cursor.depth_ >= limits::syntax_depth) {
    throw TooDeep{cursor.token_.start};
  }
  ++cursor.depth_;
}

Cursor::Cursor(std::string_view text, std::size_t offset, Mode mode, Edition language,
               std::vector<SyntaxError>& errors)
    : edition(language), lexer_(text, mode, language), errors_(errors) {
  for (std::uint32_t place = 0; place < errors.size(); ++place) {
    error_places_[hash_error(errors[place])] = place;
  }
  lexer_.offset = offset;
  read();
}

void Cursor::read() {
  token_ = {.in_markup = lexer_.mode == Mode::Markup};
  while (true) {
    token_.start = static_cast<std::uint32_t>(lexer_.offset);
    token_.actual = lexer_.next();
    if (!is_trivia(token_.actual)) {
      break;
    }
    nodes_.push_back({.kind = token_.actual, .start = token_.start});
    ++token_.trivia;
    token_.starts_line |= lexer_.crossed_line();
    token_.starts_paragraph |= token_.actual == Parbreak;
  }
  token_.end = static_cast<std::uint32_t>(lexer_.offset);
  if (token_.actual == Error) {
    token_.error = intern(lexer_.error());
  }
  apply_rule();
}

void Cursor::read_again() {
  lexer_.offset = end_before_trivia();
  nodes_.resize(mark_before_trivia());
  read();
}

void Cursor::apply_rule() {
  token_.kind = token_.actual;
  if (!token_.starts_line) {
    return;
  }
  bool ends = false;
  switch (rule_.ends) {
  case LineRule::Ends::Never: break;
  case LineRule::Ends::Always: ends = true; break;
  case LineRule::Ends::Statement: ends = !at({Else, Dot}); break;
  case LineRule::Ends::Paragraph: ends = token_.starts_paragraph; break;
  case LineRule::Ends::Item:
    ends = token_.in_markup && lexer_.column(token_.start) <= rule_.column;
    break;
  }
  if (ends) {
    token_.kind = End;
  }
}

void Cursor::advance() {
  const Mark first = mark();
  if (token_.actual == Raw) {
    split_raw(lexer_.text(), {token_.start, token_.end}, nodes_);
  } else if (token_.actual == FieldAccess) {
    collect_dotted_name();
  }
  nodes_.push_back({.kind = token_.actual,
                    .error = token_.error,
                    .start = token_.start,
                    .size = mark() - first + 1});
  read();
}

/// Collects all of `a.b.c` but the outermost `FieldAccess`.
void Cursor::collect_dotted_name() {
  const Mark first = mark();
  nodes_.push_back({.kind = MathIdent, .start = token_.start});
  for (std::uint32_t offset = token_.start; offset < token_.end; ++offset) {
    if (lexer_.text()[offset] != '.') {
      continue;
    }
    if (mark() > first + 1) {
      nodes_.push_back({.kind = FieldAccess, .start = token_.start, .size = mark() - first + 1});
    }
    nodes_.push_back({.kind = Dot, .start = offset});
    nodes_.push_back({.kind = Ident, .start = offset + 1});
  }
}

void Cursor::advance_as(SyntaxKind kind) {
  token_.actual = kind;
  advance();
}

void Cursor::advance_to(std::size_t end, SyntaxKind kind) {
  lexer_.offset = end;
  advance_as(kind);
}

bool Cursor::accept(SyntaxKind wanted) {
  if (!at(wanted)) {
    return false;
  }
  advance();
  return true;
}

void Cursor::insert_before_trivia(Record record) {
  if (token_.trivia == 0) {
    nodes_.push_back(record);
  } else {
    nodes_.insert(nodes_.begin() + mark_before_trivia(), record);
  }
}

void Cursor::wrap(Mark from, SyntaxKind kind) {
  const Mark to = mark_before_trivia();
  const bool is_empty = from >= to;
  insert_before_trivia({.kind = kind,
                        .start = is_empty ? end_before_trivia() : nodes_[from].start,
                        .size = is_empty ? 1 : to - from + 1});
}

SyntaxKind Cursor::kind_since(Mark from) const {
  return from < mark_before_trivia() ? nodes_[mark_before_trivia() - 1].kind : End;
}

std::string_view Cursor::last_text() const {
  return text(nodes_[mark_before_trivia() - 1].start, end_before_trivia());
}

void Cursor::hide_parentheses() {
  const Mark last = mark_before_trivia() - 1;
  if (nodes_[last].kind == MathDelimited && last_text().starts_with('(') &&
      last_text().ends_with(')')) {
    nodes_[last].kind = Math;
    nodes_[last + 1 - nodes_[last].size].kind = LeftParen;
    nodes_[last - 1].kind = RightParen;
  }
}

std::uint32_t Cursor::intern(const SyntaxError& error) {
  const quoin::Hash key = hash_error(error);
  if (const std::uint32_t* place = error_places_.find(key)) {
    return *place;
  }
  if (errors_.size() < most_errors) {
    errors_.push_back(error);
  }
  return error_places_[key] = static_cast<std::uint32_t>(errors_.size() - 1);
}

bool Cursor::expect(SyntaxKind wanted) {
  if (accept(wanted)) {
    return true;
  }
  if (wanted == Ident && is_keyword(kind())) {
    const Mark keyword = mark();
    advance();
    mismatch(keyword, describe(wanted));
  } else {
    missing(describe(wanted));
  }
  return false;
}

void Cursor::expect_closing(Mark opening, SyntaxKind closing) {
  if (accept(closing)) {
    return;
  }
  Record& record = nodes_[opening];
  const std::string_view delimiter = text(record.start, record.start + 1);
  SyntaxError error{concat("this `", delimiter, "` is never closed"),
                    {concat("expected ", describe(closing), " to match it")}};
  if (closing == Star || closing == Underscore || closing == Dollar) {
    error.hints.push_back(concat("for the character itself, write `\\", delimiter, '`'));
  }
  record.kind = Error;
  record.error = intern(error);
}

void Cursor::missing(std::string_view what, std::string_view hint) {
  if (kind_since(0) == Error) {
    return;
  }
  const bool line_ended = at(End) && token_.starts_line;
  SyntaxError error{concat("expected ", what), {}};
  if (!at(Error)) {
    error.message += concat(", found ", line_ended ? "the end of the line" : describe(kind()));
  }
  if (!hint.empty()) {
    error.hints.emplace_back(hint);
  }
  insert_before_trivia({.kind = Error, .error = intern(error), .start = end_before_trivia()});
}

void Cursor::missing_at(Mark place, std::string_view what, std::string_view hint) {
  const std::uint32_t start = place < mark() ? nodes_[place].start : token_.start;
  const std::uint32_t error = intern({concat("expected ", what), {std::string(hint)}});
  nodes_.insert(nodes_.begin() + place, {.kind = Error, .error = error, .start = start});
}

void Cursor::reject(std::string_view hint) {
  // This error says more than one about what is missing just before it.
  while (kind_since(0) == Error && last_text().empty()) {
    nodes_.erase(nodes_.begin() + mark_before_trivia() - 1);
  }
  SyntaxError error{concat("did not expect ", describe(token_.actual), " here"), {}};
  if (!hint.empty()) {
    error.hints.emplace_back(hint);
  }
  advance();
  condemn(std::move(error));
}

void Cursor::condemn(SyntaxError error) {
  const auto last = nodes_.begin() + mark_before_trivia() - 1;
  if (last->kind != Error) {
    const auto first = last + 1 - last->size;
    *last = {.kind = Error, .error = intern(error), .start = last->start};
    nodes_.erase(first, last);
  }
}

void Cursor::mismatch(Mark from, std::string_view what) {
  const SyntaxKind found = kind_since(from);
  if (found == End) {
    return;
  }
  SyntaxError error{concat("expected ", what, ", found ", describe(found)), {}};
  if (is_keyword(found)) {
    error.hints.push_back(concat("a keyword cannot be a name; `", last_text(), "_` can"));
  }
  condemn(std::move(error));
}

void Cursor::rewind(const Snapshot& snapshot) {
  token_ = snapshot.token;
  lexer_.offset = token_.end;
  nodes_.resize(snapshot.mark);
}

void Cursor::append_to(std::vector<Record>& records) const {
  // A node moves to where its first descendant was collected, plus one place for each ancestor.
  struct Ancestor {
    std::size_t first;
    std::size_t place;
  };
  std::vector<Ancestor> ancestors(std::min(nodes_.size(), deepest_node) + 1);
  std::size_t depth = 0;
  records.resize(records.size() + nodes_.size());
  const std::span<Record> placed = std::span(records).last(nodes_.size());
  for (std::size_t index = placed.size(); index-- > 0;) {
    while (depth > 0 && ancestors[depth - 1].first > index) {
      --depth;
    }
    const Record node = nodes_[index];
    const std::size_t first = index + 1 - node.size;
    const std::size_t place = first + depth;
    placed[place] = node;
    if (node.kind == Error) {
      placed[place].erroneous = 1;
      for (std::size_t up = depth; up-- > 0 && !placed[ancestors[up].place].erroneous;) {
        placed[ancestors[up].place].erroneous = 1;
      }
    } else if (node.size > 1) {
      ancestors[depth++] = {first, place};
    }
    if (depth > deepest_node) {
      throw TooDeep{node.start};
    }
  }
}

} // namespace quoin::syntax
