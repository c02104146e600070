// Runs a grammar over text, line by line. At each place, the rule of the innermost context whose
// pattern matches first wins. A pattern's match is kept until the scan passes its start, so each
// pattern searches most of a line only once.
#include "scanner.h"

#include "clues.h"
#include "theme.h"

#include <quoin/limits.h>

namespace quoin::plugins {
namespace {

class Scanner {
public:
  Scanner(const Grammar& grammar, GrammarFinder find, ScopeVisitor visit)
      : base_(grammar), find_(find), visit_(visit) {
    stack_.push_back({.context = grammar.main, .scopes = split_words(grammar.scope)});
    stack_.back().content_scopes = stack_.back().scopes;
  }

  /// `line` ends in a line feed, and starts at `offset` in the text.
  void scan_line(std::string_view line, std::size_t offset) {
    line_ = line;
    sketch_ = LineSketch(line);
    is_ascii_ = std::ranges::all_of(line, [](unsigned char byte) { return byte < 0x80; });
    offset_ = offset;
    position_ = 0;
    anchor_ = stack_.back().opened_at_line_end ? 0 : SIZE_MAX;
    for (Level& level : stack_) {
      level.outer_anchor = SIZE_MAX;
    }
    continue_contexts();
    scan(line.size(), 1);
  }

private:
  using Scopes = std::vector<std::string_view>;

  struct Level {
    const RuleSet* context = nullptr;
    /// All that apply to its opening and closing matches, and to the text between.
    Scopes scopes;
    Scopes content_scopes;
    std::vector<const RuleSet*> injected;
    const Rule* escape = nullptr;
    /// The match that opened it, for the patterns that refer to its groups, and those patterns.
    std::string_view opening_line;
    Pattern::Match opening;
    HashMap<std::unique_ptr<Pattern>> dependents;
    std::size_t outer_anchor = SIZE_MAX;
    bool opened_at_line_end = false;
  };
  struct Search {
    /// What it searched, by where that ends in the text, and from where.
    std::size_t end = 0;
    std::size_t from = 0;
    Pattern::Match match;
  };
  struct Hit {
    const Rule* rule = nullptr;
    Pattern::Match match;
  };

  /// So many matches in a row without any text are taken for a loop.
  static constexpr int most_empty_matches = 32;

  static Scopes extended(Scopes scopes, std::string_view more) {
    std::ranges::copy(split_words(more), std::back_inserter(scopes));
    return scopes;
  }

  const RuleSet* resolve(const Reference& reference, const Grammar* own) {
    if (reference.direct != nullptr) {
      return reference.direct;
    }
    const Grammar* grammar = reference.grammar.empty()      ? own
                             : reference.grammar == "$base" ? &base_
                                                            : find_(reference.grammar);
    if (grammar == nullptr || reference.context.empty()) {
      return grammar != nullptr ? grammar->main : nullptr;
    }
    const RuleSet* const* named = grammar->named.find(hash_of(reference.context));
    return named != nullptr ? *named : nullptr;
  }

  void collect_rules(const RuleSet* context, HashMap<bool>& seen, std::vector<const Rule*>& rules,
                     int depth) {
    if (context == nullptr || depth > limits::syntax_depth ||
        std::exchange(seen[hash_of(context)], true)) {
      return;
    }
    for (const auto& item : context->items) {
      if (const Rule* const* rule = std::get_if<const Rule*>(&item)) {
        rules.push_back(*rule);
      } else {
        collect_rules(resolve(std::get<Reference>(item), context->grammar), seen, rules, depth + 1);
      }
    }
  }

  /// Valid until the next call.
  const std::vector<const Rule*>& rules_of(const Level& level) {
    const Hash key = hash_all(level.context, level.injected);
    if (const std::vector<const Rule*>* known = rule_lists_.find(key)) {
      return *known;
    }
    HashMap<bool> seen;
    std::vector<const Rule*> rules;
    for (const RuleSet* injected : level.injected) {
      collect_rules(injected, seen, rules, 0);
    }
    collect_rules(level.context->prototype, seen, rules, 0);
    collect_rules(level.context, seen, rules, 0);
    return rule_lists_[key] = std::move(rules);
  }

  /// The first match from the present position up to `end`. Valid until the next call.
  const Pattern::Match& search(const Rule& rule, Level& level, std::size_t end) {
    const Pattern* pattern = &rule.pattern;
    if (rule.is_dependent) {
      std::unique_ptr<Pattern>& own = level.dependents[hash_of(&rule)];
      if (!own) {
        own =
            std::make_unique<Pattern>(rule.pattern.with_groups(level.opening_line, level.opening));
      }
      pattern = own.get();
    }
    Search& last = searches_[hash_of(&rule)];
    const bool still_holds = last.end == offset_ + end && last.from <= position_ &&
                             (last.match.empty() || last.match.front().start >= position_);
    if (!still_holds || rule.is_dependent || pattern->is_anchored()) {
      last.end = offset_ + end;
      last.from = position_;
      last.match.clear();
      if (sketch_.may_have(rule.clues)) {
        pattern->search(line_.substr(0, end), is_ascii_, position_,
                        {offset_ == 0, position_ == anchor_}, last.match);
      }
    }
    return last.match;
  }

  Hit first_hit(std::size_t end) {
    Hit best;
    for (const Rule* rule : rules_of(stack_.back())) {
      const Pattern::Match& match = search(*rule, stack_.back(), end);
      if (!match.empty() &&
          (best.rule == nullptr || match.front().start < best.match.front().start)) {
        best = {rule, match};
      }
      if (best.rule != nullptr && best.match.front().start <= position_) {
        break;
      }
    }
    return best;
  }

  void emit(std::size_t end, const Scopes& scopes) {
    if (end > position_) {
      position_ = end;
      visit_(offset_ + end, scopes);
    }
  }

  /// Visits a match up to `end`, and uses up the `captures` that start before that.
  void emit_captures(const Pattern::Match& match, std::span<const Capture>& captures,
                     std::size_t end, const Scopes& scopes) {
    while (!captures.empty()) {
      const Capture& capture = captures.front();
      const Pattern::Range range =
          capture.group < match.size() ? match[capture.group] : Pattern::Range();
      if (range.start >= end && range.start < range.end) {
        break;
      }
      captures = captures.subspan(1);
      if (range.end <= std::max(range.start, position_)) {
        continue;
      }
      emit(range.start, scopes);
      const Scopes inner = extended(scopes, capture.scopes);
      if (capture.rules != nullptr && has_room()) {
        const std::size_t depth = stack_.size();
        stack_.push_back({capture.rules, inner, inner});
        scan(std::min(range.end, end), depth + 1);
        stack_.resize(depth);
      }
      emit_captures(match, captures, std::min(range.end, end), inner);
    }
    emit(end, scopes);
  }

  void emit_match(const Hit& hit, const Scopes& scopes) {
    std::span<const Capture> captures = hit.rule->captures;
    emit_captures(hit.match, captures, hit.match.front().end, extended(scopes, hit.rule->scopes));
  }

  bool has_room() const { return stack_.size() < static_cast<std::size_t>(limits::syntax_depth); }

  void open(const RuleSet& context, const Hit& hit) {
    const Level& outer = stack_.back();
    Scopes kept = outer.content_scopes;
    kept.resize(kept.size() - std::min(context.cleared_scopes, kept.size()));
    Level level{.context = &context,
                .scopes = extended(std::move(kept), context.scopes),
                .injected = outer.injected,
                .escape = hit.rule->escape,
                .opening_line = line_,
                .opening = hit.match,
                .outer_anchor = anchor_,
                .opened_at_line_end = hit.match.front().end == line_.size()};
    level.content_scopes = extended(level.scopes, context.content_scopes);
    if (hit.rule->injected != nullptr &&
        std::ranges::find(level.injected, hit.rule->injected) == level.injected.end()) {
      level.injected.push_back(hit.rule->injected);
    }
    stack_.push_back(std::move(level));
  }

  /// The contexts below `floor` stay open, unless the rule replaces the main one.
  void apply(const Hit& hit, std::size_t floor) {
    const Rule& rule = *hit.rule;
    Scopes scopes = rule.pops > 0 ? stack_.back().scopes : stack_.back().content_scopes;
    for (std::size_t count = 0; count < rule.pops && stack_.size() > floor; ++count) {
      anchor_ = stack_.back().outer_anchor;
      stack_.pop_back();
    }
    for (const Reference& target : rule.pushes) {
      if (const RuleSet* context = has_room() ? resolve(target, rule.grammar) : nullptr) {
        open(*context, hit);
        scopes =
            rule.pops > 0 ? extended(std::move(scopes), context->scopes) : stack_.back().scopes;
      }
    }
    const std::size_t anchor = rule.pushes.empty() ? anchor_ : hit.match.front().end;
    emit_match(hit, scopes);
    anchor_ = anchor;
  }

  /// The outermost open context whose escape pattern matches on the rest of the line; zero if none.
  std::size_t find_escape(std::size_t end, std::size_t floor, Hit& hit) {
    for (std::size_t depth = floor; depth < stack_.size(); ++depth) {
      if (const Rule* escape = stack_[depth].escape) {
        hit = {escape, search(*escape, stack_[depth], end)};
        if (!hit.match.empty()) {
          return depth;
        }
      }
    }
    return 0;
  }

  void scan(std::size_t end, std::size_t floor) {
    for (int empty_matches = 0;;) {
      const std::size_t start = position_;
      Hit escape;
      const std::size_t escaped = find_escape(end, floor, escape);
      const std::size_t limit = escaped > 0 ? escape.match.front().start : end;
      const Hit hit = empty_matches < most_empty_matches && (escaped == 0 || limit > position_)
                          ? first_hit(limit)
                          : Hit();
      emit(hit.rule != nullptr ? hit.match.front().start : limit, stack_.back().content_scopes);
      if (hit.rule != nullptr) {
        apply(hit, floor);
      } else if (escaped > 0) {
        stack_.resize(escaped);
        emit_match(escape, Scopes(stack_.back().content_scopes));
      } else {
        return;
      }
      const bool is_stuck = hit.rule != nullptr && hit.rule->pops == 0 && hit.rule->pushes.empty();
      empty_matches = position_ > start ? 0 : is_stuck ? most_empty_matches : empty_matches + 1;
      if (empty_matches >= most_empty_matches && position_ < limit) {
        std::size_t next = position_;
        decode_next(line_, next);
        emit(next, stack_.back().content_scopes);
        empty_matches = 0;
      }
    }
  }

  void continue_contexts() {
    for (std::size_t depth = 1; depth < stack_.size(); ++depth) {
      const Rule* continuation = stack_[depth].context->continuation;
      if (continuation == nullptr) {
        continue;
      }
      anchor_ = position_;
      const Hit hit{continuation, search(*continuation, stack_[depth], line_.size())};
      if (hit.match.empty()) {
        stack_.resize(depth);
        return;
      }
      emit_match(hit, Scopes(stack_[depth].content_scopes));
      anchor_ = position_;
    }
  }

  const Grammar& base_;
  GrammarFinder find_;
  ScopeVisitor visit_;
  std::deque<Level> stack_;
  HashMap<std::vector<const Rule*>> rule_lists_;
  HashMap<Search> searches_;
  std::string_view line_;
  LineSketch sketch_;
  bool is_ascii_ = false;
  std::size_t offset_ = 0;
  /// In the line: up to where it was visited, and where `\G` matches.
  std::size_t position_ = 0;
  std::size_t anchor_ = SIZE_MAX;
};

} // namespace

void scan_scopes(const Grammar& grammar, std::string_view text, GrammarFinder find,
                 ScopeVisitor visit, Callback<void()> before_line) {
  // Grammars expect each line to end in a line feed.
  const std::string lines = concat(text, '\n');
  const auto visit_text = [&](std::size_t end, std::span<const std::string_view> scopes) {
    visit(std::min(end, text.size()), scopes);
  };
  Scanner scanner(grammar, find, visit_text);
  for (std::size_t start = 0, end = 0; start < lines.size(); start = end) {
    before_line();
    end = lines.find('\n', start) + 1;
    scanner.scan_line(std::string_view(lines).substr(start, end - start), start);
  }
}

} // namespace quoin::plugins
