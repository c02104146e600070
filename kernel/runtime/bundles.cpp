#include "kernel/runtime/runtime.h"

#include <quoin/support/bundles.h>

#include <numeric>

namespace quoin {

std::vector<std::string> export_formats(const Library& library) {
  return Catalog::of(library).names_of(Claim::Form::Exporter);
}

Exporter& exporter_of(const Library& library, const std::string& format) {
  return Catalog::of(library).exporter(format);
}

void export_alone(Engine& engine, Exporter& exporter, const Document& document, Output& output) {
  struct Narrowing {
    Runtime& runtime;
    Introspector other;

    void swap() {
      std::swap(runtime.introspector(), other);
      runtime.memo().advance();
    }
    ~Narrowing() { swap(); }
  } narrowing{Runtime::of(engine), Introspector(engine.library(), document)};
  narrowing.swap();
  std::vector<std::size_t> pages(document.pages.size());
  std::iota(pages.begin(), pages.end(), 0);
  guard_plugin(&typeid(exporter), [&] { exporter.write(engine, document, pages, output); });
}

} // namespace quoin
