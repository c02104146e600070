// Every exporter leaves its tags and links in frames, so those tell which links leave their file.

#include "bundle.h"

#include <quoin/helpers/bundle_paths.h>
#include <quoin/services/web_anchors.h>
#include <quoin/support/bundles.h>

namespace quoin::plugins {
namespace {

/// Where an element first appears.
struct Home {
  std::size_t file = 0;
  /// Empty for a whole file, and for a format that cannot be linked into.
  std::string fragment;
};

void for_each_item(const Frame& frame, Callback<void(const Item&)> visit) {
  for (const Item& item : frame.items()) {
    item.group() != nullptr ? for_each_item(item.group()->frame, visit) : visit(item);
  }
}

const Location* target_of(const Item& item) {
  return item.link() != nullptr ? std::get_if<Location>(&item.link()->destination) : nullptr;
}

void redirect(Frame& frame, const Crossings& crossings) {
  for (Item& item : frame.edit()) {
    if (item.group() != nullptr) {
      Group group = *item.group();
      redirect(group.frame, crossings);
      item = Item(item.position, std::move(group));
    } else if (const Location* target = target_of(item);
               target != nullptr && crossings.outgoing.contains(target->hash())) {
      item = Item(item.position,
                  LinkItem{Str(crossings.outgoing.at(target->hash())), item.link()->size});
    }
  }
}

class Linker {
public:
  Linker(Engine& engine, BundledFiles& files)
      : engine_(engine), files_(files), crossings_(files.size()) {}

  void run() && {
    for (std::size_t file = 0; file < files_.size(); ++file) {
      homes_.try_emplace(files_[file].element.location()->hash(), Home{file});
      for_each_item_in(file, [&](const Item& item, std::size_t page) { settle(item, file, page); });
    }
    for (std::size_t file = 0; file < files_.size(); ++file) {
      for_each_item_in(file, [&](const Item& item, std::size_t /*page*/) { follow(item, file); });
    }
    for (std::size_t file = 0; file < files_.size(); ++file) {
      name_anchors(file);
    }
    for (std::size_t file = 0; file < files_.size(); ++file) {
      write_addresses(file);
    }
  }

private:
  void for_each_item_in(std::size_t file, Callback<void(const Item&, std::size_t)> visit) const {
    const std::optional<Document>& document = files_[file].document;
    for (std::size_t page = 0; document && page < document->pages.size(); ++page) {
      for_each_item(document->pages[page].frame, [&](const Item& item) { visit(item, page + 1); });
    }
  }

  void settle(const Item& item, std::size_t file, std::size_t page) {
    if (item.tag() == nullptr || !item.tag()->is_start()) {
      return;
    }
    const Content& element = *item.tag()->element;
    // A PDF has a named destination for each heading with a label.
    const std::string fragment = files_[file].format != "pdf" ? ""
                                 : element.is(heading::element) && element.label()
                                     ? element.label()->name().string()
                                     : concat("page=", page);
    homes_.try_emplace(item.tag()->location.hash(), Home{file, fragment});
  }

  void follow(const Item& item, std::size_t file) {
    const Location* target = target_of(item);
    const auto home = target != nullptr ? homes_.find(target->hash()) : homes_.end();
    if (home != homes_.end() && home->second.file != file) {
      crossings_[file].outgoing[target->hash()];
      crossings_[home->second.file].incoming.insert(target->hash());
    }
  }

  void name_anchors(std::size_t file) {
    if (crossings_[file].incoming.empty() || !files_[file].document ||
        files_[file].exporter->target() != targets::html) {
      return;
    }
    Document page = *files_[file].document;
    page.info = page.info.with(bundle_crossings, crossings_[file]);
    const HashMap<std::string> ids = engine_.library().service<WebAnchors>().ids_in(page);
    for (const Hash location : crossings_[file].incoming) {
      if (const std::string* id = ids.find(location)) {
        homes_.at(location).fragment = *id;
      }
    }
  }

  void write_addresses(std::size_t file) {
    Crossings& crossings = crossings_[file];
    for (auto& [location, address] : crossings.outgoing) {
      const Home& home = homes_.at(location);
      address = concat(relative_address(files_[file].path(), files_[home.file].path()),
                       home.fragment.empty() ? "" : "#", home.fragment);
    }
    if (std::optional<Document>& document = files_[file].document) {
      for (Page& page : crossings.outgoing.empty() ? std::span<Page>() : document->pages) {
        redirect(page.frame, crossings);
      }
      document->info = document->info.with(bundle_crossings, crossings);
    }
  }

  Engine& engine_;
  BundledFiles& files_;
  std::vector<Crossings> crossings_;
  std::map<Hash, Home> homes_;
};

} // namespace

void link_files(Engine& engine, BundledFiles& files) { Linker(engine, files).run(); }

} // namespace quoin::plugins
