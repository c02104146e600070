#include <quoin/error.h>

#include <array>
#include <charconv>
#include <cmath>

namespace quoin {

Error::Error(std::string message) : Error(Span(), std::move(message)) {}

Error::Error(Span span, std::string message) {
  diagnostics_.push_back({Severity::Error, span, std::move(message), {}, {}});
}

Error::Error(std::vector<Diagnostic> diagnostics) : diagnostics_(std::move(diagnostics)) {}

Error&& Error::hint(std::string advice) && {
  diagnostics_.back().hints.push_back(std::move(advice));
  return std::move(*this);
}

void Error::locate(Span span) {
  for (Diagnostic& diagnostic : diagnostics_) {
    diagnostic.span = diagnostic.span.or_else(span);
  }
}

const char* Error::what() const noexcept { return diagnostics_.front().message.c_str(); }

std::string format_number(double number) {
  if (std::isnan(number)) {
    return "NaN";
  }
  if (std::isinf(number)) {
    return number < 0 ? "-inf" : "inf";
  }
  if (std::fabs(number) < 1e15 && number == std::trunc(number)) {
    return number == 0 && std::signbit(number) ? "-0"
                                               : std::to_string(static_cast<std::int64_t>(number));
  }
  std::array<char, 32> buffer{};
  // Fixed notation would spell out the exact digits of a large number, not the shortest ones.
  if (const auto fixed =
          std::to_chars(buffer.begin(), buffer.end(), number, std::chars_format::fixed);
      fixed.ec == std::errc() && std::fabs(number) < 1e15) {
    return {buffer.begin(), fixed.ptr};
  }
  const char* end =
      std::to_chars(buffer.begin(), buffer.end(), std::fabs(number), std::chars_format::scientific)
          .ptr;
  const std::string scientific(buffer.cbegin(), end);
  const std::size_t mark = scientific.find('e');
  const int whole_digits = std::stoi(scientific.substr(mark + 1)) + 1;
  std::string digits = scientific.substr(0, mark);
  std::erase(digits, '.');
  if (whole_digits <= 0) {
    digits.insert(0, "0." + std::string(-whole_digits, '0'));
  } else if (static_cast<std::size_t>(whole_digits) >= digits.size()) {
    digits.resize(whole_digits, '0');
  } else {
    digits.insert(whole_digits, ".");
  }
  return std::signbit(number) ? '-' + digits : digits;
}

} // namespace quoin
