#include "files.h"
#include "tree_reader.h"

namespace quoin::plugins {
namespace {

class FlowingService final : public flowing::Reader {
public:
  Document read(Engine& engine, const Content& content, const StyleChain& styles,
                bool has_pages) override {
    return TreeReader(engine, has_pages).read_document(content, styles);
  }
  flowing::Tree tree_of(Engine& engine, const Document& document) override {
    return finish_tree(engine, static_cast<const Shared<DraftTree>&>(*document.attachment).value,
                       document.info);
  }
  flowing::File encode(Engine& engine, const flowing::Picture& picture,
                       bool may_be_vector) override {
    return encode_picture(engine, picture, may_be_vector);
  }
  std::string archive(std::span<const flowing::File> files) override { return zip_archive(files); }
};

void declare(Registry& registry) {
  declare_flowing_rules(registry);
  registry.service<flowing::Reader, FlowingService>("builtin");
}

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
