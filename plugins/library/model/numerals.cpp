// The numbering systems. Most follow one of the schemes of CSS Counter Styles: numeric, alphabetic,
// additive, symbolic or fixed.

#include "elements.h"

#include <quoin/limits.h>
#include <quoin/support/ascii.h>
#include <quoin/support/switches.h>
#include <quoin/unicode.h>

namespace quoin::plugins {
namespace {

using Number = std::uint64_t;

struct Sign {
  const char* text;
  Number worth;
};

std::string repeated(std::string_view text, Number count) {
  if (count > limits::numeral_signs) {
    throw Error(concat("this number would take more than ", limits::numeral_signs,
                       " signs in this numbering system"));
  }
  std::string result;
  for (; count > 0; --count) {
    result += text;
  }
  return result;
}

std::string numeric(char32_t zero, Number number) {
  std::string result;
  for (const char digit : std::to_string(number)) {
    append_utf8(result, zero + (digit - '0'));
  }
  return result;
}

/// a, b, ..., z, aa, ab, ...
std::string alphabetic(std::u32string_view letters, Number number) {
  std::string result = number == 0 ? "-" : "";
  for (; number > 0; number = (number - 1) / letters.size()) {
    result.insert(0, to_utf8(letters[(number - 1) % letters.size()]));
  }
  return result;
}

/// `signs` fall in worth.
std::string additive(std::span<const Sign> signs, const char* zero, Number number) {
  std::string result = number == 0 ? zero : "";
  for (const Sign& sign : signs) {
    result += repeated(sign.text, number / sign.worth);
    number %= sign.worth;
  }
  return result;
}

std::string roman(Number number, bool is_upper) {
  static constexpr std::array<Sign, 20> signs{
      {{"M̅", 1'000'000}, {"D̅", 500'000}, {"C̅", 100'000}, {"L̅", 50'000}, {"X̅", 10'000},
       {"V̅", 5000},      {"I̅V̅", 4000},   {"M", 1000},    {"CM", 900},   {"D", 500},
       {"CD", 400},      {"C", 100},     {"XC", 90},     {"L", 50},     {"XL", 40},
       {"X", 10},        {"IX", 9},      {"V", 5},       {"IV", 4},     {"I", 1}}};
  const std::string upper = additive(signs, "N", number);
  return is_upper ? upper : ascii_lowercase(upper);
}

/// `letters` are the ones, the tens and the hundreds. A mark before a letter makes it thousands.
/// `six` stands for that number of ones, unless it is empty.
std::string greek(std::u32string_view letters, std::string_view six, Number number) {
  const auto letter = [&](Number digit, std::size_t row) {
    return digit > 0 ? to_utf8(letters[9 * row + digit - 1]) : "";
  };
  const Number thousands = number / 1000 % 9;
  const std::string high = repeated("͵" + letter(9, 0), number / 9000) +
                           (thousands > 0 ? "͵" + letter(thousands, 0) : "");
  return number == 0
             ? "𐆊"
             : concat(high, letter(number / 100 % 10, 2), letter(number / 10 % 10, 1),
                      number % 10 == 6 && !six.empty() ? std::string(six) : letter(number % 10, 0));
}

/// The alphabet from `one` on holds the ones, the tens, the hundreds and the thousands.
std::string armenian(char32_t one, Number number) {
  std::string result = repeated(to_utf8(one + 35), number / 9000);
  number %= 9000;
  Number unit = 1000;
  for (char32_t row = 4; row-- > 0; unit /= 10) {
    const auto digit = static_cast<char32_t>(number / unit % 10);
    result += digit > 0 ? to_utf8(one + 9 * row + digit - 1) : "";
  }
  return result;
}

/// The letters in their old order. A joiner keeps the fifth from looking like the digit five.
std::string abjad(Number number) {
  std::string result;
  for (const char32_t letter :
       to_code_points(alphabetic(U"أبجدهوزحطيكلمنسعفصقرشتثخذضظغ", number))) {
    result += concat(to_utf8(letter), letter == U'ه' ? "\u200D" : "");
  }
  return result;
}

std::string hebrew(Number number) {
  // 15 and 16 are written as 9 + 6 and 9 + 7, so 17 to 19 must come before them.
  static constexpr std::array<Sign, 27> signs{
      {{"ת", 400}, {"ש", 300}, {"ר", 200}, {"ק", 100}, {"צ", 90}, {"פ", 80},  {"ע", 70},
       {"ס", 60},  {"נ", 50},  {"מ", 40},  {"ל", 30},  {"כ", 20}, {"יט", 19}, {"יח", 18},
       {"יז", 17}, {"טז", 16}, {"טו", 15}, {"י", 10},  {"ט", 9},  {"ח", 8},   {"ז", 7},
       {"ו", 6},   {"ה", 5},   {"ד", 4},   {"ג", 3},   {"ב", 2},  {"א", 1}}};
  return additive(signs, "-", number);
}

/// `signs` are the digits from zero to nine, then ten, hundred and thousand.
std::string chinese(std::u32string_view signs, Number number) {
  constexpr std::u32string_view myriads = U"万亿兆京";
  const std::string digits = std::to_string(number);
  std::string result = number == 0 ? to_utf8(signs[0]) : "";
  bool skipped_zero = false;
  bool group_has_digit = false;
  for (std::size_t index = 0; index < digits.size(); ++index) {
    const std::size_t place = digits.size() - 1 - index;
    const int digit = digits[index] - '0';
    if (digit > 0) {
      const bool is_leading_ten = index == 0 && digit == 1 && place % 4 == 1;
      result +=
          concat(skipped_zero ? to_utf8(signs[0]) : "", is_leading_ten ? "" : to_utf8(signs[digit]),
                 place % 4 > 0 ? to_utf8(signs[9 + place % 4]) : "");
      group_has_digit = true;
    }
    skipped_zero = digit == 0;
    if (place % 4 == 0 && place > 0 && std::exchange(group_has_digit, false)) {
      append_utf8(result, myriads[place / 4 - 1]);
      skipped_zero = false;
    }
  }
  return result;
}

std::string reference_mark(Number number) {
  constexpr std::u32string_view marks = U"*†‡§¶‖";
  return number == 0 ? "-"
                     : repeated(to_utf8(marks[(number - 1) % marks.size()]),
                                (number - 1) / marks.size() + 1);
}

std::string circled(Number number) {
  const char32_t before_first = number == 0    ? U'⓪'
                                : number <= 20 ? U'①' - 1
                                : number <= 35 ? U'㉑' - 21
                                               : U'㊱' - 36;
  return number <= 50 ? to_utf8(before_first + number) : std::to_string(number);
}

class WorldNumerals final : public Numerals {
public:
  explicit WorldNumerals(const Library& library) : library_(library) {}

  std::string write(char32_t counting_symbol, Number number) const override {
    const auto revised = [&](const char* sign) {
      return switches::revised_numerals.is_on(library_) ? sign : "";
    };
    switch (counting_symbol) {
    case U'a': return alphabetic(U"abcdefghijklmnopqrstuvwxyz", number);
    case U'A': return alphabetic(U"ABCDEFGHIJKLMNOPQRSTUVWXYZ", number);
    case U'i':
    case U'I': return roman(number, counting_symbol == U'I');
    case U'α': return greek(U"αβγδεϛζηθικλμνξοπϟρστυφχψωϡ", revised("στ"), number);
    case U'Α': return greek(U"ΑΒΓΔΕϚΖΗΘΙΚΛΜΝΞΟΠϞΡΣΤΥΦΧΨΩϠ", revised("ΣΤ"), number);
    case U'ա':
    case U'Ա': return armenian(counting_symbol, number);
    case U'أ': return abjad(number);
    case U'*': return reference_mark(number);
    case U'א': return hebrew(number);
    case U'一': return chinese(U"零一二三四五六七八九十百千", number);
    case U'壹': return chinese(U"零壹贰叁肆伍陆柒捌玖拾佰仟", number);
    case U'あ':
      return alphabetic(U"あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもや"
                        U"ゆよらりるれろわをん",
                        number);
    case U'い':
      return alphabetic(U"いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあ"
                        U"さきゆめみしゑひもせす",
                        number);
    case U'ア':
      return alphabetic(U"アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤ"
                        U"ユヨラリルレロワヲン",
                        number);
    case U'イ':
      return alphabetic(U"イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテア"
                        U"サキユメミシヱヒモセス",
                        number);
    case U'ㄱ': return alphabetic(U"ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ", number);
    case U'가': return alphabetic(U"가나다라마바사아자차카타파하", number);
    case U'ক': return alphabetic(U"কখগঘঙচছজঝঞটঠডঢণতথদধনপফবভমযরলশষসহ", number);
    case U'①': return circled(number);
    case U'⓵':
      return number >= 1 && number <= 10 ? to_utf8(U'⓵' + number - 1) : std::to_string(number);
    default: return numeric(counting_symbol - 1, number);
    }
  }

private:
  const Library& library_;
};

} // namespace

void declare_numerals(Registry& registry) {
  registry.service<Numerals, WorldNumerals>("builtin");
  registry.function({"numbering(numbering, ..numbers)",
                     "Writes numbers by a pattern such as `\"1.a)\"`, or by a function.",
                     [](Call& call, const Numbering& numbering, const Rest<Natural>& numbers) {
                       return numbering.apply(call.engine, call.context,
                                              Numbers(numbers.begin(), numbers.end()));
                     }});
}

} // namespace quoin::plugins
