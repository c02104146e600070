// Parsing starts again at a line of the top level that lies safely before the edit, and stops at
// the first such line after it that the old tree has too, with as many brackets open. There the
// parser is in the same state as it was, so the rest of the old tree holds. Within the new part,
// the nodes that agree with the old ones from either end take over their numbers.

#include "kernel/syntax/reparse.h"

#include "kernel/syntax/grammar.h"

#include <algorithm>
#include <span>

namespace quoin::syntax {
namespace {

/// The bytes that differ: they start at the same offset in both texts.
struct Edit {
  std::size_t start = 0;
  std::size_t old_end = 0;
  std::size_t new_end = 0;

  std::size_t shifted(std::size_t old_offset) const { return old_offset + new_end - old_end; }
};

Edit find_edit(std::string_view before, std::string_view after) {
  const auto prefix =
      static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
  const auto room = static_cast<std::ptrdiff_t>(std::min(before.size(), after.size()) - prefix);
  const auto suffix = static_cast<std::size_t>(
      std::mismatch(before.rbegin(), before.rbegin() + room, after.rbegin()).first -
      before.rbegin());
  return {prefix, before.size() - suffix, after.size() - suffix};
}

/// Walks over the root's children, and keeps the state that the parser had at each.
class TopLevel {
public:
  explicit TopLevel(const Tree& tree) : tree_(&tree) {}

  bool done() const { return index + 1 == tree_->records.size(); }
  std::size_t start() const { return tree_->records[index].start; }
  bool begins_line() const { return after_line_break_ && !is_trivia(node().kind()); }

  void step() {
    const Node passed = node();
    const std::string_view text = passed.text();
    if (passed.is(SyntaxKind::Text)) {
      open_brackets += static_cast<std::size_t>(text == "[");
      open_brackets -= static_cast<std::size_t>(text == "]");
    }
    const bool is_space = passed.is(SyntaxKind::Space) || passed.is(SyntaxKind::Parbreak);
    after_line_break_ = is_space && text.find('\n') != std::string_view::npos;
    index += passed.size();
  }

  std::size_t index = 1;
  std::size_t open_brackets = 0;

private:
  Node node() const { return {tree_, &tree_->records[index]}; }

  const Tree* tree_;
  bool after_line_break_ = false;
};

/// The first token of a line decides where the line before ends, so this goes back two lines.
TopLevel find_restart(const Tree& tree, std::size_t offset) {
  TopLevel safe(tree);
  TopLevel latest(tree);
  for (TopLevel walker(tree); !walker.done() && walker.start() < offset; walker.step()) {
    if (walker.begins_line()) {
      safe = std::exchange(latest, walker);
    }
  }
  return safe;
}

void inherit_numbers(std::span<const Record> old, std::span<Record> fresh, const Edit& edit) {
  const std::size_t common = std::min(old.size(), fresh.size());
  std::size_t head = 0;
  for (; head < common && old[head].start <= edit.start; ++head) {
    if (old[head].kind != fresh[head].kind || old[head].start != fresh[head].start) {
      break;
    }
    fresh[head].number = old[head].number;
  }
  for (std::size_t back = 1; back <= common - head; ++back) {
    const Record& before = old[old.size() - back];
    Record& after = fresh[fresh.size() - back];
    if (before.start < edit.old_end || before.kind != after.kind ||
        edit.shifted(before.start) != after.start) {
      break;
    }
    after.number = before.number;
  }
}

/// Parses until the old tree holds again, and moves `resume` to that place.
void parse_to_agreement(Cursor& cursor, TopLevel& resume, const Edit& edit) {
  MarkupReader reader(cursor, true, resume.open_brackets);
  while (reader.read({SyntaxKind::End})) {
    const std::size_t offset = cursor.token().start;
    // An item's column counts, so the whole line must lie after the edit.
    if (!cursor.token().starts_line || offset <= edit.new_end + cursor.lexer().column(offset) * 4) {
      continue;
    }
    while (!resume.done() &&
           (resume.start() < edit.old_end || edit.shifted(resume.start()) < offset)) {
      resume.step();
    }
    if (!resume.done() && edit.shifted(resume.start()) == offset && resume.begins_line() &&
        resume.open_brackets == reader.open_brackets()) {
      return;
    }
  }
  while (!resume.done()) {
    resume.step();
  }
}

ByteRange splice(const Tree& old, Tree& fresh, const Edit& edit) {
  const TopLevel restart = find_restart(old, edit.start);
  TopLevel resume = restart;
  fresh.errors = old.errors;
  Cursor cursor(fresh.text, restart.start(), Mode::Markup, old.edition, fresh.errors);
  parse_to_agreement(cursor, resume, edit);

  const std::span<const Record> before(old.records);
  std::vector<Record>& records = fresh.records;
  records.reserve(restart.index + cursor.mark() + before.size() - resume.index);
  records.assign(before.data(), before.data() + restart.index);
  cursor.append_to(records);
  inherit_numbers(before.first(resume.index).subspan(restart.index),
                  std::span(records).subspan(restart.index), edit);
  for (Record record : before.subspan(resume.index)) {
    record.start = static_cast<std::uint32_t>(edit.shifted(record.start));
    records.push_back(record);
  }
  records.front().size = static_cast<std::uint32_t>(records.size() - 1);
  records.front().erroneous = std::any_of(records.begin() + 1, records.end(),
                                          [](const Record& record) { return record.erroneous; });
  return {restart.start(), cursor.token().start};
}

} // namespace

ByteRange reparse(const Tree& old, Tree& fresh) {
  fresh.edition = old.edition;
  if (!old.is_abandoned) {
    try {
      return splice(old, fresh, find_edit(old.text, fresh.text));
    } catch (const TooDeep&) { // NOLINT(bugprone-empty-catch): the full parse reports it.
    }
  }
  parse_into(fresh, Mode::Markup, old.edition);
  return {0, fresh.text.size()};
}

} // namespace quoin::syntax
