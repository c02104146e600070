#include <quoin/collections.h>

namespace quoin {
namespace {

struct OwnedBytes final : Bytes::Node {
  explicit OwnedBytes(std::string bytes) : owned(std::move(bytes)) { data = owned; }
  std::string owned;
};

} // namespace

Bytes::Bytes(std::string data) : node_(make_ref<OwnedBytes>(std::move(data))) {}

Hash Bytes::hash() const {
  if (node_->cached_hash == 0) {
    node_->cached_hash = hash_bytes(view());
  }
  return node_->cached_hash;
}

} // namespace quoin
