#include "tree_reader.h"

#include <quoin/helpers/web_text.h>
#include <quoin/support/bundles.h>

namespace quoin::plugins {
namespace {

void for_each_line(Blocks& blocks, Callback<void(Block&, Runs&)> visit) {
  for (Block& block : blocks) {
    visit(block, block.label);
    visit(block, block.runs);
    for_each_line(block.children, visit);
  }
}

void for_each_line(flowing::Tree& tree, Callback<void(Block&, Runs&)> visit) {
  for (flowing::Section& section : tree.sections) {
    for (Blocks* blocks : {&section.blocks, &section.header, &section.footer}) {
      for_each_line(*blocks, visit);
    }
    for (std::optional<Blocks>* blocks : {&section.even_header, &section.even_footer}) {
      if (*blocks) {
        for_each_line(**blocks, visit);
      }
    }
  }
  for (Blocks& note : tree.notes) {
    for_each_line(note, visit);
  }
}

/// Word's limits are the narrowest: forty characters, of which the first is a letter.
std::string usable_name(std::string label) {
  constexpr std::size_t longest = 32;
  std::ranges::replace_if(
      label, [](unsigned char byte) { return byte >= 0x80 || std::isalnum(byte) == 0; }, '_');
  const bool starts_well =
      !label.empty() && std::isalpha(static_cast<unsigned char>(label[0])) != 0;
  return (starts_well ? label : "at" + label).substr(0, longest);
}

/// Names the anchors that links lead to, and those of headings. An element that appears twice is
/// reached at the first place.
std::map<std::string, std::string> name_anchors(DraftTree& draft) {
  std::set<std::string> wanted;
  for_each_line(draft.tree, [&](const Block& block, const Runs& runs) {
    wanted.insert(block.anchor);
    for (const Run& run : runs) {
      wanted.insert(run.link.starts_with('#') ? run.link.substr(1) : "");
    }
  });
  std::map<std::string, std::string> names;
  std::map<std::string, std::size_t> uses;
  for_each_line(draft.tree, [&](const Block& /*block*/, Runs& runs) {
    for (Run& run : runs) {
      if (run.form == Run::Form::Anchor && wanted.erase(run.text) > 0) {
        const std::string stem = usable_name(draft.labels[run.text]);
        const std::size_t use = ++uses[stem];
        std::string& name = names[run.text];
        run.text = name = use > 1 || stem == "at" ? concat(stem, '-', use) : stem;
      } else if (run.form == Run::Form::Anchor) {
        run = {};
      }
    }
  });
  return names;
}

/// Joins neighbouring text that looks alike, and drops what is empty.
void join_text(Runs& runs) {
  Runs joined;
  for (Run& run : runs) {
    if (run.form == Run::Form::Text && !joined.empty() && joined.back().form == Run::Form::Text &&
        joined.back().look == run.look && joined.back().link == run.link && !run.input &&
        !joined.back().input) {
      joined.back().text += run.text;
    } else if (run.form != Run::Form::Text || !run.text.empty()) {
      joined.push_back(std::move(run));
    }
  }
  runs = std::move(joined);
}

std::string date_of(Engine& engine, const StyleChain& info) {
  const std::optional<Datetime> given = info.get(document::date).value_or(std::nullopt);
  const Datetime moment = given && given->date ? *given : Datetime::from_timestamp(engine.now());
  const Datetime::Time time = moment.time.value_or(Datetime::Time());
  const auto padded = [](int number, std::size_t digits) {
    const std::string text = concat(std::max(number, 0));
    return std::string(digits - std::min(digits, text.size()), '0') + text;
  };
  return concat(padded(moment.date->year, 4), '-', padded(moment.date->month, 2), '-',
                padded(moment.date->day, 2), 'T', padded(time.hour, 2), ':', padded(time.minute, 2),
                ':', padded(time.second, 2), 'Z');
}

void add_facts(Engine& engine, flowing::Tree& tree, const StyleChain& info) {
  const Library& library = engine.library();
  tree.title = info.get(document::title).value_or(Content()).plain_text(library);
  tree.description = info.get(document::description).value_or(Content()).plain_text(library);
  std::ranges::transform(info.get(document::author), std::back_inserter(tree.authors),
                         &Str::string);
  std::ranges::transform(info.get(document::keywords), std::back_inserter(tree.keywords),
                         &Str::string);
  tree.date = date_of(engine, info);
}

} // namespace

flowing::Tree finish_tree(Engine& engine, DraftTree draft, const StyleChain& info) {
  std::map<std::string, std::string> addresses;
  const std::map<std::string, std::string> names = name_anchors(draft);
  for (const auto& [location, name] : names) {
    addresses['#' + location] = '#' + name;
  }
  for (const auto& [location, address] : Crossings::of(info).outgoing) {
    addresses[concat('#', location)] = address;
  }
  for_each_line(draft.tree, [&](Block& block, Runs& runs) {
    if (&runs == &block.runs) {
      block.anchor = names.contains(block.anchor) ? names.at(block.anchor) : "";
    }
    for (Run& run : runs) {
      if (run.link.starts_with('#')) {
        run.link = addresses[run.link];
      } else if (is_script_address(run.link)) {
        engine.warn(run.span, "this link leads nowhere, since its address could run code");
        run.link.clear();
      }
    }
    join_text(runs);
  });
  add_facts(engine, draft.tree, info);
  return std::move(draft.tree);
}

} // namespace quoin::plugins
