#include "kernel/syntax/node.h"

namespace quoin::syntax {

Node Node::first(SyntaxKind wanted) const {
  for (const Node child : children()) {
    if (child.kind() == wanted) {
      return child;
    }
  }
  return {};
}

Node Node::last(SyntaxKind wanted) const {
  Node found;
  for (const Node child : children()) {
    if (child.kind() == wanted) {
      found = child;
    }
  }
  return found;
}

const SyntaxError& Node::error() const { return tree_->errors[record_->error]; }

std::vector<Diagnostic> Node::errors() const {
  std::vector<Diagnostic> found;
  const Record* stop = record_ + size();
  for (const Record* record = record_; record < stop;
       record += record->erroneous != 0 ? 1 : record->size) {
    const Node node(tree_, record);
    if (node.is(SyntaxKind::Error)) {
      found.push_back({Severity::Error, node.span(), node.error().message, node.error().hints, {}});
    }
  }
  return found;
}

Hash Node::hash() const {
  Hash result = hash_all(text(), kind(), span());
  for (std::size_t index = 1; index < size(); ++index) {
    result = mix(result, record_[index].number);
  }
  return result;
}

} // namespace quoin::syntax
