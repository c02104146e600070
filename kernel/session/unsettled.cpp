#include "kernel/session/unsettled.h"

#include <quoin/limits.h>

namespace quoin {
namespace {

/// One cause can move every reference of a book.
constexpr std::size_t most_places = 20;

std::vector<std::string> describe_answers(Runtime& runtime,
                                          std::span<const Observed* const> changes) {
  const std::size_t start = runtime.memo().mark();
  std::vector<std::string> answers;
  for (const Observed* change : changes) {
    answers.push_back(change->describe_answer(runtime.library()));
  }
  runtime.memo().seal(start);
  return answers;
}

} // namespace

void warn_of_unsettled(Runtime& runtime, const MemoEntry& pass, Introspector before) {
  std::vector<const Observed*> changes;
  HashMap<bool> seen;
  pass.collect_changes(changes, runtime.memo().generation(), seen);
  changes.resize(std::min(changes.size(), most_places));
  runtime.warn({}, concat("the layout did not settle in ", limits::layout_passes, " passes"),
               {concat(changes.front()->describe(runtime.library()), " keeps changing"),
                "check whether a state, counter or query depends on itself"});

  const std::vector<std::string> found = describe_answers(runtime, changes);
  std::swap(runtime.introspector(), before);
  runtime.memo().advance();
  const std::vector<std::string> used = describe_answers(runtime, changes);
  std::swap(runtime.introspector(), before);
  runtime.memo().advance();

  std::size_t places = 0;
  for (std::size_t index = 0; index < changes.size(); ++index) {
    std::vector<std::string> hints;
    if (used[index] != found[index]) {
      hints.push_back(concat("the last pass used ", used[index], ", and gave ", found[index]));
    }
    for (const Span place : changes[index]->askers()) {
      if (++places <= most_places) {
        runtime.warn(place, concat(changes[index]->describe(runtime.library()), " did not settle"),
                     hints);
      }
    }
  }
}

} // namespace quoin
