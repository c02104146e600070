// What a script can ask of the program that runs it: checks, evaluation, inputs and versions.

#include "declarations.h"
#include "indexing.h"

#include <quoin/operators.h>
#include <quoin/version.h>

namespace quoin::plugins {
namespace {

void assert_true(bool condition, const Given<Str>& message) {
  if (!condition) {
    throw Error(message ? concat("assertion failed: ", *message) : "assertion failed");
  }
}

template <bool Equal>
void assert_equality(Call& call, const Value& left, const Value& right, const Given<Str>& message) {
  if ((left == right) == Equal) {
    return;
  }
  const Library& library = call.engine.library();
  assert_true(false,
              message.value_or(concat(repr(left, library), Equal ? " differs from " : " equals ",
                                      repr(right, library))));
}

void panic(Call& call, const Rest<Value>& values) {
  std::string message = "panicked";
  for (const Value& value : values) {
    const bool is_plain = value.is(Kind::Str) && is_since_0_15(call);
    message += concat(&value == values.data() ? " with: " : ", ",
                      is_plain ? std::string(value.as_text()) : repr(value, call.engine.library()));
  }
  throw Error(message);
}

Value evaluate(Call& call, const Spanned<Str>& source, Given<SyntaxMode> mode,
               const Given<Dict>& scope) {
  return call.engine.evaluate(source.value, mode.value_or(SyntaxMode::Code), source.span,
                              scope.value_or(Dict()));
}

Version construct_version(const Rest<Spanned<OneOrMany<Natural>>>& parts) {
  Version version;
  for (const auto& [numbers, span] : parts) {
    for (const Natural number : numbers) {
      if (number > std::numeric_limits<std::uint32_t>::max()) {
        throw Error(span, concat(number.number, " is too large for a part of a version"));
      }
      version.components.push_back(static_cast<std::uint32_t>(number));
    }
  }
  return version;
}

Value version_component(const Version& self, std::int64_t index) {
  const std::size_t size = self.components.size();
  const std::size_t offset = index < 0 ? Indexing{size, "a version"}.boundary(index) : index;
  return offset < size ? self.components[offset] : 0;
}

void declare_system(Registry& registry) {
  Scope& system = registry.module("sys", "What the program tells a document.");
  system.define("version", to_value(Version::of_language()));
  const Library& library = registry.library();
  system.supply({
      .find = [&library](std::string_view name) -> std::optional<Binding> {
        if (name != "inputs") {
          return std::nullopt;
        }
        const Value inputs = library.setting(name);
        return Binding{name, inputs.is(Kind::Dict) ? inputs : Value(Dict())};
      },
      .names = [] { return std::vector<Str>{"inputs"}; },
  });
}

} // namespace

void declare_program(Registry& registry) {
  define_all(
      registry.function(
          {"assert(condition, message:)", "Fails unless a condition holds.", assert_true}),
      {
          {"eq(left, right, message:)", "Fails unless two values are equal.",
           assert_equality<true>},
          {"ne(left, right, message:)", "Fails if two values are equal.", assert_equality<false>},
      });
  registry.function({"panic(..values)", "Fails, and shows the values.", panic});
  registry.function(
      {"repr(value)", "A value written as code, for debugging.",
       [](Call& call, const Value& value) { return repr(value, call.engine.library()); }});
  registry.function({"eval(source, mode: \"code\", scope: (:))",
                     "Evaluates a string as code, markup or math.", evaluate});
  registry
      .type(
          Version::type, "A version with any number of parts; missing ones count as zero.",
          Native("version(..components)", "Takes integers and arrays of them.", construct_version))
      .function({"at(self, index)", "The part at an index; a negative one counts from the end.",
                 version_component});
  declare_system(registry);
}

} // namespace quoin::plugins
