#include "kernel/cache/memo.h"

#include <algorithm>
#include <quoin/collections.h>
#include <quoin/operators.h>

namespace quoin {
namespace {

class Reported final : public Effect {
public:
  explicit Reported(Diagnostic diagnostic)
      : Effect(0, true, true), diagnostic_(std::move(diagnostic)) {}

  void collect(std::vector<Diagnostic>& diagnostics, HashMap<bool>& seen) const override {
    if (!std::exchange(seen[hash_all(diagnostic_.span, diagnostic_.message)], true)) {
      diagnostics.push_back(diagnostic_);
    }
  }

private:
  Diagnostic diagnostic_;
};

class MustSettle final : public MemoEntry {
public:
  MustSettle(Generation now, Ref<const Effect> effect, Span span)
      : MemoEntry(now, {std::move(effect)}, nullptr), span_(span) {}
  std::optional<Span> find_unsettled(Generation /*now*/) const override { return span_; }

private:
  Span span_;
};

/// Unlinks the variants that only the table holds, and tells whether there were any.
bool drop_unused(Ref<MemoEntry>& first) {
  bool dropped = false;
  for (Ref<MemoEntry>* link = &first; *link;) {
    if ((*link)->is_unique()) {
      *link = Ref<MemoEntry>((*link)->next_variant);
      dropped = true;
    } else {
      link = &(*link)->next_variant;
    }
  }
  return dropped;
}

} // namespace

MemoEntry::MemoEntry(Generation now, std::vector<Ref<const Effect>> effects,
                     Ref<const Counted> computed)
    : Effect(now,
             std::ranges::all_of(effects, [](const auto& effect) { return effect->is_constant(); }),
             std::ranges::any_of(effects,
                                 [](const auto& effect) { return effect->has_diagnostics(); })),
      result(std::move(computed)), effects_(std::move(effects)) {}

bool MemoEntry::recheck(Generation now) const {
  return std::ranges::all_of(effects_,
                             [now](const Ref<const Effect>& effect) { return effect->holds(now); });
}

void MemoEntry::collect_changes(std::vector<const Observed*>& changes, Generation now,
                                HashMap<bool>& seen) const {
  for (const Ref<const Effect>& effect : effects_) {
    if (!effect->holds(now) && !std::exchange(seen[hash_of(effect.get())], true)) {
      effect->collect_changes(changes, now, seen);
    }
  }
}

std::optional<Span> MemoEntry::find_unsettled(Generation now) const {
  for (const Ref<const Effect>& effect : effects_) {
    if (const std::optional<Span> span =
            effect->holds(now) ? std::nullopt : effect->find_unsettled(now)) {
      return span;
    }
  }
  return std::nullopt;
}

void MemoEntry::collect(std::vector<Diagnostic>& diagnostics, HashMap<bool>& seen) const {
  if (has_diagnostics() && !std::exchange(seen[hash_of(this)], true)) {
    for (const Ref<const Effect>& effect : effects_) {
      effect->collect(diagnostics, seen);
    }
  }
}

void Observed::add_asker(Span span) {
  constexpr std::size_t most = 8;
  if (!span.is_detached() && askers_.size() < most &&
      std::ranges::find(askers_, span) == askers_.end()) {
    askers_.push_back(span);
  }
}

std::string answer_text(const Value& answer, const Library& library) {
  constexpr std::size_t longest = 60;
  const Array items = answer.is(Kind::Array) ? answer.as<Array>() : Array();
  if (!items.empty() && items[0].is(Kind::Content)) {
    return concat(items.size(), items.size() == 1 ? " element" : " elements");
  }
  const std::string text = repr(answer, library);
  return text.size() <= longest ? concat('`', text, '`') : concat("some ", answer.type().title);
}

void Memo::report(Diagnostic diagnostic) { log(make_ref<Reported>(std::move(diagnostic))); }

Ref<const Counted> Memo::remember(Hash key, Callback<Ref<const Counted>()> compute) {
  const Ref<MemoEntry>* known = entries_.find(key);
  for (Ref<MemoEntry> entry = known != nullptr ? *known : nullptr; entry;
       entry = entry->next_variant) {
    if (entry->holds(generation_)) {
      ++statistics_.hits;
      log(entry);
      return entry->result;
    }
  }
  ++statistics_.misses;
  const std::size_t start = mark();
  Ref<const Counted> result = compute();
  const Ref<MemoEntry> entry = seal(start, result);
  Ref<MemoEntry>& first = entries_[key];
  if (keeps_variants_) {
    entry->next_variant = std::move(first);
  }
  first = entry;
  log(entry);
  return result;
}

Ref<MemoEntry> Memo::seal(std::size_t mark, Ref<const Counted> result) {
  const auto first = log_.begin() + static_cast<std::ptrdiff_t>(mark);
  const auto last = std::unique(first, log_.end());
  std::vector<Ref<const Effect>> effects(std::make_move_iterator(first),
                                         std::make_move_iterator(last));
  log_.resize(mark);
  return make_ref<MemoEntry>(generation_, std::move(effects), std::move(result));
}

void Memo::require_settling(std::size_t mark, Span span) {
  log(make_ref<MustSettle>(generation_, seal(mark), span));
}

void Memo::advance() {
  ++generation_;
  observations_.clear();
}

void Memo::sweep() {
  // Dropping an entry frees the ones that it used.
  for (bool dropped = true; dropped;) {
    dropped = false;
    entries_.retain([&](Ref<MemoEntry>& first) {
      dropped |= drop_unused(first);
      return static_cast<bool>(first);
    });
  }
}

} // namespace quoin
