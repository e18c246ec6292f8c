// Turns an input on which a target fails into a small instance for corpus/regressions.
// Each attempt runs in a process of its own, so that crashes and hangs shrink as well.
#include "fuzz/harness/shrink.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "formats/certificate.hpp"
#include "formats/native/native.hpp"
#include "formats/text/files.hpp"
#include "fuzz/harness/differential.hpp"
#include "fuzz/harness/engines.hpp"
#include "fuzz/harness/generate.hpp"
#include "fuzz/harness/oracle.hpp"
#include "fuzz/harness/soundness.hpp"

namespace cplanar::fuzz {
namespace {

using Target = void (*)(const Instance&, Choices&, Tally&);

// As from waitpid(): 0 if all went well, and one status each for an exception, a crash and a hang.
int status_in_child(const std::function<void()>& work) {
  constexpr unsigned seconds_to_a_hang = 10;
  constexpr int threw = 100;
  const pid_t child = fork();
  if (child < 0) throw std::system_error(errno, std::generic_category(), "fork");
  if (child == 0) {
    alarm(seconds_to_a_hang);
    close(STDERR_FILENO);
    try {
      work();
    } catch (...) {
      _exit(threw);
    }
    _exit(EXIT_SUCCESS);
  }
  int status = 0;
  waitpid(child, &status, 0);
  return status;
}

void save(const std::string& path, const Instance& instance, const std::string& fault) {
  constexpr Index most_calls = 20'000;
  std::string text = "# " + fault.substr(0, fault.find('\n')) + "\n#\n";
  for (const Scope scope : scopes_of(instance)) {
    const std::optional<bool> truth = oracle(instance, scope, most_calls);
    text += scope == Scope::given_embedding ? "# given embedding: " : "# any embedding: ";
    text += !truth ? "unknown\n" : *truth ? "c-planar\n" : "not c-planar\n";
  }
  write_file(path, text + format_native(instance, Syntax::yaml));
}

void shrink_and_save(Target target, const std::string& input_path) {
  const std::string text = read_file(input_path);
  const std::vector<std::uint8_t> bytes(text.begin(), text.end());
  Choices rest(bytes);
  Instance instance = generate_mostly_small(rest);
  // On a smaller instance the same choices mean something else, so others get their turn too.
  const auto examine = [&](const Instance& candidate) {
    const int attempts = target == try_forgeries ? 150 : 12;
    Choices choices = rest;
    Tally unused;
    for (int attempt = 0; attempt < attempts; ++attempt) {
      target(candidate, choices, unused);
      choices = Choices(attempt);
    }
  };
  const int failure = status_in_child([&] { examine(instance); });
  if (failure == 0) throw std::runtime_error(input_path + " does not fail");
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
  instance = shrink(std::move(instance), [&](const Instance& candidate) {
    return std::chrono::steady_clock::now() < deadline &&
           status_in_child([&] { examine(candidate); }) == failure;
  });

  const std::string path = input_path + ".yaml";
  save(path, instance, "A crash or a hang.");
  status_in_child([&] {
    try {
      examine(instance);
    } catch (const AcceptedForgery& forgery) {
      save(path, forgery.instance, forgery.what());
      write_certificate(input_path + ".forgery.yaml", forgery.certificate, forgery.instance);
    } catch (const std::exception& error) {
      save(path, instance, error.what());
    }
  });
  std::printf("%s:\n%s", path.c_str(), read_file(path).c_str());
}

}  // namespace
}  // namespace cplanar::fuzz

int main(int argc, char** argv) {
  using namespace cplanar::fuzz;
  try {
    const std::string name = argc == 3 ? argv[1] : "";
    if (name != "differential" && name != "soundness") {
      throw std::runtime_error("usage: fuzz-shrink differential|soundness INPUT");
    }
    shrink_and_save(name == "differential" ? compare_engines : try_forgeries, argv[2]);
    return EXIT_SUCCESS;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return EXIT_FAILURE;
  }
}
