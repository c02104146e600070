#include "kernel/syntax/source_file.h"

#include "kernel/syntax/grammar.h"
#include "kernel/syntax/reparse.h"

#include <algorithm>
#include <limits>

namespace quoin::syntax {
namespace {

/// Numbers the nodes that have no number, and gives the next free one.
std::uint32_t number_new_nodes(Tree& tree, std::uint32_t next) {
  const bool exhausted = tree.records.size() > std::numeric_limits<std::uint32_t>::max() - next;
  next = exhausted ? 1 : next;
  for (std::size_t index = 0; index + 1 < tree.records.size(); ++index) {
    if (exhausted || tree.records[index].number == 0) {
      tree.records[index].number = next++;
    }
  }
  return next;
}

} // namespace

Lines::Lines(std::string_view text) : text_(text), starts_{0} {
  for (std::size_t offset = 0; offset < text.size();) {
    const auto byte = static_cast<unsigned char>(text[offset]);
    const bool may_break = byte <= '\r' || byte == 0xC2 || byte == 0xE2;
    const std::size_t length = may_break ? line_break_length(text, offset) : 0;
    offset += std::max<std::size_t>(length, 1);
    if (length > 0) {
      starts_.push_back(static_cast<std::uint32_t>(offset));
    }
  }
}

LineColumn Lines::locate(std::size_t offset) const {
  offset = std::min(offset, text_.size());
  const auto line = std::ranges::upper_bound(starts_, offset) - 1;
  LineColumn place{static_cast<std::size_t>(line - starts_.begin()), 0};
  for (std::size_t position = *line; position < offset; ++position) {
    place.column += is_char_boundary(text_, position) ? 1 : 0;
  }
  return place;
}

ByteRange Lines::range(std::size_t line) const {
  if (line + 1 == starts_.size()) {
    return {starts_[line], text_.size()};
  }
  std::size_t end = starts_[line + 1];
  if (text_.substr(0, end).ends_with("\r\n")) {
    return {starts_[line], end - 2};
  }
  decode_previous(text_, end);
  return {starts_[line], std::max<std::size_t>(end, starts_[line])};
}

SourceFile::SourceFile(FileId file, std::string text, Edition edition) {
  Ref<Tree> tree = make_ref<Tree>();
  tree->text = std::move(text);
  tree->file = file;
  parse_into(*tree, Mode::Markup, edition);
  next_number_ = number_new_nodes(*tree, next_number_);
  tree_ = std::move(tree);
}

const Lines& SourceFile::lines() const {
  if (!lines_) {
    lines_.emplace(text());
  }
  return *lines_;
}

Node SourceFile::find(Span span) const {
  const std::vector<Record>& records = tree_->records;
  const std::uint64_t number = span.number();
  if (span.file() != file() || span.is_offset() || number == 0) {
    return {};
  }
  // Until the file is edited, the nodes are numbered in order.
  if (number < records.size() && records[number - 1].number == number) {
    return {tree_.get(), &records[number - 1]};
  }
  const auto found = std::ranges::find(records, number, &Record::number);
  return found == records.end() ? Node() : Node(tree_.get(), &*found);
}

std::optional<ByteRange> SourceFile::range(Span span) const {
  if (span.is_offset() && span.file() == file()) {
    const std::size_t offset = std::min<std::size_t>(span.number(), text().size());
    return ByteRange{offset, offset};
  }
  const Node node = find(span);
  return node ? std::optional(node.range()) : std::nullopt;
}

ByteRange SourceFile::replace(std::string text) {
  if (text == tree_->text) {
    return {};
  }
  Ref<Tree> tree = make_ref<Tree>();
  tree->text = std::move(text);
  tree->file = file();
  const ByteRange parsed = reparse(*tree_, *tree);
  next_number_ = number_new_nodes(*tree, next_number_);
  lines_.reset();
  tree_ = std::move(tree);
  return parsed;
}

} // namespace quoin::syntax
