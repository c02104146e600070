#pragma once

#include "sources/database.h"

#include <quoin/services/inspection.h>

namespace quoin::plugins {

class DatabaseLister final : public WorkLister {
public:
  std::vector<Work> list(Engine& engine, const Bytes& file) override {
    const Ref<const Database> database =
        Database::load(engine, {cast<OneOrMany<DataSource>>(file), {}});
    std::vector<Work> works;
    for (std::size_t index = 0; index < database->size(); ++index) {
      const csl::Text* title = database->item(index).texts.find(Id("title"));
      works.push_back({database->key(index), title != nullptr ? csl::plain_text(*title) : ""});
    }
    return works;
  }
};

} // namespace quoin::plugins
