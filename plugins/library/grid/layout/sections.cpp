// A new header is unconfirmed until a row follows it in the same region; if none does, it is taken
// out again and starts the next region. Once confirmed, it repeats until a header of the same or a
// lower level replaces it.

#include "layout/paginator.h"

#include <numeric>

namespace quoin::plugins {

/// What headers and the footer will take of each later region.
Abs Paginator::repeated_height() const {
  return std::accumulate(open_.header_heights.begin(), open_.header_heights.end(), footer_height_);
}

Occasion Paginator::occasion_here(bool is_repetition) const {
  return {static_cast<std::uint32_t>(sheets_.size()), is_repetition};
}

Abs Paginator::height_of(const Section& section, Occasion occasion) {
  return try_bound_rows(section.start, section.size(), occasion, regions_).height;
}

/// The rows must be counted among the bound ones already.
Abs Paginator::add_section_rows(const Section& section, RowRole role) {
  Abs height;
  for (std::size_t y = section.start; y < section.end; ++y) {
    height += add_row(y, role);
  }
  return height;
}

std::size_t Paginator::add_upcoming_headers() {
  std::size_t count = 1;
  const auto continues = [](const Section& above, const Section& below) {
    return above.end == below.start && !above.heads_nothing && !below.heads_nothing;
  };
  while (count < upcoming_headers_.size() &&
         continues(upcoming_headers_[count - 1], upcoming_headers_[count])) {
    ++count;
  }
  const std::span<const Section> headers = upcoming_headers_.first(count);
  upcoming_headers_ = upcoming_headers_.subspan(count);
  std::erase_if(repeating_headers_,
                [&](const Section* earlier) { return earlier->level >= headers.front().level; });
  open_.header_heights.resize(std::min(open_.header_heights.size(), repeating_headers_.size()));
  if (headers.back().heads_nothing) {
    confirm_headers();
    add_new_headers(headers);
  } else {
    const bool may_move = add_new_headers(headers);
    unconfirmed_headers_ = headers;
    if (!may_move) {
      confirm_headers();
    }
  }
  return headers.back().end;
}

/// Tells whether they may still move on to the next region.
bool Paginator::add_new_headers(std::span<const Section> headers) {
  const bool heads_rows = !headers.back().heads_nothing;
  Abs height;
  for (const Section& header : headers) {
    height += height_of(header, {});
  }
  move_on_until_fits(height);
  const bool may_move = heads_rows && !open_.orphans_start && could_gain_room();
  if (may_move) {
    open_.orphans_start = open_.rows.size();
  }
  bool is_at_top = regions_.size.y == open_.fresh_height;
  bound_rows_ += headers.back().end - headers.front().start;
  for (const Section& header : headers) {
    const Abs taken = add_section_rows(header, {.is_section = true});
    const bool will_repeat = heads_rows && header.repeats;
    if (will_repeat) {
      open_.header_heights.push_back(taken);
    }
    is_at_top = is_at_top && will_repeat;
    open_.fresh_height = is_at_top ? regions_.size.y : open_.fresh_height;
  }
  return may_move;
}

void Paginator::confirm_headers() {
  open_.orphans_start.reset();
  for (const Section& header : std::exchange(unconfirmed_headers_, {})) {
    if (header.repeats) {
      repeating_headers_.push_back(&header);
    }
  }
}

void Paginator::repeat_headers() {
  std::vector<const Section*> headers = repeating_headers_;
  for (const Section& header : unconfirmed_headers_) {
    headers.push_back(&header);
  }
  Abs height;
  for (const Section* header : headers) {
    height += height_of(*header, occasion_here(false));
  }
  while (!headers.empty() && bound_rows_ == 0 && !regions_.size.y.fits(height) &&
         could_gain_room()) {
    open_next_region({});
    reserve_footer();
  }
  const bool may_move = !headers.empty() && could_gain_room();
  open_.orphans_start = may_move ? std::optional(open_.rows.size()) : std::nullopt;
  bool is_at_top = true;
  for (std::size_t index = 0; index < headers.size(); ++index) {
    const Section& header = *headers[index];
    const bool is_repetition = index < repeating_headers_.size();
    bound_rows_ += header.size();
    const Abs taken = add_section_rows(header, {occasion_here(is_repetition), true});
    if (is_repetition) {
      open_.repeated_rows = open_.rows.size();
      open_.repeated_end = header.end;
    }
    if (header.repeats) {
      open_.header_heights.push_back(taken);
    }
    is_at_top = is_at_top && header.repeats;
    open_.fresh_height = is_at_top ? regions_.size.y : open_.fresh_height;
  }
  if (!may_move) {
    confirm_headers();
  }
}

/// Skips regions that are too low for the footer, and keeps room for it in the one that is not.
void Paginator::reserve_footer() {
  const Section* footer = grid_.repeated_footer();
  if (footer == nullptr) {
    return;
  }
  footer_height_ = height_of(*footer, occasion_here(false));
  while (bound_rows_ == 0 && !regions_.size.y.fits(footer_height_) && regions_.may_progress()) {
    open_next_region({});
    footer_height_ = height_of(*footer, occasion_here(false));
  }
  regions_.size.y -= footer_height_;
  open_.fresh_height = regions_.size.y;
}

void Paginator::add_footer(bool is_repetition) {
  regions_.size.y += footer_height_;
  bound_rows_ += grid_.footer->size();
  add_section_rows(*grid_.footer, {occasion_here(is_repetition), true});
}

} // namespace quoin::plugins
