#include "cli/watch/preview.h"

#include "cli/report.h"
#include "cli/watch/source_at.h"
#include "kernel/tooling/installation.h"
#include "kernel/tooling/workbench.h"

#include <quoin/draft/svg_writer.h>

#include <charconv>

namespace quoin::cli {
namespace {

/// Zero if it is missing or malformed.
double number_in(const LoopbackServer::Request& request, const std::string& name) {
  double number = 0;
  if (const auto found = request.parameters.find(name); found != request.parameters.end()) {
    std::from_chars(found->second.data(), found->second.data() + found->second.size(), number);
  }
  return number;
}

constexpr const char* svg_type = "image/svg+xml";

std::string describe_page(const Page& page, Hash hash) {
  return concat("{\"width\":", page.frame.width().to_pt(),
                ",\"height\":", page.frame.height().to_pt(), R"(,"hash":")", hash, "\"}");
}

std::string draw_page(Workbench& bench, const Page& page, double number) {
  const auto inward_address = [&](const Destination& destination) {
    const Location* location = std::get_if<Location>(&destination);
    const Position position =
        location != nullptr ? bench.engine().position(*location) : std::get<Position>(destination);
    return concat('#', position.page, ',', std::lround(position.point.y.to_pt()));
  };
  return bench.library().service<SvgWriter>().write(
      bench.engine(), page.frame,
      {page.fill.value_or(Paint(Color::luma(1))), concat('p', number),
       R"(width="100%" height="100%")", inward_address});
}

std::optional<Place> place_of(const Workbench& bench, Origin origin) {
  const syntax::SourceFile* source =
      origin.span.is_detached() ? nullptr : bench.parsed(origin.span.file());
  const syntax::Node node =
      source != nullptr && !origin.span.is_offset() ? source->find(origin.span) : syntax::Node();
  const bool is_inside = node.is(syntax::SyntaxKind::Text) && origin.offset < node.text().size();
  return bench.find_place(
      is_inside ? Span::of_offset(origin.span.file(), node.range().start + origin.offset)
                : origin.span);
}

/// As JSON; empty if it is not printed.
std::string find_focus(const Document& document, Origin origin) {
  for (std::size_t index = 0; index < document.pages.size(); ++index) {
    if (const std::optional<Point> point = point_of(document.pages[index].frame, origin)) {
      return concat("{\"page\":", index + 1, ",\"x\":", point->x.to_pt(),
                    ",\"y\":", point->y.to_pt(), '}');
    }
  }
  return "";
}

} // namespace

Preview::Preview(Compiler& compiler, std::string format, int port, OnClick on_click)
    : compiler_(compiler), format_(std::move(format)), on_click_(std::move(on_click)) {
  compiler.access([&](Workbench& bench) {
    folder_ = bench.library().data_folder() + "/preview";
    server_ = &bench.library().service<LoopbackServer>();
  });
  address_ =
      concat("http://127.0.0.1:",
             server_->start(port, [this](const Request& request) { return answer(request); }), '/');
}

Preview::~Preview() {
  {
    const std::lock_guard guard(state_mutex_);
    is_stopping_ = true;
  }
  state_changed_.notify_all();
  server_->stop();
  compiler_.access([&](Workbench& /*bench*/) { document_.reset(); });
}

void Preview::show(Workbench& bench, const Document& document) {
  constexpr std::size_t most_drawn = 3;
  document_ = document;
  const std::vector<Hash> earlier = std::exchange(page_hashes_, {});
  std::string pages;
  std::map<double, std::string> drawn;
  for (const Page& page : document.pages) {
    const Hash hash = page_hashes_.emplace_back(hash_all(page.frame, page.fill));
    const std::size_t number = page_hashes_.size();
    pages += concat(number == 1 ? "" : ",", describe_page(page, hash));
    if (number <= earlier.size() && hash != earlier[number - 1] && drawn.size() < most_drawn) {
      try {
        drawn.emplace(number, draw_page(bench, page, static_cast<double>(number)));
      } catch (const Error&) { // NOLINT(bugprone-empty-catch): the request for it gets the error.
      }
    }
  }
  const std::lock_guard guard(state_mutex_);
  pages_ = concat('[', pages, ']');
  drawn_pages_ = std::move(drawn);
  errors_.clear();
  ++version_;
  state_changed_.notify_all();
}

void Preview::publish(const Outcome& outcome,
                      const std::optional<std::vector<std::string>>& files) {
  const std::lock_guard guard(state_mutex_);
  const Reporter reporter(Options{.color = "never"});
  errors_.clear();
  for (const Message& message : files ? std::span<const Message>() : outcome.messages) {
    errors_ += reporter.render(message);
  }
  if (files && format_ == "html") {
    web_page_ = read_file(files->front());
  }
  ++version_;
  state_changed_.notify_all();
}

void Preview::reveal(std::span<const Origin> candidates) {
  std::string focus;
  compiler_.access([&](Workbench& /*bench*/) {
    for (const Origin origin : document_ ? candidates : std::span<const Origin>()) {
      focus = focus.empty() ? find_focus(*document_, origin) : focus;
    }
  });
  const std::lock_guard guard(state_mutex_);
  if (!focus.empty()) {
    focus_ = focus;
    ++version_;
    state_changed_.notify_all();
  }
}

Preview::Response Preview::answer(const Request& request) {
  if (request.path == "/") {
    return {
        200, "text/html", read_file(folder_ + "/index.html"),
        concat(
            "default-src 'self'; img-src data:; style-src 'self' 'unsafe-inline'; frame-ancestors ",
            on_click_ ? "vscode-webview: vscode-file:" : "'none'")};
  }
  if (request.path == "/preview.js" || request.path == "/preview.css") {
    return {200, request.path.ends_with(".js") ? "text/javascript" : "text/css",
            read_file(folder_ + request.path)};
  }
  if (request.path == "/state") {
    return await_state(request);
  }
  if (request.path == "/page") {
    return serve_page(request);
  }
  if (request.path == "/source") {
    return about_page(request, "text/plain", [&](Workbench& bench, const Page& page) {
      const Origin origin = source_at(
          page.frame, {Abs::pt(number_in(request, "x")), Abs::pt(number_in(request, "y"))});
      const std::optional<Place> place = place_of(bench, origin);
      if (place && on_click_) {
        on_click_(*place);
      }
      return place ? concat(short_path(place->file), ':', place->line) : "";
    });
  }
  if (request.path == "/document" && format_ == "html") {
    const std::lock_guard guard(state_mutex_);
    return {200, "text/html", web_page_,
            "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'"};
  }
  return {404, "text/plain", "There is nothing here.\n"};
}

Preview::Response Preview::await_state(const Request& request) {
  constexpr std::chrono::seconds longest_wait(20);
  std::unique_lock guard(state_mutex_);
  state_changed_.wait_for(guard, longest_wait, [&] {
    return is_stopping_ || static_cast<double>(version_) != number_in(request, "after");
  });
  return {200, "application/json",
          concat("{\"version\":", version_, ",\"format\":", json_text(format_), ",\"errors\":",
                 json_text(errors_), ",\"focus\":", focus_, ",\"pages\":", pages_, '}')};
}

Preview::Response Preview::serve_page(const Request& request) {
  const double number = number_in(request, "page");
  if (const std::lock_guard guard(state_mutex_); drawn_pages_.contains(number)) {
    return {200, svg_type, drawn_pages_.at(number)};
  }
  return about_page(request, svg_type, [&](Workbench& bench, const Page& page) {
    return draw_page(bench, page, number);
  });
}

Preview::Response Preview::about_page(const Request& request, const char* type,
                                      Callback<std::string(Workbench&, const Page&)> describe) {
  Response response{404, "text/plain", "There is no such page.\n"};
  const double number = number_in(request, "page");
  const std::lock_guard guard(compiler_mutex_);
  try {
    compiler_.access([&](Workbench& bench) {
      if (document_ && number >= 1 && number <= static_cast<double>(document_->pages.size())) {
        response = {200, type,
                    describe(bench, document_->pages[static_cast<std::size_t>(number) - 1])};
      }
    });
  } catch (const Error& error) {
    return {500, "text/plain", error.what()};
  }
  return response;
}

} // namespace quoin::cli
