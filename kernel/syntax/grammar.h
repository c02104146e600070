#pragma once

#include "kernel/syntax/cursor.h"

/// The rules by which the three modes call on each other. Each starts at its first token.
namespace quoin::syntax {

/// Reads a run of markup one element at a time.
class MarkupReader {
public:
  /// Plain brackets pair up in markup; `open_brackets` of them are waiting for their partner.
  MarkupReader(Cursor& cursor, bool at_line_start, std::size_t open_brackets = 0)
      : cursor_(cursor), at_line_start_(at_line_start || cursor.token().starts_line),
        open_brackets_(open_brackets) {}

  /// False at one of `stops`, which must include `End`.
  bool read(KindSet stops);
  std::size_t open_brackets() const { return open_brackets_; }

private:
  void element();

  Cursor& cursor_;
  bool at_line_start_;
  std::size_t open_brackets_;
};

void content_block(Cursor& cursor);
void code_block(Cursor& cursor);

void equation(Cursor& cursor);
/// Gives the number of expressions before one of `stops`.
std::size_t math_sequence(Cursor& cursor, KindSet stops);

/// Code after a `#`.
void embedded_code(Cursor& cursor);
void statements(Cursor& cursor, KindSet stops);
void expression(Cursor& cursor);
/// An expression that ends before any operator, as it does after a `#`.
void atomic_expression(Cursor& cursor);
bool starts_expression(SyntaxKind kind);

/// Whatever starts with `(` in code: a group, a collection, a closure or an assignment.
void parentheses(Cursor& cursor, bool atomic);
void arguments(Cursor& cursor);
void parameters(Cursor& cursor);
/// Reads the pattern of a `let` or `for`.
void binding_pattern(Cursor& cursor);

// What follows a keyword in the earlier editions: grammar_editions.cpp.
void show_rule_of_2022(Cursor& cursor);
void wrap_rule(Cursor& cursor);
/// Reads `names from source`. False, with nothing read, for an import in today's form.
bool import_of_2022(Cursor& cursor);
/// Reads `#name` or `#name(..)` in an equation. False, with nothing read, for other code.
bool math_call_of_2022(Cursor& cursor);
void math_arguments(Cursor& cursor);

/// The names in one list, to find those that occur twice.
class NameSet {
public:
  /// Takes the cursor's last node as a name, and condemns it if it is known. `role` names it.
  void add_last(Cursor& cursor, std::string_view role) { add(cursor, cursor.last_text(), role); }
  void add(Cursor& cursor, std::string_view name, std::string_view role);

private:
  /// Most lists are short, and need no memory from the heap.
  std::array<Hash, 8> first_{};
  std::size_t count_ = 0;
  HashMap<bool> others_;
};

/// Parses the tree's text into its records.
void parse_into(Tree& tree, Mode mode, Edition edition);

} // namespace quoin::syntax
