#include "kernel/runtime/lender.h"

namespace quoin {
namespace {

/// Checking a chain recurses along it.
constexpr std::size_t longest_chain = 4096;

class LoggedLoan final : public Loan {
public:
  LoggedLoan(Memo& memo, Ref<const Effect> questions)
      : memo_(memo), questions_(std::move(questions)) {}
  void note_use() const override { memo_.log(questions_); }

private:
  Memo& memo_;
  Ref<const Effect> questions_;
};

} // namespace

void Lender::lend(Content& content, Location anchor, Callback<Location()> ask) {
  if (generation_ != memo_.generation()) {
    generation_ = memo_.generation();
    chains_.clear();
  }
  const std::size_t mark = memo_.mark();
  content.set_location(ask());
  Chain& chain = chains_[anchor.hash()];
  if (chain.questions) {
    memo_.log(chain.questions);
  }
  if (++chain.length <= longest_chain) {
    chain.questions = memo_.seal(mark);
    edit_lifecycle(content).loan = make_ref<LoggedLoan>(memo_, chain.questions);
  }
}

} // namespace quoin
