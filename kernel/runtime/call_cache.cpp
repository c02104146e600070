#include "kernel/runtime/call_cache.h"

#include "kernel/runtime/runtime.h"

#include <quoin/limits.h>

namespace quoin {
namespace {

Hash with_context(Hash key, const Context& context) {
  return hash_all(key, context.location_if_known(), context.styles_if_known());
}

Value reuse(Memo& memo, const Ref<MemoEntry>& entry) {
  if (!entry->is_constant() || entry->has_diagnostics()) {
    memo.log(entry);
  }
  return static_cast<const Shared<Value>&>(*entry->result).value;
}

} // namespace

Value CallCache::call(Runtime& runtime, const Context& context, Hash key, CallHistory& history,
                      Callback<Value()> run) {
  Memo& memo = runtime.memo();
  Ref<MemoEntry> known = find(key, memo.generation());
  if (!known && history.has_used_context) {
    known = find(with_context(key, context), memo.generation());
  }
  if (known) {
    history.note_hit();
    return reuse(memo, known);
  }

  const std::size_t mark = memo.mark();
  const std::size_t uses = context.uses();
  const std::uint64_t steps = runtime.machine().steps;
  Value result = run();
  const std::uint64_t cost = runtime.machine().steps - steps;
  history.note_miss();
  history.note_cost(cost);
  if (cost < CallHistory::worth_keeping) {
    return result;
  }
  const bool used_context = context.uses() != uses;
  history.has_used_context |= used_context;
  const Ref<MemoEntry> entry = memo.seal(mark, make_ref<Shared<Value>>(std::move(result)));
  store(used_context ? with_context(key, context) : key, entry, memo.keeps_variants());
  return reuse(memo, entry);
}

Ref<MemoEntry> CallCache::find(Hash key, Generation now) {
  Remembered* known = results_.find(key);
  if (known == nullptr) {
    return nullptr;
  }
  known->age = 0;
  Ref<MemoEntry> entry = known->entry;
  while (entry && !entry->holds(now)) {
    entry = entry->next_variant;
  }
  return entry;
}

void CallCache::store(Hash key, Ref<MemoEntry> entry, bool keep_variants) {
  if (results_.size() >= limits::cached_calls) {
    results_.clear();
  }
  Remembered& slot = results_[key];
  if (keep_variants) {
    entry->next_variant = slot.entry;
    MemoEntry* last = entry.get();
    for (int kept = 1; kept < limits::layout_passes && last->next_variant; ++kept) {
      last = last->next_variant.get();
    }
    last->next_variant = nullptr;
  }
  slot = {std::move(entry)};
}

void CallCache::sweep() {
  constexpr int oldest = 4;
  results_.retain([](Remembered& remembered) { return ++remembered.age <= oldest; });
}

} // namespace quoin
