#include "early_scans.h"

#include <quoin/support/errands.h>

#include <chrono>

namespace quoin::plugins {
namespace {

constexpr std::size_t most_scans = 1 << 14;
/// An errand knows nothing of the compilation's time limit, so longer work is left to its thread.
constexpr std::chrono::milliseconds patience(200);

struct TookTooLong {};

} // namespace

class EarlyScans::Scan {
public:
  Scan(Engine& engine, InstalledGrammars& grammars, std::string_view language,
       std::string_view text)
      : language_(language), text_(text), errand_(engine, [this, &grammars] { run(grammars); }) {}

  bool replay(ScopeVisitor visit) {
    try {
      errand_.finish();
    } catch (const TookTooLong&) {
      return false;
    }
    for (const Stretch& stretch : stretches_) {
      visit(stretch.end, std::span(scopes_).subspan(stretch.first_scope, stretch.scope_count));
    }
    return true;
  }

private:
  struct Stretch {
    std::uint32_t end;
    std::uint32_t first_scope;
    std::uint32_t scope_count;
  };

  void run(InstalledGrammars& grammars) {
    const auto lock = grammars.lock();
    const Grammar* grammar = grammars.find(language_);
    if (grammar == nullptr) {
      return;
    }
    HashMap<std::optional<std::uint32_t>> places;
    const auto record = [&](std::size_t end, std::span<const std::string_view> scopes) {
      std::optional<std::uint32_t>& place = places[hash_of(scopes)];
      if (!place) {
        place = scopes_.size();
        scopes_.insert(scopes_.end(), scopes.begin(), scopes.end());
      }
      stretches_.push_back(
          {static_cast<std::uint32_t>(end), *place, static_cast<std::uint32_t>(scopes.size())});
    };
    const auto deadline = std::chrono::steady_clock::now() + patience;
    const auto watch_time = [&] {
      if (std::chrono::steady_clock::now() > deadline) {
        throw TookTooLong();
      }
    };
    scan_scopes(
        *grammar, text_, [&](std::string_view key) { return grammars.find(key); }, record,
        watch_time);
  }

  std::string language_;
  std::string text_;
  std::vector<Stretch> stretches_;
  /// Each list of scopes once. The grammars own the names.
  std::vector<std::string_view> scopes_;
  /// Last, since its work uses the others.
  Errand errand_;
};

EarlyScans::EarlyScans(InstalledGrammars& grammars) : grammars_(grammars) {}

EarlyScans::~EarlyScans() = default;

void EarlyScans::start(Engine& engine, std::string_view language, std::string_view text) {
  const Hash key = hash_all(language, text);
  if (scans_.size() >= most_scans) {
    scans_.clear();
  }
  if (scans_.find(key) == nullptr) {
    scans_[key] = std::make_unique<Scan>(engine, grammars_, language, text);
  }
}

bool EarlyScans::finish(std::string_view language, std::string_view text, ScopeVisitor visit) {
  std::unique_ptr<Scan>* scan = scans_.find(hash_all(language, text));
  return scan != nullptr && *scan && std::exchange(*scan, nullptr)->replay(visit);
}

} // namespace quoin::plugins
