// The `date` element.

#include "csl/renderer.h"

namespace quoin::csl {
namespace {

using Unit = DatePart::Unit;

int value_in(const Day& day, Unit unit) {
  return unit == Unit::Year    ? day.year
         : unit == Unit::Month ? day.month + 100 * day.season
                               : day.day;
}

/// The locale's format, cut down and adjusted as the style asks.
DateFormat localized_format(const DateText& text, const Language& language) {
  DateFormat format = language.date_format(*text.form);
  std::erase_if(format.parts, [&](const DatePart& part) { return part.unit > text.smallest_unit; });
  for (DatePart& part : format.parts) {
    const auto own = std::ranges::find(text.format.parts, part.unit, &DatePart::unit);
    if (own != text.format.parts.end()) {
      const Decoration usual = std::exchange(part.decoration, own->decoration);
      part.decoration.prefix = usual.prefix;
      part.decoration.suffix = usual.suffix;
      part.form = own->form ? own->form : part.form;
      part.range_delimiter = own->range_delimiter ? own->range_delimiter : part.range_delimiter;
    }
  }
  return format;
}

/// One number that rises with the day, as far as the format shows it.
std::string sortable(const Day& day, const DateFormat& format) {
  constexpr std::int64_t earliest_year = -1'000'000;
  std::int64_t number = 0;
  for (const DatePart& part : format.parts) {
    number += part.unit == Unit::Year    ? (day.year - earliest_year) * 10'000
              : part.unit == Unit::Month ? day.month * 100
                                         : day.day;
  }
  return concat(number, ' ');
}

std::string two_digits(int number) { return concat(number / 10 % 10, number % 10); }

} // namespace

void Renderer::write_date(const DateText& text, const Decoration& decoration) {
  const Date* date = item_.dates.find(text.variable);
  if (date == nullptr) {
    claim(text.variable, false);
    return;
  }
  DateFormat format = text.form ? localized_format(text, language_) : text.format;
  std::erase_if(format.parts, [&](const DatePart& part) {
    return part.unit != Unit::Year && (!date->start || value_in(*date->start, part.unit) == 0);
  });
  if (!claim(text.variable, !format.parts.empty())) {
    return;
  }
  decorated(decoration, [&] {
    if (!date->start) {
      write(date->literal);
    } else if (sort_key_ != nullptr) {
      write(sortable(*date->start, format) + (date->end ? sortable(*date->end, format) : ""));
    } else {
      write_days(*date, format);
    }
  });
}

/// In a range, the parts that both days share are written once: "2–7 May 2014".
void Renderer::write_days(const Date& date, const DateFormat& format) {
  const std::vector<DatePart>& parts = format.parts;
  const DatePart* largest = nullptr;
  for (const DatePart& part : parts) {
    if (date.end && value_in(*date.end, part.unit) != value_in(*date.start, part.unit) &&
        (largest == nullptr || part.unit < largest->unit)) {
      largest = &part;
    }
  }
  std::size_t first_ranged = parts.size();
  std::size_t last_ranged = parts.size();
  for (std::size_t index = 0; largest != nullptr && index < parts.size(); ++index) {
    if (parts[index].unit >= largest->unit) {
      first_ranged = std::min(first_ranged, index);
      last_ranged = index;
    }
  }

  const std::size_t start = runs_.size();
  for (std::size_t index = 0; index < parts.size(); ++index) {
    Decoration decoration = parts[index].decoration;
    decoration.suffix = index == last_ranged ? "" : decoration.suffix;
    delimited(start, format.delimiter,
              [&] { write_date_part(parts[index], decoration, *date.start); });
    if (index != last_ranged) {
      continue;
    }
    write(largest->range_delimiter.value_or("–"), Run::Kind::Kept);
    const std::size_t second_start = runs_.size();
    for (std::size_t again = first_ranged; again <= last_ranged; ++again) {
      decoration = parts[again].decoration;
      decoration.prefix = again == first_ranged ? "" : decoration.prefix;
      delimited(second_start, format.delimiter,
                [&] { write_date_part(parts[again], decoration, *date.end); });
    }
  }
}

void Renderer::write_date_part(const DatePart& part, const Decoration& decoration, const Day& day) {
  using Form = DatePart::Form;
  const int number = part.unit == Unit::Month ? day.month : day.day;
  const Id month(numbered_term("month", day.month));
  const TermForm length = part.form == Form::Short ? TermForm::Short : TermForm::Long;
  decorated(decoration, [&] {
    if (part.unit == Unit::Year) {
      const int year = day.year > 0 ? day.year : 1 - day.year;
      write(part.form == Form::Short ? two_digits(year) : concat(year));
      write(day.year < 1000 ? language_.term(Id(day.year > 0 ? "ad" : "bc")) : "");
      write_implied_year_suffix();
    } else if (part.unit == Unit::Month && day.season > 0) {
      write(language_.term(Id(numbered_term("season", day.season))));
    } else if (number == 0) {
      return;
    } else if (part.form == Form::NumericLeadingZeros) {
      write(two_digits(number));
    } else if (part.unit == Unit::Month && part.form != Form::Numeric) {
      write(language_.term(month, length));
    } else if (part.form == Form::Ordinal && (number == 1 || !language_.limits_day_ordinals())) {
      write(language_.ordinal(number, month));
    } else {
      write(concat(number));
    }
  });
}

} // namespace quoin::csl
