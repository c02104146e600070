// Pieces are taken one by one into a list of entries, whose positions are settled only when the
// column ends: then weak spacing at its foot is dropped, fractions get their share of what is left,
// and sticky blocks that nothing followed are handed back.

#include "flow/column_filler.h"

#include "flow/column_entries.h"
#include "flow/overflow.h"

#include <quoin/support/switches.h>

#include <algorithm>

namespace quoin::plugins {
namespace {

double square(Abs length) { return length.to_pt() * length.to_pt(); }

class ColumnFiller {
public:
  ColumnFiller(Composer& composer, const Regions& regions)
      : composer_(composer), engine_(composer.flow.engine), progress_(composer.progress),
        whole_{regions.size, regions.expand}, regions_(regions) {
    regions_.size.y -= composer.filling.reserve;
    if (composer.text_limit() < regions_.size.y && regions_.size.y.is_finite()) {
      withheld_ = regions_.size.y - composer.text_limit();
      regions_.size.y = composer.text_limit();
    }
    entries_.reserve(std::min<std::size_t>(2 * progress_.pieces.size(), 128));
  }

  FilledColumn fill() && {
    const Checkpoint start{progress_, 0};
    const bool may_wait = regions_.may_progress();
    const Next next = take_pieces();
    if (next == Next::RedoColumn || next == Next::RedoRegion) {
      return {next};
    }
    const bool is_ended =
        next == Next::BreakColumn || (next == Next::Continue && progress_.is_done());
    if (is_ended) {
      flush_tags();
    } else if (may_wait && !entries_.empty() &&
               std::ranges::all_of(entries_, &Entry::is_insubstantial)) {
      return_to(start);
    } else if (before_sticky_) {
      return_to(*before_sticky_);
    }
    drop_final_gap();

    Abs slack = whole_.size.y;
    for (const Entry& entry : entries_) {
      slack -= entry.form == Entry::Form::Frame ? entry.frame.height() : entry.amount;
    }
    FilledColumn column{.slack = slack};
    if (composer_.watches_notes() || composer_.text_limit().is_finite()) {
      find_marks(entries_, progress_.broken_block.has_value(), column);
    }
    double unevenness = !is_ended && slack.is_finite() ? square(slack) : 0;
    if (composer_.filling.reserve < Abs() && !slack.fits({})) {
      unevenness = !composer_.flow.grid && narrow_gaps(entries_, -slack, leading_)
                       ? square(slack)
                       : std::numeric_limits<double>::infinity();
    } else if (composer_.filling.is_flush && !is_ended) {
      widen_gaps(entries_, slack, whole_.size.y);
    }
    column.unevenness = unevenness;
    column.frame = composer_.filling.is_trial ? Frame() : settle();
    return column;
  }

private:
  struct Checkpoint {
    Progress progress;
    std::size_t entries = 0;
  };

  void return_to(const Checkpoint& checkpoint) {
    progress_ = checkpoint.progress;
    entries_.erase(entries_.begin() + static_cast<std::ptrdiff_t>(checkpoint.entries),
                   entries_.end());
  }

  /// Takes that much of the column's height.
  void use_up(Abs height) {
    regions_.size.y -= height;
    used_ += height;
  }

  /// What is left for floats and footnotes, to which the limit of the text does not apply.
  Regions room_for_insertions() const {
    Regions room = regions_;
    room.size.y += withheld_;
    return room;
  }

  /// How far the frame must move to stand on the baseline grid. It may take half of the gap above.
  Abs shift_to_grid(const Frame& frame) {
    const std::optional<BaselineGrid>& grid = composer_.flow.grid;
    const std::optional<Abs> baseline = grid ? first_baseline(frame) : std::nullopt;
    if (!baseline) {
      return {};
    }
    const Entry* last = last_opaque();
    const Abs give = last != nullptr && last->is_weak_gap() ? last->amount.max({}) / 2 : Abs();
    const Abs shift = grid->shift(composer_.text_top() + used_ + *baseline, give);
    // What is as high as a whole column stays off the grid.
    return regions_.may_progress() || regions_.size.y.fits(shift + frame.height()) ? shift : Abs();
  }

  void advance() { progress_.pieces = progress_.pieces.subspan(1); }

  Next take_pieces() {
    Next next = progress_.broken_block ? continue_block() : Next::Continue;
    while (next == Next::Continue && !progress_.pieces.empty()) {
      next =
          std::visit([this](const auto& piece) { return take(piece); }, progress_.pieces.front());
      if (next == Next::Continue) {
        advance();
      }
    }
    return next;
  }

  /// The last entry that a new weak gap would touch; null at the column's top.
  Entry* last_opaque() {
    const auto found =
        std::find_if_not(entries_.rbegin(), entries_.rend(), std::mem_fn(&Entry::is_transparent));
    return found != entries_.rend() ? &*found : nullptr;
  }

  void drop_final_gap() {
    if (const Entry* last = last_opaque(); last != nullptr && last->is_weak()) {
      use_up(-last->amount);
      entries_.erase(entries_.begin() + (last - entries_.data()));
    }
  }

  void flush_tags() {
    for (const Tag* tag : progress_.waiting_tags) {
      entries_.push_back({.form = Entry::Form::Tag, .tag = tag});
    }
    progress_.waiting_tags.clear();
  }

  Next take(const Tag* tag) {
    progress_.waiting_tags.push_back(tag);
    return Next::Continue;
  }

  Next take(const Gap& gap) {
    const Abs amount = gap.amount.relative_to(regions_.full);
    if (gap.firmness != Firmness::Rigid) {
      Entry* last = last_opaque();
      if (last == nullptr || (last->form == Entry::Form::Stretch && last->block == nullptr)) {
        return Next::Continue;
      }
      if (last->is_weak_gap()) {
        if (prevails(gap.firmness, amount, last->firmness, last->amount)) {
          use_up(amount - last->amount);
          last->amount = amount;
          last->firmness = gap.firmness;
        }
        return Next::Continue;
      }
    }
    use_up(amount);
    entries_.push_back({.form = Entry::Form::Gap, .firmness = gap.firmness, .amount = amount});
    return Next::Continue;
  }

  Next take(const Stretch& stretch) {
    if (stretch.firmness != Firmness::Rigid) {
      Entry* last = last_opaque();
      if (last == nullptr) {
        return Next::Continue;
      }
      if (last->form == Entry::Form::Stretch && last->is_weak()) {
        if (prevails(stretch.firmness, stretch.share, last->firmness, last->share)) {
          last->share = stretch.share;
          last->firmness = stretch.firmness;
        }
        return Next::Continue;
      }
    }
    drop_final_gap();
    entries_.push_back(
        {.form = Entry::Form::Stretch, .firmness = stretch.firmness, .share = stretch.share});
    return Next::Continue;
  }

  bool should_move_on(Abs need) const {
    return !regions_.size.y.fits(need) && regions_.may_progress();
  }

  Next take(const FlowLine& line) {
    leading_.raise_to(line.leading);
    if (!line.is_first) {
      take(Gap{line.leading, Firmness::Leading});
    }
    const std::optional<Abs> next_height = regions_.height_at(1);
    const Abs shift = shift_to_grid(line.frame);
    const bool is_better_later =
        !regions_.size.y.fits(line.need + (regions_.may_progress() ? shift : Abs())) &&
        next_height && next_height->fits(line.need);
    if (is_better_later || should_move_on(shift + line.frame.height())) {
      return Next::EndColumn;
    }
    return add_frame(line.frame, line.alignment, line.is_sticky, false, shift);
  }

  Next take(const Block& block) {
    if (block.is_breakable) {
      return start_block(block);
    }
    Frame frame = block.layout_whole(engine_, {regions_.base(), regions_.expand});
    if (block.share) {
      return add_entry(frame, {.may_migrate = true},
                       {.form = Entry::Form::Stretch,
                        .alignment = block.alignment,
                        .share = *block.share,
                        .block = &block});
    }
    const Abs shift = shift_to_grid(frame);
    if (should_move_on(shift + frame.height()) ||
        is_squeezed(frame, regions_, block.source->styles)) {
      return Next::EndColumn;
    }
    return add_frame(std::move(frame), block.alignment, block.is_sticky, false, shift);
  }

  Next start_block(const Block& block) {
    if (regions_.is_full()) {
      return Next::EndColumn;
    }
    Regions room = regions_;
    const auto layout = [&] { return block.layout_breaking(engine_, room); };
    SharedFragment shared = composer_.flow.reuse(hash_of(&block), room, layout);
    if (shared->value.size() > 1 && composer_.flow.narrowest_ahead < room.size.x) {
      room.size.x = composer_.flow.narrowest_ahead;
      shared = layout();
    }
    const Abs shift = shift_to_grid(shared->value.front());
    if (!shift.is_nearly_empty()) {
      room.size.y -= shift;
      shared = composer_.flow.reuse(hash_of(&block), room, layout);
    }
    const Fragment& parts = shared->value;
    if (parts.front().empty() && regions_.may_progress() &&
        !std::ranges::all_of(parts, &Frame::empty)) {
      return Next::EndColumn;
    }
    const Next next = add_frame(parts.front(), block.alignment, block.is_sticky, true, shift);
    if (next != Next::Continue || parts.size() == 1) {
      return next;
    }
    progress_.broken_block =
        BrokenBlock{&block, shared, room.size, room.full, parts.front().height()};
    advance();
    return Next::EndColumn;
  }

  /// The block's parts, given that this column takes the next one.
  SharedFragment layout_again(BrokenBlock& broken) const {
    broken.later_heights.push_back(regions_.size.y);
    const Fragment& parts = broken.parts->value;
    if (composer_.flow.known && parts.size() == broken.later_heights.size() + 1 &&
        !parts.back().height().fits(regions_.size.y)) {
      return broken.parts;
    }
    std::vector<Abs> backlog = broken.later_heights;
    backlog.insert(backlog.end(), regions_.backlog.begin(), regions_.backlog.end());
    // Heights that go without saying are left out, so that the cache knows the regions again.
    while (!backlog.empty() && backlog.back() == regions_.last) {
      backlog.pop_back();
    }
    Regions regions = regions_;
    regions.size = broken.first_size;
    regions.full = broken.first_full;
    regions.backlog = backlog;
    if (broken.is_stuck()) {
      regions.backlog = std::span(broken.later_heights).first(broken.later_heights.size() - 1);
      regions.last = regions_.size.y;
    }
    return broken.block->layout_breaking(engine_, regions);
  }

  Next continue_block() {
    if (regions_.is_full()) {
      return Next::EndColumn;
    }
    BrokenBlock broken = *std::exchange(progress_.broken_block, std::nullopt);
    const SharedFragment again = layout_again(broken);
    const std::size_t index = broken.later_heights.size();
    if (again.get() != broken.parts.get() &&
        count_drawn(again->value, index) == count_drawn(broken.parts->value, index)) {
      broken.parts = again;
    }
    const SharedFragment parts = broken.parts;
    if (index >= parts->value.size()) {
      return Next::Continue;
    }
    const Abs shift = shift_to_grid(parts->value[index]);
    const Next next =
        add_frame(parts->value[index], broken.block->alignment, false, true,
                  should_move_on(shift + parts->value[index].height()) ? Abs() : shift);
    if (next != Next::Continue || index + 1 == parts->value.size()) {
      return next;
    }
    broken.placed_height += parts->value[index].height();
    note_stall(broken, index);
    progress_.broken_block = std::move(broken);
    return Next::EndColumn;
  }

  Next take(const std::unique_ptr<Placed>& placed) {
    if (!placed->floats) {
      const Frame frame = placed->layout(engine_, regions_.base());
      return add_entry(frame, {.is_breakable = true},
                       {.form = Entry::Form::Overlay, .frame = frame, .placed = placed.get()});
    }
    // A weak gap before the float would vanish if the column ended here.
    Regions room = room_for_insertions();
    if (const Entry* last = last_opaque(); last != nullptr && last->is_weak_gap()) {
      room.size.y += last->amount;
    }
    const auto is_frame = [](const Entry& entry) { return entry.form == Entry::Form::Frame; };
    return composer_.insert_float(*placed, room, std::ranges::any_of(entries_, is_frame), true);
  }

  Next take(FlushFloats /*flush*/) const {
    return progress_.waiting_floats.empty() ? Next::Continue : Next::EndColumn;
  }

  Next take(ColumnBreak column_break) {
    if ((column_break.is_weak && entries_.empty()) || !regions_.may_break()) {
      return Next::Continue;
    }
    advance();
    return Next::BreakColumn;
  }

  /// Sticky blocks at the very top of a column stay, since the next column would be no better.
  void note_stickiness(const Frame& frame, bool is_sticky) {
    if (is_sticky && !is_in_sticky_run_) {
      is_in_sticky_run_ = true;
      if (regions_.may_progress()) {
        before_sticky_ = Checkpoint{progress_, entries_.size()};
      }
    } else if (!is_sticky && !frame.empty()) {
      is_in_sticky_run_ = false;
      before_sticky_.reset();
    }
  }

  /// `shift` is what `shift_to_grid` asks for.
  Next add_frame(Frame frame, Axes<FixedAlign> alignment, bool is_sticky, bool is_breakable,
                 Abs shift) {
    note_stickiness(frame, is_sticky);
    Regions room = room_for_insertions();
    room.size.y -= shift;
    const Next next = composer_.insert_notes(frame, room, {frame.height(), is_breakable, true});
    if (next == Next::Continue) {
      if (!shift.is_zero()) {
        entries_.push_back({.form = Entry::Form::Gap, .amount = shift});
      }
      use_up(shift + frame.height());
      flush_tags();
      entries_.push_back(
          {.form = Entry::Form::Frame, .alignment = alignment, .frame = std::move(frame)});
    }
    return next;
  }

  /// Adds an entry that takes no room yet, once the footnotes in `frame` are seen to.
  Next add_entry(const Frame& frame, Composer::Anchor anchor, Entry entry) {
    const Next next = composer_.insert_notes(frame, room_for_insertions(), anchor);
    if (next == Next::Continue) {
      flush_tags();
      entries_.push_back(std::move(entry));
    }
    return next;
  }

  /// Gives the stretches their heights, and tells what the entries take in all.
  Size resolve_stretches() {
    Size used;
    Fr shares;
    for (const Entry& entry : entries_) {
      shares += entry.share;
      used.y += entry.amount;
      if (entry.form == Entry::Form::Frame) {
        used = {used.x.max(entry.frame.width()), used.y + entry.frame.height()};
      }
    }
    Abs leftover;
    if (shares > Fr() && whole_.size.y.is_finite()) {
      leftover = whole_.size.y - used.y;
      used.y = whole_.size.y;
    }
    for (Entry& entry : entries_) {
      if (entry.form == Entry::Form::Stretch) {
        entry.amount = entry.share.share(shares, leftover);
      }
      if (entry.block != nullptr) {
        entry.frame =
            entry.block->layout_whole(engine_, {{whole_.size.x, entry.amount}, whole_.expand});
        used.x.raise_to(entry.frame.width());
      }
    }
    used.x.raise_to(composer_.insertion_width());
    return used;
  }

  Frame settle() {
    const Size used = resolve_stretches();
    const Size size = select(whole_.expand, whole_.size, min(used, whole_.size));
    const Abs slack = size.y - used.y;
    Frame output = Frame::soft(size);
    // Frames keep their order, so none is aligned higher than the one before.
    FixedAlign reached = FixedAlign::Start;
    Abs y;
    bool seeks_baseline = switches::baselines_through_containers.is_on(engine_);
    for (Entry& entry : entries_) {
      const Size frame = entry.frame.size();
      if (entry.form == Entry::Form::Frame) {
        reached = std::max(reached, entry.alignment.y);
      }
      Point at{position(entry.alignment.x, size.x - frame.x), y + position(reached, slack)};
      if (const Placed* placed = entry.placed) {
        at = {position(placed->x, size.x - frame.x),
              placed->y ? position(*placed->y, size.y - frame.y) : at.y};
        at += placed->shift_in(size);
      }
      if (entry.form == Entry::Form::Frame && std::exchange(seeks_baseline, false)) {
        take_baseline(output, entry.frame, at.y);
      }
      if (entry.tag != nullptr) {
        output.push(at, *entry.tag);
      } else {
        output.push_frame(at, std::move(entry.frame));
      }
      y += entry.form == Entry::Form::Frame ? frame.y : entry.amount;
    }
    return output;
  }

  Composer& composer_;
  Engine& engine_;
  Progress& progress_;
  Region whole_;
  /// What is left of the column.
  Regions regions_;
  /// What the entries take so far, and the room that the composer's limit keeps them out of.
  Abs used_;
  Abs withheld_;
  std::vector<Entry> entries_;
  /// The widest among the lines so far.
  Abs leading_;
  bool is_in_sticky_run_ = false;
  std::optional<Checkpoint> before_sticky_;
};

} // namespace

FilledColumn fill_column(Composer& composer, const Regions& regions) {
  return ColumnFiller(composer, regions).fill();
}

} // namespace quoin::plugins
