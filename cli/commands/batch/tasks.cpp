#include "cli/commands/batch/tasks.hpp"

#include "formats/text/files.hpp"
#include "model/errors.hpp"

namespace cplanar::cli::batch {
namespace {

// For a file whose name says nothing. On standard input, even a broken first line is one of many.
bool looks_like_lines(const std::string& path, std::string_view start) {
  const Format format = detect_format(path, start, "");
  if (format != Format::yaml && format != Format::json && format != Format::jsonl) return false;
  return path == "-" || start.find('}') < start.find('\n');
}

}  // namespace

Tasks::Tasks(std::vector<std::string> paths, const std::string& list, ReadOptions options,
             Shard shard, const std::atomic<bool>& stop)
    : paths_(std::move(paths)), options_(std::move(options)), shard_(shard), stop_(stop) {
  if (!list.empty()) list_.emplace(list, stop);
  if (!options_.format.empty()) stated_format_ = format_named(options_.format);
}

std::optional<Task> Tasks::next() {
  while (true) {
    ++index_;
    std::optional<Task> task = next_in_any_shard();
    if (!task) return task;
    task->index = index_;
    if (shard_.holds(index_)) return task;
  }
}

std::optional<Task> Tasks::next_in_any_shard() {
  while (true) {
    if (!file_) {
      std::optional<std::string> path = next_path();
      if (!path) return std::nullopt;
      path_ = std::move(*path);
    }
    try {
      if (std::optional<Task> task = file_ ? next_in_file() : open_file()) return task;
    } catch (const InputError& error) {
      file_.reset();
      return Task{Task::Kind::unreadable, path_, error.what()};
    }
  }
}

std::optional<std::string> Tasks::next_path() {
  if (paths_taken_ < paths_.size()) return paths_[paths_taken_++];
  return list_ ? list_->next_line() : std::nullopt;
}

// Returns the file's task if it has just one.
std::optional<Task> Tasks::open_file() {
  const std::optional<Format> named = stated_format_ ? stated_format_ : format_of_extension(path_);
  if (named && named != Format::jsonl && !is_enumeration(*named)) {
    return Task{Task::Kind::file, path_, shard_.holds(index_) ? read_file(path_) : ""};
  }
  stream_ = nullptr;
  InputFile& file = file_.emplace(path_, stop_);
  if (named == Format::jsonl || file.start().empty()) return std::nullopt;
  if (GraphStream::recognises(path_, file.start(), options_)) {
    const auto source = [&file](char* buffer, std::size_t size) { return file.read(buffer, size); };
    stream_ = std::make_shared<GraphStream>(ByteStream("", source), source_name(path_), options_);
    return std::nullopt;
  }
  if (looks_like_lines(path_, file.start())) return std::nullopt;
  Task task{Task::Kind::file, path_, file.whole()};
  file_.reset();
  return task;
}

std::optional<Task> Tasks::next_in_file() {
  if (stream_) {
    if (std::optional<GraphStream::Record> graph = stream_->next()) {
      return Task{Task::Kind::graph, path_, std::move(graph->bytes), graph->number, stream_};
    }
  } else if (std::optional<std::string> line = file_->next_line()) {
    return Task{Task::Kind::line, path_, std::move(*line), file_->line_number()};
  }
  file_.reset();
  return std::nullopt;
}

}  // namespace cplanar::cli::batch
