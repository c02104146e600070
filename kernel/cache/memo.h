#pragma once

// Reuse across layout passes and edits.
//
// Whatever runs appends its effects to one log: what it observed of the document and of files, what
// it reported, and the remembered results that it used. When a remembered computation ends, its
// stretch of the log moves into its entry, and the entry takes that stretch's place. An entry can
// be reused while all that it observed is unchanged, and layout has settled when that holds for a
// whole pass.

#include <quoin/error.h>
#include <quoin/hash_map.h>
#include <quoin/ref.h>
#include <quoin/value.h>

#include <optional>
#include <span>

namespace quoin {

class Library;
class Observed;

/// Counts the changes to what can be observed.
using Generation = std::uint32_t;

class Effect : public Counted {
public:
  /// Whether running again would have this same effect.
  bool holds(Generation now) const {
    if (checked_ != now && !is_constant_) {
      holds_ = recheck(now);
      checked_ = now;
    }
    return holds_;
  }
  /// For an effect that does not hold: appends the questions in it whose answers have changed.
  virtual void collect_changes(std::vector<const Observed*>& /*changes*/, Generation /*now*/,
                               HashMap<bool>& /*seen*/) const {}
  /// For an effect that does not hold: the place of a computation in it that had to settle, if any.
  virtual std::optional<Span> find_unsettled(Generation /*now*/) const { return std::nullopt; }
  /// Appends its diagnostics, unless `seen` has them.
  virtual void collect(std::vector<Diagnostic>& /*diagnostics*/, HashMap<bool>& /*seen*/) const {}

  bool is_constant() const { return is_constant_; }
  bool has_diagnostics() const { return has_diagnostics_; }

protected:
  Effect(Generation now, bool is_constant, bool has_diagnostics)
      : checked_(now), is_constant_(is_constant), has_diagnostics_(has_diagnostics) {}
  virtual bool recheck(Generation /*now*/) const { return true; }

private:
  mutable Generation checked_;
  mutable bool holds_ = true;
  bool is_constant_;
  bool has_diagnostics_;
};

/// A result, with the effects of computing it.
class MemoEntry : public Effect {
public:
  MemoEntry(Generation now, std::vector<Ref<const Effect>> effects, Ref<const Counted> computed);

  void collect_changes(std::vector<const Observed*>& changes, Generation now,
                       HashMap<bool>& seen) const override;
  std::optional<Span> find_unsettled(Generation now) const override;
  void collect(std::vector<Diagnostic>& diagnostics, HashMap<bool>& seen) const override;

  Ref<const Counted> result;
  /// The result for the same key under other observations.
  Ref<MemoEntry> next_variant;

private:
  bool recheck(Generation now) const override;

  std::vector<Ref<const Effect>> effects_;
};

/// Stands for the answer to a question that failed.
inline Hash hash_failure(const Error& error) {
  return hash_all(error.diagnostics().front().message, error.diagnostics().front().hints);
}

/// A question that was asked.
class Observed : public Effect {
public:
  /// For messages: the question, and the answer that it gets now. That is empty if words cannot
  /// give it.
  virtual std::string describe(const Library& library) const = 0;
  virtual std::string describe_answer(const Library& library) const = 0;

  /// Some of the places that asked it.
  std::span<const Span> askers() const { return askers_; }
  void add_asker(Span span);

  void collect_changes(std::vector<const Observed*>& changes, Generation /*now*/,
                       HashMap<bool>& /*seen*/) const final {
    changes.push_back(this);
  }

protected:
  explicit Observed(Generation now) : Effect(now, false, false) {}

private:
  std::vector<Span> askers_;
};

/// An answer as messages show it.
std::string answer_text(const Value& answer, const Library& library);

/// A question about a `Subject`, and the hash of its answer.
template <class Subject, class Ask> class Observation final : public Observed {
public:
  Observation(Generation now, const char* topic, Subject subject, Ask ask, Hash answer)
      : Observed(now), topic_(topic), subject_(std::move(subject)), ask_(std::move(ask)),
        answer_(answer) {}

  std::string describe(const Library& library) const override {
    if constexpr (requires { subject_.repr(library); }) {
      return concat(topic_, " `", subject_.repr(library), '`');
    }
    return topic_;
  }

  std::string describe_answer(const Library& library) const override {
    if constexpr (std::is_convertible_v<decltype(ask_(subject_)), Value>) {
      try {
        return answer_text(ask_(subject_), library);
      } catch (const Error&) {
        return "an error";
      }
    }
    return {};
  }

private:
  bool recheck(Generation /*now*/) const override {
    try {
      return hash_of(ask_(subject_)) == answer_;
    } catch (const Error& error) {
      return hash_failure(error) == answer_;
    }
  }

  const char* topic_;
  Subject subject_;
  Ask ask_;
  Hash answer_;
};

class Memo {
public:
  struct Statistics {
    std::size_t hits = 0;
    std::size_t misses = 0;
  };

  /// Gives `ask(subject)`, and logs that. `topic` must tell the question from others about the same
  /// subject, and `ask` must stay valid for as long as this object.
  template <class Subject, class Ask>
  auto observe(const Name& topic, const Subject& subject, const Ask& ask, Span asker = {}) {
    using Asked = Observation<Subject, Ask>;
    const auto log_answer = [&](const auto& hash_answer) {
      Ref<Observed>& shared = observations_[mix(topic.hash(), hash_of(subject))];
      if (!shared) {
        shared = make_ref<Asked>(generation_, topic.text, subject, ask, hash_answer());
      }
      shared->add_asker(asker);
      log(shared);
    };
    try {
      auto answer = ask(subject);
      log_answer([&] { return hash_of(answer); });
      return answer;
    } catch (const Error& error) {
      log_answer([&] { return hash_failure(error); });
      throw;
    }
  }
  void report(Diagnostic diagnostic);
  Ref<const Counted> remember(Hash key, Callback<Ref<const Counted>()> compute);

  /// Blames `span` if the effects since `mark` keep layout from settling.
  void require_settling(std::size_t mark, Span span);

  /// The end of the log.
  std::size_t mark() const { return log_.size(); }
  /// Takes all effects since `mark` out of the log.
  Ref<MemoEntry> seal(std::size_t mark, Ref<const Counted> result = nullptr);
  void log(Ref<const Effect> effect) { log_.push_back(std::move(effect)); }

  Generation generation() const { return generation_; }
  /// Announces that questions may have new answers.
  void advance();
  /// Whether an outdated result is kept beside its successor. That pays where the same passes run
  /// again after an edit.
  void keep_variants(bool keep) { keeps_variants_ = keep; }
  bool keeps_variants() const { return keeps_variants_; }
  /// Drops the entries that nothing else refers to.
  void sweep();

  std::size_t size() const { return entries_.size(); }
  Statistics take_statistics() { return std::exchange(statistics_, {}); }

private:
  std::vector<Ref<const Effect>> log_;
  HashMap<Ref<MemoEntry>> entries_;
  /// Those of this generation, so that each is checked only once in the next.
  HashMap<Ref<Observed>> observations_;
  Generation generation_ = 1;
  bool keeps_variants_ = false;
  Statistics statistics_;
};

} // namespace quoin
