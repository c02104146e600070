#include "kernel/runtime/call_cache.h"

#include "kernel/runtime/runtime.h"

#include <quoin/limits.h>

namespace quoin {
namespace {

Hash with_context(Hash key, const Context& context) {
  return hash_all(key, context.location_if_known(), context.styles_if_known());
}

/// Takes the items that only `value` holds off `room`, until that is below zero.
void weigh(const Value& value, std::int64_t& room) {
  if (value.is(Kind::Str)) {
    room -= static_cast<std::int64_t>(value.as_text().size() / sizeof(Value));
  } else if (value.is(Kind::Array) && value.node<Array::Node>().is_unique()) {
    const auto& array = value.node<Array::Node>();
    room -= array.capacity;
    for (std::size_t index = 0; index < array.size && room >= 0; ++index) {
      weigh(array.items()[index], room);
    }
  } else if (value.is(Kind::Dict) && value.node<Dict::Node>().is_unique()) {
    const std::vector<Dict::Entry>& entries = value.node<Dict::Node>().entries;
    room -= 2 * std::ssize(entries);
    for (std::size_t index = 0; index < entries.size() && room >= 0; ++index) {
      weigh(entries[index].value, room);
    }
  }
}

/// A cheap call may give a changed copy of a long array, and a loop a thousand of those.
bool is_worth_keeping(const Value& result, std::uint64_t cost) {
  constexpr std::uint64_t items_per_step = 4;
  if (cost < CallHistory::worth_keeping || cost >= CallHistory::always_worth_it) {
    return cost >= CallHistory::worth_keeping;
  }
  auto room = static_cast<std::int64_t>(cost * items_per_step);
  weigh(result, room);
  return room >= 0;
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
  if (!is_worth_keeping(result, cost)) {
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
