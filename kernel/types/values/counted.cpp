#include <quoin/ref.h>

#include <vector>

namespace quoin {
namespace {

constexpr int deepest_destruction = 512;

struct Destruction {
  int depth;
  /// What lay too deep, for the call at the limit to delete one by one.
  std::vector<const Counted*>* postponed;
};
[[gnu::tls_model("initial-exec")]] thread_local Destruction destruction{};

[[gnu::noinline]] void destroy_without_descending(const Counted* object) {
  if (destruction.postponed != nullptr) {
    destruction.postponed->push_back(object);
    return;
  }
  std::vector<const Counted*> postponed{object};
  destruction.postponed = &postponed;
  while (!postponed.empty()) {
    const Counted* next = postponed.back();
    postponed.pop_back();
    delete next;
  }
  destruction.postponed = nullptr;
}

} // namespace

void Counted::destroy() const noexcept { // NOLINT(bugprone-exception-escape)
  if (destruction.depth >= deepest_destruction) {
    destroy_without_descending(this);
    return;
  }
  ++destruction.depth;
  delete this;
  --destruction.depth;
}

} // namespace quoin
