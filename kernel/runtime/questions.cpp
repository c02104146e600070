// What a running computation can ask of the world around it. Each answer goes into the memo's log.

#include "kernel/runtime/runtime.h"

#include <quoin/operators.h>
#include <quoin/support/names.h>
#include <quoin/support/paths.h>
#include <quoin/version.h>

namespace quoin {
namespace {

/// The release of Typst whose pages an edition gives.
Version release_of(syntax::Edition edition) {
  return edition == syntax::Edition::Current ? Version::of_language() : Version{{0, 14, 2}};
}

} // namespace

Bytes Runtime::read(FileId file) {
  static constexpr Name topic{"a file"};
  return memo_.observe(topic, file, [this](FileId asked) { return files_.read(asked); });
}

FileId Runtime::resolve(std::string_view written, Span span) {
  const FileId literal = files_.resolve(span.file(), written);
  if (written.find('\\') == std::string_view::npos) {
    return literal;
  }
  std::string portable(written);
  std::ranges::replace(portable, '\\', '/');
  if (edition_at(*this, span) >= year_of_0_15) {
    warn(span, "a backslash in a path is deprecated",
         {concat("write ", repr_text(portable), " instead")});
  }
  try {
    read(literal);
    return literal;
  } catch (const Error&) {
    return files_.resolve(span.file(), portable);
  }
}

FilePath resolve_path(Engine& engine, const Spanned<Str>& written) {
  Runtime& runtime = Runtime::of(engine);
  return runtime.files().path_of(
      at(written.span, [&] { return runtime.resolve(written.value, written.span); }));
}

Loaded Runtime::load(const Spanned<DataSource>& source) {
  if (const Bytes* bytes = std::get_if<Bytes>(&source.value)) {
    return {*bytes, source.span};
  }
  return at(source.span, [&] {
    const std::optional<FilePath> anchored = anchored_path(source.value);
    const FileId file = files_.id_of(
        anchored ? *anchored : resolve_path(*this, {std::get<Str>(source.value), source.span}));
    try {
      return Loaded{read(file), source.span, file};
    } catch (Error& error) {
      const std::string_view written = std::get<Str>(source.value);
      if (written.starts_with("http://") || written.starts_with("https://")) {
        error.diagnostics().front().hints.emplace_back(
            "documents cannot read from the network: download the file into the project");
      }
      throw;
    }
  });
}

std::int64_t Runtime::now() {
  static constexpr Name topic{"the time"};
  return memo_.observe(topic, None(), [this](None /*nothing*/) { return now_; });
}

void Runtime::set_inputs(Dict inputs) {
  inputs_ = std::move(inputs);
  volatile_globals_.clear();
}

void Runtime::set_layout_edition(syntax::Edition edition) {
  library_.set_layout_edition(edition);
  volatile_globals_.clear();
}

Module Runtime::make_std_module() {
  Module module("global");
  // Code that holds the module must differ when the inputs do.
  module.node()->cached_hash = hash_all(module.name(), inputs_);
  module.scope().supply(
      {.find =
           [this](std::string_view name) { return name == "std" ? std::nullopt : global(name); },
       .names =
           [this] {
             std::vector<Str> names;
             for (const Claim::Form form : {Claim::Form::Global, Claim::Form::Module}) {
               std::ranges::copy(library_.names_of(form), std::back_inserter(names));
             }
             return names;
           }});
  return module;
}

std::optional<Binding> Runtime::global(const Str& name) {
  if (!is_volatile(name)) {
    return library_.global(name);
  }
  static constexpr Name topic{"the inputs"};
  memo_.observe(topic, None(), [this](None /*nothing*/) { return inputs_; });
  if (const Value* known = volatile_globals_.find(name.hash())) {
    return Binding{name, *known};
  }
  std::optional<Binding> binding =
      name == "std" ? Binding{name, make_std_module()} : library_.global(name);
  if (binding && name == "sys") {
    Module replaced(name);
    for (const Binding& member : binding->value.as<Module>().scope().bindings()) {
      replaced.scope().define(member.name, member.value);
    }
    replaced.scope().define("version", to_value(release_of(library_.layout_edition())));
    if (inputs_) {
      replaced.scope().define("inputs", *inputs_);
    }
    binding->value = replaced;
  }
  if (binding) {
    volatile_globals_[name.hash()] = binding->value;
  }
  return binding;
}

Array Runtime::query(const Selector& selector) {
  static constexpr Name topic{"the result of the query"};
  return observe_document(topic, selector,
                          [this](const Selector& asked) { return introspector_.query(asked); });
}

Content Runtime::query_label(const Label& label) {
  static constexpr Name topic{"the element with the label"};
  return observe_document(topic, Selector(label), [this](const Selector& asked) {
    return introspector_.only_match(asked);
  });
}

Position Runtime::position(Location location) {
  static constexpr Name topic{"the position of an element"};
  return observe_document(topic, location.hash(),
                          [this](Hash asked) { return introspector_.position(Location(asked)); });
}

std::size_t Runtime::page(Location location) {
  static constexpr Name topic{"the page of an element"};
  return observe_document(topic, location.hash(), [this](Hash asked) {
    return introspector_.position(Location(asked)).page;
  });
}

std::optional<Numbering> Runtime::page_numbering(Location location) {
  static constexpr Name topic{"the numbering of a page"};
  return observe_document(topic, location.hash(), [this](Hash asked) {
    return introspector_.page_numbering(Location(asked));
  });
}

Content Runtime::page_supplement(Location location) {
  static constexpr Name topic{"the supplement of a page"};
  return observe_document(topic, location.hash(), [this](Hash asked) {
    return introspector_.page_supplement(Location(asked));
  });
}

Location LocatorSequence::next_location(Engine& engine, Hash key) {
  if (!parent_.measuring_at) {
    return Location(next(key).path);
  }
  Runtime& runtime = Runtime::of(engine);
  static constexpr Name topic{"the place of measured content"};
  return runtime.observe_document(topic, std::pair(key, *parent_.measuring_at),
                                  [&runtime](const auto& asked) {
                                    return runtime.introspector()
                                        .nearest_with_key(asked.first, asked.second)
                                        .value_or(asked.second);
                                  });
}

Value ask(Engine& engine, const Question& question) {
  Runtime& runtime = Runtime::of(engine);
  return runtime.observe_document(question.topic, question, [&runtime](const Question& asked) {
    return asked.answer(runtime, runtime.introspector(), asked);
  });
}

} // namespace quoin
