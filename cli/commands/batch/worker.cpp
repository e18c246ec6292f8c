#include "cli/commands/batch/worker.hpp"

#include <malloc.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <system_error>
#include <utility>

#include "cli/frame/command.hpp"
#include "cli/frame/console.hpp"
#include "cli/frame/watchdog.hpp"
#include "model/errors.hpp"

namespace cplanar::cli::batch {
namespace {

// So much always fits the socket, so sending never waits for a worker that waits to be heard.
constexpr std::size_t most_load = 32 << 10;

std::size_t load_of(const Task& task) { return 256 + task.path.size() + task.text.size(); }

// Both ends are the same program, so these go as they lie in memory. Two texts follow each.
struct TaskHead {
  Task::Kind kind;
  Format format;
  std::int64_t first_line, position, index;
  std::size_t path_size, text_size;
};
struct ResultHead {
  std::int64_t outcome;  // or `last_words`, which run to the end of the stream
  std::size_t record_size, certificate_size;
};
constexpr std::int64_t last_words = -1;

template <class Head>
std::string bytes_of(const Head& head) {
  return {reinterpret_cast<const char*>(&head), sizeof head};
}

// If the other end has gone, reading shows that.
void send_all(int socket, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t sent = send(socket, bytes.data(), bytes.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return;
    if (sent > 0) bytes.remove_prefix(sent);
  }
}

void read_exactly(void* target, std::size_t size) {
  if (std::fread(target, 1, size, stdin) != size) _exit(status::yes);
}

Task receive_task() {
  TaskHead head{};
  read_exactly(&head, sizeof head);
  watchdog::restart_clock();
  Task task{head.kind,
            std::string(head.path_size, '\0'),
            std::string(head.text_size, '\0'),
            head.position,
            head.format,
            static_cast<Index>(head.first_line),
            false,
            head.index};
  read_exactly(task.path.data(), task.path.size());
  read_exactly(task.text.data(), task.text.size());
  return task;
}

void leave_last_words(const std::string& known) {
  watchdog::set_last_words(
      [&](const std::string& cause) { return bytes_of(ResultHead{last_words}) + known + cause; });
}

[[noreturn]] void serve(const Recorder& recorder, const Limits& limits) noexcept {
  watchdog::start(limits);
  bool is_known = true;
  const auto know = [&](const std::string& known) {
    leave_last_words(known);
    is_known = true;
  };
  while (true) {
    watchdog::stand_down();
    if (std::exchange(is_known, false)) leave_last_words("");
    Task task = receive_task();
    const Result result = recorder.decide(std::move(task), watchdog::attach(limits), know);
    watchdog::stand_down();
    send_all(STDOUT_FILENO, bytes_of(ResultHead{static_cast<std::int64_t>(result.outcome),
                                                result.record.size(), result.certificate.size()}) +
                                result.record);
    send_all(STDOUT_FILENO, result.certificate);
  }
}

// The child keeps nothing open but its socket and standard error: not the lock on the results, nor
// a pipe.
void detach_from(pid_t parent, int socket) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(status::yes);
  // Ctrl-C reaches all the processes. The parent must not take that for an instance's fault.
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) std::signal(signal, SIG_IGN);
  leave_progress_to_parent();
  dup2(socket, STDIN_FILENO);
  dup2(socket, STDOUT_FILENO);
  closefrom(STDERR_FILENO + 1);
}

}  // namespace

Worker::Worker(const Recorder& recorder, const Limits& limits, const std::function<void()>& forget)
    : recorder_(recorder) {
  std::array<int, 2> ends{-1, -1};
  const pid_t parent = getpid();
  std::signal(SIGCHLD, SIG_DFL);  // or there would be no status to wait for
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) == 0) pid_ = fork();
  if (pid_ == 0) {
    detach_from(parent, ends[1]);
    forget();
    malloc_trim(0);
    serve(recorder, limits);
  }
  const int code = errno;
  close(ends[1]);
  socket_ = ends[0];
  if (pid_ > 0) return;
  close(socket_);
  throw LimitReached("cannot start a process: " + std::generic_category().message(code));
}

Worker::~Worker() {
  close(socket_);
  if (pid_ <= 0) return;
  kill(pid_, SIGKILL);
  waitpid(pid_, nullptr, 0);
}

bool Worker::has_room_for(const Task& task) const {
  return load_ == 0 || load_ + load_of(task) <= most_load;
}

void Worker::give(Task task) {
  outbox_ += bytes_of(TaskHead{task.kind, task.format, task.first_line, task.position, task.index,
                               task.path.size(), task.text.size()});
  outbox_ += task.path;
  if (load_of(task) <= most_load) {
    outbox_ += task.text;
  } else {
    flush();
    send_all(socket_, task.text);
  }
  load_ += load_of(task);
  tasks_.push_back(std::move(task));
}

void Worker::flush() {
  send_all(socket_, outbox_);
  outbox_.clear();
}

bool Worker::receive(const Done& done) {
  std::array<char, 1 << 16> chunk;
  const ssize_t got = read(socket_, chunk.data(), chunk.size());
  if (got < 0 && errno == EINTR) return true;
  if (got <= 0) {
    if (!tasks_.empty()) done(account_for_end());
    return false;
  }
  inbox_.append(chunk.data(), got);
  std::string_view rest = inbox_;
  for (ResultHead head{}; rest.size() >= sizeof head;) {
    std::memcpy(&head, rest.data(), sizeof head);
    const std::size_t size = sizeof head + head.record_size + head.certificate_size;
    if (head.outcome == last_words || rest.size() < size) break;
    done({tasks_.front().index, static_cast<Outcome>(head.outcome),
          std::string(rest.substr(sizeof head, head.record_size)),
          std::string(rest.substr(sizeof head + head.record_size, head.certificate_size))});
    load_ -= load_of(tasks_.front());
    tasks_.pop_front();
    rest.remove_prefix(size);
  }
  inbox_.erase(0, inbox_.size() - rest.size());
  if (inbox_.empty() && inbox_.capacity() > 4 * chunk.size()) inbox_.shrink_to_fit();
  return true;
}

Result Worker::account_for_end() {
  int how = 0;
  waitpid(std::exchange(pid_, -1), &how, 0);
  const Task task = std::move(tasks_.front());
  tasks_.pop_front();
  if (inbox_.starts_with(bytes_of(ResultHead{last_words}))) {
    const std::string words = inbox_.substr(sizeof(ResultHead));
    const std::size_t cause = words.find('\n') + 1;
    return recorder_.give_up(task, Outcome::undecided, words.substr(cause), words.substr(0, cause));
  }
  const int signal = WIFSIGNALED(how) ? WTERMSIG(how) : 0;
  if (signal == SIGKILL || signal == SIGXCPU) {
    return recorder_.give_up(task, Outcome::undecided,
                             "the process was killed, perhaps for want of memory", "");
  }
  return recorder_.give_up(task, Outcome::internal_failure,
                           "the process ended by signal " + std::to_string(signal), "");
}

}  // namespace cplanar::cli::batch
