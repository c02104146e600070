#include "kernel/tooling/workbench.h"

#include "kernel/eval/editions.h"
#include "kernel/eval/fields.h"
#include "kernel/eval/modules.h"
#include "kernel/session/session.h"
#include "kernel/value/function.h"
#include "kernel/value/native.h"
#include <quoin/support/names.h>

namespace quoin {
namespace {

std::vector<std::size_t> chosen_pages(const Job& job, std::size_t count) {
  std::vector<std::size_t> indices;
  for (std::size_t number = 1; number <= count; ++number) {
    const auto has_page = [number](PageRange range) {
      return range.first <= number && number <= range.last;
    };
    if (job.pages.empty() || std::ranges::any_of(job.pages, has_page)) {
      indices.push_back(number - 1);
    }
  }
  if (indices.empty() && !job.pages.empty()) {
    throw Error(concat("none of the chosen pages exists: the document has ", count));
  }
  return indices;
}

} // namespace

std::size_t Workbench::export_document(const Job& job, Output& output) {
  Exporter& exporter = session_.catalog().exporter(job.format);
  if (exporter.target() != targets::paged && !job.pages.empty()) {
    throw Error(concat("pages cannot be chosen, since the format `", job.format, "` has none"));
  }
  const Document document = session_.typeset(job.main_file, &exporter);
  const std::vector<std::size_t> pages = chosen_pages(job, document.pages.size());
  if (job.on_typeset) {
    job.on_typeset(*this, document);
  }
  const Timings::Phase phase(session_.timings(), "exporting");
  guard_plugin(&typeid(exporter), [&] { exporter.write(session_, document, pages, output); });
  return document.pages.size();
}

Engine& Workbench::engine() { return session_; }

const Library& Workbench::library() const { return session_.library(); }

Document Workbench::typeset(const std::string& path, Exporter* exporter) {
  return session_.typeset(path, exporter);
}

void Workbench::replay(const std::string& path, Listener& listener) {
  session_.replay(path, listener);
}

Exporter& Workbench::exporter(const std::string& format) {
  return session_.catalog().exporter(format);
}

void Workbench::set_inputs(Dict inputs) { session_.set_inputs(std::move(inputs)); }

void Workbench::tidy() { session_.tidy(); }

Workbench::Statistics Workbench::take_statistics() {
  const Memo::Statistics memo = session_.memo().take_statistics();
  return {session_.passes(), session_.memo().size() + session_.machine().calls.size(), memo.hits,
          memo.misses};
}

void Workbench::overlay(const std::string& path, std::optional<std::string> bytes) {
  session_.files().overlay(path, std::move(bytes));
}

FileId Workbench::file_at(const std::string& path) {
  return session_.files().id_of({std::nullopt, path});
}

const FilePath& Workbench::path_of(FileId file) const { return session_.files().path_of(file); }

std::string Workbench::display_name(FileId file) const {
  return session_.files().display_name(file);
}

syntax::Edition Workbench::edition() const { return session_.edition(); }

const syntax::SourceFile& Workbench::parse(FileId file, syntax::Edition edition) {
  return session_.files().parse(file, edition);
}

const syntax::SourceFile* Workbench::parsed(FileId file) const {
  return session_.files().parsed(file);
}

std::optional<Place> Workbench::find_place(Span span) const {
  return quoin::find_place(session_.files(), span);
}

Message Workbench::message_for(const Diagnostic& diagnostic) const {
  return to_message(session_.files(), diagnostic);
}

std::vector<std::string> Workbench::dependencies() const { return session_.files().dependencies(); }

bool Workbench::has_changed() const { return session_.files().has_changed(); }

std::vector<std::string> Workbench::global_names() const {
  std::vector<std::string> names = session_.catalog().names_of(Claim::Form::Global);
  std::ranges::copy(session_.catalog().names_of(Claim::Form::Module), std::back_inserter(names));
  std::ranges::sort(names);
  names.erase(std::ranges::unique(names).begin(), names.end());
  return names;
}

std::optional<Binding> Workbench::find_global(const Str& name, bool in_math,
                                              syntax::Edition edition) {
  return quoin::find_global(session_, name, in_math, edition);
}

bool Workbench::is_old_global(const Str& name, syntax::Edition edition) const {
  return eval::find_old_global(session_, name, edition).has_value();
}

Value Workbench::field_of(const Value& target, const Str& name, Span span) {
  return eval::get_field(session_, target, name, span,
                         static_cast<syntax::Edition>(edition_at(session_, span)));
}

Dict Workbench::definitions_of(const Value& value) const {
  return eval::definitions_of(value, library());
}

std::optional<Func> Workbench::function_of(const Value& callee) const {
  return find_function(callee, library());
}

const char* Workbench::documentation_of(Id name) const {
  return session_.catalog().documentation_of(name);
}

FileId Workbench::resolve_import(FileId from, std::string_view path, syntax::Edition edition) {
  return quoin::resolve_import(session_, from, path, edition);
}

FileId Workbench::entry_point_of(const PackageName& package, Span span) {
  return find_entry_point(session_, package, span);
}

const Native* Workbench::native_of(const Func& function) {
  return quoin::native_of(function.borrow());
}

Error Workbench::syntax_errors(const syntax::Tree& tree) { return quoin::syntax_errors(tree); }

std::optional<Str> Workbench::implied_name(syntax::Node source) {
  return quoin::implied_name(source);
}

} // namespace quoin
