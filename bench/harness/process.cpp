#include "bench/harness/process.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdio>

#include "formats/text/files.hpp"
#include "model/errors.hpp"

namespace cplanar::bench {

Process run_process(Words command, int timeout_seconds, const std::string& output_file) {
  std::vector<char*> argv;
  for (std::string& word : command) argv.push_back(word.data());
  argv.push_back(nullptr);
  const int output = open(output_file.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (output < 0) throw InputError(output_file + ": cannot write");

  const auto start = std::chrono::steady_clock::now();
  const pid_t child = fork();
  if (child == 0) {
    dup2(output, STDOUT_FILENO);
    alarm(timeout_seconds);  // outlives exec
    execvp(argv[0], argv.data());
    std::perror(argv[0]);
    _exit(127);
  }
  int status = 0;
  rusage usage{};
  const bool ran = child > 0 && wait4(child, &status, 0, &usage) == child;
  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
  close(output);
  if (!ran) throw InputError(command[0] + ": cannot start a process");
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1,
          WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM, took.count(), usage.ru_maxrss * 1024,
          read_file(output_file)};
}

std::string this_machine() {
  const std::string info = read_file("/proc/cpuinfo");
  std::string processor = "unknown processor";
  if (const std::size_t label = info.find("model name"); label != std::string::npos) {
    const std::size_t start = info.find(':', label) + 2;
    processor = info.substr(start, info.find('\n', start) - start);
  }
  const std::int64_t gigabytes = sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE) / 1'000'000'000;
  return processor + ", " + std::to_string(sysconf(_SC_NPROCESSORS_ONLN)) + " cores, " +
         std::to_string(gigabytes) + " GB";
}

}  // namespace cplanar::bench
