// The one function that src/core.ts calls. A request and its reply are JSON.
#include <cmath>
#include <new>

#include "api/report.hpp"
#include "api/verify.hpp"
#include "draw/documents/elk_document.hpp"
#include "draw/draw.hpp"
#include "draw/layout.hpp"
#include "formats/certificate.hpp"
#include "formats/native/emitter.hpp"
#include "formats/parse.hpp"
#include "model/errors.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten.h>
// clang-format off
EM_JS(void, report_progress, (const char* activity), { Module["progress"](activity); })
// clang-format on
#else
void report_progress(const char* activity);  // for the linter
#endif

namespace cplanar::web {
namespace {

class Command {
 public:
  Command(Value request, std::string input) : request_(request), input_(std::move(input)) {
    limits_.seconds = number("timeLimit", 0);
    limits_.start = std::chrono::steady_clock::now();
    limits_.progress = [](const std::string& activity) { report_progress(activity.c_str()); };
    ReadOptions options{.format = text("format"), .cluster_by = text("clusterBy")};
    options.from_drawing = text("embedding") == "drawing";
    options.warn = [this](const std::string& message) { warnings_.push_back(message); };
    parsed_ = parse_file(input_, text("name"), Amendments(options));
    if (text("undirected") == "true") parsed_.instance.looks.of_edges.clear();
  }

  std::string run() {
    const std::string command = text("command");
    out_.map();
    if (command == "solve") decide();
    if (command == "check") verify();
    if (command == "layout") lay_out();
    if (command == "structure") list_structure();
    if (command == "draw")
      out_.key("svg").text(draw(parsed_.instance, answer(), {.limits = limits_}).svg);
    out_.key("warnings").list();
    for (const std::string& warning : warnings_) out_.text(warning);
    return out_.end().end().finish();
  }

 private:
  std::string text(const char* key) const {
    const std::optional<Value> value = request_.find(key);
    return value ? std::string(value->text(key)) : "";
  }

  double number(const char* key, double otherwise) const {
    const std::optional<Value> value = request_.find(key);
    return value ? value->number(key) : otherwise;
  }

  std::optional<Scope> scope() const {
    if (text("embedding").empty()) return std::nullopt;
    return text("embedding") == "any" ? Scope::any_embedding : Scope::given_embedding;
  }

  Answer answer() const { return decided(parsed_.instance, {.scope = scope(), .limits = limits_}); }

  void decide() {
    const Answer found = answer();
    const Certificate& certificate = found.certificate.value();
    out_.key("cPlanar").boolean(certificate.c_planar());
    out_.key("verdict").text(certificate.c_planar() ? "c-planar" : "not-c-planar");
    out_.key("scope").text(scope_name(found.scope));
    if (!certificate.c_planar()) out_.key("reason").text(reason_name(certificate));
    std::string message = describe(parsed_.instance, certificate);
    message.pop_back();
    out_.key("message").text(message).key("certificate");
    out_.literal(format_certificate(certificate, parsed_.instance, "certificate.json"));
  }

  void verify() {
    const CheckResult result =
        check_proof(parsed_.instance, text("proof"), "certificate.json", scope(), Budget(limits_));
    out_.key("valid").boolean(result.valid).key("message").text(result.message);
  }

  // For the page to give to dot.
  void list_structure() {
    const Instance& instance = parsed_.instance;
    out_.key("vertices").list();
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
      out_.text(instance.is_stand_in(v) ? "" : instance.vertex_label(v));
    }
    out_.end().key("clusters").list();
    for (Cluster c = 0; c < instance.cluster_count(); ++c) out_.text(instance.cluster_label(c));
    out_.end().key("home").integers(instance.home).key("parent").integers(instance.parent);
    out_.key("tails").integers(instance.tails).key("directed").boolean(instance.looks.has_arrows());
  }

  void lay_out() {
    const Instance& instance = parsed_.instance;
    std::optional<Document> json;
    std::optional<ElkDocument> elk;
    if (parsed_.format == Format::elk && text("to") != "svg")
      elk.emplace(json.emplace(input_, text("name")).root(), instance);
    const LayoutOptions options{number("effort", LayoutOptions().effort),
                                static_cast<std::uint64_t>(number("seed", 1)), 1, limits_};
    Layout placed;
    try {
      placed = layout(instance, elk ? elk->measures() : measure(instance), options);
    } catch (const InputError& error) {
      throw InputError(text("name") + ": " + error.what());
    }
    out_.key("crossings").integer(placed.crossings).key("lowerBound").integer(placed.lower_bound);
    if (text("to") == "svg") {
      out_.key("svg").text(layout_svg(instance, placed));
    } else {
      out_.key("graph").literal(elk.value().with(placed));
    }
  }

  Value request_;
  std::string input_;
  Limits limits_;
  Parsed parsed_;
  std::vector<std::string> warnings_;
  Emitter out_{Syntax::json};
};

std::string failure(const char* kind, const char* message) {
  Emitter out(Syntax::json);
  return out.map().key("error").text(kind).key("message").text(message).end().finish();
}

std::string reply_to(const char* request, std::string_view input) {
  try {
    const Document document(request, "options.json");
    return Command(document.root(), std::string(input)).run();
  } catch (const InputError& error) {
    return failure("InputError", error.what());
  } catch (const LimitReached& error) {
    return failure("Undecided", error.what());
  } catch (const std::bad_alloc&) {
    return failure("Undecided", "out of memory");
  } catch (const std::exception& error) {
    return failure("InternalError", error.what());
  }
}

}  // namespace
}  // namespace cplanar::web

// The reply lasts until the next call.
extern "C" const char* cplanar_call(const char* request, const char* input, std::size_t size) {
  static std::string reply;
  reply = cplanar::web::reply_to(request, {input, size});
  return reply.c_str();
}
