#include "cli/commands/batch/worker.hpp"

#include <malloc.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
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
  std::int64_t outcome;  // or one of the two below
  std::int64_t index;
  std::size_t record_size, certificate_size;
};
constexpr std::int64_t last_words = -1;  // they run to the end of the stream
constexpr std::int64_t nudge = -2;       // there are results in the tray

template <class Head>
std::string_view bytes_of(const Head& head) {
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

// The child's end. Results go into the tray if they fit, and else through the socket.
class Line {
 public:
  explicit Line(Tray& tray) : tray_(tray) {}

  void read_exactly(void* target, std::size_t size) {
    for (char* at = static_cast<char*>(target); size > 0;) {
      if (unread_.empty()) fill();
      const std::size_t count = unread_.copy(at, size);
      unread_.remove_prefix(count);
      at += count;
      size -= count;
    }
  }

  void send(const Result& result) {
    constexpr int results_for_a_nudge = 48;
    message_ = bytes_of(ResultHead{static_cast<std::int64_t>(result.outcome), result.index,
                                   result.record.size(), result.certificate.size()});
    message_ += result.record;
    if (result.certificate.empty() && tray_.put(message_)) {
      if (++unannounced_ == results_for_a_nudge) announce();
      return;
    }
    send_all(STDOUT_FILENO, message_);
    send_all(STDOUT_FILENO, result.certificate);
  }

 private:
  void announce() {
    if (std::exchange(unannounced_, 0) > 0) send_all(STDOUT_FILENO, bytes_of(ResultHead{nudge}));
  }

  void fill() {
    ssize_t got = recv(STDIN_FILENO, buffer_.data(), buffer_.size(), MSG_DONTWAIT);
    if (got < 0) {
      announce();
      got = recv(STDIN_FILENO, buffer_.data(), buffer_.size(), 0);
    }
    if (got == 0 || (got < 0 && errno != EINTR)) _exit(status::yes);
    unread_ = {buffer_.data(), static_cast<std::size_t>(std::max<ssize_t>(got, 0))};
  }

  Tray& tray_;
  std::array<char, most_load> buffer_;
  std::string_view unread_;
  std::string message_;
  int unannounced_ = 0;
};

Task receive_task(Line& line) {
  TaskHead head{};
  line.read_exactly(&head, sizeof head);
  watchdog::restart_clock();
  Task task{head.kind,
            std::string(head.path_size, '\0'),
            std::string(head.text_size, '\0'),
            head.position,
            head.format,
            static_cast<Index>(head.first_line),
            false,
            head.index};
  line.read_exactly(task.path.data(), task.path.size());
  line.read_exactly(task.text.data(), task.text.size());
  return task;
}

void leave_last_words(const std::string& known) {
  watchdog::set_last_words([&](const std::string& cause) {
    return std::string(bytes_of(ResultHead{last_words})) + known + cause;
  });
}

[[noreturn]] void serve(const Recorder& recorder, const Limits& limits, Tray& tray) noexcept {
  Line line(tray);
  watchdog::start(limits);
  bool is_known = true;
  const auto know = [&](const std::string& known) {
    leave_last_words(known);
    is_known = true;
  };
  while (true) {
    watchdog::stand_down();
    if (std::exchange(is_known, false)) leave_last_words("");
    Task task = receive_task(line);
    const Result result = recorder.decide(std::move(task), watchdog::attach(limits), know);
    watchdog::stand_down();
    line.send(result);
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
    serve(recorder, limits, tray_);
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

bool Worker::receive(bool is_readable, const Done& done) {
  constexpr std::size_t chunk_bytes = 1 << 16;
  bool has_ended = false;
  if (is_readable) {
    std::array<char, chunk_bytes> chunk;
    const ssize_t got = read(socket_, chunk.data(), chunk.size());
    has_ended = got == 0 || (got < 0 && errno != EINTR);
    if (got > 0) inbox_.append(chunk.data(), got);
  }
  tray_.take(from_tray_);
  std::string_view sent = inbox_;
  std::string_view put = from_tray_;
  while (pass_on(put, done) || pass_on(sent, done)) {
  }
  inbox_.erase(0, inbox_.size() - sent.size());
  from_tray_.erase(0, from_tray_.size() - put.size());
  if (inbox_.empty() && inbox_.capacity() > 4 * chunk_bytes) inbox_.shrink_to_fit();
  if (has_ended && !tasks_.empty()) done(account_for_end());
  return !has_ended;
}

// Takes a nudge or the result of the oldest task off the bytes, if they start with that.
bool Worker::pass_on(std::string_view& bytes, const Done& done) {
  ResultHead head{};
  if (bytes.size() < sizeof head) return false;
  std::memcpy(&head, bytes.data(), sizeof head);
  const std::size_t size = sizeof head + head.record_size + head.certificate_size;
  if (head.outcome != nudge) {
    if (head.outcome == last_words || bytes.size() < size || head.index != tasks_.front().index)
      return false;
    done({head.index, static_cast<Outcome>(head.outcome),
          std::string(bytes.substr(sizeof head, head.record_size)),
          std::string(bytes.substr(sizeof head + head.record_size, head.certificate_size))});
    load_ -= load_of(tasks_.front());
    tasks_.pop_front();
  }
  bytes.remove_prefix(size);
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
