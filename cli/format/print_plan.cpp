#include "cli/format/print_plan.h"

#include <algorithm>

namespace quoin::cli {
namespace {

constexpr std::size_t indentation = 2;

std::size_t character_count(std::string_view text) {
  return std::ranges::count_if(text, [](unsigned char byte) { return (byte & 0xC0U) != 0x80; });
}

class PlanPrinter {
public:
  PlanPrinter(std::size_t width, std::string_view line_ending)
      : width_(width), line_ending_(line_ending) {}

  std::string print(const PrintPlan& plan) && {
    pending_.push_back({&plan, 0, true});
    while (!pending_.empty()) {
      const Step step = pending_.back();
      pending_.pop_back();
      take(step);
    }
    return std::move(output_);
  }

private:
  struct Step {
    const PrintPlan* plan;
    std::size_t indent;
    bool is_broken;
  };

  void take(Step step) {
    const PrintPlan& plan = *step.plan;
    switch (plan.form) {
    case PlanForm::Text: write(plan.text); break;
    case PlanForm::Line: step.is_broken ? start_line(step.indent) : write(plan.text); break;
    case PlanForm::HardLine:
      start_line(step.indent);
      write(plan.text);
      break;
    case PlanForm::BareLine: start_line(0); break;
    case PlanForm::IfBroken: write(step.is_broken ? plan.text : ""); break;
    case PlanForm::Indented: step.indent += step.is_broken ? indentation : 0; break;
    case PlanForm::Group: step.is_broken = !fits(plan); break;
    case PlanForm::BrokenGroup: step.is_broken = true; break;
    case PlanForm::FlatGroup: step.is_broken = false; break;
    default: break;
    }
    for (auto part = plan.parts.rbegin(); part != plan.parts.rend(); ++part) {
      pending_.push_back({&*part, step.indent, step.is_broken});
    }
  }

  /// With what follows it, up to the next place where that may break.
  bool fits(const PrintPlan& group) const {
    std::size_t column = column_;
    bool goes_on = advance(group, false, column);
    for (auto next = pending_.rbegin(); goes_on && next != pending_.rend(); ++next) {
      goes_on = advance(*next->plan, true, column);
    }
    return column <= width_;
  }

  /// False where the line ends, or is too long already.
  bool advance(const PrintPlan& plan, bool may_break, std::size_t& column) const {
    if (plan.form == PlanForm::HardLine || plan.form == PlanForm::BareLine ||
        (may_break && (plan.form == PlanForm::Line || plan.form == PlanForm::Prose))) {
      return false;
    }
    const std::size_t end = plan.text.find_first_of("\r\n");
    column += plan.form == PlanForm::IfBroken && !may_break
                  ? 0
                  : character_count(std::string_view(plan.text).substr(0, end));
    return end == std::string::npos && column <= width_ &&
           std::ranges::all_of(plan.parts, [&](const PrintPlan& part) {
             return advance(part, may_break || plan.form == PlanForm::BrokenGroup, column);
           });
  }

  void write(std::string_view text) {
    const std::size_t last_break = text.find_last_of("\r\n");
    column_ = (last_break == std::string_view::npos ? column_ : 0) +
              character_count(text.substr(last_break + 1));
    output_ += text;
  }

  void start_line(std::size_t indent) {
    output_.append(line_ending_).append(indent, ' ');
    column_ = indent;
  }

  std::size_t width_;
  std::string_view line_ending_;
  std::vector<Step> pending_;
  std::string output_;
  std::size_t column_ = 0;
};

} // namespace

bool PrintPlan::has_line_break() const {
  return form == PlanForm::HardLine || form == PlanForm::BareLine ||
         form == PlanForm::BrokenGroup || text.find_first_of("\r\n") != std::string::npos ||
         std::ranges::any_of(parts, &PrintPlan::has_line_break);
}

std::string PrintPlan::print(std::size_t width, std::string_view line_ending) const {
  return PlanPrinter(width, line_ending).print(*this);
}

} // namespace quoin::cli
