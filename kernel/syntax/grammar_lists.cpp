// What code writes in parentheses: collections, arguments, parameters and patterns.
//
// Only the token after the closing parenthesis tells an array from parameters or a pattern. Such
// text is read again, and the verdict is kept, so that nested lists do not multiply the work.

#include "kernel/syntax/ast.h"
#include "kernel/syntax/grammar.h"

#include <algorithm>

namespace quoin::syntax {

using enum SyntaxKind;

namespace {

constexpr KindSet list_ends{End, Semicolon, RightBrace, RightParen, RightBracket};
constexpr KindSet pattern_starters{Ident, LeftParen, Underscore};

/// Reads a list in parentheses, in which line breaks mean nothing. `opened` runs after the `(`.
void parenthesised_list(Cursor& cursor, Callback<void()> item, Callback<void()> opened = [] {}) {
  const Cursor::Mark opening = cursor.mark();
  cursor.with_rule({}, [&] {
    cursor.advance();
    opened();
    while (!cursor.at(list_ends)) {
      if (!cursor.at(Dots) && !starts_expression(cursor.kind())) {
        cursor.reject();
        continue;
      }
      item();
      if (!cursor.at(list_ends)) {
        cursor.expect(Comma);
      }
    }
    cursor.expect_closing(opening, RightParen);
  });
}

bool spread(Cursor& cursor) {
  const Cursor::Mark start = cursor.mark();
  if (!cursor.accept(Dots)) {
    return false;
  }
  expression(cursor);
  cursor.wrap(start, Spread);
  return true;
}

/// Reads a group, an array or a dictionary. The first item that only one of them allows decides.
class CollectionReader {
public:
  explicit CollectionReader(Cursor& cursor) : cursor_(cursor) {}

  SyntaxKind read() {
    const Cursor::Mark start = cursor_.mark();
    const auto opened = [&] { kind_ = cursor_.accept(Colon) ? SyntaxKind::Dict : End; };
    parenthesised_list(cursor_, [&] { item(); }, opened);
    if (kind_ == End) {
      kind_ = SyntaxKind::Array;
    }
    cursor_.wrap(start, kind_);
    return kind_;
  }

private:
  void item() {
    const Cursor::Mark start = cursor_.mark();
    const bool is_first = std::exchange(is_first_, false);
    if (spread(cursor_)) {
      return;
    }
    expression(cursor_);
    if (cursor_.at(Colon)) {
      pair(start);
    } else if (kind_ == SyntaxKind::Dict) {
      cursor_.mismatch(start, "a pair like `key: value`");
    } else {
      kind_ = is_first && cursor_.at(list_ends) ? Parenthesized : SyntaxKind::Array;
    }
  }

  void pair(Cursor::Mark start) {
    const SyntaxKind key = cursor_.kind_since(start);
    if (key == Ident) {
      keys_.add_last(cursor_, "key");
    } else if (key == Str) {
      keys_.add(cursor_, ast::unquote(cursor_.last_text()), "key");
    }
    cursor_.advance();
    expression(cursor_);
    cursor_.wrap(start, key == Ident ? Named : Keyed);
    if (kind_ == SyntaxKind::Array) {
      cursor_.mismatch(start, "an item of an array");
    } else {
      kind_ = SyntaxKind::Dict;
    }
  }

  Cursor& cursor_;
  SyntaxKind kind_ = End;
  bool is_first_ = true;
  NameSet keys_;
};

/// Reads patterns, and finds names that they bind twice.
class PatternReader {
public:
  /// What a pattern is for. An assignment may have any expression where the others have a name.
  enum class Use : std::uint8_t { Binding, Parameter, Assignment };

  PatternReader(Cursor& cursor, Use use) : cursor_(cursor), use_(use) {}

  void pattern() {
    if (cursor_.at(LeftParen)) {
      const Cursor::Level level(cursor_);
      destructuring();
    } else if (!cursor_.accept(Underscore)) {
      leaf();
    }
  }

  void parameters() {
    const Cursor::Mark start = cursor_.mark();
    bool has_sink = false;
    parenthesised_list(cursor_, [&] {
      if (!sink(has_sink)) {
        parameter();
      }
    });
    cursor_.wrap(start, Params);
  }

private:
  void parameter() {
    const Cursor::Mark start = cursor_.mark();
    const bool is_pattern = cursor_.at(pattern_starters);
    pattern();
    if (cursor_.at(Colon)) {
      if (is_pattern && cursor_.kind_since(start) != Ident) {
        cursor_.mismatch(start, "a name");
      }
      cursor_.advance();
      expression(cursor_);
      cursor_.wrap(start, Named);
    }
  }

  void destructuring() {
    const Cursor::Mark start = cursor_.mark();
    bool has_sink = false;
    bool is_first = true;
    bool only_groups = false;
    parenthesised_list(cursor_, [&] {
      const bool is_plain = !sink(has_sink) && !part();
      only_groups = std::exchange(is_first, false) && is_plain && cursor_.at(list_ends);
    });
    cursor_.wrap(start, only_groups ? Parenthesized : Destructuring);
  }

  /// Reads `pattern` or `key: pattern`, and tells whether it had a key.
  bool part() {
    const Cursor::Snapshot before = cursor_.snapshot();
    const bool is_pattern = cursor_.at(pattern_starters);
    if (!cursor_.accept(Ident) || !cursor_.at(Colon)) {
      cursor_.rewind(before);
      pattern();
    }
    if (!cursor_.at(Colon)) {
      return false;
    }
    if (is_pattern && cursor_.kind_since(before.mark) != Ident) {
      cursor_.mismatch(before.mark, "a name");
    }
    cursor_.advance();
    pattern();
    cursor_.wrap(before.mark, Named);
    return true;
  }

  bool sink(bool& has_sink) {
    const Cursor::Mark start = cursor_.mark();
    if (!cursor_.accept(Dots)) {
      return false;
    }
    if (at_leaf()) {
      leaf();
    }
    cursor_.wrap(start, Spread);
    if (std::exchange(has_sink, true)) {
      cursor_.condemn({"expected at most one `..` in this list, found a second", {}});
    }
    return true;
  }

  bool at_leaf() const {
    return starts_expression(cursor_.kind()) && !cursor_.at({Underscore, Plus, Minus, Not});
  }

  void leaf() {
    const Cursor::Mark start = cursor_.mark();
    if (is_keyword(cursor_.kind())) {
      cursor_.advance();
      cursor_.mismatch(start, "a pattern");
      return;
    }
    if (!at_leaf()) {
      // An operator cannot be left for the list, which would offer it again.
      if (cursor_.at({Plus, Minus})) {
        cursor_.reject();
      } else {
        cursor_.missing("a pattern");
      }
      return;
    }
    // Reading a whole expression gives one error where token by token would give many.
    atomic_expression(cursor_);
    if (use_ == Use::Assignment) {
      return;
    }
    if (cursor_.kind_since(start) == Ident) {
      names_.add_last(cursor_, use_ == Use::Parameter ? "parameter" : "name");
    } else {
      cursor_.mismatch(start, "a pattern");
    }
  }

  Cursor& cursor_;
  Use use_;
  NameSet names_;
};

void argument(Cursor& cursor, NameSet& names) {
  const Cursor::Mark start = cursor.mark();
  if (spread(cursor)) {
    return;
  }
  expression(cursor);
  if (!cursor.at(Colon)) {
    return;
  }
  if (cursor.kind_since(start) == Ident) {
    names.add_last(cursor, "argument");
  } else {
    cursor.mismatch(start, "the name of an argument");
  }
  cursor.advance();
  expression(cursor);
  cursor.wrap(start, Named);
}

/// Reads a closure or a destructuring assignment.
void pattern_with_value(Cursor& cursor, SyntaxKind kind) {
  const Cursor::Mark start = cursor.mark();
  if (kind == Closure) {
    parameters(cursor);
  } else {
    PatternReader(cursor, PatternReader::Use::Assignment).pattern();
  }
  if (cursor.expect(kind == Closure ? Arrow : Eq)) {
    expression(cursor);
    cursor.wrap(start, kind);
  }
}

} // namespace

void NameSet::add(Cursor& cursor, std::string_view name, std::string_view role) {
  const quoin::Hash key = hash_bytes(name);
  auto* const stop = first_.begin() + count_;
  if (std::find(first_.begin(), stop, key) != stop || others_.find(key) != nullptr) {
    cursor.condemn({concat("the ", role, " `", name, "` is given twice"), {}});
  } else if (count_ < first_.size()) {
    first_[count_++] = key;
  } else {
    others_[key] = true;
  }
}

void parentheses(Cursor& cursor, bool atomic) {
  const Cursor::Snapshot before = cursor.snapshot();
  if (const SyntaxKind* known = atomic ? nullptr : cursor.reinterpreted.find(before.token.start)) {
    pattern_with_value(cursor, *known);
    return;
  }
  const SyntaxKind kind = CollectionReader(cursor).read();
  if (!atomic && (cursor.at(Arrow) || (cursor.at(Eq) && kind != Parenthesized))) {
    const SyntaxKind verdict = cursor.at(Arrow) ? Closure : DestructAssignment;
    cursor.reinterpreted[before.token.start] = verdict;
    cursor.rewind(before);
    pattern_with_value(cursor, verdict);
  }
}

void arguments(Cursor& cursor) {
  if (!cursor.touches(LeftParen) && !cursor.touches(LeftBracket)) {
    cursor.missing("a list of arguments", cursor.at({LeftParen, LeftBracket})
                                              ? "no space may stand before the arguments"
                                              : "");
  }
  const Cursor::Mark start = cursor.mark();
  if (cursor.at(LeftParen)) {
    NameSet names;
    parenthesised_list(cursor, [&] { argument(cursor, names); });
  }
  while (cursor.touches(LeftBracket)) {
    content_block(cursor);
  }
  cursor.wrap(start, SyntaxKind::Args);
}

void parameters(Cursor& cursor) {
  PatternReader(cursor, PatternReader::Use::Parameter).parameters();
}

void binding_pattern(Cursor& cursor) {
  PatternReader(cursor, PatternReader::Use::Binding).pattern();
}

} // namespace quoin::syntax
